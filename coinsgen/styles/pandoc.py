"""References in any CSL style, formatted by pandoc and cached between builds."""

import json
import os
import shutil
import subprocess
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from hashlib import sha256
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from coinsgen.model import ConfigError, Origin, RichText
from coinsgen.model.richtext import Node, Span, Style, join_text

#: pandoc's time grows much faster than the number of works, so it gets this many at a time.
BATCH_SIZE = 100
#: Raise this when what the cache holds changes, so that older cache files are ignored.
CACHE_VERSION = 1
#: How many characters of pandoc's error output a message repeats: enough for the cause, without filling a screen.
_MAX_ERROR_LENGTH = 300

_CSL_NAMESPACE = "http://purl.org/net/xbiblio/csl"
#: The prefix that ElementTree gives to the name of every CSL element.
_CSL = f"{{{_CSL_NAMESPACE}}}"
#: The starts of the CSL attributes that make a reference depend on the rest of its list.
_LIST_DEPENDENT_ATTRIBUTES = ("disambiguate-", "subsequent-author")

_STYLE_OF_INLINE = {
    "Emph": Style.ITALIC,
    "Strong": Style.BOLD,
    "SmallCaps": Style.SMALL_CAPS,
    "Subscript": Style.SUBSCRIPT,
    "Superscript": Style.SUPERSCRIPT,
}
_QUOTATION_MARKS = {"DoubleQuote": ("“", "”"), "SingleQuote": ("‘", "’")}

#: One work in CSL-JSON.
CslItem = dict[str, object]
#: A piece of text in pandoc's syntax tree, with its type under "t" and any content under "c".
Inline = dict[str, Any]


class CslFile:
    """A citation style from a .csl file. Creating one raises ConfigError if the file or pandoc cannot be used."""

    def __init__(self, path: Path, language: str, cache_folder: Path) -> None:
        self._origin = Origin(str(path))
        self._language = language
        self._cache_folder = cache_folder
        style = _read_style(path)
        #: Whether the text cites a work by its number in the list.
        self.is_numeric = style.find(f"{_CSL}info/{_CSL}category[@citation-format='numeric']") is not None
        self._xml = _style_for_single_works(style)
        self._pandoc = _find_pandoc(self._origin)

    def references(self, items: Sequence[CslItem]) -> list[RichText]:
        """Return each item as the style prints it on its own. Only those that are not cached go to pandoc."""
        cache_file = self._cache_file()
        formatted = _read_cache(cache_file)
        digests = [_digest(item) for item in items]
        items_by_digest = dict(zip(digests, items, strict=True))
        uncached = [{**item, "id": digest} for digest, item in items_by_digest.items() if digest not in formatted]
        if uncached:
            formatted |= self._format_in_batches(uncached)
            _write_cache(cache_file, {digest: formatted.get(digest, []) for digest in digests})
        return [RichText.of(_to_nodes(formatted.get(digest, []))) for digest in digests]

    def _cache_file(self) -> Path:
        """Return the path of the cache, whose name changes with the style, the language and the pandoc program."""
        program = Path(self._pandoc).stat()
        setup = f"{CACHE_VERSION} {self._language} {program.st_size} {program.st_mtime}".encode() + self._xml
        return self._cache_folder / f"style-{sha256(setup).hexdigest()[:16]}.json"

    def _format_in_batches(self, items: list[CslItem]) -> dict[str, list[Inline]]:
        """Run several pandoc processes at once, and return each item's reference by its id."""
        batches = [items[start : start + BATCH_SIZE] for start in range(0, len(items), BATCH_SIZE)]
        formatted: dict[str, list[Inline]] = {}
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            for references in pool.map(self._run_pandoc, batches):
                formatted |= references
        return formatted

    def _run_pandoc(self, items: list[CslItem]) -> dict[str, list[Inline]]:
        """Have pandoc format a document that cites all the items, and return each reference by its id."""
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "style.csl").write_bytes(self._xml)
            Path(folder, "items.json").write_text(json.dumps(items), "ascii")
            options = ["--citeproc", "--csl=style.csl", "--bibliography=items.json", "--from=markdown", "--to=json"]
            document = f'---\nnocite: "@*"\nlang: "{self._language}"\n---\n'.encode()
            result = subprocess.run([self._pandoc, *options], input=document, capture_output=True, cwd=folder)
        if result.returncode:
            cause = " ".join(result.stderr.decode(errors="replace").split())[:_MAX_ERROR_LENGTH]
            raise ConfigError("bad-style", f"pandoc cannot use this style: {cause}", self._origin)
        return _references_by_id(json.loads(result.stdout))


