import click

from coinsgen.cli import options

_READ = ("bibtex", "csl-json", "yaml")
_WRITTEN = ("csl-json", "yaml", "bibtex", "coins", "openurl")


@click.command()
@click.argument("sources", nargs=-1, required=True, metavar="SOURCE...")
@click.option("--to", "target", required=True, type=click.Choice(_WRITTEN, case_sensitive=False))
@click.option(
    "--from", "source_format", type=click.Choice(_READ, case_sensitive=False), help="[default: as each file is]"
)
@click.option("-o", "--output", metavar="FILE", help="Write to a file instead of standard output.")
@click.option("--public", is_flag=True, help="Leave out private fields and local paths, as a build does.")
@options.config
@options.resolver
@options.encoding
@options.strict
@options.verbose
def convert(
    sources: tuple[str, ...],
    target: str,
    source_format: str | None,
    output: str | None,
    public: bool,
    config: str | None,
    strict: bool,
    verbose: bool,
    **settings: str | None,
) -> None:
    """Convert bibliographies to another format. "-" reads standard input."""
    from pathlib import Path

    from coinsgen import api
    from coinsgen.cli.reporting import emit, reported
    from coinsgen.formats.sources import read_sources
    from coinsgen.model import Origin, OutputError

    with reported(verbose=verbose, strict=strict) as diagnostics:
        project = options.open_project(config, sources, diagnostics, **settings)
        files, site = project.source_files(), project.config
        is_for_pages = target in {"coins", "openurl"}
        read_options = project.read_options(public=public or is_for_pages, format=source_format or "")
        entries = read_sources(files, read_options, diagnostics, merge_repeats=False)
        if output and diagnostics.failed():
            is_a_source = Path(output).resolve() in {Path(file).resolve() for file in files}
            if is_a_source or (not entries and Path(output).exists()):
                raise OutputError("not-replaced", "this was left as it is, since entries would be lost", Origin(output))
        if target == "coins":
            text = "".join(f"{api.coins(entry, site_url=site.url)}\n" for entry in entries)
        elif target == "openurl":
            text = "".join(f"{api.library_link(entry, site.resolver, site_url=site.url)}\n" for entry in entries)
        else:
            text = api.write(entries, target)
        emit(text, output)
