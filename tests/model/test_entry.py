from coinsgen.model import Entry, Link


def test_completing_keeps_what_the_entry_has():
    first = Entry(key="a", volume="1", links=(Link("pdf", "a.pdf"),), tags=("x",))
    second = Entry(key="b", volume="2", issue="3", links=(Link("pdf", "b.pdf"), Link("code", "c")), tags=("y",))
    merged = first.completed_from(second)
    assert merged.key == "a"
    assert merged.volume == "1"
    assert merged.issue == "3"
    assert merged.tags == ("x", "y")
    assert [link.url for link in merged.links] == ["a.pdf", "c"]
