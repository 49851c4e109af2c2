"""A link resolver that answers from the KBART files of a project, with no network."""

import glob
from datetime import date
from pathlib import Path

from coinsgen.kbart.coverage import Covered
from coinsgen.kbart.index import KbartIndex
from coinsgen.kbart.keys import keys_in
from coinsgen.kbart.reader import TitleRow
from coinsgen.links.urls import with_proxy
from coinsgen.model import ConfigError, Diagnostics, Entry
from coinsgen.model.entry import SERIAL_TYPES
from coinsgen.model.identifiers import doi_url
from coinsgen.model.urls import is_web_url
from coinsgen.project.project import Project
from coinsgen.project.sources import is_hidden, is_set_aside
from coinsgen.services.resolvers.outcomes import FullText, NoFullText, OnlineCopy

_SUFFIXES_IN_A_FOLDER = frozenset({".txt", ".tsv", ".csv", ".tab", ".kbart"})


class KnowledgeBase:
    """What a library has online. Nothing in it changes after loading, so threads may share it."""

    def __init__(self, index: KbartIndex, *, proxy: str = "", is_complete: bool = False) -> None:
        self.index = index
        self._proxy = proxy
        self._is_complete = is_complete and index.is_whole

    def resolve(self, entry: Entry, today: date | None = None) -> FullText | NoFullText | None:
        """Return the work's online copies, the certain ones first, or None if the files cannot tell."""
        today = today or date.today()
        covering = [(row, verdict) for row, verdict in self.index.matches(entry, today) if verdict != Covered.NO]
        if not covering:
            return NoFullText(entry) if self._is_complete and _can_be_ruled_out(entry) else None
        copies: dict[str, OnlineCopy] = {}
        for row, verdict in sorted(covering, key=lambda match: -match[1]):
            url, level = _target(entry, row)
            if url and url not in copies:
                link = with_proxy(url, self._proxy)
                copies[url] = OnlineCopy(row.provider, link, row.coverage.years(today), level, verdict == Covered.YES)
        return FullText(entry, tuple(copies.values())) if copies else None


def _can_be_ruled_out(entry: Entry) -> bool:
    """Return whether the work has the identifier that it would be listed under. A series' ISSN is not a book's."""
    identifiers = (*entry.isbns, *entry.all_issns) if _is_serial(entry) else entry.isbns
    return any(map(keys_in, identifiers))


def _is_serial(entry: Entry) -> bool:
    return entry.type in SERIAL_TYPES or entry.type == "periodical" or (entry.type == "document" and not entry.isbns)


def _target(entry: Entry, row: TitleRow) -> tuple[str, str]:
    """Return the address that is nearest to the work, and what it leads to. The address is empty if there is none."""
    title_url = row.url if is_web_url(row.url) else ""
    if entry.doi and not (entry.type == "book" and title_url):
        return doi_url(entry.doi), "book" if entry.type == "book" else "article"
    return title_url, "book" if entry.isbns and not _is_serial(entry) else "journal"


def load_knowledge_base(project: Project, diagnostics: Diagnostics) -> KnowledgeBase | None:
    """Read the files that `library.kbart` names, or return None if it is not set.

    Bad rows and files are warnings. A name or a pattern that stands for no file raises ConfigError.
    """
    library = project.config.library
    if not (library and library.kbart):
        return None
    files = {file.resolve(): file for source in library.kbart for file in _files_of(source, project)}
    index = KbartIndex()
    for file in files.values():
        index.add_file(file, diagnostics)
    proxy = library.proxy or project.config.resolver.proxy
    return KnowledgeBase(index, proxy=proxy, is_complete=library.kbart_complete)


def _files_of(source: str, project: Project) -> list[Path]:
    source = source.replace("\\", "/")
    path = project.root / source
    if path.is_file():
        return [path]
    if path.is_dir():
        found = [file for file in path.iterdir() if file.suffix.lower() in _SUFFIXES_IN_A_FOLDER]
    else:
        found = [project.root / name for name in glob.glob(source, root_dir=project.root, recursive=True)]  # noqa: PTH207
    files = sorted(file for file in found if not (file.is_dir() or is_hidden(file) or is_set_aside(file)))
    if not files:
        raise ConfigError(
            "missing-file", f'library.kbart: there is no file for "{source}"', project.origin_of("library")
        )
    return files
