"""The public functions that read and write bibliographies, and that format references."""

import codecs
import os
from collections.abc import Callable, Iterable
from functools import lru_cache
from pathlib import Path
from pkgutil import resolve_name
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

from coinsgen.api.arguments import (
    as_entry_list,
    require_entry,
    require_path,
    require_text,
    wrong_fields_explained,
)
from coinsgen.bibliography.pipeline import read_bibliography
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.registry import OUTPUT_FORMATS
from coinsgen.model import ConfigError, Diagnostics, Entry, RichText
from coinsgen.model.text import clean
from coinsgen.utils.files import SourcePath
from coinsgen.utils.problems import collecting_or_raising
from coinsgen.utils.suggestions import did_you_mean

if TYPE_CHECKING:
    from coinsgen.styles import CitationStyle


def read(
    *sources: SourcePath,
    format: str = "",
    encoding: str = "",
    public: bool = False,
    merge: bool = False,
    diagnostics: Diagnostics | None = None,
) -> list[Entry]:
    """Return the entries in bibliography files of any format, in the order of the files.

    `public` leaves out private fields and local paths, and `merge` lists each work once, both as a build does.
    Problems go into `diagnostics`, and the entries that can be read are returned. Without `diagnostics`, an entry that
    cannot be read raises CoinsgenError, so that none is lost unnoticed.
    """
    for source in sources:
        require_path("each source", source, "pass several files as read(*files)")
        if isinstance(source, str) and "\n" in source and not os.path.lexists(source):
            raise ConfigError("missing-file", "this is text, not the name of a file; use read_text() for it")
    _require_known_encoding(encoding)
    options = ReadOptions(format=format, encoding=encoding, public=public)
    with collecting_or_raising(diagnostics) as problems:
        return read_bibliography(sources, options, problems, merge=merge).works


def read_text(
    text: str, *, format: str = "", public: bool = False, merge: bool = False, diagnostics: Diagnostics | None = None
) -> list[Entry]:
    """Return the entries in a string that holds a bibliography. The keywords are those of `read`."""
    require_text("text", text, "use read() for a file")
    document = Document(clean(text.replace("\r\n", "\n").replace("\r", "\n")), "<text>")
    with collecting_or_raising(diagnostics) as problems:
        return read_bibliography([document], ReadOptions(format=format, public=public), problems, merge=merge).works


def write(entries: Iterable[Entry], format: str) -> str:
    """Return the entries as the text of a file in a format such as "bibtex", "csl-json", "ris" or "yaml"."""
    listed = as_entry_list(entries)
    writers = {name: known.writer for name, known in OUTPUT_FORMATS.items() if known.writer}
    if format not in writers:
        raise ConfigError("unknown-format", f'"{format}" is not one of {", ".join(sorted(writers))}')
    writer: Callable[[Iterable[Entry]], str] = resolve_name(writers[format])
    with wrong_fields_explained(*listed):
        return writer(listed)


def format_reference(entry: Entry, style: SourcePath = "apa", *, language: str = "en") -> RichText:
    """Return the entry as a reference in a built-in citation style, or in the style of a .csl file.

    `language` is a tag such as "de". A built-in style has English terms in a language that coinsgen lacks.
    """
    from coinsgen.styles import STYLES

    require_entry(entry)
    require_path("style", style)
    require_text("language", language, 'give a tag such as "de"')
    name = os.fspath(style)
    with wrong_fields_explained(entry):
        if name.lower() in STYLES:
            return _built_in_style(name.lower(), language).reference(entry)
        if name.lower().endswith(".csl"):
            return _format_with_pandoc(entry, Path(name), language)
    advice = did_you_mean(name, STYLES)
    raise ConfigError("bad-setting", f'the style "{name}" is not built in or a .csl file; {advice}')


@lru_cache(maxsize=64)  # a caller formats many entries, and reading a language takes far longer than one of them
def _built_in_style(name: str, language: str) -> "CitationStyle":
    from coinsgen.styles import STYLES

    if language == "en":
        return STYLES[name]
    from coinsgen.project.theme import Theme

    return STYLES[name].in_language(Theme(language=language).strings)


def _format_with_pandoc(entry: Entry, style: Path, language: str) -> RichText:
    from coinsgen.formats.csl.writer import to_citeproc_item
    from coinsgen.styles.pandoc import CslFile

    with TemporaryDirectory() as cache:  # outside a project, there is no folder to keep a cache in
        (reference,) = CslFile(style, language, Path(cache)).references([to_citeproc_item(entry)])
    return reference


def _require_known_encoding(encoding: str) -> None:
    """Refuse a mistyped encoding at once, and not only when some file turns out to need it."""
    if not encoding:
        return
    try:
        codecs.lookup(encoding)
    except LookupError:
        raise ConfigError("bad-setting", f'there is no encoding "{encoding}"; name one such as cp1252') from None
