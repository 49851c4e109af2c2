"""Markdown pages from the content folder."""

import re
from collections.abc import Sequence
from pathlib import Path

from markupsafe import Markup
from msgspec import Struct

from coinsgen.config.settings import Settings
from coinsgen.config.validation import convert_settings
from coinsgen.formats.options import Document
from coinsgen.formats.yaml.loader import load_yaml
from coinsgen.model import CoinsgenError, Entry, Origin
from coinsgen.site.assets import content_files
from coinsgen.site.context import Site
from coinsgen.utils.decoding import decode
from coinsgen.utils.files import read_bytes

_FRONT_MATTER = re.compile(r"(\s*---[ \t]*\n(?:.*\n)*?)(?:---|\.\.\.)[ \t]*(?:\n|\Z)")
_OPENS_FRONT_MATTER = re.compile(r"\s*---[ \t]*\n[\w-]+:")
_HEADING = re.compile(r"\s*# +(.+?)[ #]*(?:\n|\Z)")


class FrontMatter(Settings, frozen=True, kw_only=True):
    title: str = ""
    description: str = ""
    nav: bool = True
    nav_title: str = ""
    nav_order: int = 0
    draft: bool = False


class ContentPage(Struct, frozen=True):
    address: str
    title: str
    description: str
    nav_label: str
    nav_order: int
    html: Markup
    entries: Sequence[Entry]  # those that it cites or lists


def read_pages(site: Site, output: Path) -> list[ContentPage]:
    pages = []
    for path in content_files(site.project, output):
        if path.suffix.lower() in {".md", ".markdown"} and path.stem.lower() != "readme":
            try:
                if page := _read_page(site, path):
                    pages.append(page)
            except CoinsgenError as error:
                problem = error.diagnostic
                site.diagnostics.error(problem.code, f"{problem.message}; this page was left out", problem.origin)
    return sorted(pages, key=lambda page: page.nav_order)


def _read_page(site: Site, path: Path) -> ContentPage | None:
    from coinsgen.site.markdown_page import render_markdown

    file = str(path)
    if not path.relative_to(site.project.content).as_posix().isprintable():
        raise CoinsgenError("unreadable-file", "this name cannot be part of an address; rename it", Origin(file))
    text = decode(read_bytes(path), file, site.diagnostics, site.config.encoding)
    front, start = FrontMatter(), 0
    if found := _FRONT_MATTER.match(text):
        value = next(iter(load_yaml(Document(found[1], file), site.diagnostics)), None)
        # Pages are often moved here from other generators, whose keys do no harm.
        front = convert_settings(value, FrontMatter, Origin(file, 1), ignore_unknown=True)
        start = found.end()
    elif _OPENS_FRONT_MATTER.match(text):  # it may say that the page is a draft
        raise CoinsgenError(
            "bad-yaml", 'the front matter is never closed; end it with a line of "---"', Origin(file, 1)
        )
    if front.draft:
        return None
    title, address = front.title, path.relative_to(site.project.content).with_suffix(".html").as_posix()
    if (heading := _HEADING.match(text, start)) and title in {"", heading[1]}:
        title, start = heading[1], heading.end()
    if not title and address != "index.html":
        title = path.stem.replace("-", " ").replace("_", " ").capitalize()
    body = Document("\n" * text.count("\n", 0, start) + text[start:], file)
    html, entries = render_markdown(site, body, is_intro=address == "index.html")
    label = (front.nav_title or title) if front.nav else ""
    return ContentPage(address, title, front.description, label, front.nav_order, html, entries)
