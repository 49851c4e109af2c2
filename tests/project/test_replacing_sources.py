"""`convert` replaces a source only if nothing in it is lost, whatever the settings say."""

from pathlib import Path

import pytest

BIB = "@book{a, title={Knots}, author={Quill, Mara}, year=2020, owner={mq}}\n"
RIS = "TY  - BOOK\nTI  - Tides\nAU  - Venn, Ada\nPY  - 2019\n{}ER  - \n"
FORMATS = {".bib": "bibtex", ".yaml": "yaml", ".ris": "ris", ".json": "csl-json"}
LENIENT = "checks: {broken-entry: %s, missing-at: 'off', repeated-field: 'off', stray-text: 'off'}"


def tidy(cli, name, content, settings=""):
    files = {name: content, "site.yaml": settings}
    return cli("convert", name, "--to", FORMATS[Path(name).suffix], "-o", name, files=files)


@pytest.mark.parametrize("severity", ["warning", "note", "'off'"])
def test_no_severity_lets_a_broken_entry_be_erased(cli, severity):
    content = BIB + "@book{b, title {Tides}}\n"
    result = tidy(cli, "a.bib", content, LENIENT % severity)
    assert result.exit_code == 1
    assert "a.bib:2: error: this was left as it is" in result.stderr
    assert Path("a.bib").read_text() == content


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.bib", "% Checked in May\n" + BIB),
        ("a.bib", BIB + "Ask Ivo about this one.\n"),
        ("a.bib", BIB + "@Comment{jabref-meta: databaseType:bibtex;}"),
        ("a.bib", "@string{jb = {Journal of Brine}}\n" + BIB),
        ("a.bib", '@preamble{"\\newcommand{\\x}{y}"}\n' + BIB),
        ("a.bib", BIB + "book{b, title={Tides}}"),
        ("a.bib", "@book{a, title={Knots}, note={one}, note={two}}"),
        ("a.yaml", "- title: Knots  # check this\n"),
        ("a.yaml", "- title: Knots\n# - title: Tides\n"),
        ("a.ris", RIS.format("AD  - Fern University\n")),
    ],
)
def test_whatever_else_would_be_lost_is_kept_too(cli, name, content):
    result = tidy(cli, name, content, LENIENT % "warning")
    assert "[not-replaced]" in result.stderr
    assert Path(name).read_text() == content


@pytest.mark.parametrize(
    ("name", "content", "kept"),
    [
        ("a.bib", BIB + ",\n\n" + BIB.replace("{a,", "{b,").replace("Knots", r"50\% of {DNA}"), "owner = {mq}"),
        ("a.yaml", "- {title: 'Knot #1', url: 'https://example.org/#a', links: {pdf: a.pdf, code: b.py}}", "Knot #1"),
        ("a.json", '[{"id": "a", "title": "Knots", "custom": {"links": {"pdf": "a.pdf", "code": "b.py"}}}]', "b.py"),
        ("a.ris", RIS.format(""), "ID  - venn2019tides"),
    ],
)
def test_a_file_with_only_entries_is_tidied(cli, name, content, kept):
    result = tidy(cli, name, content)
    assert result.exit_code == 0, result.stderr
    assert Path(name).read_text() != content
    assert kept in Path(name).read_text()
