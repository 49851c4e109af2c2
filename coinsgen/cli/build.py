"""The `coinsgen build` command."""

from collections.abc import Iterable

import click

from coinsgen.cli import options

#: A site that is written in this many chunks or fewer is done before a progress bar could be read.
_MAX_CHUNKS_WITHOUT_BAR = 10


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

    from coinsgen.cli.reporting import count_problems, print_diagnostics, reporting_problems
    from coinsgen.cli.summaries import counted, describe_counts
    from coinsgen.site.build import build_site
    from coinsgen.site.output import OutputFolder

    with reporting_problems(verbose=verbose, strict=strict) as diagnostics:
        project = options.open_project(config, sources, diagnostics, **settings)
        folder = OutputFolder(Path(output) if output else project.output, overwrite=overwrite)
        counts = build_site(
            project, folder, diagnostics, single_page=single_page, strict=strict, progress=_show_progress
        )
        print_diagnostics(diagnostics.take_unshown(), verbose=verbose)
        click.echo(f"Built {counted(counts.works, 'work')} into {folder.path}{count_problems(diagnostics)}", err=True)
        click.echo(describe_counts(counts), err=True)


def _show_progress(chunks: range) -> Iterable[int]:
    """Return the chunks of a build, wrapped in a progress bar if there are many."""
    from coinsgen.cli.reporting import track

    if len(chunks) <= _MAX_CHUNKS_WITHOUT_BAR:
        return chunks
    return track(chunks, "Writing", len(chunks))
