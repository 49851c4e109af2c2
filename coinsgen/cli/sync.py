"""The `sync` command, which brings content/fetched/ up to date from the remote sources."""

import click

from coinsgen.cli import options


@click.command(short_help="Fetch from Crossref, ORCID, Zotero and others.")
@options.config
@options.refresh
@options.verbose
def sync(config: str | None, refresh: bool, verbose: bool) -> None:
    """Fetch what incomplete entries lack, members' ORCID works, Zotero libraries, retractions and free copies."""
    from coinsgen.cli.reporting import print_diagnostics, reporting_problems, track
    from coinsgen.project.fetched.sync import Sync

    with reporting_problems(verbose=verbose) as diagnostics:
        project = options.open_project(config, (), diagnostics)
        with options.open_services(project) as services:
            job = Sync(project, services, diagnostics, track, refresh=refresh)
            job.run()
        print_diagnostics(diagnostics.take_unshown(), verbose=verbose)
        outcomes = ["added", "changed", "removed", "failed"]
        if not job.counts["removed"]:
            outcomes.remove("removed")
        counts = ", ".join(f"{job.counts[outcome]:,} {outcome}" for outcome in outcomes)
        click.echo(f"Synced {project.fetched_folder}: {counts}", err=True)
