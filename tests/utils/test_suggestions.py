import pytest

from coinsgen.config.settings import Config
from coinsgen.utils.suggestions import did_you_mean

SETTINGS = Config.__struct_fields__


@pytest.mark.parametrize(
    ("word", "meant"),
    [("titel", "title"), ("Source", "sources"), ("colours", "colors"), ("lang", "language"), ("stlye", "style")],
)
def test_a_typo_or_a_short_form_gets_its_word(word, meant):
    assert did_you_mean(word, SETTINGS) == f'did you mean "{meant}"?'


@pytest.mark.parametrize("word", ["sidebar", "scripts", "links", "layout", "members", "header", "plugins"])
def test_another_word_gets_no_guess(word):
    assert "did you mean" not in did_you_mean(word, SETTINGS)


def test_a_few_choices_are_listed():
    assert did_you_mean("weekly", ["year", "tag"]) == "use one of tag, year"
