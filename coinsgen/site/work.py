"""A work as templates see it. docs/themes.md lists the attributes that themes can rely on."""

from __future__ import annotations

from html import escape
from typing import TYPE_CHECKING

import msgspec
from markupsafe import Markup

from coinsgen.bibliography.grouping import year_of
from coinsgen.formats.bibtex import write_bibtex
from coinsgen.links import Resolver, resolver_link
from coinsgen.links.library import MenuLink, library_links
from coinsgen.links.resolver import context_link
from coinsgen.model import Entry, identifiers
from coinsgen.model.catalogue_title import CatalogueTitle
from coinsgen.openurl import coins_span
from coinsgen.openurl.coins import with_hidden_content
from coinsgen.openurl.from_entry import Referent
from coinsgen.project.fetched.holdings import Holding, holding_of
from coinsgen.site.badges import badge_html
from coinsgen.site.byline import Byline, byline_of
from coinsgen.site.field_attributes import FieldAttributes, container_attributes, field_attributes
from coinsgen.site.internal_links import internal_link
from coinsgen.site.names import names_html, reference_html, words_after_names
from coinsgen.site.paths import FIND_PAGE, work_page_path
from coinsgen.site.work_links import WorkLink, own_url, work_links
from coinsgen.utils.caching import cached_property
from coinsgen.utils.slugs import label_slug, slug

if TYPE_CHECKING:
    from coinsgen.site.site import Site

#: Search offers this many of a work's authors as filters. More would swell its data for papers with thousands.
_MAX_FACET_AUTHORS = 50
#: Talks, preprints and web pages.
_TYPES_IN_NO_LIBRARY = frozenset({"speech", "article", "manuscript", "webpage", "post", "post-weblog"})


