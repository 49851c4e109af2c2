"""The `add` command, which appends works to a bibliography by their identifiers."""

import click

from coinsgen.cli import options


@click.command(short_help="Add works by DOI, PMID, arXiv id or ISBN.")
@click.argument("identifiers", nargs=-1, required=True, metavar="IDENTIFIER...")
@click.option("--to", "-o", "target", metavar="FILE", help="A YAML or BibTeX file. [default: the project's first]")
@options.config
def add(identifiers: tuple[str, ...], target: str | None, config: str | None) -> None:
    """Add works by DOI, PMID, arXiv id or ISBN, bare or as a URL."""
    from pathlib import Path

    from coinsgen.cli.reporting import reporting_problems
    from coinsgen.model.identifiers import Identifier, parse_identifier
    from coinsgen.project.adding import add_works, default_target_file

    wanted: list[Identifier] = []
    for argument in identifiers:
        identifier = parse_identifier(argument)
        if identifier is None:
            raise click.UsageError(f'"{argument}" is not a DOI, PMID, arXiv id or ISBN')
        wanted.append(identifier)
    with reporting_problems() as diagnostics:
        project = options.open_project(config, (), diagnostics)
        path = Path(target) if target else default_target_file(project)
        project.refuse_as_output(str(path), may_be_a_source=True)
        with options.open_services(project) as services:
            for entry in add_works(wanted, path, project, services, diagnostics):
                click.echo(f"Added {entry.key} to {path}: {entry.title}", err=True)
