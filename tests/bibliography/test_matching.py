"""The decision on two records, and the quick test that spares most pairs a full comparison."""

from itertools import combinations

import pytest

from coinsgen.bibliography.comparison import prepare_record
from coinsgen.bibliography.matching import Verdict, decide, may_match
from coinsgen.model import Date, Entry, Name, RichText

TITLES = [
    "Knots at sea, part 1",
    "Knots at sea, part II",
    "Knots at sea, part 2",
    "Knots at sea 2020, part two",
    "CO2 uptake of 3 kelps",
    "CO 2 uptake of three kelps",
    "CO2 uptake of 4 kelps",
]


def record(title, doi="10.5555/knots", journal=""):
    entry = Entry(
        key="quill",
        type="article-journal",
        title=RichText(title),
        authors=(Name(family="Quill", given="Mara"),),
        issued=Date(year=2020),
        container_title=RichText(journal),
        doi=doi,
    )
    return prepare_record(entry)


def test_a_pair_is_passed_over_only_if_a_full_comparison_would_keep_it_apart():
    passed_over = [pair for pair in combinations(map(record, TITLES), 2) if not may_match(*pair)]
    assert {decide(*pair).verdict for pair in passed_over} == {Verdict.DIFFERENT}


def test_the_parts_of_a_series_need_no_full_comparison():
    assert not may_match(record("Knots at sea, part 1"), record("Knots at sea, part II"))
    assert may_match(record("Knots at sea, part 2"), record("Knots at sea, part II"))


@pytest.mark.parametrize(
    ("title", "journal", "verdict"),
    [
        ("Tides", "Journal of Brine", Verdict.SAME),
        ("Tides", "", Verdict.DOUBTFUL),
        ("Editorial", "Journal of Brine", Verdict.DOUBTFUL),
    ],
)
def test_a_short_title_needs_its_journal_and_a_generic_one_needs_more(title, journal, verdict):
    first, second = record(title, doi="", journal=journal), record(title.upper(), doi="", journal=journal)
    assert decide(first, second).verdict is verdict
