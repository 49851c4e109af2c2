from __future__ import annotations

from collections.abc import Sequence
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
    from coinsgen.cli.reporting import counted, emit, in_file_order, reported, show, tally
    from coinsgen.model import CoinsgenError, ConfigError

    with reported(strict=strict) as diagnostics:
        pages = {source: found for source in sources if (found := _pages_at(source))}
        bibliographies = [source for source in sources if source not in pages]
        checked, status = [], None
        try:
            project = options.open_project(config, bibliographies, diagnostics, encoding=encoding)
            if bibliographies or not sources:
                checked.append(counted(_check_project(project, diagnostics), "work"))
            if pages:
                spans = sum(_check_pages(source, found, diagnostics) for source, found in pages.items())
                checked.append(counted(spans, "span"))
        except CoinsgenError as error:
            diagnostics.extend([error.diagnostic])
            status = 2 if isinstance(error, ConfigError) else 1
        problems = in_file_order(diagnostics.take_unshown())
        if output_format == "text":
            show(problems, verbose=verbose, always={"merged"})
        else:
            emit(as_json(problems) if output_format == "json" else as_github(problems))
        click.echo(f"Checked {' and '.join(checked) or 'nothing'}{tally(diagnostics) or ': no problems'}", err=True)
        if status:
            raise SystemExit(status)


def _check_project(project: Project, diagnostics: Diagnostics) -> int:
    from msgspec import structs

    from coinsgen.project.checks import check_entries, check_notices
    from coinsgen.site.build import plan_site

    if project.config.style.lower().endswith(".csl"):  # formatting is slow, and shows no fault in an entry
        project = structs.replace(project, config=structs.replace(project.config, style="web"))
    site = plan_site(project, project.output, diagnostics).site
    check_entries(site.entries, site.members, project.origin, diagnostics)
    check_notices(site.entries, site.fetched, diagnostics)
    return len(site.entries)


def _pages_at(source: str) -> list[Path]:
    from pathlib import Path

    from coinsgen.annotate.files import is_page, pages_in

    if Path(source).is_dir():
        return list(pages_in(Path(source)))
    return [Path(source)] if is_page(source) else []


def _check_pages(source: str, pages: Sequence[Path], diagnostics: Diagnostics) -> int:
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
