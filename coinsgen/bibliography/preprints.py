"""Linking each preprint with the article, paper or chapter that it was published as."""

from collections.abc import Hashable

from msgspec import structs

from coinsgen.bibliography.normalizing import first_surname, title_words
from coinsgen.model import Entry
from coinsgen.model.identifiers import unversioned

_PUBLISHED_TYPES = frozenset({"article-journal", "paper-conference", "chapter"})
# An author may well use a title of one or two words twice.
_MIN_TITLE_WORDS = 3


def link_preprints(works: list[Entry]) -> list[Entry]:
    """Return the works with `preprint_key` and `published_key` set on both versions of each."""
    preprints: dict[Hashable, int] = {}
    for position, work in enumerate(works):
        if work.type == "article":
            preprints |= dict.fromkeys(_version_keys(work), position)
    if not preprints:
        return works

    linked = list(works)
    for position, work in enumerate(works):
        if work.type not in _PUBLISHED_TYPES:
            continue
        preprint_position = next((preprints[key] for key in _version_keys(work) if key in preprints), None)
        if preprint_position is not None:
            preprint = linked[preprint_position]
            linked[position] = structs.replace(work, preprint_key=preprint.key)
            linked[preprint_position] = structs.replace(preprint, published_key=preprint.published_key or work.key)
    return linked


def _version_keys(entry: Entry) -> list[Hashable]:
    """Return what a preprint keeps when it is published: its arXiv id, and its title with its first author."""
    keys: list[Hashable] = []
    if entry.arxiv:
        keys.append(unversioned(entry.arxiv))
    words = title_words(entry)
    if entry.creators and len(words) >= _MIN_TITLE_WORDS:
        keys.append(("".join(words), first_surname(entry)))
    return keys
