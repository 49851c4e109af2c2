import subprocess
import sys
from pathlib import Path

import pytest

import coinsgen
from tests.support.command import parse_html, snapshot, write_files

BIB = """
@article{quill2020, author={Quill, Mara}, title={Growth of cells in cold brine}, journal={Journal of Brine},
  volume=4, pages={10--19}, year=2020, owner={mq}}
"""
BROKEN = "@misc{a, title {A}}\n"
PAGE = "<ul><li>Quill, M. (2020). Growth of cells in cold brine. <i>Journal of Brine</i>, 4, 10-19. Größe</li></ul>"
(ENTRY,) = coinsgen.read_text(BIB)


def test_dir_lists_exactly_the_api_and_every_name_exists():
    assert dir(coinsgen) == sorted(coinsgen.__all__)
    assert all(getattr(coinsgen, name) for name in dir(coinsgen))


def test_a_lost_entry_raises_unless_diagnostics_are_collected():
    with pytest.raises(coinsgen.CoinsgenError, match=r"<text>:1: error: a: "):
        coinsgen.read_text(BROKEN + BIB)
    entries = coinsgen.read_text(BROKEN + BIB, diagnostics=coinsgen.Diagnostics())
    assert [entry.key for entry in entries] == ["quill2020"]


def test_read_keeps_private_fields_and_duplicates_unless_asked(folder):
    write_files({"a.bib": BIB, "b.bib": BIB.replace("quill2020", "again")})
    assert [entry.get_extra("owner") for entry in coinsgen.read("a.bib", "b.bib")] == ["mq", "mq"]
    assert [entry.get_extra("owner") for entry in coinsgen.read("a.bib", "b.bib", public=True)] == ["", ""]
    assert [entry.key for entry in coinsgen.read("a.bib", "b.bib", merge=True)] == ["quill2020"]


def test_a_reference_in_a_built_in_style():
    reference = coinsgen.format_reference(ENTRY)
    assert reference.plain == "Quill, M. (2020). Growth of cells in cold brine. Journal of Brine, 4, 10–19."
    assert "<i>Journal of Brine</i>" in reference.html()
    assert coinsgen.format_reference(ENTRY, "IEEE").plain.startswith("M. Quill, “Growth")


def test_a_reference_in_a_csl_style_leaves_no_file(folder, pandoc):
    style = """<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0">
      <info><title>T</title><id>t</id><updated>2020-01-01T00:00:00Z</updated></info>
      <citation><layout><text variable="title"/></layout></citation>
      <bibliography><layout><text variable="title" suffix="!"/></layout></bibliography></style>"""
    write_files({"loud.csl": style})
    assert coinsgen.format_reference(ENTRY, Path("loud.csl")).plain == "Growth of cells in cold brine!"
    assert list(snapshot(folder)) == ["loud.csl"]


@pytest.mark.parametrize("entries", [None, [ENTRY]])
def test_annotating_adds_a_span_and_a_link_once(entries):
    resolver = "https://resolver.example.edu/openurl"
    annotated = coinsgen.annotate_html(PAGE, entries, resolver=resolver)
    assert coinsgen.parse_span(annotated).get("rft.volume") == "4"
    assert annotated.count(f'href="{resolver}?') == 1
    assert "Größe" in annotated
    assert coinsgen.annotate_html(annotated, entries, resolver=resolver) == annotated


def test_annotating_with_no_entries_matches_nothing():
    assert coinsgen.annotate_html(PAGE, []) == PAGE


def test_a_project_is_built_from_any_folder(folder, monkeypatch, tmp_path):
    write_files({"lab/site.yaml": "title: Brine Lab", "lab/content/a.bib": BIB})
    project = coinsgen.load_project("lab")
    monkeypatch.chdir(tmp_path)
    assert [entry.key for entry in project.entries()] == ["quill2020"]
    assert coinsgen.build(project) == folder / "lab" / "output"
    assert parse_html(folder / "lab/output/index.html").h1.text == "Brine Lab"


