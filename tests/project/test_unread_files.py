"""Each file in a source folder is read or named."""

from pathlib import Path

import pytest

BIB = "@book{a, title={Knots}, author={Quill, Mara}, year=2020}"
RIS = "TY  - BOOK\nTI  - Tides\nAU  - Venn, Ada\nPY  - 2019\nER  - \n"
PDF = b"%PDF-1.4\n"
PROJECT = {
    "site.yaml": "sources: [content, members]",
    "content/a.bib": BIB,
    "members/.gitkeep": "",
    "members/none.bib": "@string{x = {y}}",
}


@pytest.mark.parametrize("name", ["members/venn.txt", "members/venn", "members/venn.dat", "content/venn.txt"])
def test_a_bibliography_is_read_whatever_its_name(cli, name):
    result = cli("build", "--strict", files=PROJECT | {name: RIS})
    assert result.exit_code == 0, result.stderr
    assert "2 records in 3 files: 2 works" in result.stderr
    assert not Path("output/venn.txt").exists()


@pytest.mark.parametrize("command", [["build"], ["check"], ["convert", "content", "members", "--to", "ris"]])
@pytest.mark.parametrize(
    ("name", "content", "advice"),
    [
        ("members/venn.pdf", PDF, "PDF"),
        ("members/venn.txt", "I will send my list next week.", "no format that coinsgen reads"),
        ("members/2019/venn.ris", RIS, "add it to sources"),
    ],
)
def test_any_other_file_is_named_with_a_remedy(cli, command, name, content, advice):
    result = cli(*command, "--strict", files=PROJECT | {name: content})
    (line,) = (line for line in result.stderr.splitlines() if line.startswith(str(Path(name))))
    assert advice in line
    assert result.exit_code == 1


def test_files_of_one_kind_share_a_line_that_names_each(cli):
    names = [f"members/{person}.pdf" for person in ("osk", "tarn", "venn", "zuth")]
    stderr = cli("build", files=PROJECT | dict.fromkeys(names, PDF)).stderr
    (line,) = (line for line in stderr.splitlines() if "[unread-file]" in line)
    assert [name for name in names if str(Path(name)) not in line] == []


@pytest.mark.parametrize("name", ["members/README.md", "members/venn.ris.bak", "members/_venn.pdf"])
def test_what_is_plainly_no_list_is_only_noted(cli, name):
    assert cli("build", "--strict", files=PROJECT | {name: RIS}).exit_code == 0
    assert f"{Path(name)}: note: " in cli("check", "-v").stderr


def test_a_file_that_an_entry_links_to_is_accounted_for(cli):
    files = {"members/b.bib": "@book{b, title={Tides}, pdf={tides.pdf}}", "members/tides.pdf": PDF}
    assert cli("build", "--strict", files=PROJECT | files).exit_code == 0


def test_the_content_folder_may_hold_downloads_but_no_unread_bibliography(cli):
    assert cli("build", "--strict", files=PROJECT | {"content/talk.pdf": PDF}).exit_code == 0
    assert "[unread-bibliography]" in cli("build", files={"content/old/venn.ris": RIS}).stderr


def test_a_bibliography_that_a_pattern_misses_is_named(cli):
    files = {"site.yaml": "sources: [lists/*.bib]", "lists/a.bib": BIB, "lists/b.ris": RIS, "lists/photo.pdf": PDF}
    stderr = cli("build", files=files).stderr
    assert "b.ris: warning" in stderr
    assert "photo.pdf" not in stderr


def test_unread_files_are_named_when_there_is_nothing_else(cli):
    result = cli("build", files={"site.yaml": "sources: [members]", "members/venn.pdf": PDF})
    assert result.exit_code == 2
    assert "venn.pdf: warning" in result.stderr
