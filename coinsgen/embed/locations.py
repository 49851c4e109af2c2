"""Choosing the folder for the files that a page's lists need, and the URL by which the page reaches it."""

import os
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

from coinsgen.embed.placeholders import MARKDOWN_SUFFIXES
from coinsgen.model import ConfigError, Origin
from coinsgen.project.generators import Generator, generator_of

DEFAULT_FOLDER = "coinsgen"
# Jekyll sites keep such files under assets/.
_FOLDERS_BY_GENERATOR = {"Jekyll": f"assets/{DEFAULT_FOLDER}"}


class AssetLocation(NamedTuple):
    """Where the files are written, and how one page names that place."""

    folder: Path
    url: str  # with a final slash


def locate_assets(page: Path, top: Path, folder: Path | None, url: str | None) -> AssetLocation:
    """Return the location for a page that is written to `page`. The user may have chosen the `folder` or its `url`.

    `top` is the folder that the user named, or else the page's own. It is taken for the top of the site if no generator
    is found.
    """
    generator = _generator_that_moves(page)
    if folder is None:
        folder = top / DEFAULT_FOLDER
        if generator:
            folder = _shortest(generator.static / _FOLDERS_BY_GENERATOR.get(generator.name, DEFAULT_FOLDER))
    if url is None:
        url = _url_in_site(page, folder, generator) if generator else _url_without_generator(page, top, folder)
    return AssetLocation(folder, with_final_slash(url))


def with_final_slash(url: str) -> str:
    """Return a folder's URL in the form to which a file's name can be added."""
    return url if not url or url.endswith("/") else f"{url}/"


def is_generated(page: Path, top: Path) -> bool:
    """Tell whether a page in the folder `top` is the output of a generator whose sources are in that folder too."""
    generator = generator_of(top)
    if generator is None or top.resolve().is_relative_to(generator.output.resolve()):
        return False
    return page.resolve().is_relative_to(generator.output.resolve())


def loses_html(page: Path) -> bool:
    """Tell whether a page is Markdown from which its generator will drop all HTML."""
    generator = _generator_that_moves(page)
    return generator is not None and generator.drops_html and _is_markdown(page)


def _generator_that_moves(page: Path) -> Generator | None:
    """Return the generator for which a page is a source, or None if the page is published where it stands."""
    generator, path = generator_of(page.parent), page.resolve()
    if generator is None or path.is_relative_to(generator.output.resolve()):
        return None
    source_folders = (generator.pages, generator.root / "layouts", generator.root / "overrides")
    return generator if any(path.is_relative_to(folder.resolve()) for folder in source_folders) else None


def _url_in_site(page: Path, folder: Path, generator: Generator) -> str:
    """Return a relative URL if the page's own is known, since that is right on any server. Else start at the root."""
    place = _path_under(folder, generator.static, page)
    if generator.has_folder_urls is None or not page.resolve().is_relative_to(generator.pages.resolve()):
        return generator.base_path + quote(place.as_posix())
    published_in = page.resolve().parent.relative_to(generator.pages.resolve())
    if generator.has_folder_urls and _is_markdown(page) and page.stem not in {"index", "README"}:
        published_in /= page.stem
    return _relative_url(place, published_in)


def _url_without_generator(page: Path, top: Path, folder: Path) -> str:
    """Return a relative URL for HTML. Some unknown generator will move Markdown, so its URL starts at the root."""
    if _is_markdown(page):
        return "/" + quote(_path_under(folder, top, page).as_posix())
    return _relative_url(folder.resolve(), page.resolve().parent)


def _path_under(folder: Path, top: Path, page: Path) -> Path:
    if not folder.resolve().is_relative_to(top.resolve()):
        message = f"the URL of {folder} is not known, since it is outside {_shortest(top)}; give it with --assets-url"
        raise ConfigError("bad-output", message, Origin(str(page)))
    return folder.resolve().relative_to(top.resolve())


def _relative_url(target: Path, start: Path) -> str:
    return quote(Path(os.path.relpath(target, start)).as_posix())


def _is_markdown(page: Path) -> bool:
    return page.suffix.lower() in MARKDOWN_SUFFIXES


def _shortest(path: Path) -> Path:
    """Return a path as messages show it: from the current folder, if it is in that."""
    return path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path
