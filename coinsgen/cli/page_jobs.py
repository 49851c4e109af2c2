"""What the commands that change pages share: which pages they work on, and where the result of each goes."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

import click

from coinsgen.cli.reporting import print_diagnostics, write_result
from coinsgen.model import ConfigError, Diagnostics, Origin, OutputError
from coinsgen.model.errors import InputError
from coinsgen.utils.files import read_bytes, source_name
from coinsgen.utils.page_source import page_diff, pages_in

#: Takes a page's bytes and its name. Returns its new bytes, and a summary unless there is nothing to say.
Change = Callable[[bytes, str], tuple[bytes, str]]


class PageJob(NamedTuple):
    """One page to work on."""

    page: str  # a file, or "-" for standard input
    target: str  # a file, "-" for standard output, or "" if the result is not written
    named_folder: Path  # the folder in which the page was searched for, or else its own


def plan_jobs(
    pages: Sequence[str],
    suffixes: tuple[str, ...],
    output: str | None,
    *,
    in_place: bool,
    check: bool,
    prints: bool,
    has_report: bool = False,
) -> list[PageJob]:
    """Return a job for each named file, and for each file with one of the suffixes in the named folders.

    `output` is a file for a single page, and otherwise a folder. With none of that, `in_place` and `check`, a single
    page goes to standard output if `prints` is set.
    """
    if [bool(output), in_place, check].count(True) > 1:
        raise click.UsageError("choose one of -o, --in-place and --check")
    for page in pages:
        if page != "-" and not Path(page).exists():
            raise ConfigError("missing-file", "there is no such file", Origin(page))
    folders = _named_folders(pages, suffixes, output)
    is_single = len(pages) == 1 and not Path(pages[0]).is_dir()

    if in_place:
        return [PageJob(str(page), str(page), folder) for page, folder in folders.items()]
    if output:
        is_folder = Path(output).is_dir() or output.endswith(("/", "\\"))
        if is_single and not is_folder:
            return [PageJob(pages[0], output, Path(pages[0]).parent)]
        jobs = [PageJob(str(page), str(output / page.relative_to(folder)), folder) for page, folder in folders.items()]
        if len({job.target for job in jobs}) < len(jobs):
            raise click.UsageError("two of these pages have the same name; give their common folder instead")
        return jobs
    prints = prints and not check
    if prints and not is_single and not has_report:
        raise click.UsageError("for several pages, choose -o FOLDER, --in-place, --check or --diff")
    target = "-" if prints and is_single else ""
    return [PageJob(str(page), target, folder) for page, folder in folders.items()]


def _named_folders(pages: Sequence[str], suffixes: tuple[str, ...], output: str | None) -> dict[Path, Path]:
    """Return each page, with the folder that its path in an output folder is counted from."""
    output_folder = Path(output) if output else None
    folders: dict[Path, Path] = {}
    for path in map(Path, pages):
        if path.is_dir():
            folders |= dict.fromkeys(pages_in(path, suffixes, output_folder), path)
        else:
            folders[path] = path.parent
    return folders


def run_job(job: PageJob, change: Change, diagnostics: Diagnostics, *, check: bool, diff: bool, verbose: bool) -> bool:
    """Change one page, and print its summary. A page that cannot be read or written is reported, and gives False."""
    name = source_name(job.page)
    try:
        before = read_bytes(job.page)
        after, summary = change(before, name)
        if job.target:
            write_result(after, job.target)
    except (InputError, OutputError) as error:
        diagnostics.extend([error.diagnostic])
        return False
    if diff:
        write_result(page_diff(name, before, after))
    if check and after != before:
        diagnostics.error("would-change", "this page is out of date; run the same with --in-place", Origin(name))
    if summary:
        print_diagnostics(diagnostics.take_unshown(), verbose=verbose)
        click.echo(f"{name}: {summary}", err=True)
    return True
