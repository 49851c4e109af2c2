"""What every reader is given: the documents to read, and the options that say how."""

from msgspec import Struct


class ReadOptions(Struct, frozen=True, kw_only=True, cache_hash=True):
    """How to read bibliographies. The defaults keep everything that a file holds."""

    format: str = ""  # a name from the registry of formats; if empty, each file's format is detected
    encoding: str = ""  # the encoding of files that are not Unicode; if empty, it is guessed
    public: bool = False  # whether to leave out private fields and local paths
    keeps_unknown: bool = True  # whether to keep unknown BibTeX fields, which only exports and themes can show
    private_fields: tuple[str, ...] = ()  # the user's own, beyond those that are always private
    field_names: tuple[tuple[str, str], ...] = ()  # pairs of a user's name for a field and its standard name


class Document(Struct, frozen=True):
    """The content of one file, ready for a reader."""

    text: str  # decoded, with "\n" for every line end
    file: str  # the file's name, as messages show it
    data: bytes = b""  # in place of the text, for a format whose reader decodes the bytes itself
