import datetime

import click

from coinsgen.cli import options

_DAY = click.DateTime(["%Y-%m-%d"])


@click.group(short_help="Run the web service for OpenURLs and loans.")
def desk() -> None:
    """The library's web service for OpenURLs and loan requests."""


def _need_the_extra() -> None:
    from importlib.util import find_spec

    if not all(map(find_spec, ("flask", "waitress", "sqlalchemy"))):
        raise click.UsageError('the desk is an extra; install it with `pip install "PATH/TO/coinsgen[desk]"`')


@desk.command()
@click.option("--host", default="127.0.0.1", show_default=True)
@click.option("--port", type=click.IntRange(0, 65535), default=8080, show_default=True, help="0 takes any free port.")
@options.config
def serve(host: str, port: int, config: str | None) -> None:
    """Run the desk."""
    _need_the_extra()
    import logging

    from coinsgen.cli.reporting import reported, show
    from coinsgen.desk.app import make_server
    from coinsgen.desk.state import Desk

    # Libraries stay at the level of warnings: below it, httpx would log what each reader looks for.
    logging.basicConfig(format="%(asctime)s %(levelname)s %(message)s")
    logging.getLogger("coinsgen").setLevel(logging.INFO)
    with reported() as diagnostics, Desk(options.open_project(config, (), diagnostics)) as running:
        server = make_server(running, host, port)
        show(diagnostics.take_unshown())
        if not running.settings.mail:
            click.echo("desk.mail is not set, so requests are only stored; see `coinsgen desk requests`", err=True)
        bound = getattr(server, "effective_port", None) or server.effective_listen[0][1]
        click.echo(f"The desk is at http://{f'[{host}]' if ':' in host else host}:{bound}/", err=True)
        server.run()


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
    _need_the_extra()
    from contextlib import closing

    from coinsgen.cli.reporting import counted, emit, reported
    from coinsgen.desk import listing
    from coinsgen.desk.state import database_of, open_storage

    if any(day and not 1970 < day.year < 3000 for day in (since, until)):
        raise click.UsageError("--since and --until take days from 1971 to 2999")
    if purge_days is not None and (since or until or csv_file):
        raise click.UsageError("--purge-older-than stands alone; export first if you need to")
    with reported() as diagnostics:
        project = options.open_project(config, (), diagnostics)
        project.refuse_as_output(csv_file, project.root / database_of(project))
        with closing(open_storage(project, create=False)) as storage:
            if purge_days is None:
                found = storage.between(since, until and until + datetime.timedelta(1))
                emit(listing.as_csv(found) if csv_file else "".join(listing.lines(found)), csv_file)
                click.echo(counted(len(found), "request"), err=True)
            else:
                before = datetime.datetime.now() - datetime.timedelta(purge_days, seconds=-1)
                purged, waiting = storage.purge(before, unmailed_too=not project.config.desk.mail)
                kept = f"; kept {waiting:,} not yet mailed" if waiting else ""
                click.echo(f"Purged the personal data of {counted(purged, 'request')}{kept}", err=True)
