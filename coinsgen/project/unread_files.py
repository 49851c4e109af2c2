"""Naming the files among a project's sources that are not read, so that no member's list is passed over in silence."""

import os
import re
from collections.abc import Iterator
from pathlib import Path

from coinsgen.formats.detection import identify_file, is_bibliography
from coinsgen.formats.hosts.finding import work_files_in
from coinsgen.model import Diagnostics, Origin
from coinsgen.project.project import Project
from coinsgen.project.sources import is_hidden, is_set_aside

# A file that explains a folder, or that Windows leaves in it: "README.md", "Thumbs.db".
_NOT_A_LIST = re.compile(r"(?:read[-_ ]?me|licen[cs]e)\b|(?:thumbs\.db|desktop\.ini)$", re.IGNORECASE)
_PAGE_SUFFIXES = frozenset({".md", ".markdown"})


def report_unread_files(project: Project, diagnostics: Diagnostics, published: set[Path] | None = None) -> None:
    """Name each file of the source folders that is neither read nor among the resolved paths in `published`.

    In a folder that holds other things too, such as the content folder, only bibliographies are named.
    """
    accounted_for = project.source_paths() | (published or set())
    if project.config_file:
        accounted_for.add(project.config_file.resolve())
    for file, is_only_for_sources in _files_near_sources(project):
        if file.resolve() in accounted_for:
            continue
        accounted_for.add(file.resolve())
        if is_only_for_sources:
            _report_in_source_folder(file, diagnostics)
        elif not is_set_aside(file) and is_bibliography(file):
            _warn_of_unread(file, diagnostics)


def _files_near_sources(project: Project) -> Iterator[tuple[Path, bool]]:
    """Yield each file that might have been meant as a source, and whether its folder is only for sources."""
    content = project.content.resolve()
    general_folders = {content, project.root.resolve()}
    for folder in project.named_folders():
        if work_files_in(folder):
            yield from ((file, False) for file in _files_beside_host_works(folder))
            continue
        if folder.resolve() in general_folders:
            yield from ((file, False) for file in _files_in(folder))
            continue
        is_in_content = folder.resolve().is_relative_to(content)
        for file in _files_under(folder, project):
            is_page = is_in_content and project.uses_content and file.suffix.lower() in _PAGE_SUFFIXES
            yield file, not is_page
    for folder in project.pattern_folders():
        yield from ((file, False) for file in _files_in(folder))
    if project.uses_content and project.has_own_content:
        yield from ((file, False) for file in _files_under(project.content, project))


def _files_beside_host_works(folder: Path) -> list[Path]:
    """Return the files at the top of a host site, except the one that Hugo Blox makes its works' pages from."""
    return [file for file in _files_in(folder) if file.name != "publications.bib" or not (folder / "content").is_dir()]


def _files_in(folder: Path) -> list[Path]:
    """Return the files directly in a folder that are not hidden, sorted by name."""
    return sorted(file for file in folder.glob("*") if not is_hidden(file) and file.is_file())


def _files_under(folder: Path, project: Project) -> Iterator[Path]:
    """Yield the files at any depth of a folder, except those in hidden folders and those that coinsgen wrote."""
    skipped = {path.resolve() for path in (project.output, project.fetched_folder, project.root / "themes")}
    for parent, subfolders, _ in os.walk(folder):
        yield from _files_in(Path(parent))
        subfolders[:] = [
            name
            for name in sorted(subfolders)
            if not name.startswith((".", "_"))
            and name != "node_modules"
            and Path(parent, name).resolve() not in skipped
        ]


def _report_in_source_folder(file: Path, diagnostics: Diagnostics) -> None:
    if is_set_aside(file) or _NOT_A_LIST.match(file.name):
        diagnostics.note("unread-file", "this file is not read", Origin(str(file)))
    else:
        _warn_of_unread(file, diagnostics)


def _warn_of_unread(file: Path, diagnostics: Diagnostics) -> None:
    """Warn that a file is not read, and say what to do about a file of its format."""
    format = identify_file(file)
    code = "unread-bibliography" if is_bibliography(file) else "unread-file"
    if format is None:
        problem = "this file is in no format that coinsgen reads; if it lists works, export them as BibTeX or RIS"
    elif not format.reader:
        problem = f"this is {format.label}, which is not read; {format.advice}"
    elif format.is_document:
        problem = "this document is not read; if its references are your works, add it to sources by its name"
    else:
        problem = "this bibliography is not read; add it to sources"
    diagnostics.warn(code, f"{problem}. To hide it, start its name with _", Origin(str(file)))
