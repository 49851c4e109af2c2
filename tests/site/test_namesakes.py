"""Members with the same name, and names that are spelled without their umlauts."""

import json

import pytest

from coinsgen.config.settings import Person
from coinsgen.formats.values.names import read_name
from coinsgen.project.people import Members

FIRST, SECOND = "0000-0002-1825-0097", "0000-0002-1694-233X"
PEOPLE = f"""people:
  - {{name: "Wang, Wei", orcid: {FIRST}}}
  - {{name: "Wang, Wei", orcid: {SECOND}, aliases: ["Wang, Wei J."]}}
  - {{name: "Quill, Mara"}}
"""
FIRST_PAGE, SECOND_PAGE = (f"people/wei-wang-{orcid.lower()}.html" for orcid in (FIRST, SECOND))
ROPES = "@article{a, author={Wang, Wei and Quill, Mara}, title={Ropes}, journal={Sea}, year=2020, doi={10.5555/a}}"
FETCHED_ROPES = {"type": "article-journal", "title": "Ropes", "DOI": "10.5555/a", "issued": {"date-parts": [[2020]]}}


def record(orcid, work):
    return {f"content/fetched/orcid-{orcid}.json": json.dumps({"format_version": 1, "records": {"1": {"csl": work}}})}


def titles(page):
    return [title.text for title in page.select(".work cite")]


def test_namesakes_are_both_listed_and_another_member_keeps_her_path(build):
    links = build(ROPES, PEOPLE)("browse.html").select(".index-person a")
    assert {link["href"]: link.text for link in links} == {
        FIRST_PAGE: f"Wei Wang ({FIRST})",
        SECOND_PAGE: f"Wei Wang ({SECOND})",
        "people/mara-quill.html": "Mara Quill",
    }


def test_namesakes_without_ids_are_numbered(build):
    links = build(ROPES, "people: [{name: Wei Wang}, {name: 'Wang, Wei'}]")("browse.html").select(".index-person a")
    assert [link["href"] for link in links] == ["people/wei-wang-1.html", "people/wei-wang-2.html"]


def test_an_ambiguous_name_is_reported(build):
    assert "[ambiguous-member]" in build(ROPES, PEOPLE).stderr


@pytest.mark.parametrize("path", [FIRST_PAGE, SECOND_PAGE])
def test_an_ambiguous_name_is_not_guessed(build, path):
    assert titles(build(ROPES, PEOPLE)(path)) == []


def test_an_alias_settles_a_name(build):
    assert titles(build(ROPES.replace("Wei", "Wei J."), PEOPLE)(SECOND_PAGE)) == ["Ropes"]


@pytest.mark.parametrize("bibtex", [ROPES, ROPES.replace("Wei", "W."), ""])
def test_an_orcid_record_settles_a_name(build, bibtex):
    pages = build(bibtex or "@misc{b, title={B}}", PEOPLE, files=record(SECOND, FETCHED_ROPES))
    assert (titles(pages(FIRST_PAGE)), titles(pages(SECOND_PAGE))) == ([], ["Ropes"])


def test_an_orcid_record_settles_a_name_by_the_title_and_year(build):
    files = record(SECOND, FETCHED_ROPES | {"DOI": ""})
    assert build(ROPES, PEOPLE, files=files)(SECOND_PAGE).select_one("#work-a")


def test_a_settled_name_links_to_its_member(build):
    assert build(ROPES, PEOPLE, files=record(SECOND, FETCHED_ROPES))().select_one(".member")["href"] == SECOND_PAGE


def test_a_settled_name_is_not_reported(build):
    assert "ambiguous-member" not in build(ROPES, PEOPLE, files=record(SECOND, FETCHED_ROPES)).stderr


@pytest.mark.parametrize(("coauthor", "listed"), [("Wang, Wei", ["Ropes"]), ("Quill, Mara", [])])
def test_a_work_on_both_records_must_have_the_name_twice(build, coauthor, listed):
    files = record(FIRST, FETCHED_ROPES) | record(SECOND, FETCHED_ROPES)
    assert titles(build(ROPES.replace("Quill, Mara", coauthor), PEOPLE, files=files)(FIRST_PAGE)) == listed


@pytest.mark.parametrize(
    ("people", "author", "found"),
    [
        (["Müller, Jürgen"], "Mueller, Juergen", "Müller, Jürgen"),
        (["Mueller, Jan"], "Müller, J.", "Mueller, Jan"),
        (["Müller, Jan"], "Muller, Jan", "Müller, Jan"),
        (["Sørby, Åke"], "Soerby, Aake", "Sørby, Åke"),
        (["Weiß, Jan"], "Weiss, Jan", "Weiß, Jan"),
        (["Müller, Jan", "Mueller, Jan"], "Mueller, Jan", "Mueller, Jan"),
        (["Müller, Jan", "Mueller, Jan"], "Müller, Jan", "Müller, Jan"),
        (["Muller, Jan"], "Mueller, Jan", None),
        (["Yü, Wei"], "Yue, Wei", None),
    ],
)
def test_umlauts_may_be_spelled_with_two_letters(people, author, found):
    member = Members(Person(name=name) for name in people).find(read_name(author))
    assert (member and member.person.name) == found
