from msgspec import structs

from coinsgen import read_text
from coinsgen.model import Entry, RichText
from coinsgen.project.fetched.changes import PublishedWork, WorkChanges, compare_works
from coinsgen.project.fetched.summary import write_summary


def works(text):
    return [PublishedWork(entry, frozenset(), "", False) for entry in read_text(text, format="yaml")]


def test_a_key_that_passes_to_another_work_is_not_a_change():
    before = works("- {key: a, title: Tides, doi: 10.5555/a}\n- {key: b, title: Rope, year: 2020}")
    after = works("- {key: a, title: Tides, doi: 10.5555/c}\n- {key: b, title: Rope, year: 2021, doi: 10.5555/b}")
    changes = compare_works(before, after)
    assert [entry.doi for entry in changes.added + changes.removed] == ["10.5555/c", "10.5555/a"]
    assert [(entry.key, fields) for entry, fields in changes.changed] == [("b", ["date", "DOI"])]


def test_a_title_cannot_leave_its_code_span():
    entry = Entry(key="a", title=RichText.of(["` @quill\n\n# Fixes #1 <img src=x>\u202e"]), doi="10.5555/a>)@b")
    item = write_summary(WorkChanges([entry], [], [], []), []).splitlines()[-1]
    before, text, after = item.split("`")
    assert text == "No author (no date). ' @quill # Fixes #1 <img src=x>"
    assert before + after == "-  ([DOI](<https://doi.org/10.5555/a%3E)%40b>))"


def test_a_long_list_is_cut_and_crowds_out_no_other():
    entry = Entry(key="a", title=RichText.of(["潮" * 5000]))
    retracted = structs.replace(entry, title=RichText.of(["Withdrawn"]))
    text = write_summary(WorkChanges([entry] * 500, [(entry, ["date"])] * 500, [], [retracted]), ["failed"] * 5000)
    assert len(text.encode()) < 65_536
    assert "Withdrawn" in text
    assert text.count(" more\n") == 3
