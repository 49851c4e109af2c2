"""The command `coinsgen annotate`."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

import click

from coinsgen.cli import options
from coinsgen.formats.registry import INPUT_FORMATS

if TYPE_CHECKING:
    from coinsgen.annotate.findings import Finding
    from coinsgen.annotate.page import Annotator
    from coinsgen.annotate.parsed_works import Lookup
    from coinsgen.cli.page_jobs import PageJob
    from coinsgen.links import Resolver
    from coinsgen.model import Diagnostics, Entry
    from coinsgen.project.project import Project


@click.command(short_help="Add COinS and library links to existing pages.")
@click.argument("pages", nargs=-1, required=True, metavar="PAGE_OR_DIR...")
@click.option("--bib", multiple=True, metavar="SOURCE", help="A bibliography to match. [default: the project's]")
@options.page_results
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
    from coinsgen.annotate.report import has_any_left
    from coinsgen.cli.page_jobs import plan_jobs
    from coinsgen.cli.reporting import reporting_problems
    from coinsgen.model import Origin

    with reporting_problems(verbose=verbose, strict=strict) as diagnostics:
        # Decide where each result goes, and make sure that none replaces an input.
        jobs = plan_jobs(
            pages,
            INPUT_FORMATS["html"].suffixes,
            output,
            in_place=in_place,
            check=check,
            prints=not diff,
            has_report=bool(report),
        )
        project = options.open_project(config, bib, diagnostics, resolver=resolver, encoding=encoding)
        project.refuse_as_output(output)
        project.refuse_as_output(report, *(file for job in jobs for file in (job.page, job.target)))
        if not jobs:
            diagnostics.warn("no-entries", "there is no HTML page in this folder", Origin(pages[0]))

        # Work through the pages.
        annotator = None
        if not remove:
            annotator = _make_annotator(project, selector, encoding or "", diagnostics, parse=parse, lookup=lookup)
        findings: dict[str, list[Finding]] = {}
        for job in jobs:
            findings |= _process_page(job, annotator, diagnostics, check=check, diff=diff, verbose=verbose)

        # Tell the user which works were not found, and what was left alone.
        if annotator and annotator.finder.matcher and findings:
            _report_works_found(findings, annotator.finder.matcher.entries, diagnostics, verbose=verbose)
        if report:
            _write_report(findings, report)
        elif annotator and not verbose and has_any_left(findings):
            hint = "" if annotator.finder.parses else "; --parse reads those that are in no bibliography"
            click.echo(f"-v or --report FILE shows why references were left alone{hint}", err=True)


def _process_page(
    job: PageJob, annotator: Annotator | None, diagnostics: Diagnostics, *, check: bool, diff: bool, verbose: bool
) -> dict[str, list[Finding]]:
    """Annotate one page, or without an annotator remove its annotations, and print a summary.

    Return what was found, under the page's name. A page that cannot be read or written is reported and skipped.
    """
    from coinsgen.annotate import report
    from coinsgen.annotate.page import remove_annotations
    from coinsgen.cli.page_jobs import run_job

    found: dict[str, list[Finding]] = {}

    def change(before: bytes, name: str) -> tuple[bytes, str]:
        if annotator:
            after, found[name] = annotator.annotate(before, name, diagnostics)
            return after, report.summary(found[name], annotator.selector)
        after, found[name] = remove_annotations(before, name), []
        return after, "nothing to remove" if after == before else "removed"

    return found if run_job(job, change, diagnostics, check=check, diff=diff, verbose=verbose) else {}


def _report_works_found(
    findings: Mapping[str, list[Finding]], works: list[Entry], diagnostics: Diagnostics, *, verbose: bool
) -> None:
    """Print how many of the bibliography's works have a span, and note each that has none."""
    from coinsgen.annotate.report import works_not_found
    from coinsgen.cli.reporting import print_diagnostics
    from coinsgen.model.diagnostics import quoted

    missing = works_not_found(findings, works)
    for work in missing:
        message = f"no reference to {quoted(work.title.plain, 80)} was found"
        diagnostics.note("work-not-found", message, work.origin, work.key)
    print_diagnostics(diagnostics.take_unshown(), verbose=verbose)
    hint = "; -v names the others" if missing and not verbose else ""
    click.echo(f"Works of the bibliography found: {len(works) - len(missing):,} of {len(works):,}{hint}", err=True)


def _write_report(findings: Mapping[str, list[Finding]], file: str) -> None:
    """Write every decision to the file: as a page if its name says so, and otherwise as JSON."""
    from coinsgen.annotate.report import html_report, json_report
    from coinsgen.cli.reporting import write_result

    is_html = file.lower().endswith((".html", ".htm"))
    write_result(html_report(findings) if is_html else json_report(findings), file)


def _make_annotator(
    project: Project, selector: str, encoding: str, diagnostics: Diagnostics, *, parse: bool, lookup: bool
) -> Annotator:
    """Return an annotator with the project's resolver, and with its bibliography if it has one."""
    from coinsgen.annotate.finder import ReferenceFinder
    from coinsgen.annotate.matching import Matcher
    from coinsgen.annotate.page import Annotator
    from coinsgen.links import referrer_for
    from coinsgen.model import CoinsgenError
    from coinsgen.project.unread_files import report_unread_files

    matcher = None
    if project.given_sources or (project.config_file and project.source_files()):
        matcher = Matcher(project.read_entries(diagnostics))
        report_unread_files(project, diagnostics)
        if not matcher.entries:
            raise CoinsgenError("no-entries", "the bibliography has no work that can be read, so no page was touched")
    confirm = _crossref_lookup(project, diagnostics) if lookup else None
    return Annotator(
        finder=ReferenceFinder(matcher, parse=parse or lookup, lookup=confirm),
        resolver=_labelled_resolver(project, diagnostics),
        referrer=referrer_for(project.config.url),
        selector=selector,
        encoding=encoding,
    )


def _labelled_resolver(project: Project, diagnostics: Diagnostics) -> Resolver:
    """Return the project's resolver, labelled with the words that the project's own pages use for its link."""
    from msgspec import structs

    resolver = project.config.resolver
    if resolver.label or not (resolver.base and project.config_file):
        return resolver
    from coinsgen.project.theme import load_theme

    return structs.replace(resolver, label=load_theme(project, diagnostics).strings["find"])


def _crossref_lookup(project: Project, diagnostics: Diagnostics) -> Lookup:
    """Return a function that asks Crossref to confirm a parsed reference. Only its first failure is reported."""
    from coinsgen.services.http import ServiceError

    services = click.get_current_context().with_resource(options.open_services(project))

    def confirm(entry: Entry) -> Entry | None:
        try:
            return services.crossref.confirm(entry)
        except ServiceError as error:
            if diagnostics.is_first_report("service-failed", "", ""):
                message = f"{error.diagnostic.message}; references were read from their text alone"
                diagnostics.error("service-failed", message, entry.origin)
            return None

    return confirm
