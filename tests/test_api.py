import pytest

import coinsgen


def test_every_exported_name_exists():
    assert all(getattr(coinsgen, name) for name in coinsgen.__all__)


def test_a_lost_entry_raises_unless_diagnostics_are_collected():
    text = "@misc{a, title {A}}\n@misc{b, title={B}}"
    with pytest.raises(coinsgen.CoinsgenError, match=r"<text>:1: error: a: "):
        coinsgen.read_text(text)
    assert [entry.key for entry in coinsgen.read_text(text, diagnostics=coinsgen.Diagnostics())] == ["b"]
