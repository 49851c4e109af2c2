import click

from coinsgen.cli import options

_PARTS_WORTH_A_BAR = 10


@click.command(short_help="Build the site.")
@click.argument("sources", nargs=-1, metavar="[SOURCE]...")
@options.config
@click.option("-o", "--output", metavar="DIR", help="The folder for the site. [default: output]")
@options.resolver
@options.style
@click.option("--single-page", is_flag=True, help="Put every work on index.html and write no other pages.")
@click.option("--strict", is_flag=True, help="Fail on any warning or error, and leave the previous site.")
@click.option("--overwrite", is_flag=True, help="Replace files in the output folder that coinsgen did not write.")
@options.encoding
@options.verbose
def build(
    sources: tuple[str, ...],
    config: str | None,
    output: str | None,
    single_page: bool,
    strict: bool,
    overwrite: bool,
    verbose: bool,
    **settings: str | None,
) -> None:
    """Build the site from bibliography files, or from those named in site.yaml."""
    from pathlib import Path

    from coinsgen.cli.reporting import counted, reported, show, tally, track
    from coinsgen.site.build import build_site
    from coinsgen.site.output import OutputFolder

    with reported(verbose=verbose, strict=strict) as diagnostics:
        project = options.open_project(config, sources, diagnostics, **settings)
        folder = OutputFolder(Path(output) if output else project.output, overwrite=overwrite)
        works = build_site(
            project,
            folder,
            diagnostics,
            single_page=single_page,
            strict=strict,
            progress=lambda parts: track(parts, "Writing", len(parts)) if len(parts) > _PARTS_WORTH_A_BAR else parts,
        )
        show(diagnostics.take_unshown(), verbose=verbose or strict)
        click.echo(f"Built {counted(works, 'work')} into {folder.path}{tally(diagnostics)}", err=True)