def test_a_build_that_would_lose_an_entry_raises_and_keeps_the_previous_site(folder):
    write_files({"site.yaml": "", "content/a.bib": BIB})
    project = coinsgen.load_project()
    before = snapshot(coinsgen.build(project))
    write_files({"content/b.bib": BROKEN + "@book{b, title={Knots}}"})
    with pytest.raises(coinsgen.CoinsgenError, match="broken-entry"):
        coinsgen.build(project)
    assert snapshot("output") == before

    problems = coinsgen.Diagnostics()
    coinsgen.build(project, diagnostics=problems)
    assert [problem.code for problem in problems] == ["broken-entry"]
    assert Path("output/works/b.html").exists()


def test_the_severities_of_a_project_apply(folder):
    write_files({"site.yaml": "checks: {bad-doi: error}", "content/a.bib": "@book{b, title={Knots}, doi={none}}"})
    with pytest.raises(coinsgen.CoinsgenError, match="bad-doi"):
        coinsgen.load_project().entries()


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        (lambda: coinsgen.read(["a.bib", "b.bib"]), TypeError, r"read\(\*files\)"),
        (lambda: coinsgen.read(BIB), coinsgen.CoinsgenError, "read_text"),
        (lambda: coinsgen.read("a.bib", format="bibtext"), coinsgen.CoinsgenError, "not one of .*bibtex"),
        (lambda: coinsgen.read("a.bib", encoding="cp12520"), coinsgen.CoinsgenError, "no encoding"),
        (lambda: coinsgen.read_text(Path("a.bib")), TypeError, r"use read\(\)"),
        (lambda: coinsgen.read_text(BIB, diagnostics=[]), TypeError, "coinsgen.Diagnostics"),
        (lambda: coinsgen.write(ENTRY, "ris"), TypeError, "single entry in a list"),
        (lambda: coinsgen.write([{"title": "T"}], "ris"), TypeError, "coinsgen.Entry, not dict"),
        (lambda: coinsgen.write([ENTRY], "docx"), coinsgen.CoinsgenError, "not one of"),
        (lambda: coinsgen.write([coinsgen.Entry(key="k", title="T")], "bibtex"), TypeError, "title .* RichText"),
        (lambda: coinsgen.coins([ENTRY]), TypeError, "for each entry"),
        (lambda: coinsgen.coins(coinsgen.Entry(key="k", authors=("Quill",))), TypeError, "author .* Name"),
        (lambda: coinsgen.library_link(ENTRY, {"base": "x"}), TypeError, "coinsgen.Resolver"),
        (lambda: coinsgen.library_link(ENTRY, "resolver.example.edu"), ValueError, "https://"),
        (lambda: coinsgen.parse_span(None), TypeError, "span must be a string"),
        (lambda: coinsgen.parse_openurl(b"genre=book"), TypeError, "text must be a string"),
        (lambda: coinsgen.format_reference(ENTRY, "chicgo"), coinsgen.CoinsgenError, 'did you mean "chicago"'),
        (lambda: coinsgen.annotate_html(PAGE.encode()), TypeError, "html must be a string"),
        (lambda: coinsgen.annotate_html(PAGE, "refs.bib"), TypeError, r"coinsgen.read\(\)"),
        (lambda: coinsgen.load_project("nowhere.yaml"), coinsgen.CoinsgenError, "no such file"),
        (lambda: coinsgen.build("site.yaml"), TypeError, "load_project"),
    ],
)
def test_misuse_is_named_at_once(folder, call, error, words):
    with pytest.raises(error, match=words):
        call()


def test_a_call_never_forks_its_host_or_changes_its_collector(folder, monkeypatch):
    bibliography = "".join(f"@book{{k{n}, title={{Knot {n}}}}}\n" for n in range(1500))
    write_files({"site.yaml": "", "content/a.bib": bibliography})
    script = """
import gc, sys
import coinsgen

def state():
    return gc.get_threshold(), gc.isenabled(), gc.get_freeze_count()

forks, before = [], state()
sys.addaudithook(lambda event, _: forks.append(event) if event == "os.fork" else None)
assert len(coinsgen.read("content/a.bib")) == 1500
coinsgen.build(coinsgen.load_project(), single_page=True)
assert forks == []
assert state() == before
"""
    monkeypatch.setenv("COINSGEN_JOBS", "2")
    result = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert result.returncode == 0, result.stderr
