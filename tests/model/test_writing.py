import pytest

from coinsgen.model.writing import language_tag


@pytest.mark.parametrize(
    ("language", "tag"),
    [
        ("hebrew", "he"),
        ("eng", "en"),
        ("English", "en"),
        ("ger", "de"),
        ("Français", "fr"),
        ("русский", "ru"),
        ("british", "en-GB"),
        ("pt_br", "pt-BR"),
        ("ZH-hant-tw", "zh-Hant-TW"),
        ("es-419", "es-419"),
        ("jp", ""),
        ("und", ""),
        ("English; French", ""),
        ('en" onclick="a', ""),
        ("", ""),
    ],
)
def test_language_tags(language, tag):
    assert language_tag(language) == tag
