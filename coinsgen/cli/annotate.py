from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import click

from coinsgen.cli import options

if TYPE_CHECKING:
    from pathlib import Path

    from coinsgen.annotate.deciding import Lookup
    from coinsgen.annotate.page import Annotator
    from coinsgen.model import Diagnostics, Entry
    from coinsgen.project.project import Project


@click.command(short_help="Add COinS and library links to existing pages.")
@click.argument("pages", nargs=-1, required=True, metavar="PAGE_OR_DIR...")
@click.option("--bib", multiple=True, metavar="SOURCE", help="A bibliography to match. [default: the project's]")
@click.option(
    "-o", "--output", metavar="PATH", help="A file, or for several pages a folder. [default: standard output]"
)
@click.option("--in-place", is_flag=True, help="Replace each page.")
@click.option("--check", is_flag=True, help="Write nothing, and fail if a page would change.")
@click.option("--diff", is_flag=True, help="Print what would change.")
@click.option("--remove", is_flag=True, help="Take out what coinsgen inserted.")
@options.resolver
@click.option("--selector", default="", metavar="CSS", help="Look only inside these elements.")
@click.option("--parse", is_flag=True, help="Parse the references that match nothing in the bibliography.")
@click.option("--lookup", is_flag=True, help="As --parse, and confirm and complete them through Crossref.")
@click.option("--report", metavar="FILE", help="Write each decision as JSON, or as a page if FILE ends in .html.")
@options.encoding
@options.config
@options.strict
@options.verbose
def annotate(
    pages: tuple[str, ...],
    bib: tuple[str, ...],
    output: str | None,
    in_place: bool,
    check: bool,
    diff: bool,
    remove: bool,
    resolver: str | None,
    selector: str,
    parse: bool,
    lookup: bool,
    report: str | None,
    encoding: str | None,
    config: str | None,
    strict: bool,
    verbose: bool,
) -> None:
    """Add COinS, and links to a library, to existing HTML pages. Nothing else in them changes."""
    from coinsgen.annotate import report as reports
    from coinsgen.annotate.findings import Finding
    from coinsgen.annotate.page import remove_annotations
    from coinsgen.cli.reporting import emit, reported, show
    from coinsgen.model import Origin, OutputError
    from coinsgen.model.errors import InputError
    from coinsgen.utils.files import read_bytes, source_name

    if bool(output) + in_place + check > 1:
        raise click.UsageError("choose one of -o, --in-place and --check")
    with reported(verbose=verbose, strict=strict) as diagnostics:
        jobs = _jobs(pages, output, in_place, prints=not (check or diff), has_report=bool(report))
        project = options.open_project(config, bib, diagnostics, resolver=resolver, encoding=encoding)
        project.refuse_as_output(output)
        project.refuse_as_output(report, *(file for job in jobs for file in job))
        if not jobs:
            diagnostics.warn("no-entries", "there is no HTML page in this folder", Origin(pages[0]))
        annotator = None if remove else _annotator(project, selector, parse, lookup, encoding or "", diagnostics)
        findings: dict[str, list[Finding]] = {}
        for page, target in jobs:
            name = source_name(page)
            try:
                before = read_bytes(page)
                if annotator:
                    after, findings[name] = annotator.annotate(before, name, diagnostics)
                else:
                    after, findings[name] = remove_annotations(before, name), []
                if target:
                    emit(after, target)
            except (InputError, OutputError) as error:
                diagnostics.extend([error.diagnostic])
                continue
            if diff:
                emit(reports.diff(name, before, after))
            if check and after != before:
                diagnostics.error(
                    "would-change", "this page is out of date; run the same with --in-place", Origin(name)
                )
            show(diagnostics.take_unshown(), verbose=verbose)
            removal = "nothing to remove" if after == before else "removed"
            click.echo(f"{name}: {reports.summary(findings[name], selector) if annotator else removal}", err=True)
        if report:
            is_html = report.lower().endswith((".html", ".htm"))
            emit(reports.html_report(findings) if is_html else reports.json_report(findings), report)
        elif annotator and not verbose and reports.has_any_left(findings):
            hint = "" if annotator.judge.parses else "; --parse reads those that are in no bibliography"
            click.echo(f"-v or --report FILE shows why references were left alone{hint}", err=True)


def _annotator(
    project: Project, selector: str, parse: bool, lookup: bool, encoding: str, diagnostics: Diagnostics
) -> Annotator:
    from coinsgen.annotate.deciding import Judge
    from coinsgen.annotate.matching import Matcher
    from coinsgen.annotate.page import Annotator
    from coinsgen.links import referrer_for
    from coinsgen.model import CoinsgenError

    matcher = None
    if project.given_sources or (project.config_file and project.source_files()):
        matcher = Matcher(project.read_entries(diagnostics))
        if not matcher.entries:
            raise CoinsgenError("no-entries", "the bibliography has no work that can be read, so no page was touched")
    judge = Judge(matcher, parse=parse or lookup, lookup=_crossref(project, diagnostics) if lookup else None)
    site = project.config
    return Annotator(
        judge=judge, resolver=site.resolver, referrer=referrer_for(site.url), selector=selector, encoding=encoding
    )


def _crossref(project: Project, diagnostics: Diagnostics) -> Lookup:
    from coinsgen.services.http import ServiceError

    services = click.get_current_context().with_resource(options.open_services(project))

    def confirm(entry: Entry) -> Entry | None:
        try:
            return services.crossref.confirm(entry)
        except ServiceError as error:
            if diagnostics.is_first("service-failed", "", ""):
                message = f"{error.diagnostic.message}; references were read from their text alone"
                diagnostics.error("service-failed", message, entry.origin)
            return None

    return confirm


def _jobs(
    pages: Sequence[str], output: str | None, in_place: bool, *, prints: bool, has_report: bool
) -> list[tuple[str, str]]:
    """Each page, with where its result goes: a file, "-", or nowhere."""
    from pathlib import Path

    from coinsgen.annotate.files import pages_in
    from coinsgen.model import ConfigError, Origin

    for page in pages:
        if page != "-" and not Path(page).exists():
            raise ConfigError("missing-file", "there is no such file", Origin(page))
    names: dict[Path, Path] = {}  # under an output folder
    for path in map(Path, pages):
        if path.is_dir():
            names |= {page: page.relative_to(path) for page in pages_in(path, Path(output) if output else None)}
        else:
            names[path] = Path(path.name)
    is_single = len(pages) == 1 and not Path(pages[0]).is_dir()
    if in_place:
        return [(str(page), str(page)) for page in names]
    if output and is_single and not (Path(output).is_dir() or output.endswith(("/", "\\"))):
        return [(pages[0], output)]
    if output:
        if len(set(names.values())) < len(names):
            raise click.UsageError("two of these pages have the same name; give their common folder instead")
        return [(str(page), str(output / name)) for page, name in names.items()]
    if prints and not is_single and not has_report:
        raise click.UsageError("for several pages, choose -o FOLDER, --in-place, --check or --diff")
    return [(str(page), "-" if prints and is_single else "") for page in names]
