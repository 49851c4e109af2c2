from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import click

from coinsgen.cli import options

if TYPE_CHECKING:
    from pathlib import Path

    from coinsgen.model import Diagnostic, Diagnostics
    from coinsgen.site.project import Project

JSON_FORMAT_VERSION = 1


@click.command()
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
    from pathlib import Path

    from coinsgen.cli.annotate import PAGE_SUFFIXES, pages_in
    from coinsgen.cli.reporting import counted, emit, in_file_order, reported, show, tally
    from coinsgen.model import CoinsgenError, ConfigError

    with reported(strict=strict) as diagnostics:
        paths = [Path(source) for source in sources]
        holders = {
            path: found
            for path in paths
            if (path.is_dir() or path.suffix.lower() in PAGE_SUFFIXES) and (found := [*pages_in(path)])
        }
        bibliographies = [source for source, path in zip(sources, paths, strict=True) if path not in holders]
        checked, status = [], None
        try:
            project = options.open_project(config, bibliographies, diagnostics, encoding=encoding)
            if bibliographies or not sources:
                checked.append(counted(_check_project(project, diagnostics), "work"))
            if holders:
                checked.append(
                    counted(
                        sum(
                            _check_pages(path, [page for page, _ in found], diagnostics)
                            for path, found in holders.items()
                        ),
                        "span",
                    )
                )
        except CoinsgenError as error:
            diagnostics.extend([error.diagnostic])
            status = 2 if isinstance(error, ConfigError) else 1
        problems = in_file_order(diagnostics.take_unshown())
        if output_format == "text":
            show(problems, verbose=verbose, always={"merged"})
        else:
            emit(_json(problems) if output_format == "json" else "".join(map(_github, problems)))
        click.echo(f"Checked {' and '.join(checked) or 'nothing'}{tally(diagnostics) or ': no problems'}", err=True)
        if status:
            raise SystemExit(status)


def _check_project(project: Project, diagnostics: Diagnostics) -> int:
    from msgspec import structs

    from coinsgen.site.build import plan_site
    from coinsgen.site.checks import check_entries, check_notices

    if project.config.style.lower().endswith(".csl"):  # formatting is slow, and shows no fault in an entry
        project = structs.replace(project, config=structs.replace(project.config, style="web"))
    site = plan_site(project, project.output, diagnostics).site
    check_entries(site.entries, site.members, project.origin, diagnostics)
    check_notices(site.entries, site.presenter.fetched, diagnostics)
    return len(site.entries)


def _check_pages(path: Path, pages: Sequence[Path], diagnostics: Diagnostics) -> int:
    from coinsgen.annotate.validation import check_spans
    from coinsgen.formats.sources import read_bytes
    from coinsgen.model import Origin
    from coinsgen.model.errors import InputError

    spans = 0
    for page in pages:
        try:
            spans += check_spans(read_bytes(page), str(page), diagnostics)
        except InputError as error:
            diagnostics.extend([error.diagnostic])
    if not spans:
        diagnostics.warn("no-coins", "there is no COinS span here; `coinsgen annotate` adds them", Origin(str(path)))
    return spans


def _json(found: Sequence[Diagnostic]) -> str:
    import json

    items = [
        {
            "severity": d.severity,
            "code": d.code,
            "file": d.origin.file,
            "line": d.origin.line,
            "key": d.key,
            "message": d.message,
        }
        for d in found
    ]
    return (
        json.dumps({"format_version": JSON_FORMAT_VERSION, "diagnostics": items}, ensure_ascii=False, indent=2) + "\n"
    )


def _github(item: Diagnostic) -> str:
    """A workflow command, which GitHub shows on the line of the pull request."""
    from pathlib import PurePath

    def escaped(text: str, also: str = "") -> str:
        return "".join(f"%{ord(character):02X}" if character in f"%\r\n{also}" else character for character in text)

    properties = {
        "file": item.origin.file and PurePath(item.origin.file).as_posix(),
        "line": str(item.origin.line or ""),
        "title": item.code,
    }
    listed = ",".join(f"{name}={escaped(value, ':,')}" for name, value in properties.items() if value)
    command = "notice" if item.severity == "note" else item.severity
    return f"::{command} {listed}::{escaped(f'{item.key}: ' * bool(item.key) + item.message)}\n"
