"""Any CSL style, through pandoc."""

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

#: pandoc's time grows much faster than the number of works, so it gets a few at a time.
BATCH = 100
CACHE_VERSION = 1

_CSL = "{http://purl.org/net/xbiblio/csl}"
_STYLES = {
    "Emph": Style.ITALIC,
    "Strong": Style.BOLD,
    "SmallCaps": Style.SMALL_CAPS,
    "Subscript": Style.SUBSCRIPT,
    "Superscript": Style.SUPERSCRIPT,
}
_QUOTES = {"DoubleQuote": "“”", "SingleQuote": "‘’"}

Item = dict[str, object]


class CslFile:
    def __init__(self, path: Path, language: str, cache_folder: Path) -> None:
        self._origin = Origin(str(path))
        self._language = language
        self._cache_folder = cache_folder
        style = self._read(path)
        self.is_numeric = style.find(f"{_CSL}info/{_CSL}category[@citation-format='numeric']") is not None
        self._xml = _for_single_works(style)
        self._pandoc = _find_pandoc(self._origin)

    def _read(self, path: Path) -> ElementTree.Element:
        try:
            style = ElementTree.parse(path).getroot()
        except OSError as error:
            raise ConfigError("missing-file", f"this style cannot be read: {error.strerror}", self._origin) from None
        except ElementTree.ParseError as error:
            raise ConfigError("bad-style", f"this is not CSL: {error}", Origin(str(path), error.position[0])) from None
        # pandoc would fetch a dependent style's parent, and a build never uses the network.
        parent = style.find(f"{_CSL}info/{_CSL}link[@rel='independent-parent']")
        if parent is not None:
            message = f"this style only points to {parent.get('href')}; download that one and name it instead"
            raise ConfigError("bad-style", message, self._origin)
        if style.find(f"{_CSL}bibliography") is None:
            raise ConfigError("bad-style", "this is not a CSL style with a bibliography", self._origin)
        return style

    def references(self, items: Sequence[Item]) -> list[RichText]:
        """Each CSL item as the style prints it on its own."""
        binary = Path(self._pandoc).stat()
        setup = f"{CACHE_VERSION} {self._language} {binary.st_size} {binary.st_mtime}".encode() + self._xml
        cache_file = self._cache_folder / f"style-{sha256(setup).hexdigest()[:16]}.json"
        digests = [sha256(json.dumps({**item, "id": ""}).encode()).hexdigest()[:24] for item in items]
        known = _read_cache(cache_file)
        by_digest = dict(zip(digests, items, strict=True))
        missing = [{**item, "id": digest} for digest, item in by_digest.items() if digest not in known]
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            for found in pool.map(self._format, (missing[i : i + BATCH] for i in range(0, len(missing), BATCH))):
                known |= found
        if missing:
            _write_cache(cache_file, {digest: known.get(digest, []) for digest in digests})
        return [RichText.of(_nodes(known.get(digest, []))) for digest in digests]

    def _format(self, items: list[Item]) -> dict[str, Any]:
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "style.csl").write_bytes(self._xml)
            Path(folder, "items.json").write_text(json.dumps(items), "ascii")
            options = ["--citeproc", "--csl=style.csl", "--bibliography=items.json", "--from=markdown", "--to=json"]
            document = f'---\nnocite: "@*"\nlang: "{self._language}"\n---\n'.encode()
            result = subprocess.run([self._pandoc, *options], input=document, capture_output=True, cwd=folder)
        if result.returncode:
            cause = " ".join(result.stderr.decode(errors="replace").split())[:300]
            raise ConfigError("bad-style", f"pandoc cannot use this style: {cause}", self._origin)
        references = [entry["c"] for block in json.loads(result.stdout)["blocks"] for entry in block["c"][1]]
        return {head[0].removeprefix("ref-"): [i for block in body for i in block["c"]] for head, body in references}


def _for_single_works(style: ElementTree.Element) -> bytes:
    """The style without what makes a reference depend on its neighbours: each appears in many lists."""
    for element in list(style.iter()):
        for name in [name for name in element.attrib if name.startswith(("disambiguate-", "subsequent-author"))]:
            del element.attrib[name]
        # CSL implies the <name/>, but without it pandoc runs a label such as "editor" into the names.
        if (
            element.tag == f"{_CSL}names"
            and element.find(f"{_CSL}label") is not None
            and element.find(f"{_CSL}name") is None
        ):
            element.insert(0, ElementTree.Element(f"{_CSL}name"))
        element.attrib.pop("second-field-align", None)
        for child in list(element):
            is_number = child.get("variable") == "citation-number" and child.tag in {f"{_CSL}text", f"{_CSL}number"}
            if is_number or child.tag == f"{_CSL}sort":
                element.remove(child)
    ElementTree.register_namespace("", _CSL.strip("{}"))
    return bytes(ElementTree.tostring(style, encoding="utf-8"))


def _find_pandoc(origin: Origin) -> str:
    if found := shutil.which("pandoc"):
        return found
    with suppress(ImportError, OSError):
        import pypandoc

        # On Windows pypandoc leaves off the suffix, which before Python 3.12 `which` adds only to a bare name.
        bundled = pypandoc.get_pandoc_path()
        if found := shutil.which(bundled) or shutil.which(f"{bundled}.exe"):
            return str(found)
    message = "a .csl style needs pandoc; run `pip install pypandoc-binary`, or put pandoc 2.11 or later on PATH"
    raise ConfigError("missing-pandoc", message, origin)


def _read_cache(path: Path) -> dict[str, Any]:
    try:
        return dict(json.loads(path.read_bytes()))
    except (OSError, ValueError, TypeError):
        return {}


def _write_cache(path: Path, content: dict[str, Any]) -> None:
    with suppress(OSError):  # a cache that cannot be kept only costs time
        path.parent.mkdir(exist_ok=True)
        path.write_text(json.dumps(content), "ascii")


def _nodes(inlines: Iterable[Any]) -> Iterator[Node]:
    """pandoc's syntax tree as rich text, so that no HTML of its making reaches a page."""
    for inline in inlines:
        kind, content = inline["t"], inline.get("c")
        if kind == "Str":
            yield content
        elif kind in _STYLES:
            yield Span(_STYLES[kind], join_text(_nodes(content)))
        elif kind == "Link":
            yield Span(Style.LINK, join_text(_nodes(content[1])), content[2][0])
        elif kind == "Quoted":
            yield from (_QUOTES[content[0]["t"]][0], *_nodes(content[1]), _QUOTES[content[0]["t"]][1])
        elif kind in {"Span", "Underline", "Strikeout"}:
            yield from _nodes(content[1] if kind == "Span" else content)
        else:
            yield content[1] if kind in {"Code", "Math", "RawInline"} else " "
