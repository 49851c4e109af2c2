"""Options that several commands share, and opening the project and the services that they describe."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any, TypeVar

import click

if TYPE_CHECKING:
    from coinsgen.model import Diagnostics
    from coinsgen.project.project import Project
    from coinsgen.services.lookup import Services

Command = TypeVar("Command", bound=Callable[..., Any])

config = click.option("-c", "--config", metavar="FILE", help="The settings file. [default: site.yaml, if there is one]")
resolver = click.option("--resolver", metavar="URL", help="The base URL of your library's OpenURL resolver.")
style = click.option("--style", metavar="NAME", help="web, apa, chicago, mla, ieee, vancouver, or a .csl file.")
encoding = click.option("--encoding", metavar="NAME", help="The encoding of sources that are not Unicode.")
refresh = click.option("--refresh", is_flag=True, help="Ask again about everything, however recent its answer.")
strict = click.option("--strict", is_flag=True, help="Fail on warnings too.")
verbose = click.option("-v", "--verbose", is_flag=True, help="Show notes, and every repeat of a warning.")

_PAGE_RESULTS = (
    click.option(
        "-o", "--output", metavar="PATH", help="A file, or for several pages a folder. [default: standard output]"
    ),
    click.option("--in-place", is_flag=True, help="Replace each page."),
    click.option("--check", is_flag=True, help="Write nothing, and fail if a page would change."),
    click.option("--diff", is_flag=True, help="Print what would change."),
    click.option("--remove", is_flag=True, help="Take out what coinsgen inserted."),
)


def page_results(command: Command) -> Command:
    """Add the options that say what becomes of each page that a command changes."""
    for option in reversed(_PAGE_RESULTS):
        command = option(command)
    return command


def open_project(
    config: str | None,
    sources: Sequence[str],
    diagnostics: Diagnostics,
    *,
    resolver: str | None = None,
    **settings: object,
) -> Project:
    """Open the project, with each option that the user gave in place of the setting of that name.

    An option that is None was not given. `sources` replace the project's own, unless there are none.
    """
    from pathlib import Path

    from msgspec import structs

    from coinsgen.project.loading import load_project

    project = load_project(Path(config) if config else None, sources, diagnostics)
    for site in project.host_sites():
        click.echo(f"Reading {site.root} as a site made with {site.host.label}", err=True)
    given = {name: value for name, value in settings.items() if value is not None}
    style = str(given.get("style", ""))
    if style.lower().endswith(".csl"):
        given["style"] = str(Path(style).resolve())  # it is relative to the current folder, not to the project
    if resolver is not None:
        try:
            given["resolver"] = structs.replace(project.config.resolver, base=resolver)
        except ValueError as error:
            raise click.UsageError(f"--resolver: {error}") from None
    try:
        return structs.replace(project, config=structs.replace(project.config, **given))
    except ValueError as error:
        raise click.UsageError(f"--{error}") from None  # the message opens with the name of the setting


@contextmanager
def open_services(project: Project) -> Iterator[Services]:
    """Yield the clients of the outside services, and close their connections afterwards."""
    from coinsgen.services.http import Http
    from coinsgen.services.lookup import Services

    with Http(project.config.contact) as http:
        yield Services(http, project.config.services)
