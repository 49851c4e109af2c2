"""The user's own files that are copied into the site: those in the content folder, and those that entries link to."""

import os
import re
from collections.abc import Iterable, Iterator
from functools import cached_property
from pathlib import Path
from urllib.parse import quote, unquote

from coinsgen.formats.hosts.finding import site_of
from coinsgen.model import Diagnostics, Origin, identifiers
from coinsgen.model.diagnostics import quoted
from coinsgen.model.urls import is_linkable, is_relative
from coinsgen.project.project import FETCHED, Project
from coinsgen.site.internal_links import internal_link
from coinsgen.site.manifest import is_safe_path
from coinsgen.site.publishable import FileRules, is_document

# Where al-folio, a Jekyll theme that many users come from, looks for a bare file name, by the kind of link.
_AL_FOLIO_FOLDERS = {"html": "assets/html", "thumbnail": "assets/img/publication_preview"}
_AL_FOLIO_DEFAULT_FOLDER = "assets/pdf"
# A URL that lacks its "https://": "www.example.de", "github.com/quill/brine" or "fern.ac.uk/brine"
_STARTS_WITH_HOST = re.compile(
    r"(?:www\.[\w.-]+|[\w.-]+\.(?:com|org|net|edu|gov|io|be))(?:/|$)|\w[\w.-]*\.(?:[a-z]{2}|info|dev|app)/"
)
# What people type where they have no link: "none", "N/A", "TBD" or "-".
_PLACEHOLDER = re.compile(
    r"none|null|nil|nan?|n/a|n\.a\.|no|false|undefined|tb[adc]|todo|(?:coming )?soon|[-–—?.#]+", re.IGNORECASE
)
# The site's root in Jekyll or Hugo: "{{ site.url }}{{ site.baseurl }}" or "{{ .Site.BaseURL }}".
_TEMPLATE_ROOT = re.compile(r"(?:\{\{ *\.?(?:site\.)?(?:base_?)?(?:url|path) *\}\})+/?", re.IGNORECASE)
# A path through one of Jekyll's filters: "{{ '/files/a.pdf' | relative_url }}".
_TEMPLATE_FILTER = re.compile(r"""\{\{ *["']/?(?P<path>[^"']+)["'] *\|[^{}]*\}\}""")
# A repository as GitHub abbreviates it: "quill/brine" or "quill/Brine.jl".
_REPOSITORY = re.compile(r"[A-Za-z0-9][A-Za-z0-9-]*/[\w-]+(?:\.jl|\.js|\.github\.io)?", re.ASCII)
# The end of the path of a file or folder: "a.pdf" or "brine/".
_END_OF_PATH = re.compile(r"(?:\.[A-Za-z0-9]{1,8}|/)$")
#: A message quotes this many characters of a link: enough for a whole path, but not for a pasted abstract.
_MAX_QUOTED_LINK = 200
_SECRET = "is a database, a key or a file of settings, which is never published"


