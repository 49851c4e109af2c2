import click

from coinsgen.cli import options


@click.command(short_help="Show what an OpenURL says and where it leads.")
@click.argument("openurl")
@options.config
@options.resolver
def explain(openurl: str, config: str | None, resolver: str | None) -> None:
    """Show what an OpenURL says, what was mended in it, and where it leads. "-" reads standard input."""
    from coinsgen.cli.reporting import emit, reported
    from coinsgen.links import referrer_for
    from coinsgen.links.library import LibraryLinks, library_links
    from coinsgen.links.resolver import context_link
    from coinsgen.model import Origin
    from coinsgen.openurl.parsing import parse_openurl
    from coinsgen.project.theme import Theme
    from coinsgen.utils.decoding import decode
    from coinsgen.utils.files import read_bytes

    with reported() as diagnostics:
        site = options.open_project(config, (), diagnostics, resolver=resolver).config
        parsed = parse_openurl(decode(read_bytes("-"), "<stdin>", diagnostics) if openurl == "-" else openurl)
        words = Theme().strings
        links = [(words["find"], context_link(parsed.context, site.resolver))] if site.resolver.base else []
        for link in library_links(
            parsed.entry,
            site.library or LibraryLinks(),
            referrer=referrer_for(site.url),
            proxy=site.resolver.proxy,
            find_address=site.base_url and f"{site.base_url}find/",
        ):
            links.append((words[f"menu_{link.kind}"], f"POST to {link.href}" if link.form else link.href))
        sections = {
            "Elements": [(f"{e.label} ({e.name})", value) for e in parsed.present() for value in e.values],
            "Other keys": parsed.other_keys,
            "Repairs": [(repair.kind, repair.message) for repair in parsed.repairs],
            "Links": links if parsed.names_a_work else [],
        }
        emit("\n".join(_table(heading, rows) for heading, rows in sections.items() if rows))
        if not parsed.names_a_work:
            message = "this OpenURL has no title and no identifier; put it in quotes, or the shell cuts it at &"
            diagnostics.error("empty-entry", message, Origin())


def _table(heading: str, rows: list[tuple[str, str]]) -> str:
    from coinsgen.model.text import clean

    width = max(len(label) for label, _ in rows)
    return f"{heading}\n" + "".join(clean(f"  {label:{width}}  {value}") + "\n" for label, value in rows)
