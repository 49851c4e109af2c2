"""The commands `coinsgen desk serve` and `coinsgen desk requests`.

They import the desk only when they run, since it is an optional extra and slow to load.
"""

import datetime
from typing import TYPE_CHECKING, Any

import click

from coinsgen.cli import options

if TYPE_CHECKING:
    from coinsgen.desk.storage import Storage

_DAY = click.DateTime(["%Y-%m-%d"])
# Some platforms cannot turn a day outside these years into a timestamp.
_YEARS = range(1971, 3000)


@click.group(short_help="Run the web service for OpenURLs and loans.")
def desk() -> None:
    """The library's web service for OpenURLs and loan requests."""


def _require_desk_extra() -> None:
    """Raise a usage error unless the packages of the extra `desk` are installed."""
    from importlib.util import find_spec

    if not all(map(find_spec, ("cachetools", "flask", "waitress", "sqlalchemy"))):
        raise click.UsageError('the desk is an extra; install it with `pip install "PATH/TO/coinsgen[desk]"`')


@desk.command()
@click.option("--host", default="127.0.0.1", show_default=True)
@click.option("--port", type=click.IntRange(0, 65535), default=8080, show_default=True, help="0 takes any free port.")
@options.config
def serve(host: str, port: int, config: str | None) -> None:
    """Run the desk."""
    _require_desk_extra()
    import logging

    from coinsgen.cli.reporting import print_diagnostics, reporting_problems
    from coinsgen.desk.app import make_server
    from coinsgen.desk.components import Desk
    from coinsgen.utils.garbage import collect_as_usual

    collect_as_usual()
    # Libraries stay at the level of warnings: below it, httpx would log what each reader looks for.
    logging.basicConfig(format="%(asctime)s %(levelname)s %(message)s")
    logging.getLogger("coinsgen").setLevel(logging.INFO)
    with (
        reporting_problems() as diagnostics,
        Desk(options.open_project(config, (), diagnostics), diagnostics) as running,
    ):
        server = make_server(running, host, port)
        print_diagnostics(diagnostics.take_unshown())
        if not running.settings.mail:
            click.echo("desk.mail is not set, so requests are only stored; see `coinsgen desk requests`", err=True)
        click.echo(f"The desk is at {_server_url(server, host)}", err=True)
        server.run()


def _server_url(server: Any, host: str) -> str:
    """Return the URL of a Waitress server, with the port that it really took."""
    # A host name with several IP addresses gives another kind of server, which has only `effective_listen`.
    port = getattr(server, "effective_port", None) or server.effective_listen[0][1]
    is_ipv6 = ":" in host
    return f"http://[{host}]:{port}/" if is_ipv6 else f"http://{host}:{port}/"


@desk.command()
@click.option("--since", type=_DAY, metavar="YYYY-MM-DD", help="From this day on.")
@click.option("--until", type=_DAY, metavar="YYYY-MM-DD", help="Up to and including this day.")
@click.option("--csv", "csv_file", metavar="FILE", help='Write every field as CSV; "-" is standard output.')
@click.option(
    "--purge-older-than",
    "purge_days",
    type=click.IntRange(0, 36500),
    metavar="DAYS",
    help="Instead of listing, erase all but the citation from older requests.",
)
@options.config
def requests(
    since: datetime.datetime | None,
    until: datetime.datetime | None,
    csv_file: str | None,
    purge_days: int | None,
    config: str | None,
) -> None:
    """List or export the stored requests, or purge their personal data."""
    _require_desk_extra()
    from contextlib import closing

    from coinsgen.cli.reporting import reporting_problems
    from coinsgen.desk.components import database_location, open_storage

    if any(day and day.year not in _YEARS for day in (since, until)):
        raise click.UsageError("--since and --until take days from 1971 to 2999")
    if purge_days is not None and (since or until or csv_file):
        raise click.UsageError("--purge-older-than stands alone; export first if you need to")
    with reporting_problems() as diagnostics:
        project = options.open_project(config, (), diagnostics)
        project.refuse_as_output(csv_file, project.root / database_location(project))
        with closing(open_storage(project, create=False)) as storage:
            if purge_days is None:
                _list_requests(storage, since, until, csv_file)
            else:
                # Without mail settings no request is ever mailed, so none is spared.
                _purge_requests(storage, purge_days, unmailed_too=not project.config.desk.mail)


def _list_requests(
    storage: "Storage", first_day: datetime.datetime | None, last_day: datetime.datetime | None, csv_file: str | None
) -> None:
    """Print the requests of a range of days, or write them to a CSV file if one is named."""
    from coinsgen.cli.reporting import write_result
    from coinsgen.cli.summaries import counted
    from coinsgen.desk.staff_reports import requests_as_csv, requests_as_text

    day_after = last_day + datetime.timedelta(days=1) if last_day else None
    stored = storage.between(first_day, day_after)
    write_result(requests_as_csv(stored) if csv_file else requests_as_text(stored), csv_file)
    click.echo(counted(len(stored), "request"), err=True)


def _purge_requests(storage: "Storage", days: int, *, unmailed_too: bool) -> None:
    """Erase the personal data of requests that are at least `days` old, and say how many there were."""
    from coinsgen.cli.summaries import counted

    # Times are stored in whole seconds. The extra second lets 0 days include a request that has just been made.
    before = datetime.datetime.now() - datetime.timedelta(days=days) + datetime.timedelta(seconds=1)
    purged, spared = storage.purge(before, unmailed_too=unmailed_too)
    message = f"Purged the personal data of {counted(purged, 'request')}"
    if spared:
        message += f"; kept {spared:,} not yet mailed"
    click.echo(message, err=True)
