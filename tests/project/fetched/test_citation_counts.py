import pytest

from coinsgen.model import CoinsgenError, Entry
from coinsgen.project.fetched.citation_counts import CitationCount, read_count
from coinsgen.project.fetched.store import Store

ENTRY = Entry(key="a", doi="10.5555/A")


def test_the_highest_count_is_shown_unless_it_is_out_of_date(tmp_path):
    store = Store(tmp_path / "counts.json")
    store.records["doi:10.5555/a"] = {
        "Crossref": {"count": 3, "date": "2020-05-17"},
        "OpenAlex": {"count": 5, "date": "2020-05-10"},
        "DataCite": {"count": 9, "date": "2020-01-01"},
    }
    assert read_count(store, ENTRY) == CitationCount(5, "OpenAlex", "2020-05-10")


def test_a_record_of_another_shape_is_damage(tmp_path):
    store = Store(tmp_path / "counts.json")
    store.records["doi:10.5555/a"] = {"Crossref": 3}
    with pytest.raises(CoinsgenError, match="damaged"):
        read_count(store, ENTRY)
