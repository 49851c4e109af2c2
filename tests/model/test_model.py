import pytest

from coinsgen.model import Entry, Link, Name, RichText, identifiers
from coinsgen.model.pages import page_bounds
from coinsgen.model.richtext import Span, Style
from coinsgen.model.urls import contains_local_path, is_linkable


@pytest.mark.parametrize(
    ("text", "doi"),
    [
        ("https://doi.org/10.5555/a.1", "10.5555/a.1"),
        ("doi:10.5555/a.1.", "10.5555/a.1"),
        ("{10.5555/rope.2013.023}}", "10.5555/rope.2013.023"),
        ("(see 10.5555/S0140(97)1)", "10.5555/S0140(97)1"),
        ("http://dx.doi.org/10.5555%2Fa%2Bb", "10.5555/a+b"),
        ("10.5555/(SICI)1<2::AID>3.0.CO;2-X", "10.5555/(SICI)1<2::AID>3.0.CO;2-X"),
        ("10.5555/...", ""),
    ],
)
def test_finds_a_doi(text, doi):
    assert identifiers.find_doi(text) == doi


def test_tells_the_electronic_issn_apart():
    assert identifiers.find_issns("0096-0551 (print), 1873674x (electronic)") == (("0096-0551",), "1873-674X")


def test_finds_each_isbn():
    assert identifiers.find_isbns("0-201-13448-9 (pbk), 9780201134483") == ("0-201-13448-9", "9780201134483")


@pytest.mark.parametrize(
    ("pages", "bounds"),
    [("10-19", ("10", "19")), ("545-7", ("545", "547")), ("e1002", ("e1002", "")), ("1-4, 9", ("1", ""))],
)
def test_page_bounds(pages, bounds):
    assert page_bounds(pages) == bounds


@pytest.mark.parametrize("address", ["javascript:alert(1)", " JavaScript:x", "java\tscript:x", "data:text/html,x", ""])
def test_scripts_are_not_linkable(address):
    assert not is_linkable(address)
    assert "<a" not in RichText.of([Span(Style.LINK, ("x",), address)]).html()


@pytest.mark.parametrize(
    ("text", "is_local"),
    [
        ("/Users/mq/a.pdf", True),
        (r"PDF:C\:\\Users\\mq\\a.pdf:application/pdf", True),
        (r"D:\papers\a.pdf", True),
        ("file:///a.pdf", True),
        ("~/papers/a.pdf", True),
        ("/assets/a.pdf", False),
        ("https://example.org/home/mq/~/a.pdf", False),
    ],
)
def test_local_paths(text, is_local):
    assert contains_local_path(text) is is_local


@pytest.mark.parametrize(("given", "initials"), [("Jean-Paul Robert", "J.-P. R."), ("JR", "J. R."), ("J.R.", "J. R.")])
def test_initials(given, initials):
    assert Name(given=given).initials == initials


def test_an_exponent_is_not_run_into_its_base():
    assert (
        RichText.of(["10", Span(Style.SUPERSCRIPT, ("-5",)), " CO", Span(Style.SUBSCRIPT, ("2",))]).plain == "10⁻⁵ CO2"
    )


def test_completing_keeps_what_the_entry_has():
    first = Entry(key="a", volume="1", links=(Link("pdf", "a.pdf"),), tags=("x",))
    second = Entry(key="b", volume="2", issue="3", links=(Link("pdf", "b.pdf"), Link("code", "c")), tags=("y",))
    merged = first.completed_from(second)
    assert (merged.key, merged.volume, merged.issue, merged.tags) == ("a", "1", "3", ("x", "y"))
    assert [link.url for link in merged.links] == ["a.pdf", "c"]
