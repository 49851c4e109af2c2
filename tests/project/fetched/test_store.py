import pytest

from coinsgen.model import CoinsgenError
from coinsgen.project.fetched.store import Store, is_recent, today


def test_records_are_saved_sorted_and_read_back(tmp_path):
    path = tmp_path / "works.json"
    with Store(path) as store:
        store.put("b", {"title": "Lévane"})
        store.put("a", {})
        store.put("c", {})
        store.remove("c")
    assert list(Store(path).records) == ["a", "b"]
    assert "Lévane" in path.read_text("utf-8")


def test_an_unchanged_store_is_not_written(tmp_path):
    with Store(tmp_path / "works.json") as store:
        store.remove("absent")
    assert not store.path.exists()


@pytest.mark.parametrize(
    "content", ["[]", "{}", '{"format_version": 1, "records": []}', '{"format_version": 1, "records": {"a": 1}}']
)
def test_json_of_another_shape_is_damage(tmp_path, content):
    path = tmp_path / "works.json"
    path.write_text(content)
    with pytest.raises(CoinsgenError, match="this file is damaged"):
        Store(path)


def test_a_record_is_recent_for_the_given_days():
    assert is_recent({"checked": today()}, 7)
    assert not is_recent({"checked": today()}, 0)
    assert not is_recent({"checked": "2001-01-01"}, 7)
    assert not is_recent({}, 7)
