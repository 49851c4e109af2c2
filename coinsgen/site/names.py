"""Authors' names as HTML, with the site's members highlighted and linked."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from typing import TYPE_CHECKING

from markupsafe import Markup
from msgspec import structs

from coinsgen.model import Entry, Name
from coinsgen.model.richtext import Node, Span, Style
from coinsgen.model.strings import Strings
from coinsgen.model.writing import has_right_to_left
from coinsgen.project.people import Member
from coinsgen.site.internal_links import internal_link

if TYPE_CHECKING:
    from coinsgen.site.site import Site

# Rich text drops a link that has a control character, as an internal link does. In rich text, such a link starts
# with this instead.
_ROOT_IN_RICH_TEXT = "./\u2400/"


def names_html(names: Sequence[Name], entry: Entry, site: Site) -> Markup:
    """Return names from the entry in full and separated by commas, as the web layout shows them."""
    parts = [_name_html(name, entry, site) for name in names]
    html = ", ".join(parts)
    if has_right_to_left(html):
        # The first name sets the direction of the line. One in another script is isolated, so that it keeps its place.
        html = ", ".join([part if _reads_like(part, entry.creators[0]) else f"<bdi>{part}</bdi>" for part in parts])
    return Markup(html)


def words_after_names(entry: Entry, strings: Strings) -> str:
    """Return the words that follow the names, such as " et al." or " (eds.)", as text or as markup."""
    if entry.authors or not entry.editors:
        words = strings["et_al"] if entry.more_authors else ""
    else:
        role = strings["editors"] if len(entry.editors) > 1 else strings["editor"]
        words = f"{strings['et_al']} {role}" if entry.more_editors else role
    if not words:
        return ""
    if entry.creators and not _reads_like(words, entry.creators[0]):
        return Markup(" <bdi>{}</bdi>").format(words)
    return f" {words}"


def _reads_like(text: str, name: Name) -> bool:
    """Return whether the text runs in the same direction as the name."""
    return has_right_to_left(text) == has_right_to_left(name.surname)


def _name_html(name: Name, entry: Entry, site: Site) -> str:
    html = escape(_shown_name(name), quote=False)
    if member := site.members.find(name, entry):
        href = _member_href(member, site, root=internal_link(""))
        html = f'<a class="member" href="{escape(href)}">{html}</a>' if href else f'<b class="member">{html}</b>'
    elif url := site.coauthors.url_of(name):
        html = f'<a class="coauthor" href="{escape(url)}">{html}</a>'
    if name.marks:
        html += f"<sup>{escape(name.marks)}</sup>"
    return html


def _shown_name(name: Name) -> str:
    """Return the name in reading order. A lone initial gets its full stop, as in "M. Quill" for "Quill, M"."""
    if len(name.given) == 1 and name.given.isupper():
        return str(structs.replace(name, given=f"{name.given}."))
    return str(name)


def reference_html(entry: Entry, site: Site, year_suffix: str) -> Markup:
    """Return the entry in the site's citation style, with members' names in bold. It is empty in the web layout."""
    if site.citation_style is None:
        return Markup()

    def highlight_member(name: Name, text: str) -> Node:
        member = site.members.find(name, entry)
        if member is None:
            url = site.coauthors.url_of(name)
            return Span(Style.LINK, (text,), url) if url else text
        bold = Span(Style.BOLD, (text,))
        href = _member_href(member, site, root=_ROOT_IN_RICH_TEXT)
        return Span(Style.LINK, (bold,), href) if href else bold

    html = site.citation_style.reference(entry, highlight_member, year_suffix=year_suffix).html()
    return Markup(html.replace(f'href="{_ROOT_IN_RICH_TEXT}', f'href="{internal_link("")}'))


def _member_href(member: Member, site: Site, root: str) -> str:
    """Return the member's home page, or else their page in this site, or else an empty string."""
    if member.person.url:
        return member.person.url
    if site.has_pages:
        return f"{root}{member.stem}.html"
    return ""
