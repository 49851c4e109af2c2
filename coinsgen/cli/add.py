from __future__ import annotations

from typing import TYPE_CHECKING

import click

from coinsgen.cli import options

if TYPE_CHECKING:
    from pathlib import Path

    from coinsgen.site.project import Project


@click.command()
@click.argument("identifiers", nargs=-1, required=True, metavar="IDENTIFIER...")
@click.option("--to", "-o", "target", metavar="FILE", help="A YAML or BibTeX file. [default: the project's first]")
@options.config
def add(identifiers: tuple[str, ...], target: str | None, config: str | None) -> None:
    """Add works by DOI, PMID, arXiv id or ISBN, bare or as an address."""
    from pathlib import Path

    from msgspec import structs

    from coinsgen.cli.reporting import reported
    from coinsgen.formats.duplicates import same_work_in
    from coinsgen.formats.files.appending import appended
    from coinsgen.formats.files.replacing import write_atomically
    from coinsgen.formats.keys import fresh_key
    from coinsgen.formats.sources import read_bytes, read_sources
    from coinsgen.model import Diagnostics, Origin
    from coinsgen.model.identifiers import Identifier, parse_identifier
    from coinsgen.site.fetched.records import identifier_of

    wanted: list[Identifier] = []
    for typed in identifiers:
        if (identifier := parse_identifier(typed)) is None:
            raise click.UsageError(f'"{typed}" is not a DOI, PMID, arXiv id or ISBN')
        wanted.append(identifier)
    with reported() as diagnostics:
        project = options.open_project(config, (), diagnostics)
        path = Path(target) if target else _usual_file(project)
        known = project.read_entries(Diagnostics()) if project.source_files() else []
        known += read_sources([path], project.read_options(), Diagnostics()) if path.exists() else []
        listed = {identifier_of(entry): entry for entry in known}
        with options.open_services(project) as services:
            for identifier in wanted:
                if entry := listed.get(identifier):
                    diagnostics.warn("already-listed", f"{identifier} is here already", entry.origin, entry.key)
            for answer in services.look_up(identifier for identifier in wanted if identifier not in listed):
                if answer.entry is None:
                    cause = answer.error.diagnostic.message if answer.error else "no service knows it"
                    diagnostics.error(
                        "service-failed" if answer.error else "not-found",
                        f"{answer.identifier} was not added: {cause}",
                        Origin(),
                    )
                elif twin := same_work_in(known, answer.entry):
                    diagnostics.warn("already-listed", f"{answer.identifier} is here already", twin.origin, twin.key)
                else:
                    taken = {key for entry in known for key in (entry.key, *entry.other_keys)}
                    entry = structs.replace(answer.entry, key=fresh_key(answer.entry, taken), origin=Origin(str(path)))
                    write_atomically(path, appended(read_bytes(path) if path.exists() else b"", str(path), entry))
                    known.append(entry)
                    click.echo(f"Added {entry.key} to {path}: {entry.title}", err=True)


def _usual_file(project: Project) -> Path:
    from pathlib import Path

    files = [Path(file) for file in project.source_files()]
    return next(
        (file for file in files if file.suffix.lower() in {".yaml", ".yml", ".bib"}),
        project.content / "publications.yaml",
    )
