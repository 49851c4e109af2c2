"""The command `coinsgen init`."""

import click


@click.command()
@click.argument("paths", nargs=-1, metavar="[DIR]")
@click.option("--from", "sources", multiple=True, metavar="SOURCE...", help="Start from these bibliography files.")
@click.option(
    "--ci", type=click.Choice(["github", "gitlab"]), help="Add a workflow that checks and publishes the site."
)
def init(paths: tuple[str, ...], sources: tuple[str, ...], ci: str | None) -> None:
    """Start a project in DIR, or in the current folder."""
    from pathlib import Path

    from coinsgen.cli.reporting import reporting_problems
    from coinsgen.project.scaffold import project_files, workflow_file, write_new_files

    # click gives an option one value, so the further files of "--from a.bib b.bib" arrive as arguments.
    if sources:
        sources += tuple(path for path in paths if Path(path).is_file())
    folders = [path for path in paths if path not in sources]
    if len(folders) > 1:
        raise click.UsageError(f"name one folder; there is no file {folders[-1]}")
    folder = Path(folders[0] if folders else ".")

    with reporting_problems():
        adds_only_a_workflow = bool(ci) and not sources and (folder / "site.yaml").exists()
        files = {} if adds_only_a_workflow else project_files(folder, sources)
        if ci:
            files |= workflow_file(folder, ci)
        write_new_files(files)

        for path in sorted(files):
            click.echo(f"Wrote {path}", err=True)
        if ci:
            advice = "The workflow installs coinsgen from COINSGEN_SOURCE; its first lines say how to set that."
            click.echo(advice, err=True)
        change_folder = f"cd {folder}, then " if folders else ""
        click.echo(f"Next: {change_folder}`coinsgen serve` to look, or `coinsgen build` to make the site.", err=True)
