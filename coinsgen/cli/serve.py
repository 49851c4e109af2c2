"""The `coinsgen serve` command."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import click

from coinsgen.cli import options

if TYPE_CHECKING:
    from pathlib import Path

    from coinsgen.site.preview import Preview


@click.command(short_help="Preview the site, and reload it as you edit.")
@click.argument("sources", nargs=-1, metavar="[SOURCE]...")
@options.config
@click.option("--port", type=click.IntRange(0, 65535), default=8000, show_default=True, help="0 takes any free port.")
@options.resolver
@options.style
@options.encoding
def serve(sources: tuple[str, ...], config: str | None, port: int, **settings: str | None) -> None:
    """Preview the site on this computer, and reload it when a file changes."""
    import threading
    from contextlib import suppress

    from coinsgen.cli.reporting import reporting_problems
    from coinsgen.model import CoinsgenError, Diagnostics
    from coinsgen.site.build import Plan, plan_site
    from coinsgen.site.preview import Preview, make_server
    from coinsgen.site.watching import changes_in
    from coinsgen.utils.garbage import collect_as_usual

    def make_plan(diagnostics: Diagnostics) -> Plan:
        project = options.open_project(config, sources, diagnostics, **settings)
        return plan_site(project, project.output, diagnostics)

    collect_as_usual()
    with reporting_problems():
        preview = Preview(make_plan)
        try:
            server = make_server(preview, port)
        except OSError as error:
            raise CoinsgenError("port-in-use", f"port {port} cannot be used ({error.strerror}); try --port 0") from None
        _rebuild(preview)
        threading.Thread(target=server.serve_forever, daemon=True).start()
        with suppress(KeyboardInterrupt):
            files = preview.plan.site.project.source_files() if preview.plan else sources
            changes = changes_in(_folders_to_watch(config, files))
            # The URL is shown once the watch has begun, so that no edit after it is missed.
            if next(changes):
                _rebuild(preview)
            click.echo(f"Serving at http://127.0.0.1:{server.server_port}/ (Ctrl-C stops)", err=True)
            for has_changed in changes:
                if has_changed:
                    _rebuild(preview)


def _rebuild(preview: Preview) -> None:
    """Plan the site again, and print its problems and a summary."""
    import gc

    from coinsgen.cli.reporting import count_problems, print_diagnostics
    from coinsgen.cli.summaries import counted

    diagnostics = preview.rebuild()
    print_diagnostics(diagnostics)
    work_count = len(preview.plan.site.entries) if preview.plan else 0
    click.echo(f"Showing {counted(work_count, 'work')}{count_problems(diagnostics)}", err=True)
    gc.collect()  # the previous plan is one large cycle, which Python would leave for many rebuilds


def _folders_to_watch(config_file: str | None, source_files: Sequence[str]) -> set[Path]:
    """Return the project's folder, and the folder of each source that is outside it."""
    from pathlib import Path

    root = Path(config_file).resolve().parent if config_file else Path.cwd()
    folders = {root}
    for file in source_files:
        folder = Path(file).resolve().parent
        if folder.is_dir() and not folder.is_relative_to(root):
            folders.add(folder)
    return folders