class Work(msgspec.Struct, dict=True, eq=False):
    """An entry, with all that a page shows of it. Make one with `Work.of`."""

    entry: Entry
    site: Site
    slug: str  # the key, made safe for a file name or an anchor
    href: str = ""  # the link to the work's own page, if it has one
    own_links: list[tuple[str, str]] = []  # the kind and URL of each of `entry.links`
    url: str = ""
    thumbnail: str = ""
    year_suffix: str = ""  # the "a" of "2020a"

    # These are set only in the copies that `in_list` makes.
    anchor: str = ""  # empty where the page has listed the work before
    number: int = 0  # 0 in a list without numbers
    is_bare: bool = False  # whether the list is a fragment
    has_facets: bool = False  # whether search reads the list from its page, and not from the site's index
    original: Work | None = None

    @classmethod
    def of(cls, entry: Entry, site: Site, year_suffix: str = "") -> Work:
        """Make the work for an entry. Its links are resolved at once, because that finds the files to copy."""
        work = cls(entry, site, slug(entry.key), year_suffix=year_suffix)
        if site.has_pages:
            work.href = internal_link(work_page_path(work.slug))
        for link in entry.links:
            work.own_links.append((link.kind, work._resolve(link.url, link.kind)))
        if url := own_url(entry):
            work.url = work._resolve(url, "url")
        if entry.thumbnail:
            work.thumbnail = work._resolve(entry.thumbnail, "thumbnail")
        return work

    def _resolve(self, url: str, kind: str) -> str:
        return self.site.assets.resolve_link(url, kind, self.entry.origin, self.entry.key)

    # The work as an item of a list

    def in_list(self, anchor: str, number: int, *, is_bare: bool = False, has_facets: bool = False) -> Work:
        """Return a copy of the work that has the anchor and number of one place in a list."""
        return msgspec.structs.replace(
            self, anchor=anchor, number=number, is_bare=is_bare, has_facets=has_facets, original=self
        )

    @property
    def work(self) -> Work:
        """The work apart from any list. All its copies use the HTML that it has rendered."""
        return self.original or self

    @property
    def html(self) -> Markup:
        """The content of the work's `<li>` element."""
        if self.is_bare:
            return self.work._bare_html
        return Markup(self.work.entry_html)

    @property
    def attributes(self) -> Markup:
        """The attributes of the work's `<li>` element, each with a space before it."""
        attributes = ""
        if self.anchor:
            attributes += f' id="{self.anchor}"'
        if self.number:
            attributes += f' value="{self.number}"'
        if self.has_facets:
            attributes += f" data-facets='{self.work.facets_json}'"
        return Markup(attributes)

    @cached_property
    def entry_html(self) -> str:
        """The work as the theme's `entry` macro renders it."""
        return str(self.site.theme.macro("partials/entry.html", "entry")(self))

    @cached_property
    def _bare_html(self) -> Markup:
        return self.site.theme.macro("partials/bare_entry.html", "bare_entry")(self)

    @property
    def facets(self) -> list[object]:
        """The values that search filters by: year, type, people and tags. Any count of citations follows."""
        entry, site = self.entry, self.site
        year = year_of(entry)
        if site.members.all:
            people = [member.label for member in site.members.among(entry)]
        else:
            people = [str(name) for name in entry.creators[:_MAX_FACET_AUTHORS]]
        tags = list(dict.fromkeys(site.tag_labels[label_slug(tag)] for tag in entry.tags))
        facets: list[object] = [site.web_style.year_name(year), self.type_name, people, tags]
        cited = site.fetched.citation_count(entry)
        return [*facets, cited.count] if cited else facets

    @cached_property
    def facets_json(self) -> str:
        """The facets as JSON, escaped for an attribute in single quotes."""
        text = msgspec.json.encode(self.facets).decode()
        return text.replace("&", "&amp;").replace("'", "&#39;").replace("<", "&lt;")

    # The description

    @property
    def plain_title(self) -> str:
        """The title without markup, or something else that names a work without a title."""
        entry = self.entry
        return entry.title.plain or entry.doi or entry.container_title.plain or self.site.strings["untitled"]

    @property
    def title(self) -> Markup:
        """The title as HTML. It contains no link, so that it can be put inside one."""
        return Markup(self.entry.title.html(links=False) or escape(self.plain_title))

    @property
    def type_name(self) -> str:
        """The kind of work in the site's words, such as "Journal article"."""
        return self.site.web_style.type_name(self.entry.type)

    @property
    def all_authors(self) -> Markup:
        """Every author's name as HTML. For an edited book, these are its editors."""
        return names_html(self.entry.creators, self.entry, self.site)

    @property
    def authors(self) -> Markup:
        """The names that are always shown: the first `max_authors`, or all if that is not set."""
        names = self.entry.creators
        return names_html(names[: len(names) - self.folded_count], self.entry, self.site)

    @property
    def folded_authors(self) -> Markup:
        """The names after the first `max_authors`, which a reader opens with "and 3 more"."""
        names = self.entry.creators
        return names_html(names[len(names) - self.folded_count :], self.entry, self.site)

    @property
    def folded_count(self) -> int:
        """The number of names in `folded_authors`."""
        limit = self.site.config.max_authors
        return max(len(self.entry.creators) - limit, 0) if limit else 0

    @property
    def byline(self) -> Byline:
        """The names as the default theme folds them, with every member in sight."""
        return byline_of(self.entry, self.site)

    @property
    def after_authors(self) -> str:
        """The words that follow the names, such as " et al." or " (eds.)"."""
        return words_after_names(self.entry, self.site.strings)

    @property
    def venue(self) -> Markup:
        """Where and when the work appeared, such as "<i>Journal of Brine</i> 4(2), 10–19, May 2020"."""
        attributes = container_attributes(self.entry, self.site.config.language) if self.entry.language else ""
        return Markup(self.site.web_style.venue(self.entry, attributes))

    @property
    def badge(self) -> Markup:
        """The venue's short name as an element, with the link and colour that `venues` gives it."""
        return badge_html(self.entry.abbr, self.site.config.venues.get(self.entry.abbr))

    @property
    def field_attributes(self) -> FieldAttributes | None:
        """The `dir` and `lang` attributes for each field's element, or None if the whole work agrees with the page."""
        return field_attributes(self.entry, self.site.config.language)

    @property
    def reference(self) -> Markup:
        """The work in the site's citation style. It is empty in the web layout."""
        return reference_html(self.entry, self.site, self.year_suffix)

    @property
    def citation(self) -> Markup:
        """The reference that "Cite" offers to copy: in the site's style, or in APA if the site has the web layout."""
        return Markup(self.site.style_for_copying.reference(self.entry).html(links=False))

    @property
    def note(self) -> Markup:
        """The entry's note as HTML."""
        return Markup(self.entry.note.html())

    @property
    def abstract(self) -> Markup:
        """The entry's abstract as HTML."""
        return Markup(self.entry.abstract.html())

    @property
    def award(self) -> Markup:
        """The award's name and description, such as "Best paper: For its clarity". It is empty without an award."""
        award = self.entry.award
        if not award:
            return Markup()
        name = escape(self.entry.get_extra("award_name"))
        if award.plain.lower() in {"true", "yes"}:
            return Markup(name or escape(self.site.strings["award"]))
        description = award.html()
        if name and name not in description:
            return Markup(f"{name}: {description}")
        return Markup(description)

    @property
    def cited(self) -> str:
        """How often the work has been cited, by whose count and when. It is empty if that is never, or not known."""
        known = self.site.fetched.citation_count(self.entry)
        if not known or not known.count:
            return ""
        return f"{self.site.strings.count('cited', known.count)} ({known.source}, {known.date})"

    @property
    def is_peer_reviewed(self) -> bool:
        """Whether the work's journal is known to use peer review."""
        return self.site.fetched.is_peer_reviewed(self.entry)

    @property
    def is_in_a_journal(self) -> bool:
        """Whether a library catalogue would list the work's journal rather than the work itself."""
        return CatalogueTitle.of(self.entry).is_journal

    # Links

    @cached_property
    def links(self) -> list[WorkLink]:
        """The links to the work's DOI, files and other versions."""
        return work_links(self)

    @property
    def pdf(self) -> str:
        """The URL of the work's PDF, or an empty string."""
        return next((link.href for link in self.links if link.kind == "pdf"), "")

    @property
    def notices(self) -> list[WorkLink]:
        """The links to retractions and similar notices that `coinsgen sync` found."""
        return [
            WorkLink(kind, self.site.strings[f"notice_{kind}"], identifiers.doi_url(doi))
            for kind, doi in self.site.fetched.notices(self.entry)
        ]

    # For libraries and reference managers

    @cached_property
    def bibtex(self) -> str:
        """The BibTeX that a reader needs to cite the work."""
        return write_bibtex([self.entry], citation_only=True)

    @cached_property
    def referent(self) -> Referent:
        """The OpenURL description from which the COinS span and the library link are both made."""
        return Referent(self.entry, self.site.referrer)

    @cached_property
    def span_html(self) -> str:
        """The COinS span as a plain string. Templates use `coins`."""
        return coins_span(self.referent.for_span())

    @property
    def coins(self) -> Markup:
        """The empty COinS span from which Zotero reads the work."""
        return Markup(self.span_html)

    @property
    def filled_coins(self) -> Markup:
        """The COinS span with hidden content, for pages whose editor removes empty elements."""
        return Markup(with_hidden_content(self.span_html))

    @cached_property
    def library_url(self) -> str:
        """The work's OpenURL at the site's resolver, or else at the page where readers choose a library."""
        return context_link(self.referent.for_resolver(), self.site.config.resolver, fallback=internal_link(FIND_PAGE))

    @property
    def find_link(self) -> Markup:
        """The "Find it at my library" link, as an `<a>` element. It is empty if the setting `find_links` hides it."""
        shown_on = self.site.config.find_links
        if shown_on == "none" or (shown_on == "published" and self.entry.type in _TYPES_IN_NO_LIBRARY):
            return Markup()
        resolver = self.site.config.resolver
        attributes = f'href="{escape(self.library_url)}"'
        # library.js sends the query to the reader's own resolver. It needs a copy if it cannot cut it from the link.
        if not _links_end_in_plain_query(resolver):
            query = resolver_link(self.entry, Resolver(), self.site.referrer)
            attributes += f' data-openurl="{escape(query)}"'
        label = escape(resolver.label or self.site.strings["find"])
        return Markup(f'<a class="find" {attributes}>{label}</a>')

    @cached_property
    def menu(self) -> list[MenuLink]:
        """The links to the services of the site's own library, such as its catalogue and interlibrary loan."""
        config = self.site.config
        if config.library is None:
            return []
        find_url = f"{config.base_url}find/" if config.url else internal_link(FIND_PAGE)
        links = library_links(
            self.entry,
            config.library,
            referrer=self.site.referrer,
            proxy=config.resolver.proxy,
            find_address=find_url,
            strings=self.site.strings,
        )
        return [link for link in links if link.kind != "ill"] if self.holding.free else links

    @cached_property
    def holding(self) -> Holding:
        """The copies that the site's own library has, as `coinsgen holdings` found them, and any free copy."""
        config, fetched = self.site.config, self.site.fetched
        if config.library is None:
            return Holding()
        free = fetched.best_free_copy(self.entry)
        return holding_of(self.entry, fetched.holdings, config.library, config.resolver, free)


def _links_end_in_plain_query(resolver: Resolver) -> bool:
    """Return whether a link to this resolver is a plain OpenURL 1.0 query from its first "url_ver" to its end."""
    if resolver.version != "1.0" or resolver.proxy:
        return False
    return "#" not in resolver.base and "url_ver" not in resolver.base
