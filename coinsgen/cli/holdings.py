"""The `holdings` command, which asks the library's systems about every work."""

import click

from coinsgen.cli import options

_STATES = ("online", "free", "on the shelf", "perhaps", "lacking", "unknown")
_RARE_STATES = ("free", "perhaps")  # named only if some work is in them


@click.command(short_help="Ask the library which works it has.")
@click.option("--report", metavar="FILE", help="Write a CSV of the works that the library lacks.")
@options.config
@options.refresh
@options.verbose
def holdings(report: str | None, config: str | None, refresh: bool, verbose: bool) -> None:
    """Ask the library's KBART files, resolver and catalogue about every work, and store the answers for the site."""
    from collections import Counter

    from coinsgen.cli.reporting import print_diagnostics, reporting_problems, track, write_result
    from coinsgen.project.fetched.holdings_lookup import HoldingsLookup, lacking_report

    with reporting_problems(verbose=verbose) as diagnostics:
        project = options.open_project(config, (), diagnostics)
        project.refuse_as_output(report)
        with options.open_services(project) as services:
            lookup = HoldingsLookup(project, services.http, diagnostics, refresh=refresh)
            entries = project.read_entries(diagnostics)
            entry_holdings = lookup.run(entries, track)
        if report:
            write_result(lacking_report(entries, entry_holdings), report)
        print_diagnostics(diagnostics.take_unshown(), verbose=verbose)
        counts = Counter(holding.state for holding in entry_holdings)
        shown = [state for state in _STATES if counts[state] or state not in _RARE_STATES]
        states = ", ".join(f"{counts[state]:,} {state}" for state in shown)
        click.echo(f"Holdings in {lookup.store.path}: {states}", err=True)
