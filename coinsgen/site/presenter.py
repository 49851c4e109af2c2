"""What the works of one site share: its settings, its members' names as HTML, and its citation style."""

from collections.abc import Sequence
from html import escape

from markupsafe import Markup
from msgspec import Struct

from coinsgen.config.settings import Config
from coinsgen.formats.bibtex import write_bibtex
from coinsgen.links import referrer_for
from coinsgen.links.resolver import context_link
from coinsgen.model import Entry, Name
from coinsgen.model.richtext import Node, Span, Style
from coinsgen.openurl import coins_span
from coinsgen.openurl.from_entry import Referent
from coinsgen.project.fetched.records import FetchedData
from coinsgen.project.people import Member, Members
from coinsgen.site.addresses import FIND, ROOT
from coinsgen.site.assets import Assets
from coinsgen.site.citing import Citing
from coinsgen.styles.web import WebStyle

# Rich text refuses ROOT in a link, as it does any control character, so this stands in until it is HTML.
_SITE_ROOT = "./\u2400/"


class CostlyParts(Struct, frozen=True, gc=False):
    """What several files of a site need of one work, and is worth making only once."""

    coins: str
    library_link: str
    bibtex: str


class Presenter:
    """What all the works of a site share. Without `has_pages`, there is no page for a work or a person."""

    def __init__(
        self,
        config: Config,
        describer: WebStyle,
        members: Members,
        citing: Citing,
        assets: Assets,
        fetched: FetchedData,
        *,
        has_pages: bool,
    ) -> None:
        self.config = config
        self.describer = describer
        self.strings = describer.strings
        self.members = members
        self.citing = citing
        self.assets = assets
        self.fetched = fetched
        self.has_pages = has_pages
        self.referrer = referrer_for(config.url)
        resolver = config.resolver
        self.find_label = escape(resolver.label or self.strings["find"])
        is_disguised = resolver.version != "1.0" or resolver.proxy or "#" in resolver.base or "url_ver" in resolver.base
        self.links_end_in_query = not is_disguised
        self._names: dict[Name, str] = {}

    def costly_parts(self, entries: Sequence[Entry]) -> list[CostlyParts]:
        """One step at a time for all the entries, which keeps that step's code in the processor's cache."""
        referents = [Referent(entry, self.referrer) for entry in entries]
        for_spans = [referent.for_span() for referent in referents]
        for_links = [referent.for_resolver() for referent in referents]
        spans = [coins_span(context) for context in for_spans]
        links = [context_link(context, self.config.resolver, fallback=ROOT + FIND) for context in for_links]
        bibtex = [write_bibtex([entry], citation_only=True) for entry in entries]
        return list(map(CostlyParts, spans, links, bibtex))

    def reference(self, entry: Entry, year_suffix: str) -> Markup:
        if self.citing.is_web:
            return Markup()
        html = self.citing.reference(entry, self._mark_name, year_suffix).html()
        return Markup(html.replace(f'href="{_SITE_ROOT}', f'href="{ROOT}'))

    def _member_href(self, member: Member, root: str) -> str:
        return member.person.url or (f"{root}{member.stem}.html" if self.has_pages else "")

    def _mark_name(self, name: Name, text: str) -> Node:
        member = self.members.find(name)
        if member is None:
            return text
        bold = Span(Style.BOLD, (text,))
        href = self._member_href(member, _SITE_ROOT)
        return Span(Style.LINK, (bold,), href) if href else bold

    def name_html(self, name: Name) -> str:
        if name not in self._names:
            html = escape(str(name), quote=False)
            if member := self.members.find(name):
                href = self._member_href(member, ROOT)
                html = (
                    f'<a class="member" href="{escape(href)}">{html}</a>' if href else f'<b class="member">{html}</b>'
                )
            self._names[name] = html + (f"<sup>{escape(name.marks)}</sup>" if name.marks else "")
        return self._names[name]

    def names_html(self, names: Sequence[Name]) -> Markup:
        return Markup(", ".join(map(self.name_html, names)))
