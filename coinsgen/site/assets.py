"""The user's own files that are copied into the site: those in the content folder, and those that entries link to."""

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
from coinsgen.site.internal_links import internal_link
from coinsgen.site.manifest import is_safe_path

# Where al-folio, a Jekyll theme that many users come from, looks for a bare file name, by the kind of link.
_AL_FOLIO_FOLDERS = {"html": "assets/html", "thumbnail": "assets/img/publication_preview"}
_AL_FOLIO_DEFAULT_FOLDER = "assets/pdf"
# A bibliography, or an editor's copy of one, may hold private fields even if it is not a source.
_NEVER_COPIED = re.compile(
    r"""
    \. (?: bib|bibtex|biblatex|ris|nbib|ya?ml|md|markdown|bak|sav|orig|swp ) (?: \. | $ )  # refs.bib, refs.bib.old
    | ~$      # notes.txt~
    | ^[#~]   # ~$list.xlsx
    """,
    re.IGNORECASE | re.VERBOSE,
)
# A URL that lacks its "https://": "www.example.de" or "github.com/quill/brine"
_STARTS_WITH_HOST = re.compile(r"(?:www\.[\w.-]+|[\w.-]+\.(?:com|org|net|edu|gov|io|be))(?:/|$)")
#: A message quotes this many characters of a link: enough for a whole path, but not for a pasted abstract.
_MAX_QUOTED_LINK = 200


class Assets:
    """Collects the user's files that the site needs, and keeps out those that must not be published."""

    def __init__(self, project: Project, output: Path, diagnostics: Diagnostics) -> None:
        self.files: dict[str, Path] = {}  # the file to copy, by its path in the site
        self._project = project
        self._output = output.resolve()
        self._diagnostics = diagnostics
        self._inputs = project.source_paths()  # the bibliographies and the settings
        if project.config_file:
            self._inputs.add(project.config_file.resolve())

    def add_content_folder(self) -> None:
        """Add every file in the content folder that may be published, and warn of bibliographies that are not read."""
        content = self._project.content
        # What members send with their lists is not meant for the web.
        source_folders = {folder for folder in self._project.source_folders() if content.resolve() in folder.parents}
        for file in content_files(self._project, self._output):
            if not file.exists():
                self._diagnostics.warn("missing-link", "this link leads to no file", Origin(str(file)))
            elif file.resolve() not in self._inputs and is_bibliography(file):
                message = "this bibliography is neither read nor copied; add it to sources, or start its name with _"
                self._diagnostics.warn("unread-bibliography", message, Origin(str(file)))
            elif source_folders.isdisjoint(file.resolve().parents) and self._may_publish(file, content):
                self.files[file.relative_to(content).as_posix()] = file

    def resolve_link(self, link: str, kind: str, origin: Origin, key: str = "") -> str:
        """Return the href for a link as the user wrote it, or an empty string if the link is not safe.

        If it names one of the user's files, that file is added to the site. `kind` is what the link is for, such as
        "pdf" or "logo". `origin` and `key` say where it was written.
        """
        if not is_linkable(link):
            message = f"the {kind} address is not http, https, ftp, mailto or relative, so it gets no link"
            self._diagnostics.warn("unsafe-link", message, origin, key)
            return ""
        if not is_relative(link) or link.startswith("#"):
            return link

        # It may be a file in the project.
        path, _, fragment = link.replace("\\", "/").removeprefix("./").partition("#")
        if site_path := self._add_linked_file(unquote(path).lstrip("/"), kind, origin):
            href = internal_link(quote(site_path))
            return f"{href}#{fragment}" if fragment else href

        # It may only look relative.
        if identifiers.find_doi(link) == link:
            return identifiers.doi_url(link)
        if _STARTS_WITH_HOST.match(link):
            return f"https://{link}"

        # Otherwise the user has to put the file on the server.
        if link.startswith("/"):
            message = f'the {kind} "{link}" is not in the project, so it is taken to be elsewhere on the server'
            self._diagnostics.note("missing-link", message, origin, key)
            return link
        if not link.startswith("../") and not os.path.exists(self._output / path):  # noqa: PTH110 - it never raises
            places = f"beside this file or in {self._project.config.content}/"
            message = f"the {kind} {quoted(link, _MAX_QUOTED_LINK)} is not {places}; a web address starts with https://"
            self._diagnostics.warn("missing-link", message, origin, key)
        return internal_link(link)

    def _add_linked_file(self, path: str, kind: str, origin: Origin) -> str:
        """Look for a linked file and add it. Return its path in the site, or an empty string if there is none."""
        if not is_safe_path(path):
            return ""
        source_folder = Path(origin.file).parent
        folders = [self._project.content, source_folder, self._project.root]
        if source_folder.resolve().name == "_bibliography":  # as in al-folio, whose assets are beside that folder
            folders.append(source_folder.resolve().parent)
        al_folio_path = f"{_AL_FOLIO_FOLDERS.get(kind, _AL_FOLIO_DEFAULT_FOLDER)}/{path}"
        for site_path in (path, al_folio_path):
            for folder in folders:
                file = folder / site_path
                if os.path.isfile(file) and self._may_publish(file, folder):  # noqa: PTH113 - it never raises
                    self.files.setdefault(site_path, file)
                    return site_path
        return ""

    def _may_publish(self, file: Path, folder: Path) -> bool:
        """Return whether a file found under `folder` is safe to copy. Warn if it links to outside the project."""
        target = file.resolve()
        is_hidden = any(part.startswith(".") for part in file.relative_to(folder).parts)
        if is_hidden or target in self._inputs:
            return False
        if _NEVER_COPIED.search(file.name) or _NEVER_COPIED.search(target.name):
            return False
        if target.is_relative_to(folder.resolve()) or target.is_relative_to(self._project.root.resolve()):
            return True
        message = "this links to outside the project and was not copied"
        self._diagnostics.warn("outside-link", message, Origin(str(file)))
        return False


def content_files(project: Project, output: Path) -> Iterator[Path]:
    """Yield the files under the content folder, except hidden ones, fetched data, themes and the site itself."""
    skipped = {output.resolve(), (project.content / FETCHED).resolve(), (project.root / "themes").resolve()}
    for folder, subfolders, names in os.walk(project.content, onerror=_raise_unless_missing):
        subfolders[:] = [name for name in _visible(subfolders) if Path(folder, name).resolve() not in skipped]
        for name in _visible(names):
            file = Path(folder, name)
            is_broken_link = not file.exists()  # yielded so that it can be reported; a pipe or a device is not
            if is_broken_link or file.is_file():
                yield file


def _visible(names: Iterable[str]) -> list[str]:
    return sorted(name for name in names if not name.startswith((".", "_")) and name != "node_modules")


def _raise_unless_missing(error: OSError) -> None:
    if not isinstance(error, FileNotFoundError | NotADirectoryError):
        raise error
