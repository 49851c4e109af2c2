import click

from coinsgen.cli import options


@click.command(short_help="Fetch from Crossref, ORCID, Zotero and others.")
@options.config
@options.refresh
@options.verbose
def sync(config: str | None, refresh: bool, verbose: bool) -> None:
    """Fetch what thin entries lack, members' ORCID works, Zotero libraries, retractions and free copies."""
    from coinsgen.cli.reporting import reported, show, track
    from coinsgen.project.fetched.sync import Sync

    with reported(verbose=verbose) as diagnostics:
        project = options.open_project(config, (), diagnostics)
        with options.open_services(project) as services:
            work = Sync(project, services, diagnostics, track, refresh=refresh)
            work.run()
        show(diagnostics.take_unshown(), verbose=verbose)
        names = ("added", "changed", "removed", "failed") if work.counts["removed"] else ("added", "changed", "failed")
        counts = ", ".join(f"{work.counts[name]:,} {name}" for name in names)
        click.echo(f"Synced {project.fetched_folder}: {counts}", err=True)
