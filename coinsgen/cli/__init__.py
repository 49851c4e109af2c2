"""The command line. Each command imports what it needs only when it runs."""

import atexit
import gc
from typing import Any

import click

from coinsgen._version import __version__
from coinsgen.cli.add import add
from coinsgen.cli.annotate import annotate
from coinsgen.cli.build import build
from coinsgen.cli.check import check
from coinsgen.cli.convert import convert
from coinsgen.cli.desk import desk
from coinsgen.cli.explain import explain
from coinsgen.cli.holdings import holdings
from coinsgen.cli.init import init
from coinsgen.cli.serve import serve
from coinsgen.cli.sync import sync


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        # A run makes millions of small objects and no cycles to speak of; collecting costs a fifth of it.
        gc.set_threshold(1_000_000, 50, 100)
        atexit.register(gc.freeze)
        try:
            return super().invoke(ctx)
        except KeyboardInterrupt:
            click.echo("coinsgen: interrupted; no file was left half written", err=True)
            ctx.exit(130)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(__version__, prog_name="coinsgen")
def main() -> None:
    """Publication pages that Zotero captures and that link to the reader's library."""


for _command in (init, build, serve, check, convert, annotate, add, sync, holdings, explain, desk):
    main.add_command(_command)
