"""The evidence of DOIs and other identifiers, which may prove two records to be one work."""

from collections.abc import Iterator

from coinsgen.bibliography.authors import AuthorMatch
from coinsgen.bibliography.comparison import RecordPair
from coinsgen.bibliography.locations import PageMatch
from coinsgen.bibliography.titles import OTHER_WORDS, TitleMatch
from coinsgen.bibliography.weights import CONFLICT, DISPROOF, PROOF, Evidence
from coinsgen.model.entry import PART_TYPES
from coinsgen.model.identifiers import unversioned


def weigh_identifiers(pair: RecordPair) -> Iterator[Evidence]:
    """Weigh the DOIs and their kin. One that is shared is proof only if the rest of the records allows it."""
    first, second = pair.first, pair.second
    shared = []
    for name, one, other in (("DOI", first.doi, second.doi), ("PMID", first.pmid, second.pmid)):
        if one and other and one.lower() != other.lower():
            # An archive may give its own DOI to an article that has one, so that case is left to a person.
            is_twice_registered = pair.pages is PageMatch.SAME_ARTICLE and pair.has_same_title
            yield Evidence(f"the {name}s differ", -12 if is_twice_registered else DISPROOF)
            return
        if one and other:
            shared.append(name)
    for name in shared:
        yield Evidence(name, PROOF if _allows_proof(pair) else 2)

    # The versions of a paper share an arXiv id, and the printings of a book an ISBN.
    is_bare = not (first.title and second.title)
    if first.arxiv and second.arxiv:
        if unversioned(first.arxiv) != unversioned(second.arxiv):
            yield Evidence("the arXiv ids differ", CONFLICT)
        elif _allows_proof(pair):
            yield Evidence("arXiv id", PROOF if is_bare or pair.types == {"article"} else 6)
        else:
            yield Evidence("arXiv id", 4)
    if pair.has_same_isbn and _allows_proof(pair):
        yield Evidence("ISBN", 10 if is_bare else 7)
    elif pair.has_same_isbn:
        yield Evidence("ISBN", 3)


def _allows_proof(pair: RecordPair) -> bool:
    """Tell whether the records could be of the one work that their identifier names.

    An identifier is easily pasted into the wrong record. A book's is often given to each chapter, a supplement's to
    each abstract, and a letter's to the reply.
    """
    if pair.titles is TitleMatch.MISSING:
        return True
    is_in_a_book = not pair.types.isdisjoint(PART_TYPES)
    has_other_authors = pair.authors is AuthorMatch.DIFFERENT
    if is_in_a_book and "book" in pair.types:
        return False
    if pair.has_same_title:
        if pair.pages is PageMatch.DIFFERENT:
            return not (has_other_authors or pair.has_common_title)
        return not (has_other_authors and (pair.pages is PageMatch.SAME_START or pair.has_common_title))
    if has_other_authors or pair.pages is PageMatch.DIFFERENT:
        return False
    if pair.titles is TitleMatch.SHORTENED:
        return "chapter" not in pair.types and pair.pages is not PageMatch.SAME_START
    if pair.titles is TitleMatch.TRANSLATED:
        return pair.has_like_authors
    return pair.titles not in OTHER_WORDS
