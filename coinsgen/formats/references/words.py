"""What can be said of one word by itself: its shape, and where such a word usually stands in a reference."""

import re
from functools import cache, lru_cache
from pathlib import Path

from msgspec import Struct

from coinsgen.formats.references.cues import cue_class
from coinsgen.model.names import is_east_asian
from coinsgen.model.text import fold

#: The folder of everything that the scripts in `training/` make.
MODELS = Path(__file__).with_name("models")
#: Each line has a usage, and then the words that have it.
LEXICON = MODELS / "lexicon.txt"

_YEAR = re.compile(r"(?:1[5-9]|20)\d\d[a-z]?")  # "2020" or "2020b"
_ROMAN_NUMERAL = re.compile(r"[IVXL]{2,6}")
_HIRAGANA = re.compile("[\u3040-\u309f]")
_ORDINAL_ENDINGS = ("st", "nd", "rd", "th", "e", "ème", "a", "ª", "º")


class Word(Struct, frozen=True, gc=False):
    """A word, as the models see it."""

    #: The word in lower case and without accents. For a number or a URL it is the shape, which is all that matters.
    folded: str
    #: Such as "year", "99", "A" for an initial, "Aaaa" for a capitalised word, or "han2" for two Han characters.
    shape: str
    #: Its class in `cues`, or "".
    cue: str
    #: The fields that it is common in, by their letters: [f]amily name, [g]iven name, [t]itle, [j]ournal, [p]ublisher
    #: and [l]ocation. "tj" is a word of titles that is also in journals' names, and "" is an unknown word.
    usage: str

    @property
    def is_number(self) -> bool:
        """Whether it is a year or another number."""
        return self.shape[0] in "9y"

    @property
    def is_common(self) -> bool:
        """Whether it is a word of a phrase, and so hardly part of a name."""
        if self.cue:
            return self.cue in {"small", "verb"} and self.shape != "A"
        return self.shape in {"aaaa", "han8", "kana"} or (self.usage[:1] == "t" and self.shape not in {"A", "AA"})

    @property
    def may_be_name(self) -> bool:
        """Whether it could be part of a person's name."""
        if self.shape in {"A", "AA"} or self.cue == "particle":
            return True
        is_capitalised = self.shape[0] == "A" or self.shape in {"han1", "han2", "han3", "han4"}
        return is_capitalised and (self.usage[:1] in {"f", "g"} or not (self.usage or self.cue))


@lru_cache(maxsize=100_000)
def describe(text: str) -> Word:
    """Return what is known of a word."""
    shape = _shape(text)
    if shape in {"url", "year", "999", "9999"}:
        return Word(shape, shape, "", "")
    folded = fold(text)
    if shape == "A":
        return Word(folded, shape, "", "")  # "A." and "E." are initials, whatever "a" and "e" mean
    return Word(folded, shape, cue_class(folded), _usages().get(folded, ""))


@cache
def _usages() -> dict[str, str]:
    usages: dict[str, str] = {}
    for line in LEXICON.read_text("utf-8").splitlines():
        usage, *words = line.split()
        usages.update(dict.fromkeys(words, usage))
    return usages


def _shape(text: str) -> str:
    if text.startswith(("http:", "https:", "www.", "10.")):
        return "url"
    if is_east_asian(text):
        return _east_asian_shape(text)
    if any(map(str.isdecimal, text)):
        return _number_shape(text)
    if text[0].isupper():
        return _capitalised_shape(text)
    if not text.islower():
        return "aA"
    return "a" if len(text) == 1 else "aa" if len(text) <= 3 else "aaaa"


def _east_asian_shape(text: str) -> str:
    """A name has up to four characters, and a Japanese title has particles in hiragana."""
    if len(text) <= 4:
        return f"han{len(text)}"
    if len(text) > 6 and _HIRAGANA.search(text):
        return "kana"
    return "han5" if len(text) < 8 else "han8"


def _number_shape(text: str) -> str:
    if _YEAR.fullmatch(text):
        return "year"
    if text.isdecimal():
        return "9" * min(len(text), 4)
    if text[0].isdecimal():
        return "9th" if text.lstrip("0123456789") in _ORDINAL_ENDINGS else "9a"
    return "9a9" if text[1:].isdecimal() else "a9"  # "e1002" may be a page, and "CO2" may not


def _capitalised_shape(text: str) -> str:
    if len(text) == 1 or (len(text) == 3 and text[1] == "-"):
        return "A"
    if text.isupper():
        return "AA" if len(text) <= 3 else "AXI" if _ROMAN_NUMERAL.fullmatch(text) else "AAAA"
    if "-" in text:
        return "Aa-Aa"
    if not text[1:].islower():
        return "AaA"
    return "Aa" if len(text) <= 3 else "Aaaa" if len(text) <= 7 else "Aaaaaaaa"
