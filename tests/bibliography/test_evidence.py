"""The decision on two records: the same, doubtful or different."""

import runpy
from itertools import permutations

import pytest

import coinsgen
from tests.support.command import REPOSITORY

PAPER = {
    "author": "Quill, Mara and Venn, Otto",
    "title": "Growth of bacteria in brine",
    "journal": "Journal of Brine",
    "year": "2020",
}
PRINTED = {"volume": "4", "pages": "110--119"}
ONE_PAGE = {"volume": "4", "pages": "S12"}
MISC = {"kind": "misc", "journal": ""}
THESIS = {"kind": "phdthesis", "journal": "", "author": "Wang, Li", "school": "Fern University"}
CONFERENCE = {"kind": "inproceedings", "journal": "", "booktitle": "Marsh Conference"}
LONG = "Growth of bacteria in the cold brine of three northern harbours"


def read(*changes):
    text = ""
    for number, change in enumerate(changes):
        record = {"kind": "article", "key": f"k{number}"} | PAPER | change
        start = f"@{record.pop('kind')}{{{record.pop('key')}"
        text += ", ".join([start, *(f"{name}={{{value}}}" for name, value in record.items() if value)]) + "}\n"
    diagnostics = coinsgen.Diagnostics()
    return coinsgen.read_text(text, merge=True, diagnostics=diagnostics), list(diagnostics)


def codes(*changes):
    return [problem.code for problem in read(*changes)[1]]


@pytest.mark.parametrize(
    "change",
    [
        {"title": "Growth of bacteria in brine: a field study", "doi": "10.5555/b.1"},
        {"title": "Growth of bact. in brine", "journal": "J. Brine", "pages": "110"},
        {"title": "Wachstum von Bakterien in Salzlake"},
        {"title": "Bakterienwachstum"},
        {"title": "[How microbes multiply in salt water]"},
        {"title": "Growth of bacteria in brine. [Review] [45 refs]", "pages": "t-9"},
        {"title": "Growth of bacteria in brine.[Erratum appears in J Brine. 2021;5:7]"},
        {"title": "Growth of bacteria in brine (Structured abstract)", "pages": ""},
        {"title": "Growth of bacteria in brines", "pages": "110-9"},
        {"year": "2019", "url": "https://other.example/7"},
        {"author": "Mara, Q. and Otto, V."},
        {"author": "{Brine Study Group}"},
        {"journal": "Zeitschrift für Salzlake"},
        {"volume": "4 Suppl 2", "pages": "Suppl-19"},
        {"kind": "inproceedings", "journal": "", "booktitle": "Marsh Conference"},
    ],
)
def test_one_article_as_two_databases_give_it(change):
    assert codes(PRINTED | {"url": "https://one.example/1"}, PRINTED | change) == ["merged"]


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ({"author": "Müller, Jörg"}, {"author": "Mueller, Joerg"}),
        ({"year": "in press"}, PRINTED),
        (ONE_PAGE, ONE_PAGE | {"title": "Croissance des bactéries dans la saumure"}),
        ({"doi": "10.5555/a", "year": "2018"}, MISC | {"doi": "10.5555/a", "url": "https://a.example/"}),
        (THESIS, THESIS | {"author": "Wang, L.", "school": "Fern Univ."}),
        (MISC | {"howpublished": "Talk, Leeds"}, MISC | {"howpublished": "Talk, Leeds"}),
        (PRINTED | {"title": LONG, "number": "1"}, PRINTED | {"title": LONG, "number": "2"}),
    ],
)
def test_one_work(first, second):
    assert codes(first, second) == ["merged"]


