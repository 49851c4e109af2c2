"""Alphabetical order, as the readers of a language expect it."""

import re
from collections.abc import Callable, Iterable
from functools import cache
from typing import Any

from coinsgen.bibliography.east_asian_order import in_kana_order, in_pinyin
from coinsgen.model.text import fold
from coinsgen.model.writing import fallback_tags

#: Gives the sort key of a text.
Collation = Callable[[str], Any]

# Where each language's alphabet departs from Unicode's default order, after the standard collations of CLDR 48.
# "n<ñ" makes ñ a letter that follows n, "y=ü" files ü as y, and "cs+cs=ccs" files ccs as two of the letter cs.
_TAILORINGS = {
    "az": "c<ç e<ə g<ğ h<x<ı k<q o<ö s<ş u<ü z<w",
    "bs hr sr": "c<č<ć d<dž<đ l<lj n<nj s<š z<ž",
    "cs": "c<č h<ch r<ř s<š z<ž",
    "da": "y=ü=ű z<æ=ä<ø=ö=ő<å=aa",
    "es gl": "n<ñ",
    "et": "s<š<z=ź=ż<ž w<õ<ä<ö<ü",
    "fi": "n=ŋ y=ü z<þ<å<ä=æ<ö=ø",
    "fo nb nn no": "y=ü=ű z<æ=ä=ę<ø=ö=ő=œ<å=aa",
    "hu": "c<cs d<dz<dzs g<gy l<ly n<ny o<ö=ő s<sz t<ty u<ü=ű z<zs"
    " cs+cs=ccs dz+dz=ddz dzs+dzs=ddzs gy+gy=ggy ly+ly=lly ny+ny=nny sz+sz=ssz ty+ty=tty zs+zs=zzs",
    "is": "a<á d<ð e<é i<í o<ó u<ú y<ý z<þ<æ=ä<ö=ø<å",
    "lt": "c<č i=y=ý=ÿ s<š z<ž",
    "lv": "a<ā c<č e<ē g<ģ i<y=ý=ÿ<ī k<ķ l<ļ n<ņ r<ŗ s<š u<ū z<ž",
    "pl": "a<ą c<ć e<ę l<ł n<ń o<ó s<ś z<ź<ż",
    "ro": "a<ă<â i<î s<ș=ş t<ț=ţ",
    "sk": "a<ä c<č h<ch o<ô r<ř s<š z<ž",
    "sl": "c<č<ć d<đ s<š z<ž",
    "sv": "y=ü=ű z<å<ä=æ=ę<ö=ø=ő=œ=ô",
    "tr": "c<ç g<ğ h<ı o<ö s<ş u<ü",
}
_RULES_BY_LANGUAGE = {language: rules for languages, rules in _TAILORINGS.items() for language in languages.split()}
# Traditional Chinese has none: it is sorted by radical and strokes, which is the default order.
_RESPELLINGS = {"ja": in_kana_order, "zh": in_pinyin}
# A private-use character, which sorts after every letter. "n" and this comes between "nz" and "o".
_AFTER_EVERY_LETTER = 0xE000
# Where "I" is the capital of "ı", and "İ" that of "i".
_DOTLESS_I_LANGUAGES = frozenset({"az", "tr"})
# Marks within a word that have no place in the alphabet: those of "O’Neil", "ʿAbduh", "Qurʾan" and "Hawaiʻi".
_APOSTROPHES = re.compile("['`´‘’ʹʺʻʼʽʾʿ]")
# What parts two words: " ", ": " or "-". Leading punctuation, as in "¿Qué?", is such a gap too.
# The signs of "C#" and "C++" belong to their words.
_GAP = re.compile(r"[\s!\"$-*,-/:-@\[-`{-~¡«·»¿\u2010-\u205e\u3001-\u3003\u3008-\u3011]+")


def collation(texts: Iterable[str], language: str = "") -> Collation:
    """Return a function that gives an alphabetical sort key for each of these texts, in a language such as "sv-FI".

    Case, punctuation and the accents that make no letter of their own are ignored. A word sorts before any longer
    one that starts with it. The Unicode collation tables take a while to load, so they are used only if a text has
    letters that are not Latin.
    """
    tailor = _tailoring(fallback_tags(language)[0])

    def words_of(text: str) -> str:
        return _GAP.sub(" ", tailor(_APOSTROPHES.sub("", text))).lstrip(" #+").rstrip()

    if all(map(_is_latin, texts)):
        return cache(lambda text: fold(words_of(text)))
    return cache(lambda text: _unicode_key(words_of(text)))


@cache
def _tailoring(language: str) -> Callable[[str], str]:
    """Return a function that puts a text in lower case, and respells the language's own letters to sort in place."""
    if language in _RESPELLINGS:
        return lambda text: _RESPELLINGS[language](text.lower())
    if language not in _RULES_BY_LANGUAGE:
        return str.lower
    spellings = _sortable_spellings(_RULES_BY_LANGUAGE[language])
    own_letter = re.compile("|".join(sorted(spellings, key=len, reverse=True)))

    def tailor(text: str) -> str:
        if language in _DOTLESS_I_LANGUAGES:
            text = text.replace("I", "ı").replace("İ", "i")
        return own_letter.sub(lambda letter: spellings[letter[0]], text.lower())

    return tailor


def _sortable_spellings(rules: str) -> dict[str, str]:
    """Return, for each letter that the rules move, a spelling that the default order puts in the right place."""
    spellings: dict[str, str] = {}
    for rule in rules.split():
        steps = [step.split("=") for step in rule.split("<")]
        anchor = "".join(spellings.get(letter, letter) for letter in steps[0].pop(0).split("+"))
        for rank, letters in enumerate(steps):
            spelling = anchor + chr(_AFTER_EVERY_LETTER + rank) if rank else anchor
            spellings |= dict.fromkeys(letters, spelling)
    return spellings


def _is_latin(text: str) -> bool:
    if text.isascii():
        return True
    return all(letter.isascii() or not letter.isalpha() for letter in fold(_APOSTROPHES.sub("", text)))


def _unicode_key(text: str) -> tuple[int, ...]:
    """Return the weights of the text's letters, without those of its accents and case, which follow a zero."""
    weights: tuple[int, ...] = _unicode_collator().sort_key(text)
    return weights[: weights.index(0)]


@cache
def _unicode_collator() -> Any:
    from pyuca import Collator

    return Collator()
