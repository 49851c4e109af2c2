"""The `explain` command, which shows how coinsgen reads an OpenURL."""

from __future__ import annotations

from typing import TYPE_CHECKING

import click

from coinsgen.cli import options

if TYPE_CHECKING:
    from coinsgen.config.settings import Config
    from coinsgen.openurl.parsing import OpenURL

#: One line of a table: a label and a value.
_Row = tuple[str, str]


@click.command(short_help="Show what an OpenURL says and where it leads.")
@click.argument("openurl")
@options.config
@options.resolver
def explain(openurl: str, config: str | None, resolver: str | None) -> None:
    """Show what an OpenURL says, what was repaired in it, and where it leads. "-" reads standard input."""
    from coinsgen.cli.reporting import reporting_problems, write_result
    from coinsgen.model import Origin
    from coinsgen.openurl.parsing import parse_openurl
    from coinsgen.utils.decoding import decode
    from coinsgen.utils.files import read_bytes

    with reporting_problems() as diagnostics:
        settings = options.open_project(config, (), diagnostics, resolver=resolver).config
        if openurl == "-":
            openurl = decode(read_bytes("-"), "<stdin>", diagnostics)
        parsed = parse_openurl(openurl)
        write_result(_explanation(parsed, settings))
        if not parsed.names_a_work:
            message = "this OpenURL has no title and no identifier; put it in quotes, or the shell cuts it at &"
            diagnostics.error("empty-entry", message, Origin())


def _explanation(openurl: OpenURL, settings: Config) -> str:
    """Return the command's output: tables of the elements, other keys, repairs and links, where there are any."""
    tables = {
        "Elements": _element_rows(openurl),
        "Other keys": openurl.other_keys,
        "Repairs": [(repair.kind, repair.message) for repair in openurl.repairs],
    }
    if openurl.names_a_work:
        tables["Links"] = _link_rows(openurl, settings)
    return "\n".join(_format_table(heading, rows) for heading, rows in tables.items() if rows)


def _element_rows(openurl: OpenURL) -> list[_Row]:
    """Return a row for each value of each element, such as ("Journal (jtitle)", "Sea & Shore")."""
    rows = []
    for element in openurl.present():
        rows += [(f"{element.label} ({element.name})", value) for value in element.values]
    return rows


def _link_rows(openurl: OpenURL, settings: Config) -> list[_Row]:
    """Return the text and the URL of the resolver link and of each item in the work's Library menu."""
    from coinsgen.links import referrer_for
    from coinsgen.links.library import library_links
    from coinsgen.links.resolver import context_link
    from coinsgen.links.settings import LibraryLinks
    from coinsgen.project.theme import Theme

    labels = Theme().strings
    rows = []
    if settings.resolver.base:
        rows.append((labels["find"], context_link(openurl.context, settings.resolver)))
    menu = library_links(
        openurl.entry,
        settings.library or LibraryLinks(),
        referrer=referrer_for(settings.url),
        proxy=settings.resolver.proxy,
        find_address=f"{settings.base_url}find/" if settings.base_url else "",
    )
    for link in menu:
        target = f"POST to {link.href}" if link.form else link.href
        rows.append((labels[f"menu_{link.kind}"], target))
    return rows


def _format_table(heading: str, rows: list[_Row]) -> str:
    """Return the heading and the rows in two columns, without control characters, which a terminal would obey."""
    from coinsgen.model.text import clean

    width = max(len(label) for label, _ in rows)
    lines = [clean(f"  {label:{width}}  {value}") for label, value in rows]
    return "\n".join([heading, *lines]) + "\n"