def _read_style(path: Path) -> ElementTree.Element:
    """Parse a .csl file, and raise ConfigError unless it can format a bibliography by itself."""
    origin = Origin(str(path))
    try:
        style = ElementTree.parse(path).getroot()
    except OSError as error:
        raise ConfigError("missing-file", f"this style cannot be read: {error.strerror}", origin) from None
    except ElementTree.ParseError as error:
        line, _column = error.position
        raise ConfigError("bad-style", f"this is not CSL: {error}", Origin(str(path), line)) from None
    # pandoc would fetch a dependent style's parent, and a build never uses the network.
    parent = style.find(f"{_CSL}info/{_CSL}link[@rel='independent-parent']")
    if parent is not None:
        message = f"this style only points to {parent.get('href')}; download that one and name it instead"
        raise ConfigError("bad-style", message, origin)
    if style.find(f"{_CSL}bibliography") is None:
        raise ConfigError("bad-style", "this is not a CSL style with a bibliography", origin)
    return style


def _style_for_single_works(style: ElementTree.Element) -> bytes:
    """Change the style so that no reference depends on its neighbours, and return its XML.

    A work is formatted once but appears in many lists.
    """
    for element in list(style.iter()):
        _add_implied_name(element)
        _remove_list_features(element)
    ElementTree.register_namespace("", _CSL_NAMESPACE)
    return bytes(ElementTree.tostring(style, encoding="utf-8"))


def _add_implied_name(element: ElementTree.Element) -> None:
    """Add the <name/> that CSL implies in <names>. Without it, pandoc runs a label such as "editor" into the names."""
    if element.tag != f"{_CSL}names":
        return
    if element.find(f"{_CSL}label") is not None and element.find(f"{_CSL}name") is None:
        element.insert(0, ElementTree.Element(f"{_CSL}name"))


def _remove_list_features(element: ElementTree.Element) -> None:
    """Remove numbering, sorting, disambiguation and the dash for a repeated author from one element of a style."""
    for name in list(element.attrib):
        if name.startswith(_LIST_DEPENDENT_ATTRIBUTES) or name == "second-field-align":
            del element.attrib[name]
    for child in list(element):
        is_number = child.get("variable") == "citation-number" and child.tag in {f"{_CSL}text", f"{_CSL}number"}
        if is_number or child.tag == f"{_CSL}sort":
            element.remove(child)


def _find_pandoc(origin: Origin) -> str:
    """Return the path of the pandoc on PATH, or else of the one that pypandoc brings. Raise ConfigError if none."""
    if path := shutil.which("pandoc"):
        return path
    with suppress(ImportError, OSError):
        import pypandoc

        # On Windows pypandoc leaves off the suffix, which before Python 3.12 `which` adds only to a bare name.
        bundled = pypandoc.get_pandoc_path()
        if path := shutil.which(bundled) or shutil.which(f"{bundled}.exe"):
            return str(path)
    message = "a .csl style needs pandoc; run `pip install pypandoc-binary`, or put pandoc 2.11 or later on PATH"
    raise ConfigError("missing-pandoc", message, origin)


def _digest(item: CslItem) -> str:
    """Return the item's key in the cache, which depends on everything but its id."""
    return sha256(json.dumps({**item, "id": ""}).encode()).hexdigest()[:24]


def _read_cache(path: Path) -> dict[str, list[Inline]]:
    """Return the cached references by digest. A missing or damaged cache counts as empty."""
    try:
        return dict(json.loads(path.read_bytes()))
    except (OSError, ValueError, TypeError):
        return {}


def _write_cache(path: Path, references: dict[str, list[Inline]]) -> None:
    with suppress(OSError):  # a cache that cannot be kept only costs time
        path.parent.mkdir(exist_ok=True)
        path.write_text(json.dumps(references), "ascii")


def _references_by_id(document: dict[str, Any]) -> dict[str, list[Inline]]:
    """Return the references in pandoc's syntax tree, where each is a Div named "ref-ID" inside the bibliography."""
    references = {}
    for bibliography in document["blocks"]:
        _attributes, divs = bibliography["c"]
        for div in divs:
            attributes, paragraphs = div["c"]
            inlines: list[Inline] = []
            for paragraph in paragraphs:
                inlines += paragraph["c"]
            references[attributes[0].removeprefix("ref-")] = inlines
    return references


def _to_nodes(inlines: Iterable[Inline]) -> Iterator[Node]:
    """Turn pandoc's syntax tree into rich text, so that no HTML of pandoc's making reaches a page."""
    for inline in inlines:
        kind = inline["t"]
        content: Any = inline.get("c")
        if kind == "Str":
            yield content
        elif kind in _STYLE_OF_INLINE:
            yield Span(_STYLE_OF_INLINE[kind], join_text(_to_nodes(content)))
        elif kind == "Link":
            _attributes, children, (href, _title) = content
            yield Span(Style.LINK, join_text(_to_nodes(children)), href)
        elif kind == "Quoted":
            quote_type, children = content
            opening, closing = _QUOTATION_MARKS[quote_type["t"]]
            yield from (opening, *_to_nodes(children), closing)
        elif kind == "Span":
            _attributes, children = content
            yield from _to_nodes(children)
        elif kind in {"Underline", "Strikeout"}:
            yield from _to_nodes(content)
        elif kind in {"Code", "Math", "RawInline"}:
            _format, text = content
            yield text
        else:  # a space or a line break
            yield " "
