"""Which files are pages."""

from collections.abc import Iterator
from pathlib import Path

from coinsgen.formats.registry import INPUT_FORMATS


def is_page(file: str | Path) -> bool:
    """Tell by its name whether a file is an HTML page."""
    return str(file).lower().endswith(INPUT_FORMATS["html"].suffixes)


def pages_in(folder: Path, results: Path | None = None) -> Iterator[Path]:
    """Yield the pages at any depth, except hidden ones, links, and what an earlier run wrote into `results`."""
    skipped = results.resolve() if results and results.resolve() != folder.resolve() else None
    for page in sorted(folder.rglob("*")):
        is_hidden = any(part.startswith(".") or part == "node_modules" for part in page.relative_to(folder).parts)
        is_wanted = is_page(page) and page.is_file() and not (is_hidden or page.is_symlink())
        if is_wanted and not (skipped and page.resolve().is_relative_to(skipped)):
            yield page
