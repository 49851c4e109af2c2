"""The identifiers, links, PDF and picture of a work in a Hugo site."""

import os
from pathlib import Path

from coinsgen.formats.hosts.front_matter import as_record
from coinsgen.formats.records.nodes import Record, as_list
from coinsgen.formats.records.values import text_of
from coinsgen.formats.values.labelled_links import link_kind
from coinsgen.model import Link
from coinsgen.model.urls import is_relative

_IDENTIFIERS = {"doi": "doi", "arxiv": "arxiv", "isbn": "isbn", "pubmed": "pmid", "pmid": "pmid"}
# Where an identifier leads that an entry has no field for.
_PROVIDERS = {
    "hal": "https://hal.science/",
    "openreview": "https://openreview.net/forum?id=",
    "acl_id": "https://aclanthology.org/",
    "dblp": "https://dblp.org/rec/",
    "osf": "https://osf.io/",
    "github": "https://github.com/",
}
_PICTURE_SUFFIXES = frozenset({".png", ".jpg", ".jpeg", ".gif", ".webp", ".avif", ".svg"})


class WorkFiles:
    """Finds a work's files where the theme looks for them. Paths are returned from the site's root."""

    def __init__(self, page: Path, name: str, root: Path) -> None:
        self._root = root
        self._name = name
        self._folder = page.parent if page.parent.name == name or page.stem.startswith("index") else None

    def find(self, url: str, *site_folders: str) -> str:
        """Return the file that a link means, in the work's folder or one of the site's, or else the link unchanged."""
        if not url or not is_relative(url):
            return url
        folders = [self._folder] if self._folder else []
        folders += [self._root / folder for folder in (*site_folders, "static", "content")]
        file = _first_file([folder / url.lstrip("/") for folder in folders])
        return self._path(file) if file and ".." not in Path(url).parts else url

    def may_exist(self, url: str) -> bool:
        """Tell whether a link from `find` is to the web, or to a file that was found."""
        return not is_relative(url) or _first_file([self._root / url.lstrip("/")]) is not None

    def bibtex(self) -> Path | None:
        """Return the work's BibTeX file, if it has one."""
        own = [self._folder / "cite.bib", *sorted(self._folder.glob("*.bib"))] if self._folder else []
        return _first_file([*own, self._root / "static" / "files" / "citations" / f"{self._name}.bib"])

    def unnamed_pdf(self) -> str:
        """Return the PDF that has the name of the work's folder."""
        return self._path(_first_file([self._folder / f"{self._name}.pdf"] if self._folder else []))

    def picture(self, fields: Record) -> str:
        """Return the work's "featured" picture, or else the one that its fields name."""
        featured = sorted(self._folder.glob("*featured*")) if self._folder else []
        if file := _first_file([file for file in featured if file.suffix.lower() in _PICTURE_SUFFIXES]):
            return self._path(file)
        named = text_of(as_record(fields.get("image")).get("filename"))
        if (found := self.find(named, "assets/media")) != named or not is_relative(named):
            return found  # editors fill in a name whether or not there is a picture, so a missing one is no fault
        return self.find(text_of(fields.get("image_preview")), "static/img")

    def _path(self, file: Path | None) -> str:
        return file.relative_to(self._root).as_posix() if file else ""


def _first_file(paths: list[Path]) -> Path | None:
    return next((path for path in paths if os.path.isfile(path)), None)  # noqa: PTH113 - it never raises


def read_identifiers(fields: Record) -> Record:
    """Return the identifiers under `hugoblox.ids` and in `links`, by the names of their standard fields."""
    return {_IDENTIFIERS[provider]: value for provider, value in _ids(fields).items() if provider in _IDENTIFIERS}


def read_links(fields: Record, files: WorkFiles) -> list[Link]:
    """Return the links of every version of the theme: `url_pdf` and its kin, `url_custom`, and `links`."""
    links = [
        Link(link_kind(name), files.find(text_of(url)))
        for name, url in fields.items()
        if name.startswith("url_") and isinstance(url, str)
    ]
    for link in _listed_links(fields):
        label = link.get("name") or link.get("label") or link.get("type") or link.get("icon")
        kind = "pdf" if link.get("type") == "pdf" else link_kind(text_of(label).rpartition("/")[2])
        links.append(Link(kind, files.find(text_of(link.get("url")))))
    links += [Link(link_kind(name), _PROVIDERS[name] + id) for name, id in _ids(fields).items() if name in _PROVIDERS]
    links = [link for link in links if link.url not in {"", "#"}]  # the theme's example has "#" for every link
    pdf = files.unnamed_pdf()
    if pdf and not any(link.kind == "pdf" and files.may_exist(link.url) for link in links):
        return [Link("pdf", pdf), *(link for link in links if link.kind != "pdf")]
    return links


def _listed_links(fields: Record) -> list[Record]:
    return [as_record(link) for name in ("url_custom", "links") for link in as_list(fields.get(name))]


def _ids(fields: Record) -> dict[str, str]:
    ids = {text_of(link.get("provider") or link.get("type")): link.get("id") for link in _listed_links(fields)}
    ids |= as_record(as_record(fields.get("hugoblox")).get("ids"))
    return {provider.lower(): text_of(value) for provider, value in ids.items() if value}
