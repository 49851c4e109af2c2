"""Which pages a command works on, and where the result of each goes."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import click

from coinsgen.annotate.files import pages_in
from coinsgen.model import ConfigError, Origin


class PageJob(NamedTuple):
    """One page to work on."""

    page: str  # a file, or "-" for standard input
    target: str  # a file, "-" for standard output, or "" if the result is not written


def plan_jobs(
    pages: Sequence[str], output: str | None, *, in_place: bool, prints: bool, has_report: bool
) -> list[PageJob]:
    """Return a job for each page in the named files and folders.

    `output` is a file for a single page, and otherwise a folder. With neither that nor `in_place`, a single page goes
    to standard output if `prints` is set.
    """
    for page in pages:
        if page != "-" and not Path(page).exists():
            raise ConfigError("missing-file", "there is no such file", Origin(page))
    output_names = _output_names(pages, output)
    is_single = len(pages) == 1 and not Path(pages[0]).is_dir()

    if in_place:
        return [PageJob(str(page), str(page)) for page in output_names]
    if output:
        is_folder = Path(output).is_dir() or output.endswith(("/", "\\"))
        if is_single and not is_folder:
            return [PageJob(pages[0], output)]
        if len(set(output_names.values())) < len(output_names):
            raise click.UsageError("two of these pages have the same name; give their common folder instead")
        return [PageJob(str(page), str(output / name)) for page, name in output_names.items()]
    if prints and not is_single and not has_report:
        raise click.UsageError("for several pages, choose -o FOLDER, --in-place, --check or --diff")
    target = "-" if prints and is_single else ""
    return [PageJob(str(page), target) for page in output_names]


def _output_names(pages: Sequence[str], output: str | None) -> dict[Path, Path]:
    """Return each page with the path that it would have inside an output folder."""
    output_folder = Path(output) if output else None
    names: dict[Path, Path] = {}
    for path in map(Path, pages):
        if path.is_dir():
            names |= {page: page.relative_to(path) for page in pages_in(path, output_folder)}
        else:
            names[path] = Path(path.name)
    return names
