"""Turning the keys and values that a source sent, in OpenURL 1.0 or 0.1, into a valid 1.0 ContextObject."""

from collections.abc import Iterable

from coinsgen.model.text import clean, collapse_whitespace, comparable
from coinsgen.openurl.context import (
    FORMAT_PREFIX,
    VERSION,
    ContextObject,
    Pair,
    first_values,
    without_empty_values,
)
from coinsgen.openurl.repair_format import repair_format, repair_genre
from coinsgen.openurl.repair_identifiers import repair_identifiers
from coinsgen.openurl.repair_keys import drop_repeated_keys, rename_keys
from coinsgen.openurl.repair_values import repair_values
from coinsgen.openurl.repairs import Repairs

# These describe how the OpenURL was sent, not the work. Whoever passes the context on writes their own.
_TRANSPORT_KEYS = frozenset({"url_ver", "url_ctx_fmt", "url_ctx_val", "__char_set", "charset"})
_JOURNAL_OR_BOOK_TITLE_KEYS = {"journal": "rft.jtitle", "book": "rft.btitle"}


def repair_context(sent: Iterable[Pair], repairs: Repairs) -> ContextObject:
    """Return a valid 1.0 ContextObject for the decoded pairs, and record what was changed in `repairs`.

    Unknown keys are kept, so that they can be passed on to a resolver.
    """
    pairs = _clean_pairs(sent)
    sent_keys = {key for key, _ in pairs}

    renamed = rename_keys(pairs, repairs)
    with_identifiers = list(repair_identifiers(renamed, repairs))
    with_values = repair_values(with_identifiers, repairs)
    pairs = drop_repeated_keys(with_values, repairs)

    values = first_values(pairs)
    genre = repair_genre(values.get("rft.genre", ""), repairs)
    format_name = repair_format(values, genre, repairs)

    # OpenURL 0.1 has only `title`, where 1.0 has one key for a journal's title and another for a book's.
    if "title" in sent_keys and "rft.title" not in sent_keys:
        title_key = _JOURNAL_OR_BOOK_TITLE_KEYS.get(format_name)
        if title_key and title_key not in values:
            pairs = _with_key_renamed(pairs, "rft.title", title_key)
    if format_name == "book" and genre == "book":
        pairs = _repair_book_title(pairs, repairs)
    return _to_context(pairs, format_name, genre)


def _clean_pairs(sent: Iterable[Pair]) -> list[Pair]:
    """Remove control characters and extra spaces from the values, then drop empty values and transport keys."""
    pairs = [(key, collapse_whitespace(clean(value))) for key, value in sent if key not in _TRANSPORT_KEYS]
    return without_empty_values(pairs)


def _repair_book_title(pairs: list[Pair], repairs: Repairs) -> list[Pair]:
    """Move a whole book's title out of rft.atitle, which is meant for a chapter. A different title there is kept."""
    values = first_values(pairs)
    chapter_title = values.get("rft.atitle", "")
    book_title = values.get("rft.btitle") or values.get("rft.title", "")
    if not chapter_title or comparable(book_title) not in {"", comparable(chapter_title)}:
        return pairs
    repairs.add("key", "the book's own title was sent as atitle")
    if book_title:
        return [(key, value) for key, value in pairs if key != "rft.atitle"]
    return _with_key_renamed(pairs, "rft.atitle", "rft.btitle")


def _with_key_renamed(pairs: list[Pair], old_key: str, new_key: str) -> list[Pair]:
    return [(new_key if key == old_key else key, value) for key, value in pairs]


def _to_context(pairs: list[Pair], format_name: str, genre: str) -> ContextObject:
    """Return the pairs as a ContextObject, with its version, format, genre and encoding in place of those sent."""
    result = [("ctx_ver", VERSION), ("rft_val_fmt", FORMAT_PREFIX + format_name)]
    replaced_values = {"rft.genre": genre, "ctx_enc": "info:ofi/enc:UTF-8"}
    for key, value in pairs:
        if key and key not in {"ctx_ver", "rft_val_fmt"}:
            result.append((key, replaced_values.get(key, value)))
    return ContextObject(tuple(without_empty_values(result)))
