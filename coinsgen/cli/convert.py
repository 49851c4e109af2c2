"""The command `coinsgen convert`."""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING

import click

from coinsgen.cli import options
from coinsgen.formats.registry import INPUT_FORMATS, OUTPUT_FORMATS, Format, format_by_suffix

if TYPE_CHECKING:
    from coinsgen.model import Diagnostics, Entry
    from coinsgen.project.project import Project
    from coinsgen.reports.report import Report


@click.command(short_help="Convert bibliographies to another format, or to a report.")
@click.argument("sources", nargs=-1, metavar="[SOURCE]...")
@click.option("--to", "target", required=True, type=click.Choice(list(OUTPUT_FORMATS), case_sensitive=False))
@click.option(
    "--from",
    "source_format",
    type=click.Choice(list(INPUT_FORMATS), case_sensitive=False),
    help="[default: as each file is]",
)
@click.option("-o", "--output", metavar="FILE", help="Write to a file instead of standard output.")
@click.option("--list", "list_name", metavar="NAME", help="Only the works of this list in site.yaml.")
@click.option("--filter", "conditions", metavar="YAML", help='Only the works that meet this, such as "years: 2024".')
@click.option("--public", is_flag=True, help="Leave out private fields and local paths, as a build does.")
@click.option("--merge", is_flag=True, help="Merge records of the same work, as a build does.")
@options.config
@options.resolver
@options.style
@options.encoding
@options.strict
@options.verbose
def convert(
    sources: tuple[str, ...],
    target: str,
    source_format: str | None,
    output: str | None,
    list_name: str | None,
    conditions: str | None,
    public: bool,
    merge: bool,
    config: str | None,
    strict: bool,
    verbose: bool,
    **settings: str | None,
) -> None:
    """Convert bibliographies, or the references on a page, to another format. "-" reads standard input.

    docx, markdown, latex and text give a report: formatted references under headings. Without SOURCE, the works are
    those that the project of site.yaml publishes.
    """
    from pkgutil import resolve_name

    from coinsgen.cli.reporting import reporting_problems, write_result
    from coinsgen.project.unread_files import report_unread_files

    format = OUTPUT_FORMATS[target]
    _check_usage(format, sources, config, output, {"--list": list_name, "--filter": conditions})
    is_selection = bool(list_name or conditions)
    with reporting_problems(verbose=verbose, strict=strict) as diagnostics:
        project = options.open_project(config, sources, diagnostics, **settings)
        # A whole file may be tidied in place, but may not become another format under its old name.
        keeps_its_format = bool(format.writer) and format_by_suffix(output or "") is format
        project.refuse_as_output(output, may_be_a_source=keeps_its_format and bool(sources) and not is_selection)
        report_unread_files(project, diagnostics)
        if format.report_writer or not sources:
            published = project.read_bibliography(diagnostics, format=source_format or "", merge=merge or None)
            entries = published.works
        else:
            is_public = public or bool(format.renderer)
            entries = _read(project, source_format or "", diagnostics, public=is_public, merge=merge)

        if format.report_writer:
            report = _compose(entries, project, list_name or "", conditions or "", diagnostics)
            _refuse_to_empty(output, has_works=bool(report.parts))
            write_result(resolve_name(format.report_writer)(report, diagnostics), output)
            return
        if is_selection:
            entries = _select(entries, project, list_name or "", conditions or "", diagnostics)
        text = _write(entries, format, project, diagnostics)
        _refuse_to_empty(output, has_works=bool(entries))
        if output:
            _refuse_to_lose_data(output, text, entries, format, project, diagnostics)
        write_result(text, output)


def _check_usage(
    format: Format, sources: tuple[str, ...], config: str | None, output: str | None, selection: dict[str, str | None]
) -> None:
    """Raise UsageError for what is wrong before anything has been read."""
    from importlib.util import find_spec
    from pathlib import Path

    from coinsgen.project.loading import find_config_file

    if not (sources or config or find_config_file(Path())):
        raise click.UsageError("Missing argument 'SOURCE...'. Name a bibliography, or run this beside a site.yaml.")
    for option, value in selection.items():
        # A script's unset variable must not put every work in a funder's report.
        if value is not None and not value.strip():
            raise click.UsageError(f"{option} is empty; leave it out to take all the works.")
    if format.extra and not find_spec(format.extra):
        advice = f'install it with `pip install "PATH/TO/coinsgen[{format.extra}]"`'
        raise click.UsageError(f"writing {format.label} is an extra; {advice}")
    if format.is_binary and output in {None, "", "-"} and sys.stdout and sys.stdout.isatty():
        raise click.UsageError(f"{format.label} cannot be shown in a terminal; name a file with -o.")


def _read(project: Project, format: str, diagnostics: Diagnostics, *, public: bool, merge: bool) -> list[Entry]:
    """Read the sources. With both `public` and `merge`, the result is exactly what a build would publish."""
    from coinsgen.bibliography.pipeline import read_bibliography

    if public and merge:
        return project.read_bibliography(diagnostics, format=format, merge=True).works
    read_options = project.read_options(public=public, format=format)
    return read_bibliography(project.source_files(), read_options, diagnostics, merge=merge).works


def _select(
    entries: list[Entry], project: Project, name: str, conditions: str, diagnostics: Diagnostics
) -> list[Entry]:
    from coinsgen.reports.choosing import ListChoice

    return ListChoice(project, name, conditions, diagnostics).entries(entries)


def _compose(entries: list[Entry], project: Project, name: str, conditions: str, diagnostics: Diagnostics) -> Report:
    from coinsgen.reports.choosing import ListChoice
    from coinsgen.reports.composing import compose_report, with_printed_style

    choice = ListChoice(with_printed_style(project), name, conditions, diagnostics)
    return compose_report(choice, entries, diagnostics)


def _refuse_to_empty(output: str | None, *, has_works: bool) -> None:
    """Raise OutputError if a file would be replaced by one without works."""
    from pathlib import Path

    from coinsgen.model import Origin, OutputError

    if output and not has_works and Path(output).is_file():
        raise OutputError("not-replaced", "this was left as it is, since entries would be lost", Origin(output))


def _refuse_to_lose_data(
    output: str, text: str, entries: list[Entry], format: Format, project: Project, diagnostics: Diagnostics
) -> None:
    """Raise OutputError if the text would replace a source with less than it holds."""
    from pathlib import Path

    from coinsgen.formats.options import ReadOptions
    from coinsgen.project.replacing_sources import refuse_lossy_replacement

    if Path(output).is_file() and Path(output).resolve() in project.source_paths():
        read_options = ReadOptions(format=format.name, encoding=project.config.encoding)
        refuse_lossy_replacement(output, text, entries, read_options, diagnostics)


def _write(entries: list[Entry], format: Format, project: Project, diagnostics: Diagnostics) -> str:
    """Return the entries in the format, by the function that the registry names for it."""
    from pkgutil import resolve_name

    if format.writer:
        return str(resolve_name(format.writer)(entries))
    return str(resolve_name(format.renderer)(entries, project, diagnostics))
