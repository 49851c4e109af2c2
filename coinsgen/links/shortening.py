"""Shortening a ContextObject that is too long for a link. What helps a resolver least is given up first."""

from collections.abc import Iterator

from coinsgen.links.urls import MAX_VALUE_LENGTH
from coinsgen.openurl.context import WHOLE_NAME_KEYS, ContextObject, Pair, percent_encode

#: The OpenURL standard asks resolvers to take URLs of 2,048 bytes; links stay under that.
MAX_LINK_BYTES = 2047

# A name with its key takes some 20 bytes or more, so no more names than this are worth trying. With this limit, a
# work with thousands of authors needs no more attempts than a work with a hundred.
_MAX_NAMES = MAX_LINK_BYTES // 20
# A resolver can find a work without these.
_MINOR_KEYS = ("rft.series", "rft.place", "rft.stitle", "rft.advisor", "rft.assignee", "rft.pub", "rft.publisher")
# The lengths, in characters, to which text is cut in turn. Halving reaches a length that fits in few attempts.
_TEXT_LENGTHS = (400, 200, 100, 50, 25)
_VERSION_01_TEXT_KEYS = frozenset({"title", "atitle", "aulast", "aufirst"})
# The last attempt keeps only values of at most this many encoded bytes, which is enough for a typical DOI.
_MAX_BYTES_OF_SHORT_VALUE = 60


def shorter_contexts(context: ContextObject) -> Iterator[ContextObject]:
    """Yield ever shorter versions of the context, so that a caller can take the first one that fits.

    Authors are dropped first, from the last one on. Then minor keys are dropped and text is cut. At last, only
    short values remain.
    """
    has_first_author_in_parts = context.get("rft.aulast") or context.get("rft.invlast")
    fewest_names = 0 if has_first_author_in_parts else 1
    name_count = sum(1 for key, _ in context.pairs if key in WHOLE_NAME_KEYS)
    most_names = min(name_count - 1, _MAX_NAMES)

    pairs = list(context.pairs)
    for count in range(most_names, fewest_names - 1, -1):
        pairs = _keep_first_names(pairs, count)
        yield ContextObject(tuple(pairs))

    pairs = [(key, value) for key, value in pairs if key not in _MINOR_KEYS]
    for length in _TEXT_LENGTHS:
        yield ContextObject(tuple(_cut_values(pairs, length)))

    short_pairs = [(key, value) for key, value in pairs if len(percent_encode(value)) <= _MAX_BYTES_OF_SHORT_VALUE]
    yield ContextObject(tuple(short_pairs))


def _keep_first_names(pairs: list[Pair], count: int) -> list[Pair]:
    """Return the pairs without the whole names (rft.au and the like) that come after the first `count` of them."""
    name_positions = [position for position, (key, _) in enumerate(pairs) if key in WHOLE_NAME_KEYS]
    dropped = set(name_positions[count:])
    return [pair for position, pair in enumerate(pairs) if position not in dropped]


def _cut_values(pairs: list[Pair], length: int) -> Iterator[Pair]:
    """Yield the pairs with their text cut to `length` characters, at a space if there is one.

    Any other value is kept whole or, if it is very long, dropped: half an identifier is worse than none.
    """
    for key, value in pairs:
        is_text = key.startswith("rft.") or key in _VERSION_01_TEXT_KEYS
        if is_text and len(value) > length:
            beginning = value[:length]
            whole_words = beginning.rpartition(" ")[0]
            yield key, whole_words or beginning
        elif len(value) <= MAX_VALUE_LENGTH:
            yield key, value
