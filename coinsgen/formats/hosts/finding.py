"""Recognising a host site, and finding the files that hold its works."""

import os
import re
from collections.abc import Callable
from pathlib import Path, PurePath
from typing import NamedTuple

_PAGE_SUFFIXES = (".md", ".markdown")
# Enough of a file to hold its front matter, even after a long abstract.
_PEEKED_BYTES = 50_000
_HUGO_FIELD = re.compile(r"^(?:publication_types|publication(?:_short)?) *[:=]", re.MULTILINE)
_GREENE_RECORD = re.compile(r"^# .*GENERATED AUTOMATICALLY|^- id:", re.MULTILINE)
# The file that a page lists with jekyll-scholar: "{% bibliography -f talks %}" or "{% bibliography --file talks %}".
_LISTED_BIBLIOGRAPHY = re.compile(r"\{%-? *bibliography\b[^%]*?(?:-f|--file) +([\w.-]+)")
_DEFAULT_BIBLIOGRAPHY = re.compile(r"^ +bibliography: *[\"']?([\w.-]+)", re.MULTILINE)


class Host(NamedTuple):
    """One kind of site."""

    label: str
    #: The module of this package that has its `read_profile`.
    module: str
    #: The format of its works' files, by its name in the registry. If empty, each file's format is detected.
    format: str
    #: Matches the end of a work file's path, from the site's root on.
    location: re.Pattern[str]
    #: Returns the work files of a folder that may be the site's root.
    find_files: Callable[[Path], list[Path]]
    #: If other sites use the same location: what a work file must have in it.
    sign: re.Pattern[str] | None = None


class HostSite(NamedTuple):
    """A site of some kind in a folder."""

    host: Host
    root: Path


def _al_folio_files(root: Path) -> list[Path]:
    """Return the bibliographies that the site's pages list, or all of them if it has no pages."""
    files = sorted((root / "_bibliography").glob("*.bib"))
    pages = [_peek(page) for page in (root / "_pages").rglob("*.md")] if len(files) > 1 else []
    if not pages:
        return files
    names = _DEFAULT_BIBLIOGRAPHY.findall(_peek(root / "_config.yml")) or ["papers"]
    names += [name for page in pages for name in _LISTED_BIBLIOGRAPHY.findall(page)]
    return [file for file in files if file.name in names or file.stem in names] or files


def _academicpages_files(root: Path) -> list[Path]:
    files = (root / "_publications").rglob("*")
    return sorted(file for file in files if _is_page(file) or (file.suffix == ".html" and file.is_file()))


def _greene_files(root: Path) -> list[Path]:
    """Return the generated file, which is complete, or else the one that it would be generated from."""
    files = (root / "_data" / name for name in ("citations.yaml", "sources.yaml"))
    return [file for file in files if file.is_file() and _GREENE_RECORD.search(_peek(file))][:1]


def _hugo_files(root: Path) -> list[Path]:
    """Return the page of each work, in one language only."""
    content = root / "content"
    language_folders = sorted(content.glob("*/"), key=lambda folder: (folder.name != "en", folder.name))
    pages: dict[str, Path] = {}
    for parent in (content, *language_folders):
        for section in (parent / "publication", parent / "publications"):
            for page in sorted(filter(_is_hugo_work, section.rglob("*")), key=_default_language_first):
                pages.setdefault(str(page.relative_to(section).with_name(without_language(page))), page)
    files = sorted(pages.values())
    return files if any(_HUGO_FIELD.search(_peek(file)) for file in files) else []


def without_language(page: PurePath) -> str:
    """Return a page's name without its suffix and Hugo's code for its language: "index" for "index.pt-br.md"."""
    return re.sub(r"\.[a-z]{2}(?:-[A-Za-z]{2,4})?$", "", page.stem)


def _default_language_first(page: Path) -> tuple[bool, bool, Path]:
    return page.stem != without_language(page), not page.stem.endswith(".en"), page


def _is_hugo_work(file: Path) -> bool:
    """Tell a work's page from a section's, and from the further texts in a work's folder."""
    return _is_page(file) and (without_language(file) == "index" or not any(file.parent.glob("index.*")))


def _is_page(file: Path) -> bool:
    is_special = file.name.startswith((".", "_")) or file.stem.lower() == "readme"
    return file.suffix.lower() in _PAGE_SUFFIXES and not is_special and file.is_file()


def _peek(file: Path) -> str:
    """Return the start of a file, in which ASCII is legible whatever the encoding. Any error is left to its reader."""
    try:
        with file.open("rb") as stream:
            return stream.read(_PEEKED_BYTES).replace(b"\0", b"").decode("ascii", "ignore").replace("\r", "\n")
    except OSError:
        return ""


AL_FOLIO = Host("al-folio", "al_folio", "", re.compile(r"/_bibliography/[^/]+$"), _al_folio_files)
ACADEMICPAGES = Host(
    "academicpages",
    "academicpages",
    "academicpages",
    re.compile(r"/_publications/.+\.(?:md|markdown|html)$"),
    _academicpages_files,
)
GREENE = Host(
    "the Greene lab template",
    "greene",
    "greene",
    re.compile(r"/_data/(?:citations|sources)\.yaml$"),
    _greene_files,
    _GREENE_RECORD,
)
HUGO = Host(
    "Hugo (Academic, Wowchemy or Blox)",
    "hugo_authors",
    "hugo",
    re.compile(r"/content/(?:(?!content/)[^/]+/)?publications?/(?:(?!content/)[^/]+/)*[^/]+\.(?:md|markdown)$"),
    _hugo_files,
)
_HOSTS = (AL_FOLIO, ACADEMICPAGES, GREENE, HUGO)

# The folders inside a site that a user may name for its works, and how far below the root they may be.
_WORK_FOLDERS = frozenset({"_publications", "content", "publication", "publications"})
_MAX_FOLDER_DEPTH = 3


def site_of(file: str) -> HostSite | None:
    """Return the site that a file holds works of, going by where the file is."""
    path = Path(os.path.abspath(file))  # noqa: PTH100 - resolving would follow links out of the site
    for host in _HOSTS:
        location = host.location.search(path.as_posix())
        if location and (host.sign is None or host.sign.search(_peek(path))):
            return HostSite(host, _ancestor(Path(file), location[0].count("/")))
    return None


def work_files_in(folder: Path) -> list[Path]:
    """Return the files with a site's works, if the folder is that site's root or its folder of works."""
    files = _work_files_of_root(folder)
    if files or folder.resolve().name not in _WORK_FOLDERS:
        return files
    for depth in range(1, _MAX_FOLDER_DEPTH + 1):
        files = _work_files_of_root(_ancestor(folder, depth))
        if inside := [file for file in files if file.resolve().is_relative_to(folder.resolve())]:
            return inside
    return []


def _work_files_of_root(root: Path) -> list[Path]:
    return next(filter(None, (host.find_files(root) for host in _HOSTS)), [])


def _ancestor(path: Path, depth: int) -> Path:
    """Return the folder so many steps above a path. It is relative if the path is."""
    return Path(os.path.normpath(path.joinpath(*[".."] * depth)))
