"""The `sync` command, which brings content/fetched/ up to date from the remote sources."""

import click

from coinsgen.cli import options


@click.command(short_help="Fetch from Crossref, ORCID, OpenAlex, Zotero and others.")
@click.option("--summary", metavar="FILE", help="Write Markdown that lists the works added, changed and removed.")
@options.config
@options.refresh
@options.verbose
def sync(summary: str | None, config: str | None, refresh: bool, verbose: bool) -> None:
    """Fetch what incomplete entries lack, the works in ORCID, OpenAlex and Zotero, retractions and free copies."""
    from coinsgen.cli.reporting import print_diagnostics, reporting_problems, track, write_result
    from coinsgen.project.fetched.changes import compare_works, published_works
    from coinsgen.project.fetched.summary import write_summary
    from coinsgen.project.fetched.sync import FAILURE_CODES, Sync

    with reporting_problems(verbose=verbose) as diagnostics:
        project = options.open_project(config, (), diagnostics)
        project.refuse_as_output(summary, *project.fetched_folder.glob("*.json"))
        before = published_works(project) if summary else []
        with options.open_services(project) as services:
            job = Sync(project, services, diagnostics, track, refresh=refresh)
            job.run()
        if summary:
            failures = [problem.message for problem in diagnostics.as_reported() if problem.code in FAILURE_CODES]
            write_result(write_summary(compare_works(before, published_works(project)), failures), summary)
        print_diagnostics(diagnostics.take_unshown(), verbose=verbose)
        outcomes = ["added", "changed", "removed", "failed"]
        if not job.counts["removed"]:
            outcomes.remove("removed")
        counts = ", ".join(f"{job.counts[outcome]:,} {outcome}" for outcome in outcomes)
        click.echo(f"Synced {project.fetched_folder}: {counts}", err=True)