@pytest.mark.parametrize(
    ("first", "second"),
    [
        (MISC | {"howpublished": "Talk, University of Leeds"}, MISC | {"howpublished": "Talk, University of Oslo"}),
        (MISC | {"month": "3"}, MISC | {"month": "10"}),
        (MISC | {"note": "Seminar, Leeds"}, MISC | {"note": "Seminar, Oslo"}),
        (MISC | {"address": "Leeds"}, MISC | {"address": "Oslo"}),
        (MISC | {"eventtitle": "Brine Days"}, MISC | {"eventtitle": "Salt Week"}),
        (MISC | {"url": "https://a.example/1"}, MISC | {"url": "https://a.example/2"}),
        (MISC | {"kind": "software", "version": "1.1"}, MISC | {"kind": "software", "version": "1.2"}),
        (CONFERENCE | {"pages": "1--12"}, {"volume": "4", "pages": "1--30"}),
        (CONFERENCE | {"booktitle": "Conference on Brine"}, {}),
        (CONFERENCE, CONFERENCE | {"year": "2021"}),
        (CONFERENCE, MISC | {"category": "Datasets"}),
        (CONFERENCE, MISC | {"kind": "dataset"}),
        (THESIS, THESIS | {"author": "Wang, Bo"}),
        (THESIS, THESIS | {"school": "Moss College"}),
        (THESIS, THESIS | {"kind": "mastersthesis"}),
        (ONE_PAGE, ONE_PAGE | {"title": "The decay of rope in harbours"}),
        (ONE_PAGE, ONE_PAGE | {"author": "Orrin, Tom"}),
        (ONE_PAGE, PRINTED | {"volume": "5"}),
        (PRINTED, PRINTED | {"title": "Reply: Growth of bacteria in brine"}),
        (PRINTED, PRINTED | {"title": "Growth of bacteria in brine - Response"}),
        (PRINTED, PRINTED | {"title": "Erratum to: Growth of bacteria in brine"}),
        (PRINTED, PRINTED | {"title": "Growth of bacteria in brine (vol 4, pg 110, 2020)"}),
        (PRINTED | {"title": "Brine. Part I"}, PRINTED | {"title": "Brine. Part II"}),
        (PRINTED | {"title": "Brine, part A"}, PRINTED | {"title": "Brine, part B"}),
        (PRINTED | {"title": "From the chair", "number": "1"}, PRINTED | {"title": "From the chair", "number": "2"}),
    ],
)
def test_what_is_plainly_two_works_is_quiet(first, second):
    assert codes(first, second) == []


@pytest.mark.parametrize(
    ("first", "second"),
    [
        (PRINTED, PRINTED | {"pages": "210--219"}),
        ({}, {"year": "2021"}),
        ({}, {"title": "Growth of bacteria in brine: a field study"}),
        ({}, MISC),
        ({"author": "Müller, Jörg", "pages": "7"}, {"author": "Mueller, J.", "pages": "70"}),
        ({}, {"author": "Quill, Mara and Venn, Ada"}),
        (PRINTED | {"doi": "10.5555/a"}, PRINTED | {"doi": "10.5555/b"}),
        (ONE_PAGE | {"doi": "10.5555/s"}, ONE_PAGE | {"doi": "10.5555/s", "title": "Growth of yeast in brine"}),
    ],
)
def test_what_is_doubtful_stays_apart_and_is_reported(first, second):
    assert codes(first, second) == ["possible-duplicate"]


def test_talks_in_yaml_on_two_days_are_two():
    talk = "- {{type: talk, title: Growth of bacteria in brine, authors: [Mara Quill], date: {}, place: {}}}\n"
    text = talk.format("2020-03-02", "Leeds") + talk.format("2020-10-09", "Oslo")
    assert len(coinsgen.read_text(text, merge=True)) == 2


def test_a_list_of_many_talks_that_was_sent_twice_has_each_once():
    talks = [MISC | {"howpublished": f"Talk in room {number}"} for number in range(20)]
    assert len(read(*talks, *talks)[0]) == 20


def test_a_merge_names_its_evidence():
    _, (note,) = read(PRINTED, PRINTED | {"year": "2019"})
    assert note.message.endswith("the same pages, title, authors, volume and journal, though the years differ")


@pytest.mark.parametrize("records", list(permutations([{}, {"volume": "4"}, {"volume": "5"}])))
def test_no_chain_joins_records_that_conflict(records):
    assert sorted(work.volume for work in read(*records)[0]) == ["4", "5"]


def test_a_record_joins_two_that_had_nothing_in_common():
    bare = {"title": "", "author": "", "journal": "", "year": "", "doi": "10.5555/a"}
    assert codes(bare, {}, {"doi": "10.5555/a"}) == ["merged", "merged"]


@pytest.mark.parametrize(("month", "code"), [("3", "repeated-entry"), ("10", "repeated-key")])
def test_a_repeated_key_obeys_the_same_evidence(month, code):
    assert codes(MISC | {"key": "a", "month": "3"}, MISC | {"key": "a", "month": month}) == [code]


@pytest.mark.parametrize("name", ["cytology_screening", "digital_work"])
def test_labelled_search_results(corpus, name):
    score = runpy.run_path(str(REPOSITORY / "benchmarks" / "duplicates.py"))["score"]
    result = score(corpus / "duplicates" / f"{name}.csv.xz")
    assert result.false_merges == 0
    assert result.merged >= 0.95 * result.duplicates
