"""The command `coinsgen init`."""

import click

from coinsgen.cli import options


@click.command()
@click.argument("paths", nargs=-1, metavar="[DIR]")
@click.option(
    "--from", "sources", multiple=True, metavar="SOURCE...", help="Start from these files, or from a site's folder."
)
@click.option(
    "--ci", type=click.Choice(["github", "gitlab"]), help="Add a workflow that checks and publishes the site."
)
@click.option("--sync", is_flag=True, help="With --ci, add a weekly sync that opens a pull request.")
def init(paths: tuple[str, ...], sources: tuple[str, ...], ci: str | None, sync: bool) -> None:
    """Start a project in DIR, or in the current folder."""
    from pathlib import Path

    from coinsgen.cli.reporting import reporting_problems
    from coinsgen.project.existing_site import advice_for_existing_site
    from coinsgen.project.scaffold import has_workflow, project_files, workflow_files, write_new_files

    if sync and not ci:
        raise click.UsageError("--sync needs --ci github or --ci gitlab")
    # click gives an option one value, so the further files of "--from a.bib b.bib" arrive as arguments.
    further_files = [path for path in paths if sources and Path(path).is_file()]
    sources = tuple(dict.fromkeys([*sources, *further_files]))
    folders = [path for path in paths if path not in further_files]
    if len(folders) > 1:
        raise click.UsageError(f"name one folder; there is no file {folders[-1]}")
    folder = Path(folders[0] if folders else ".")

    with reporting_problems() as diagnostics:
        site_advice = advice_for_existing_site(folder)
        adds_only_a_workflow = bool(ci) and not sources and (folder / "site.yaml").exists()
        files = {} if adds_only_a_workflow else project_files(folder, sources)
        if ci:
            publishes = not site_advice and not (sync and has_workflow(folder, ci))
            files |= workflow_files(folder, ci, publishes=publishes, syncs=sync)
        write_new_files(files)

        for path in sorted(files):
            click.echo(f"Wrote {path}", err=True)
        if not adds_only_a_workflow:
            options.open_project(str(folder / "site.yaml"), (), diagnostics)  # which names any host site
        if ci and site_advice:
            click.echo(site_advice, err=True)
        elif ci:
            advice = "The workflow installs coinsgen from COINSGEN_SOURCE; its first lines say how to set that."
            click.echo(advice, err=True)
        if sync:
            click.echo("The first lines of sync-publications.yml say what to set up once.", err=True)
        change_folder = f"cd {folder}, then " if folders else ""
        aim = "`coinsgen embed` to put a list in your site" if site_advice else "`coinsgen build` to make the site"
        click.echo(f"Next: {change_folder}`coinsgen serve` to look, or {aim}.", err=True)
