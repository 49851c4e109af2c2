"""One name, and lists of names."""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache

from msgspec import Struct

from coinsgen.model import Name
from coinsgen.model.names import is_east_asian
from coinsgen.model.richtext import Node
from coinsgen.styles.punctuation import Phrase, italic, join
from coinsgen.styles.typography import curl

MarkName = Callable[[Name, str], Node]
NameForm = Callable[[Name], str]

# A source may leave the particle in the family name.
_PARTICLE = re.compile(r"(?:[a-z]+[ '’-])+(?=[^\W\da-z])")
_GIVEN_WORD = re.compile(r"(-?)([^\s.-]+)(\.?)")


class People(Struct, frozen=True, gc=False):
    """Those who share a role in a work."""

    names: Sequence[Name] = ()
    has_more: bool = False
    role: str = "author"
    mark: MarkName | None = None

    def __bool__(self) -> bool:
        return bool(self.names)

    def label(self, labels: dict[str, tuple[str, str]]) -> str:
        """The singular or plural word for this role, if it has one."""
        return labels.get(self.role, ("", ""))[self.has_more or len(self.names) > 1] if self.names else ""


class ListFormat(Struct, frozen=True, kw_only=True):
    """How a style lists people."""

    form: NameForm
    first_form: NameForm | None = None
    between_two: str
    before_last: str
    et_al_from: int = 0  # a list this long is cut...
    et_al_keeps: int = 1  # ...to this many names
    comma_after_one: bool = False  # "Quill, Ada, et al."
    italic_et_al: bool = False
    keeps_last: bool = False  # an ellipsis and the last name stand in for "et al."

    def __call__(self, people: People) -> Phrase:
        names = people.names
        if not names:
            return ""
        is_cut = 0 < self.et_al_from <= len(names) + people.has_more
        shown = [self._one(name, i, people) for i, name in enumerate(names[: self.et_al_keeps] if is_cut else names)]
        if is_cut and self.keeps_last and not people.has_more:
            return join(", … ", join(", ", *shown), self._one(names[-1], len(shown), people))
        if is_cut or people.has_more:
            separator = ", " if len(shown) > 1 or self.comma_after_one else " "
            return join(separator, join(", ", *shown), italic("et al.") if self.italic_et_al else "et al.")
        if len(shown) == 1:
            return shown[0]
        return join(self.before_last if len(shown) > 2 else self.between_two, join(", ", *shown[:-1]), shown[-1])

    def _one(self, name: Name, position: int, people: People) -> Phrase:
        form = self.first_form if self.first_form and not position else self.form
        text = _spell(name, form)
        if people.mark is None:
            return text
        node = people.mark(name, text)
        return node if isinstance(node, str) else (node,)


@lru_cache(maxsize=16384)  # the same people write many works
def _spell(name: Name, form: NameForm) -> str:
    if name.literal or not name.family:
        return curl(name.literal or name.given)
    if form is not surname and is_east_asian(name.family) and is_east_asian(name.given):
        return str(name)
    return curl(form(name))


def surname(name: Name) -> str:
    return name.surname


def full(name: Name) -> str:
    """Ivo R. van Tarn Jr."""
    return _words(_given(name), name.dropping_particle, name.surname, name.suffix)


def full_inverted(name: Name) -> str:
    """van Tarn, Ivo R., Jr."""
    return _inverted(name.surname, _words(_given(name), name.dropping_particle), name.suffix)


def full_by_family(name: Name) -> str:
    """Tarn, Ivo R. van, Jr."""
    particle = _PARTICLE.match(name.family)
    family = name.family[particle.end() :] if particle else name.family
    forenames = _words(_given(name), name.dropping_particle, name.particle, particle[0].strip() if particle else "")
    return _inverted(family, forenames, name.suffix)


def initialled(name: Name) -> str:
    """I. R. van Tarn Jr."""
    return _words(_initials(name), name.dropping_particle, name.surname, name.suffix)


def initialled_inverted(name: Name) -> str:
    """van Tarn, I. R., Jr."""
    return _inverted(name.surname, _words(_initials(name), name.dropping_particle), name.suffix)


def compact(name: Name) -> str:
    """van Tarn IR Jr."""
    initials = re.sub(r"\. (?=\S+\.)|\.", "", _initials(name))
    if ".-" not in name.given:  # initials that were typed with a hyphen keep it
        initials = initials.replace("-", "")
    return _words(name.surname, initials, name.dropping_particle, name.suffix)


def _given(name: Name) -> str:
    """Names in full, and the initials among them with a period and a space each."""
    return _respell(name.given, lambda word, _: f"{word}." if len(word) == 1 and word.isupper() else word)


def _initials(name: Name) -> str:
    def initial(word: str, hyphen: str) -> str:
        if word[0].islower():  # a particle stays, but the "li" of "Xiao-li" has no initial
            return "" if hyphen else word
        return next((f"{letter}." for letter in word if letter.isupper()), word)  # some scripts have no capitals

    return _respell(name.given, initial)


def _respell(given: str, spell_word: Callable[[str, str], str]) -> str:
    """Words with a period, such as "Ph.", are abbreviated as their owner wants them."""
    words = []
    for hyphen, word, period in _GIVEN_WORD.findall(given):
        if spelled := word + period if period else spell_word(word, hyphen):
            words.append((hyphen or " ") + spelled)
    return "".join(words).lstrip(" -")


def _words(*words: str) -> str:
    text = ""
    for word in filter(None, words):
        text += word if not text or text[-1] in "'’-" else f" {word}"
    return text


def _inverted(*parts: str) -> str:
    return ", ".join(filter(None, parts))
