"""Warnings stay few, and a build ends with what became of the records."""


def warnings_in(result):
    return [line for line in result.stderr.splitlines() if ": warning: " in line]


def test_one_unknown_field_in_many_files_is_one_line(cli):
    files = {
        f"content/{number}.yaml": f"- {{title: Knot {number}, shelf: B, url: 'https://example.org/{number}'}}"
        for number in range(207)
    }
    for command in (["build"], ["build", "--strict"], ["check"]):
        (line,) = warnings_in(cli(*command, files=files))
        assert "207 in all" in line
        assert "under `fields`" in line
    assert len(warnings_in(cli("build", "-v"))) == 207


def test_each_unknown_field_keeps_its_own_line(cli):
    files = {"a.yaml": "- {title: Knots, shelf: B, room: 2, floor: 1, wing: east, colour: red}"}
    assert len(warnings_in(cli("build", "a.yaml", files=files))) == 5


def test_a_few_warnings_of_one_code_are_all_shown_and_many_are_one_line(cli):
    def bad_dois(count):
        return {"a.bib": "".join(f"@book{{k{n}, title={{Knot {n}}}, doi={{x{n}}}}}\n" for n in range(count))}

    assert len(warnings_in(cli("build", "a.bib", files=bad_dois(3)))) == 3
    (line,) = warnings_in(cli("build", "a.bib", files=bad_dois(40)))
    assert line.startswith("a.bib:1: ")
    assert "40 in all" in line


def test_a_build_ends_with_its_counts(cli):
    paper = "title={Knots and splices at sea}, author={Quill, Mara}, journal={Rope}, year=2020, doi={10.5555/a}"
    files = {
        "content/a.bib": f"@article{{a, {paper}}}\n@book{{b, title={{Tides}}}}\n@book{{c, title {{Salt}}}}",
        "content/b.bib": f"@article{{d, {paper}}}",
        "content/c.yaml": "- {corrects: b, year: 2019}",
        "site.yaml": "checks: {broken-entry: 'off', merged: 'off'}",
    }
    last_line = cli("build", files=files).stderr.splitlines()[-1]
    assert last_line == "5 records in 3 files: 2 works, 1 merged, 1 correction, 1 left out"