class Assets:
    """Collects the user's files that the site needs, and keeps out those that must not be published."""

    def __init__(self, project: Project, output: Path, diagnostics: Diagnostics) -> None:
        self.files: dict[str, Path] = {}  # the file to copy, by its path in the site
        self._project = project
        self._output = output.resolve()
        self._diagnostics = diagnostics
        self._rules = FileRules(project)

    @cached_property
    def _host_roots(self) -> list[Path]:
        return [site.root for site in self._project.host_sites()]

    def add_content_folder(self) -> None:
        """Add every file in the content folder that may be published."""
        content, rules = self._project.content, self._rules
        # What members send with their lists is not meant for the web.
        source_folders = {folder for folder in self._project.source_folders() if content.resolve() in folder.parents}
        for file in content_files(self._project, self._output):
            origin = Origin(str(file))
            if not file.exists():
                self._diagnostics.warn("missing-link", "this link leads to no file", origin)
            elif not source_folders.isdisjoint(file.resolve().parents) or rules.is_source(file):
                continue
            elif self._leads_outside(file, content):
                self._diagnostics.warn("outside-link", "this links to outside the project and was not copied", origin)
            elif rules.is_secret(file):
                self._diagnostics.warn("private-file", f"this {_SECRET}; move it, or start its name with _", origin)
            elif rules.is_in_web_folder(file) or rules.is_owners_web_file(file) or is_document(file):
                self.files[file.relative_to(content).as_posix()] = file
            else:
                message = f"this is not a document, image or recording, and was not copied; {self._advice()}"
                self._diagnostics.note("private-file", message, origin)

    def resolve_link(self, link: str, kind: str, origin: Origin, key: str = "") -> str:
        """Return the href for a link as the user wrote it, or an empty string if it is unsafe or leads nowhere.

        If it names one of the user's files, that file is added to the site. `kind` is what the link is for, such as
        "pdf" or "logo". `origin` and `key` say where it was written.
        """
        if not is_linkable(link):
            message = f"the {kind} address is not http, https, ftp, mailto or relative, so it gets no link"
            self._diagnostics.warn("unsafe-link", message, origin, key)
            return ""
        if not is_relative(link):
            return link
        subject = f"the {kind} {quoted(link, _MAX_QUOTED_LINK)}"
        if _PLACEHOLDER.fullmatch(link):
            self._diagnostics.note("missing-link", f"{subject} stands for no link, and was left out", origin, key)
            return ""
        if link.startswith("#"):
            return link

        # It may be a file in the project.
        path, _, fragment = _without_template(link).replace("\\", "/").removeprefix("./").partition("#")
        refusals = []
        for site_path, file, folder in self._files_named(unquote(path).lstrip("/"), kind, origin):
            if refusal := self._refusal(file, folder, origin):
                refusals.append(refusal)
                continue
            self.files.setdefault(site_path, file)
            href = internal_link(quote(site_path))
            return f"{href}#{fragment}" if fragment else href
        if refusals:
            code, reason = refusals[0]
            self._diagnostics.warn(code, f"{subject} gets no link, since it {reason}", origin, key)
            return ""

        # It may only look relative.
        if identifiers.find_doi(link) == link:
            return identifiers.doi_url(link)
        if _STARTS_WITH_HOST.match(link):
            return f"https://{link}"
        if kind == "code" and _REPOSITORY.fullmatch(link) and not self._is_in_folder_of_project(link):
            message = f"{subject} is taken to be on GitHub; if it is elsewhere, give its whole address"
            self._diagnostics.note("guessed-link", message, origin, key)
            return f"https://github.com/{link}"
        return self._link_to_absent_file(link, subject, origin, key)

    def _link_to_absent_file(self, link: str, subject: str, origin: Origin, key: str) -> str:
        """Return the href of a file that the user has to put on the server, or "" if the link is no path at all."""
        is_template = "{{" in link or "{%" in link
        if link.startswith("/") and not is_template:
            message = f"{subject} is not in the project, so it is taken to be elsewhere on the server"
            self._diagnostics.note("missing-link", message, origin, key)
            return link
        path = link.replace("\\", "/").partition("#")[0].partition("?")[0]
        if not is_template and (link.startswith("../") or os.path.exists(self._output / path)):  # noqa: PTH110
            return internal_link(link)
        is_path = not is_template and _END_OF_PATH.search(path) is not None
        outcome = "" if is_path else ", and gets no link"
        places = f"beside this file or in {self._project.config.content}/"
        message = f"{subject} is not {places}{outcome}; a web address starts with https://"
        self._diagnostics.warn("missing-link", message, origin, key)
        return internal_link(link) if is_path else ""

    def _files_named(self, path: str, kind: str, origin: Origin) -> Iterator[tuple[str, Path, Path]]:
        """Yield each file that a link may mean, best first, between its path in the site and the folder searched."""
        if not is_safe_path(path):
            return
        folders = [self._project.content, Path(origin.file).parent, self._project.root]
        if host_site := site_of(origin.file):
            folders.append(host_site.root)
        elif kind == "photo":  # a member may have come from a host site
            folders += self._host_roots
        al_folio_path = f"{_AL_FOLIO_FOLDERS.get(kind, _AL_FOLIO_DEFAULT_FOLDER)}/{path}"
        for site_path in (path, al_folio_path):
            for folder in folders:
                if os.path.isfile(folder / site_path):  # noqa: PTH113 - it never raises
                    yield site_path, folder / site_path, folder

    def _refusal(self, file: Path, folder: Path, origin: Origin) -> tuple[str, str] | None:
        """Return the code and the reason for not publishing a linked file that was found under `folder`, if any."""
        if self._leads_outside(file, folder):
            return "outside-link", "leads to outside the project; copy the file into it"
        if self._rules.is_secret(file):
            return "private-file", _SECRET
        if self._rules.is_source(file):
            return "private-file", "is one of the site's sources or a backup, which is never published"
        if any(part.startswith(".") for part in file.relative_to(folder).parts):
            return "private-file", "is hidden; give it a name that does not start with a dot"
        is_named_by_owner = origin.file == self._project.origin.file and self._rules.is_owners_web_file(file)
        if is_named_by_owner or self._rules.is_in_web_folder(file) or is_document(file):
            return None
        return "private-file", f"is not a document, image or recording that is free of scripts; {self._advice()}"

    def _advice(self) -> str:
        """Say where a file of any kind may be published from."""
        holds_project = self._project.root.resolve().is_relative_to(self._project.content.resolve())
        folder = "assets" if holds_project else self._project.config.content
        return f"to publish it, put it in {folder}/, outside any subfolder with bibliographies"

    def _leads_outside(self, file: Path, folder: Path) -> bool:
        """Return whether a symbolic link takes a file that was found under `folder` out of it and the project."""
        target = file.resolve()
        return not (target.is_relative_to(folder.resolve()) or target.is_relative_to(self._project.root.resolve()))

    def _is_in_folder_of_project(self, path: str) -> bool:
        first = path.partition("/")[0]
        return any(os.path.isdir(folder / first) for folder in (self._project.content, self._project.root))  # noqa: PTH112


def _without_template(link: str) -> str:
    """Return the path in a link that was written for Jekyll or Hugo: "a.pdf" for "{{ base_url }}/a.pdf"."""
    if filtered := _TEMPLATE_FILTER.fullmatch(link):
        return filtered["path"]
    root = _TEMPLATE_ROOT.match(link)
    return link[root.end() :] if root else link


def content_files(project: Project, output: Path) -> Iterator[Path]:
    """Yield the files under the content folder, except hidden ones, fetched data, themes and the site itself."""
    if not project.has_own_content:
        return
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
