"""Recognising the site generator that a folder belongs to, and where it keeps what."""

import re
from pathlib import Path
from typing import NamedTuple
from urllib.parse import urlsplit

from coinsgen.formats.hosts.front_matter import read_fields
from coinsgen.formats.records.values import text_of
from coinsgen.model import Diagnostics

_HUGO_SETTINGS = tuple(
    f"{folder}{name}.{suffix}"
    for folder in ("", "config/_default/")
    for name in ("hugo", "config")
    for suffix in ("toml", "yaml", "yml", "json")
)


class Generator(NamedTuple):
    """A site generator, as one site has set it up."""

    name: str
    root: Path  # the folder with its settings
    pages: Path  # the folder of its pages' sources
    static: Path  # a folder whose files it copies unchanged to the top of the site
    output: Path
    base_path: str = "/"  # of the site on its server, with a slash at each end
    #: Whether "page.md" is published as "page/index.html". It is None if pages may choose their own URLs.
    has_folder_urls: bool | None = None
    drops_html: bool = False  # from its Markdown pages


def generator_of(path: Path) -> Generator | None:
    """Return the generator of the nearest folder at or above a path that has one, within the same repository."""
    start = path.resolve()
    for folder in (start, *start.parents):
        if generator := _generator_in(folder):
            return generator
        if (folder / ".git").exists():
            break
    return None


def _generator_in(root: Path) -> Generator | None:
    for recognise in (_mkdocs, _hugo, _pelican, _jekyll):
        if generator := recognise(root):
            return generator
    return None


def _mkdocs(root: Path) -> Generator | None:
    settings = _text_of_first(root, "mkdocs.yml", "mkdocs.yaml")
    if settings is None:
        return None
    docs = root / (_setting("docs_dir", settings) or "docs")
    has_folder_urls = _setting("use_directory_urls", settings).lower() not in {"false", "no"}
    return Generator(
        "MkDocs", root, docs, docs, root / (_setting("site_dir", settings) or "site"), "/", has_folder_urls
    )


def _hugo(root: Path) -> Generator | None:
    files = [root / name for name in _HUGO_SETTINGS if (root / name).is_file()]
    if not files or not any((root / name).is_dir() for name in ("content", "layouts")):
        return None
    settings = {name.lower(): text_of(value) for name, value in read_fields(files[0], Diagnostics()).items()}
    if files[0].stem != "hugo" and "baseurl" not in settings:
        return None  # many programs have a config.yaml
    output = root / (settings.get("publishdir") or "public")
    # A theme or a module may allow HTML too, and those are not looked into.
    may_allow_html = any(name in settings for name in ("theme", "module")) or len(files[0].relative_to(root).parts) > 1
    drops_html = not may_allow_html and '"unsafe": "true"' not in settings.get("markup", "")
    base_path = _base_path(settings.get("baseurl", ""))
    return Generator("Hugo", root, root / "content", root / "static", output, base_path, drops_html=drops_html)


def _pelican(root: Path) -> Generator | None:
    settings = _text_of_first(root, "pelicanconf.py")
    if settings is None:
        return None
    content = root / (_setting("PATH", settings) or ".")
    output = root / (_setting("OUTPUT_PATH", settings) or "output")
    return Generator("Pelican", root, content, content, output, _base_path(_setting("SITEURL", settings)))


def _jekyll(root: Path) -> Generator | None:
    settings = _text_of_first(root, "_config.yml", "_config.yaml")
    if settings is None:
        return None
    output = root / (_setting("destination", settings) or "_site")
    return Generator("Jekyll", root, root, root, output, _base_path(_setting("baseurl", settings)))


def _text_of_first(root: Path, *names: str) -> str | None:
    file = next((root / name for name in names if (root / name).is_file()), None)
    return file.read_text("utf-8-sig", errors="replace") if file else None


def _setting(name: str, settings: str) -> str:
    """Return a top-level setting that is plain text. These files may hold Python, so they are not loaded."""
    found = re.search(rf"""^{name} *[:=] *["']?([^"'#\n]*)""", settings, re.MULTILINE)
    value = found[1].strip() if found else ""
    return "" if value in {"~", "null"} else value


def _base_path(url: str) -> str:
    """Return "/lab/" for "https://example.edu/lab" or "lab"."""
    path = urlsplit(url.replace("[", "")).path.strip("/")
    return f"/{path}/" if path else "/"
