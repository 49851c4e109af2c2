"""The user's own files that go into the site: those beside the content, and those that entries link to."""

import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from urllib.parse import quote, unquote

from coinsgen.formats.detection import is_bibliography
from coinsgen.model import Diagnostics, Origin, identifiers
from coinsgen.model.diagnostics import quoted
from coinsgen.model.urls import is_linkable, is_relative
from coinsgen.project.project import FETCHED, Project
from coinsgen.site.addresses import ROOT
from coinsgen.site.output import is_inside_name

# Where al-folio looks for a bare file name.
_AL_FOLIO = {"html": "assets/html", "thumbnail": "assets/img/publication_preview"}
_AL_FOLIO_OTHERS = "assets/pdf"
# A bibliography, or an editor's copy of one, may hold private fields even if it is not a source.
_NEVER_COPIED = re.compile(
    r"\.(?:bib|bibtex|biblatex|ris|nbib|ya?ml|md|markdown|bak|sav|orig|swp)(?:\.|$)|~$|^[#~]", re.I
)
_HOST = re.compile(r"(?:www\.[\w.-]+|[\w.-]+\.(?:com|org|net|edu|gov|io|be))(?:/|$)")


class Assets:
    def __init__(self, project: Project, output: Path, diagnostics: Diagnostics) -> None:
        self.files: dict[str, Path] = {}
        self._project = project
        self._output = output.resolve()
        self._diagnostics = diagnostics
        self._sources = project.source_paths() | ({project.config_file.resolve()} if project.config_file else set())

    def add_content(self) -> None:
        content = self._project.content
        # What members send with their lists is not meant for the web.
        inboxes = {folder for folder in self._project.source_folders() if content.resolve() in folder.parents}
        for path in content_files(self._project, self._output):
            if not path.exists():
                self._diagnostics.warn("missing-link", "this link leads to no file", Origin(str(path)))
            elif path.resolve() not in self._sources and is_bibliography(path):
                message = "this bibliography is neither read nor copied; add it to sources, or start its name with _"
                self._diagnostics.warn("unread-bibliography", message, Origin(str(path)))
            elif inboxes.isdisjoint(path.resolve().parents) and self._may_publish(path, content):
                self.files[path.relative_to(content).as_posix()] = path

    def address(self, typed: str, kind: str, origin: Origin, key: str = "") -> str:
        """What a page should link to, with ROOT before a file of the site; empty if nothing safe."""
        if not is_linkable(typed):
            message = f"the {kind} address is not http, https, ftp, mailto or relative, so it gets no link"
            self._diagnostics.warn("unsafe-link", message, origin, key)
            return ""
        if not is_relative(typed) or typed.startswith("#"):
            return typed
        path, _, fragment = typed.replace("\\", "/").removeprefix("./").partition("#")
        if name := self._find(unquote(path).lstrip("/"), kind, origin):
            return ROOT + quote(name) + (f"#{fragment}" if fragment else "")
        if identifiers.find_doi(typed) == typed:
            return identifiers.doi_url(typed)
        if _HOST.match(typed):
            return f"https://{typed}"
        if typed.startswith("/"):
            message = f'the {kind} "{typed}" is not in the project, so it is taken to be elsewhere on the server'
            self._diagnostics.note("missing-link", message, origin, key)
            return typed
        if not typed.startswith("../") and not os.path.exists(self._output / path):  # noqa: PTH110
            places = f"beside this file or in {self._project.config.content}/"
            message = f"the {kind} {quoted(typed, 200)} is not {places}; a web address starts with https://"
            self._diagnostics.warn("missing-link", message, origin, key)
        return ROOT + typed

    def _find(self, name: str, kind: str, origin: Origin) -> str:
        if not is_inside_name(name):
            return ""
        beside = Path(origin.file).parent
        bases = [self._project.content, beside, self._project.root]
        if beside.resolve().name == "_bibliography":
            bases.append(beside.resolve().parent)
        for candidate in (name, f"{_AL_FOLIO.get(kind, _AL_FOLIO_OTHERS)}/{name}"):
            for base in bases:
                if os.path.isfile(base / candidate) and self._may_publish(base / candidate, base):  # noqa: PTH113
                    self.files.setdefault(candidate, base / candidate)
                    return candidate
        return ""

    def _may_publish(self, path: Path, base: Path) -> bool:
        real = path.resolve()
        is_hidden = any(part.startswith(".") for part in path.relative_to(base).parts)
        if is_hidden or real in self._sources or _NEVER_COPIED.search(path.name) or _NEVER_COPIED.search(real.name):
            return False
        if not any(real.is_relative_to(folder.resolve()) for folder in (base, self._project.root)):
            self._diagnostics.warn(
                "outside-link", "this links to outside the project and was not copied", Origin(str(path))
            )
            return False
        return True


def content_files(project: Project, output: Path) -> Iterator[Path]:
    """Everything under the content folder that is not hidden, fetched data or the site itself."""
    skipped = {output.resolve(), (project.content / FETCHED).resolve(), (project.root / "themes").resolve()}
    for folder, folders, files in os.walk(project.content, onerror=_unless_missing):
        folders[:] = [name for name in _visible(folders) if Path(folder, name).resolve() not in skipped]
        paths = (Path(folder, name) for name in _visible(files))
        yield from (path for path in paths if path.is_file() or not path.exists())  # not a pipe, but a broken link


def _visible(names: Iterable[str]) -> list[str]:
    return sorted(name for name in names if not name.startswith((".", "_")) and name != "node_modules")


def _unless_missing(error: OSError) -> None:
    if not isinstance(error, FileNotFoundError | NotADirectoryError):
        raise error
