import click

from coinsgen.cli import options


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
    from pathlib import Path

    from coinsgen.cli.reporting import counted, reported, show, tally
    from coinsgen.model import CoinsgenError, Diagnostics
    from coinsgen.site.build import Plan, plan_site
    from coinsgen.site.preview import Preview, make_server
    from coinsgen.site.watching import changes_in

    def make_plan(diagnostics: Diagnostics) -> Plan:
        project = options.open_project(config, sources, diagnostics, **settings)
        return plan_site(project, project.output, diagnostics)

    def rebuild() -> None:
        diagnostics = preview.rebuild()
        show(diagnostics)
        works = len(preview.plan.site.entries) if preview.plan else 0
        click.echo(f"Showing {counted(works, 'work')}{tally(diagnostics)}", err=True)

    def watched() -> set[Path]:
        files = preview.plan.site.project.source_files() if preview.plan else sources
        root = Path(config).resolve().parent if config else Path.cwd()
        folders = {Path(file).resolve().parent for file in files}
        return {root, *(folder for folder in folders if folder.is_dir() and not folder.is_relative_to(root))}

    with reported():
        preview = Preview(make_plan)
        try:
            server = make_server(preview, port)
        except OSError as error:
            raise CoinsgenError("port-in-use", f"port {port} cannot be used ({error.strerror}); try --port 0") from None
        rebuild()
        threading.Thread(target=server.serve_forever, daemon=True).start()
        with suppress(KeyboardInterrupt):
            # The address is shown once the watch has begun, so that no edit after it is missed.
            for number, has_changed in enumerate(changes_in(watched())):
                if has_changed:
                    rebuild()
                if not number:
                    click.echo(f"Serving at http://127.0.0.1:{server.server_port}/ (Ctrl-C stops)", err=True)
