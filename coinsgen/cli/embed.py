"""The command `coinsgen embed`."""

from __future__ import annotations

from typing import TYPE_CHECKING

import click

from coinsgen.cli import options

if TYPE_CHECKING:
    from coinsgen.cli.embedding import PageFiller
    from coinsgen.cli.page_jobs import PageJob
    from coinsgen.model import Diagnostics


@click.command(short_help="Put publication lists into the pages of another site.")
@click.argument("pages", nargs=-1, required=True, metavar="PAGE_OR_DIR...")
@click.option(
    "--bib", multiple=True, metavar="SOURCE", help="A bibliography, or a site's folder. [default: the project's]"
)
@options.page_results
@click.option("--assets", metavar="DIR", help="The folder for the lists' files. [default: as suits the site]")
@click.option("--assets-url", metavar="URL", help="How pages reach that folder. [default: as suits the site]")
@options.resolver
@options.style
@options.encoding
@options.config
@options.strict
@options.verbose
def embed(
    pages: tuple[str, ...],
    bib: tuple[str, ...],
    output: str | None,
    in_place: bool,
    check: bool,
    diff: bool,
    remove: bool,
    assets: str | None,
    assets_url: str | None,
    config: str | None,
    strict: bool,
    verbose: bool,
    **settings: str | None,
) -> None:
    """Fill each <div data-coinsgen-list></div> in HTML or Markdown pages. Nothing else in them changes."""
    from pathlib import Path

    from coinsgen.cli.embedding import SUFFIXES, PageFiller
    from coinsgen.cli.page_jobs import plan_jobs
    from coinsgen.cli.reporting import reporting_problems
    from coinsgen.embed.locations import is_generated
    from coinsgen.model import CoinsgenError, Origin

    with reporting_problems(verbose=verbose, strict=strict) as diagnostics:
        jobs = plan_jobs(pages, SUFFIXES, output, in_place=in_place, check=check, prints=not diff)
        jobs = [job for job in jobs if not is_generated(Path(job.page), job.named_folder)]
        if remove:
            _remove_lists(jobs, diagnostics, check=check, diff=diff)
            return

        project = options.open_project(config, bib, diagnostics, **settings)
        project.refuse_as_output(output)
        filler = PageFiller(project, Path(assets) if assets else None, assets_url, diagnostics)
        _fill_pages(jobs, filler, diagnostics, check=check, diff=diff, verbose=verbose)
        if not filler.has_met_placeholder:
            message = "no page has a placeholder; put <div data-coinsgen-list></div> where the list should be"
            raise CoinsgenError("no-placeholder", message, Origin(pages[0]))


def _fill_pages(
    jobs: list[PageJob], filler: PageFiller, diagnostics: Diagnostics, *, check: bool, diff: bool, verbose: bool
) -> None:
    from functools import partial

    from coinsgen.cli.page_jobs import run_job

    for job in jobs:
        run_job(job, partial(filler.fill, job, check=check), diagnostics, check=check, diff=diff, verbose=verbose)
    for folder in filler.written_folders:
        click.echo(f"The lists' files are in {folder}; publish that folder with the site", err=True)


def _remove_lists(jobs: list[PageJob], diagnostics: Diagnostics, *, check: bool, diff: bool) -> None:
    from coinsgen.cli.page_jobs import run_job
    from coinsgen.embed.page import remove_lists

    def remove(before: bytes, name: str) -> tuple[bytes, str]:
        after = remove_lists(before, name)
        if after != before:
            return after, "removed"
        return after, "nothing to remove" if len(jobs) == 1 else ""

    for job in jobs:
        run_job(job, remove, diagnostics, check=check, diff=diff, verbose=False)
