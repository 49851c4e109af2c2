"""The words at the start of a surname or a title that a language passes over when it alphabetizes."""

import re
from functools import cache

from msgspec import structs

from coinsgen.model import Name

# Dutch passes over all its tussenvoegsels, and German over "von" and "zu". French and Spanish pass over "de", but keep
# an article that has a capital: La Fontaine, Jean de. Italian, like Dutch in Belgium, keeps every particle.
_PARTICLES = {
    "de": "von vom van zu zum zur und der den dem de ten ter",
    "es": "de del la las los",
    "fr": "de d'",
    "nl": "van von de den der het 't te ten ter in op aan bij onder over uit voor v.d. vd",
    "pt": "de da das do dos d'",
}
# Languages in which a particle is one even with a capital, as in "Van der Berg" and "Da Silva".
_CAPITALISED_PARTICLES = frozenset({"nl", "pt"})
_ARTICLES = {
    "de": "der die das ein eine",
    "es": "el la los las un una",
    "fr": "le la les l' un une",
    "it": "il lo la i gli le l' un uno una un'",
    "nl": "de het een 't",
    "pt": "o a os as um uma",
}
# The manuals of author-date styles pass over these in any language's list.
_ENGLISH_ARTICLES = "the a an"


def with_particles_last(name: Name, language: str) -> Name:
    """Return the name with the particles that the language passes over after its given names: "Berg, Jan van der"."""
    pattern = _particles(language)
    match = pattern.match(name.surname) if pattern and not name.literal else None
    if match is None:
        return name
    particles = f"{name.dropping_particle} {match[0]}".strip()
    return structs.replace(name, family=name.surname[match.end() :], particle="", dropping_particle=particles)


def without_article(title: str, language: str) -> str:
    """Return a title without a leading "The" or "A", or an article of the language."""
    return _articles(language).sub("", title)


@cache
def _particles(tag: str) -> re.Pattern[str] | None:
    language, *rest = tag.lower().split("-")
    if language not in _PARTICLES or (language == "nl" and "be" in rest):
        return None
    flags = re.IGNORECASE if language in _CAPITALISED_PARTICLES else re.NOFLAG
    return re.compile(rf"(?:{_any_of(_PARTICLES[language].split())})+(?=\S)", flags)


@cache
def _articles(tag: str) -> re.Pattern[str]:
    words = f"{_ENGLISH_ARTICLES} {_ARTICLES.get(tag.partition('-')[0].lower(), '')}".split()
    return re.compile(rf"\A\W*(?:{_any_of([word.capitalize() for word in words])})(?=\S)")


def _any_of(words: list[str]) -> str:
    """Return a pattern for one of the words and the spaces after it. None need follow an apostrophe."""
    patterns = [re.escape(word).replace("'", "['’]") + (" *" if word.endswith("'") else " +") for word in words]
    return "|".join(patterns)
