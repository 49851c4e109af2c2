"""The command `coinsgen check`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

import click

from coinsgen.cli import options

if TYPE_CHECKING:
    from pathlib import Path

    from coinsgen.model import Diagnostics
    from coinsgen.project.project import Project


@click.command(short_help="Look for faults in bibliographies or pages.")
@click.argument("sources", nargs=-1, metavar="[SOURCE]...")
@options.config
@options.strict
@click.option(
    "--format", "output_format", type=click.Choice(["text", "json", "github"]), default="text", show_default=True
)
@options.encoding
@options.verbose
def check(
    sources: tuple[str, ...], config: str | None, strict: bool, output_format: str, verbose: bool, encoding: str | None
) -> None:
    """Look for faults in the project, in bibliography files, or in the COinS of HTML pages."""
    from coinsgen.cli.problem_formats import as_github, as_json
    from coinsgen.cli.reporting import (
        count_problems,
        exit_status,
        in_file_order,
        print_diagnostics,
        reporting_problems,
        write_result,
    )
    from coinsgen.model import CoinsgenError

    with reporting_problems(strict=strict) as diagnostics:
        checked: list[str] = []
        failure = None
        try:
            for count in _run_checks(sources, config, encoding, diagnostics):
                checked.append(count)
        except CoinsgenError as error:  # caught here so that it too is written in the chosen format
            diagnostics.extend([error.diagnostic])
            failure = error

        problems = in_file_order(diagnostics.take_unshown())
        if output_format == "json":
            write_result(as_json(problems))
        elif output_format == "github":
            write_result(as_github(problems))
        else:
            print_diagnostics(problems, verbose=verbose, always={"merged"})
        click.echo(
            f"Checked {' and '.join(checked) or 'nothing'}{count_problems(diagnostics) or ': no problems'}", err=True
        )
        if failure:
            raise SystemExit(exit_status(failure))


def _run_checks(
    sources: Sequence[str], config: str | None, encoding: str | None, diagnostics: Diagnostics
) -> Iterator[str]:
    """Check the bibliographies and then the pages among the sources. After each, yield a count such as "12 works"."""
    from coinsgen.cli.summaries import counted

    pages_by_source = {source: pages for source in sources if (pages := _pages_at(source))}
    bibliographies = [source for source in sources if source not in pages_by_source]
    project = options.open_project(config, bibliographies, diagnostics, encoding=encoding)
    if bibliographies or not sources:
        yield counted(_check_project(project, diagnostics), "work")
    if pages_by_source:
        spans = sum(_check_pages(source, pages, diagnostics) for source, pages in pages_by_source.items())
        yield counted(spans, "span")


def _check_project(project: Project, diagnostics: Diagnostics) -> int:
    """Rehearse the project's build, apply the further rules of `check`, and return the number of works."""
    from coinsgen.project.checks import check_entries, check_notices
    from coinsgen.project.email_check import check_email_addresses
    from coinsgen.site.build import plan_site, rehearse_build
    from coinsgen.site.output import OutputFolder

    plan = plan_site(project, project.output, diagnostics)
    site = plan.site
    check_entries(site.entries, site.members, project.origin, diagnostics)
    check_email_addresses(site.entries, diagnostics)
    check_notices(site.entries, site.fetched, diagnostics)
    # Somebody who checks single files may not mean to build them into the project's output folder.
    rehearse_build(plan, OutputFolder(project.output) if project.uses_content else None)
    return len(site.entries)


def _pages_at(source: str) -> list[Path]:
    """Return the HTML pages that a file or folder stands for. A bibliography or a host site stands for none."""
    from pathlib import Path

    from coinsgen.formats.hosts.finding import work_files_in
    from coinsgen.formats.registry import INPUT_FORMATS
    from coinsgen.utils.page_source import pages_in

    suffixes = INPUT_FORMATS["html"].suffixes
    if Path(source).is_dir():
        return [] if work_files_in(Path(source)) else list(pages_in(Path(source), suffixes))
    return [Path(source)] if source.lower().endswith(suffixes) else []


def _check_pages(source: str, pages: Sequence[Path], diagnostics: Diagnostics) -> int:
    """Check the COinS spans in the pages of one source, and return how many spans there are."""
    from coinsgen.annotate.validation import check_spans
    from coinsgen.model import Origin
    from coinsgen.model.errors import InputError
    from coinsgen.utils.files import read_bytes

    spans = 0
    for page in pages:
        try:
            spans += check_spans(read_bytes(page), str(page), diagnostics)
        except InputError as error:
            diagnostics.extend([error.diagnostic])
    if not spans:
        diagnostics.warn("no-coins", "there is no COinS span here; `coinsgen annotate` adds them", Origin(source))
    return spans
