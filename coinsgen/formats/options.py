"""What a reader is given."""

from msgspec import Struct


class ReadOptions(Struct, frozen=True, kw_only=True, cache_hash=True):
    format: str = ""  # empty: tell it from each file
    encoding: str = ""  # the code page of files that are not Unicode; empty: guess
    public: bool = False  # leave out private fields and local paths
    keeps_unknown: bool = True  # BibTeX's fields that mean nothing to coinsgen, which only exports and themes show
    private_fields: tuple[str, ...] = ()  # beyond those that are always private
    field_names: tuple[tuple[str, str], ...] = ()  # a user's own name for a field, with the usual one


class Document(Struct, frozen=True):
    """A decoded file, with its name as messages show it."""

    text: str
    file: str
    data: bytes = b""  # of a workbook, which has no text
