"""The command line. Each command imports what it needs only when it runs, so that `--help` is quick."""

from typing import Any

import click

from coinsgen._version import __version__
from coinsgen.cli.add import add
from coinsgen.cli.annotate import annotate
from coinsgen.cli.build import build
from coinsgen.cli.check import check
from coinsgen.cli.convert import convert
from coinsgen.cli.desk import desk
from coinsgen.cli.embed import embed
from coinsgen.cli.explain import explain
from coinsgen.cli.holdings import holdings
from coinsgen.cli.init import init
from coinsgen.cli.serve import serve
from coinsgen.cli.sync import sync

# The status with which shells report Ctrl-C.
_EXIT_INTERRUPTED = 130


class _Commands(click.Group):
    """The group of all commands, which ends with one line when a command is interrupted."""

    def invoke(self, ctx: click.Context) -> Any:
        """Run the chosen command."""
        try:
            return super().invoke(ctx)
        except KeyboardInterrupt:
            click.echo("coinsgen: interrupted; no file was left half written", err=True)
            ctx.exit(_EXIT_INTERRUPTED)


@click.group(
    cls=_Commands,
    commands=[init, build, serve, check, convert, annotate, embed, add, sync, holdings, explain, desk],
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
@click.version_option(__version__, prog_name="coinsgen")
def main() -> None:
    """Publication pages that Zotero captures and that link to the reader's library."""
