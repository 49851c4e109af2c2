"""The command `coinsgen convert`."""

from __future__ import annotations

from typing import TYPE_CHECKING

import click

from coinsgen.cli import options
from coinsgen.formats.registry import INPUT_FORMATS, OUTPUT_FORMATS, Format, format_by_suffix

if TYPE_CHECKING:
    from coinsgen.model import Diagnostics, Entry
    from coinsgen.project.project import Project


@click.command(short_help="Convert bibliographies to another format.")
@click.argument("sources", nargs=-1, required=True, metavar="SOURCE...")
@click.option("--to", "target", required=True, type=click.Choice(list(OUTPUT_FORMATS), case_sensitive=False))
@click.option(
    "--from",
    "source_format",
    type=click.Choice(list(INPUT_FORMATS), case_sensitive=False),
    help="[default: as each file is]",
)
@click.option("-o", "--output", metavar="FILE", help="Write to a file instead of standard output.")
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
    public: bool,
    merge: bool,
    config: str | None,
    strict: bool,
    verbose: bool,
    **settings: str | None,
) -> None:
    """Convert bibliographies, or the references on a page, to another format. "-" reads standard input."""
    from coinsgen.cli.reporting import reporting_problems, write_result
    from coinsgen.project.unread_files import report_unread_files

    format = OUTPUT_FORMATS[target]
    with reporting_problems(verbose=verbose, strict=strict) as diagnostics:
        project = options.open_project(config, sources, diagnostics, **settings)
        # A file may be tidied in place, but may not become another format under its old name.
        keeps_its_format = bool(format.writer) and format_by_suffix(output or "") is format
        project.refuse_as_output(output, may_be_a_source=keeps_its_format)
        report_unread_files(project, diagnostics)
        is_public = public or bool(format.renderer)
        entries = _read(project, source_format or "", diagnostics, public=is_public, merge=merge)
        text = _write(entries, format, project, diagnostics)
        if output:
            _refuse_to_lose_data(output, text, entries, format, project, diagnostics)
        write_result(text, output)


def _read(project: Project, format: str, diagnostics: Diagnostics, *, public: bool, merge: bool) -> list[Entry]:
    """Read the sources. With both `public` and `merge`, the result is exactly what a build would publish."""
    from coinsgen.bibliography.pipeline import read_bibliography

    if public and merge:
        return project.read_bibliography(diagnostics, format=format, merge=True).works
    read_options = project.read_options(public=public, format=format)
    return read_bibliography(project.source_files(), read_options, diagnostics, merge=merge).works


def _refuse_to_lose_data(
    output: str, text: str, entries: list[Entry], format: Format, project: Project, diagnostics: Diagnostics
) -> None:
    """Raise OutputError if the text would replace a file with nothing, or a source with less than it holds."""
    from pathlib import Path

    from coinsgen.formats.options import ReadOptions
    from coinsgen.model import Origin, OutputError
    from coinsgen.project.replacing_sources import refuse_lossy_replacement

    if not Path(output).is_file():
        return
    if not entries:
        raise OutputError("not-replaced", "this was left as it is, since entries would be lost", Origin(output))
    if Path(output).resolve() in project.source_paths():
        read_options = ReadOptions(format=format.name, encoding=project.config.encoding)
        refuse_lossy_replacement(output, text, entries, read_options, diagnostics)


def _write(entries: list[Entry], format: Format, project: Project, diagnostics: Diagnostics) -> str:
    """Return the entries in the format, by the function that the registry names for it."""
    from pkgutil import resolve_name

    if format.writer:
        return str(resolve_name(format.writer)(entries))
    return str(resolve_name(format.renderer)(entries, project, diagnostics))
