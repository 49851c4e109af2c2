"""Making a report from a list's works: their headings, their numbers and their references."""

from collections.abc import Sequence

from msgspec import structs

from coinsgen.bibliography.grouping import Group, new_parents, with_numbers
from coinsgen.model import Diagnostics, Entry, Name, RichText
from coinsgen.model.diagnostics import quoted
from coinsgen.model.identifiers import doi_url
from coinsgen.model.richtext import Node, Span, Style
from coinsgen.model.text import clean, collapse_whitespace
from coinsgen.project.project import Project
from coinsgen.reports.choosing import ListChoice, works_in
from coinsgen.reports.report import Report, ReportItem, ReportPart
from coinsgen.reports.runs import unusable_links
from coinsgen.site.citation_style import CslStyle, choose_style
from coinsgen.styles import CitationStyle

#: This stands in for the web layout, which has no printed form. Of the built-in styles it names the most authors.
_PRINTED_STYLE = "apa"


def with_printed_style(project: Project) -> Project:
    """Return the project with a citation style in place of the web layout."""
    if project.config.style.lower() not in {"web", "default"}:
        return project
    return structs.replace(project, config=structs.replace(project.config, style=_PRINTED_STYLE))


def compose_report(choice: ListChoice, entries: Sequence[Entry], diagnostics: Diagnostics) -> Report:
    """Return the report of the chosen works. The choice's project must have come from `with_printed_style`."""
    project = choice.project
    groups = choice.groups(entries)
    works = works_in(groups)
    style = choose_style(project, works)
    assert style is not None
    if style.is_numeric and not choice.name and "numbering" not in project.lines:
        groups = with_numbers(groups, "continuous")

    references = {}
    fetched = project.fetched()
    for entry in works:
        reference = _reference(entry, style, choice, diagnostics)
        for kind, doi in fetched.notices(entry):
            notice = Span(Style.LINK, (choice.strings[f"notice_{kind}"],), doi_url(doi))
            reference = reference.joined(" ", RichText.of(["[", notice, "]"]))
        references[entry.key] = reference

    parts = []
    for group, parents in new_parents(groups):
        headings = [(depth + 1, parent.text) for depth, parent in parents]
        headings.append((len(group.parents) + 1, group.heading))
        shown = [(level, _one_line(text)) for level, text in headings if text]
        parts.append(ReportPart(shown, _items(group, references)))
    label_pattern = "[{}]" if project.config.style.lower() == "ieee" else "{}."
    return Report(_one_line(choice.title), project.config.language, parts, label_pattern)


def _reference(entry: Entry, style: CitationStyle | CslStyle, choice: ListChoice, diagnostics: Diagnostics) -> RichText:
    """Return the work in the style, with the members' names in bold."""

    def mark_name(name: Name, text: str) -> Node:
        return Span(Style.BOLD, (text,)) if choice.members.find(name, entry) else text

    reference = style.reference(entry, mark_name)
    if not reference:
        message = "the style prints nothing for this work, so only its title is listed"
        diagnostics.warn("thin-entry", message, entry.origin, entry.key)
        return entry.title or RichText(choice.strings["untitled"])
    for url in unusable_links(reference.nodes):
        message = f"{quoted(url)} is not a whole web address, so the report does not link to it"
        diagnostics.warn("unsafe-link", message, entry.origin, entry.key)
    return reference


def _items(group: Group, references: dict[str, RichText]) -> list[ReportItem]:
    numbers = group.numbers or [0] * len(group.entries)
    pairs = zip(group.entries, numbers, strict=True)
    return [ReportItem(entry, references[entry.key], number) for entry, number in pairs]


def _one_line(text: str) -> str:
    return collapse_whitespace(clean(text))
