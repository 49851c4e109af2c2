"""The forms in which citation styles write one person's name."""

import re
from collections.abc import Callable

from coinsgen.model import Name
from coinsgen.model.names import is_east_asian
from coinsgen.styles.typography import curl_quotes

#: A function of this module, such as `full` or `initialled`, that writes a person's name.
NameForm = Callable[[Name], str]
#: What an alphabetical list files a name under, and then the rest of the name and its suffix.
NameParts = tuple[str, str, str]

#: Matches a particle that the source left in the family name: "van der " in "van der Tarn".
_LEADING_PARTICLE = re.compile(r"(?:[a-z]+[ '’-])+(?=[^\W\da-z])")
#: Matches each word of a given name: "Jean", "-Paul" and "R." in "Jean-Paul R."
_GIVEN_WORD = re.compile(r"(?P<hyphen>-?)(?P<word>[^\s.-]+)(?P<period>\.?)")
#: Matches every period, with the space after it if another initial follows. Removing them turns "I. R." into "IR".
_INITIALS_PUNCTUATION = re.compile(r"\. (?=\S+\.)|\.")


def format_name(name: Name, form: NameForm) -> str:
    """Return the name in the given form. Organisations and East Asian names are never inverted or abbreviated."""
    if name.literal or not name.family:
        return curl_quotes(name.literal or name.given)
    if form is not surname and is_east_asian(name.family) and is_east_asian(name.given):
        return str(name)
    return curl_quotes(form(name))


def surname(name: Name) -> str:
    """Write the name as "van Tarn"."""
    return name.surname


def full(name: Name) -> str:
    """Write the name as "Ivo R. van Tarn Jr."."""
    return _join_words(_given_names(name), name.dropping_particle, name.surname, name.suffix)


def full_inverted(name: Name) -> str:
    """Write the name as "van Tarn, Ivo R., Jr."."""
    forenames = _join_words(_given_names(name), name.dropping_particle)
    return _join_with_commas(name.surname, forenames, name.suffix)


def full_by_family(name: Name) -> str:
    """Write the name as "Tarn, Ivo R. van, Jr.", with every particle after the given names."""
    return _join_with_commas(*parts_by_family(name))


def parts_by_surname(name: Name) -> NameParts:
    """Return the parts of the name as ("van Tarn", "Ivo R.", "Jr.")."""
    return name.surname or name.given, name.forenames, name.suffix


def parts_with_initials(name: Name) -> NameParts:
    """Return the parts of the name as ("van Tarn", "I. R.", "Jr.")."""
    return name.surname or name.given, _join_words(_initials(name), name.dropping_particle), name.suffix


def parts_by_family(name: Name) -> NameParts:
    """Return the parts of the name as ("Tarn", "Ivo R. van", "Jr.")."""
    if name.literal or not name.family:
        return parts_by_surname(name)
    family, particle_in_family = name.family, ""
    if match := _LEADING_PARTICLE.match(family):
        family, particle_in_family = family[match.end() :], match[0].strip()
    forenames = _join_words(_given_names(name), name.dropping_particle, name.particle, particle_in_family)
    return family, forenames, name.suffix


def surname_with_initials(name: Name) -> str:
    """Write the name as "I. R. van Tarn"."""
    return _join_words(_initials(name), name.dropping_particle, name.surname)


def initialled(name: Name) -> str:
    """Write the name as "I. R. van Tarn Jr."."""
    return _join_words(_initials(name), name.dropping_particle, name.surname, name.suffix)


def initialled_inverted(name: Name) -> str:
    """Write the name as "van Tarn, I. R., Jr."."""
    forenames = _join_words(_initials(name), name.dropping_particle)
    return _join_with_commas(name.surname, forenames, name.suffix)


def compact(name: Name) -> str:
    """Write the name as "van Tarn IR Jr."."""
    initials = _INITIALS_PUNCTUATION.sub("", _initials(name))
    if ".-" not in name.given:  # initials that the source gave with a hyphen keep it
        initials = initials.replace("-", "")
    return _join_words(name.surname, initials, name.dropping_particle, name.suffix)


def _given_names(name: Name) -> str:
    """Return the given names in full, with a period after each initial: "Ivo R." for "Ivo R"."""

    def add_period(word: str, _hyphen: str) -> str:
        is_initial = len(word) == 1 and word.isupper()
        return f"{word}." if is_initial else word

    return _rewrite_words(name.given, add_period)


def _initials(name: Name) -> str:
    """Return the given names as initials: "J.-P. R." for "Jean-Paul Robert"."""

    def abbreviate(word: str, hyphen: str) -> str:
        if word[0].islower():  # a particle stays, but the "li" of "Xiao-li" has no initial
            return "" if hyphen else word
        for letter in word:
            if letter.isupper():
                return f"{letter}."
        return word  # some scripts have no capitals

    return _rewrite_words(name.given, abbreviate)


def _rewrite_words(given: str, rewrite: Callable[[str, str], str]) -> str:
    """Pass each word of a given name, and any hyphen before it, through `rewrite`, and join the results.

    A word with a period, such as "Ph.", is already abbreviated as its owner wants it, and stays.
    """
    words = []
    for hyphen, word, period in _GIVEN_WORD.findall(given):
        rewritten = word + period if period else rewrite(word, hyphen)
        if rewritten:
            separator = hyphen or " "
            words.append(separator + rewritten)
    return "".join(words).lstrip(" -")


def _join_words(*words: str) -> str:
    """Join the words that are not empty with spaces, but put none after a particle such as "d'" or "al-"."""
    text = ""
    for word in filter(None, words):
        if text and text[-1] not in "'’-":
            text += " "
        text += word
    return text


def _join_with_commas(*parts: str) -> str:
    return ", ".join(filter(None, parts))
