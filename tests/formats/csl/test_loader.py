import pytest

from tests.support.reading import codes, read


@pytest.mark.parametrize("gap", ["", " // note\n", " # note\n", " /* a\nb */ /**/ ", "\n\n"])
def test_comments_between_items_are_skipped(gap):
    entries, diagnostics = read(f'[{gap}{{"id": "a", "title": "A"}},{gap}{{"id": "b", "title": "B"}}{gap}]', "csl-json")
    assert [entry.key for entry in entries] == ["a", "b"]
    assert diagnostics == []


def test_a_comment_that_is_never_closed_is_reported():
    entries, diagnostics = read('{"id": "a", "title": "A"} /* note\n{"id": "b", "title": "B"}', "csl-json")
    assert [entry.key for entry in entries] == ["a", "b"]
    assert codes(diagnostics) == ["broken-entry"]


def test_trailing_commas_are_removed_only_outside_strings():
    (entry,), diagnostics = read(r'[{"title": "The \"[a,]\" and {b, } sets", "keyword": ["x",],}]', "csl-json")
    assert entry.title.plain == 'The "[a,]" and {b, } sets'
    assert entry.tags == ("x",)
    assert diagnostics == []


def test_a_long_string_that_is_never_closed_loses_only_its_item():
    entries, diagnostics = read('{"title": "' + r"\"" * 200_000 + '\n{"id": "b", "title": "B"}', "csl-json")
    assert [entry.key for entry in entries] == ["b"]
    assert codes(diagnostics) == ["broken-entry"]


def test_unclosed_comments_lose_no_entry():
    entries, _ = read('/* closed */ [{"title": "Ropes"},\n/* open\n{"title": "Knots"}]', "csl-json")
    assert [entry.title.plain for entry in entries] == ["Ropes", "Knots"]
