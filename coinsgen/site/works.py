"""A work as templates see it."""

from functools import cached_property
from html import escape

from markupsafe import Markup
from msgspec import Struct

from coinsgen.links import Resolver, resolver_link
from coinsgen.links.library import MenuLink, library_links
from coinsgen.model import Entry, identifiers
from coinsgen.model.catalogue_title import CatalogueTitle
from coinsgen.model.identifiers import ulrichs_url
from coinsgen.openurl.coins import filled
from coinsgen.project.fetched.holdings import Holding, holding_of
from coinsgen.project.fetched.records import journal_issns
from coinsgen.site.addresses import FIND, ROOT
from coinsgen.site.presenter import CostlyParts, Presenter
from coinsgen.utils.slugs import slug


class WorkLink(Struct, frozen=True, gc=False):
    kind: str
    label: str
    href: str


class Work:
    """Addresses are resolved at once, since that finds files to copy. The rest waits until a page asks."""

    def __init__(self, entry: Entry, presenter: Presenter, year_suffix: str = "") -> None:
        self.entry = entry
        self.slug = slug(entry.key)
        self.href = f"{ROOT}works/{self.slug}.html" if presenter.has_pages else ""
        self._presenter = presenter
        self._year_suffix = year_suffix
        self._own_links = [(link.kind, self._address(link.url, link.kind)) for link in entry.links]
        url = entry.url
        is_repeat = (entry.doi and identifiers.is_doi_url(url)) or (entry.arxiv and "arxiv.org/abs/" in url)
        self._url = self._address(url.partition("; ")[0], "url") if url and not is_repeat else ""
        self.thumbnail = entry.thumbnail and self._address(entry.thumbnail, "thumbnail")

    @cached_property
    def costly_parts(self) -> CostlyParts:
        return self._presenter.costly_parts([self.entry])[0]

    def _address(self, typed: str, kind: str) -> str:
        return self._presenter.assets.address(typed, kind, self.entry.origin, self.entry.key)

    @cached_property
    def links(self) -> list[WorkLink]:
        entry, strings = self.entry, self._presenter.strings
        found = [
            ("doi", entry.doi and identifiers.doi_url(entry.doi)),
            ("arxiv", entry.arxiv and identifiers.arxiv_url(entry.arxiv)),
            ("pubmed", entry.pmid and identifiers.pubmed_url(entry.pmid)),
            *self._own_links,
            ("free", self._presenter.fetched.free_copy(entry)),
        ]
        if self._presenter.config.peer_review.ulrichs and (issns := journal_issns(entry)):
            found.append(("ulrichs", ulrichs_url(issns[0])))
        for kind, key in (("published", entry.published_key), ("preprint", entry.preprint_key)):
            if key:
                found.append((kind, f"{ROOT}works/{slug(key)}.html" if self.href else f"#work-{slug(key)}"))
        found.append(("pdf" if self._url.endswith(".pdf") and not entry.get_link("pdf") else "url", self._url))
        kinds = {href: kind for kind, href in reversed(found) if href}
        return [
            WorkLink(kind, strings.get(f"link_{kind}") or kind.replace("-", " ").capitalize(), href)
            for href, kind in reversed(kinds.items())
        ]

    @property
    def notices(self) -> list[WorkLink]:
        strings = self._presenter.strings
        found = self._presenter.fetched.notices(self.entry)
        return [WorkLink(kind, strings[f"notice_{kind}"], identifiers.doi_url(doi)) for kind, doi in found]

    @property
    def is_peer_reviewed(self) -> bool:
        return self._presenter.fetched.is_peer_reviewed(self.entry)

    @property
    def pdf(self) -> str:
        return next((link.href for link in self.links if link.kind == "pdf"), "")

    @property
    def plain_title(self) -> str:
        entry = self.entry
        return entry.title.plain or entry.doi or entry.container_title.plain or self._presenter.strings["untitled"]

    @property
    def title(self) -> Markup:
        return Markup(self.entry.title.html(links=False) or escape(self.plain_title))

    @property
    def type_name(self) -> str:
        return self._presenter.describer.type_name(self.entry.type)

    @property
    def folded_count(self) -> int:
        limit = self._presenter.config.max_authors
        return max(len(self.entry.creators) - limit, 0) if limit else 0

    @property
    def authors(self) -> Markup:
        """The authors that are shown before the fold; for an edited book, its editors."""
        names = self.entry.creators
        return self._presenter.names_html(names[: len(names) - self.folded_count])

    @property
    def all_authors(self) -> Markup:
        return self._presenter.names_html(self.entry.creators)

    @property
    def folded_authors(self) -> Markup:
        names = self.entry.creators
        return self._presenter.names_html(names[len(names) - self.folded_count :])

    @property
    def after_authors(self) -> str:
        entry, strings = self.entry, self._presenter.strings
        if entry.authors or not entry.editors:
            return f" {strings['et_al']}" if entry.more_authors else ""
        more = f" {strings['et_al']}" if entry.more_editors else ""
        return f"{more} {strings['editors' if len(entry.editors) > 1 else 'editor']}"

    @property
    def venue(self) -> Markup:
        return Markup(self._presenter.describer.venue(self.entry))

    @property
    def reference(self) -> Markup:
        """The work in the site's citation style; empty in the web layout."""
        return self._presenter.reference(self.entry, self._year_suffix)

    @property
    def note(self) -> Markup:
        return Markup(self.entry.note.html())

    @property
    def abstract(self) -> Markup:
        return Markup(self.entry.abstract.html())

    @property
    def award(self) -> Markup:
        entry = self.entry
        if not entry.award:
            return Markup()
        name, text = escape(entry.get_extra("award_name")), entry.award.html()
        if entry.award.plain.lower() in {"true", "yes"}:
            return Markup(name or escape(self._presenter.strings["award"]))
        return Markup(f"{name}: {text}" if name and name not in text else text)

    @property
    def coins(self) -> Markup:
        return Markup(self.costly_parts.coins)

    @property
    def filled_coins(self) -> Markup:
        return Markup(filled(self.costly_parts.coins))

    @property
    def find_link(self) -> Markup:
        presenter = self._presenter
        # The page readdresses the query to a reader's own resolver, and needs it apart if the link disguises it.
        query = "" if presenter.links_end_in_query else resolver_link(self.entry, Resolver(), presenter.referrer)
        data = f' data-openurl="{escape(query)}"' if query else ""
        return Markup(
            f'<a class="find" href="{escape(self.costly_parts.library_link)}"{data}>{presenter.find_label}</a>'
        )

    @cached_property
    def menu(self) -> list[MenuLink]:
        config, referrer = self._presenter.config, self._presenter.referrer
        if config.library is None:
            return []
        find = f"{config.base_url}find/" if config.url else ROOT + FIND
        return library_links(
            self.entry, config.library, referrer=referrer, proxy=config.resolver.proxy, find_address=find
        )

    @cached_property
    def holding(self) -> Holding:
        library = self._presenter.config.library
        return holding_of(self.entry, self._presenter.fetched.holdings, library) if library else Holding()

    @property
    def is_in_a_journal(self) -> bool:
        return CatalogueTitle.of(self.entry).is_journal

    @property
    def bibtex(self) -> str:
        return self.costly_parts.bibtex
