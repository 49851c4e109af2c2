"""The HTML pages of a site, each as a function that renders it when it is wanted."""

import json
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, partial
from pathlib import Path
from urllib.parse import quote, urlsplit

from msgspec import Struct

from coinsgen.bibliography.grouping import Group, paginate, year_of
from coinsgen.config.settings import Arrangement
from coinsgen.formats.ris.writer import write_ris
from coinsgen.formats.zotero_rdf import rdf_document, rdf_item
from coinsgen.links.resolver import proxy_prefix
from coinsgen.model import Entry
from coinsgen.site.addresses import BROWSE, FIND, ROOT, paged, root_from
from coinsgen.site.content import ContentPage
from coinsgen.site.context import Site
from coinsgen.site.metadata import absolute, highwire_tags, json_ld
from coinsgen.site.output import Maker
from coinsgen.site.works import Work
from coinsgen.utils.slugs import label_slug

#: A file of the site: its address, and either the user's file to copy or a function that makes it.
File = tuple[str, Path | Maker]

#: Zotero fetches a page's record whenever its user opens the page, so longer pages go without.
MAX_RECORD_WORKS = 500
_LONGEST_UNPAGED = 500
_PAGE_SIZE = 200
_CHART_YEARS = 200


class Listing(Struct, frozen=True):
    stem: str
    title: str
    entries: Sequence[Entry]
    groups: Callable[[], list[Group]]
    kind: str = "list"
    label: str = ""  # the short form of the title
    context: dict[str, object] = {}


class Pages:
    def __init__(self, site: Site, content: Sequence[ContentPage]) -> None:
        self._site = site
        self._content = [page for page in content if page.address != "index.html"]
        self._intro = next((page for page in content if page.address == "index.html"), None)
        self._rdf_item = cache(self._record_of)
        self._listings = [*self._named_lists(), *self._browsed_lists()] if site.has_pages else []
        logo = site.config.logo and site.assets.address(site.config.logo, "logo", site.project.origin_of("logo"))
        site.theme.environment.globals |= {"navigation": self._navigation(), "logo": logo}

    def files(self) -> Iterator[File]:
        site = self._site
        context: dict[str, object] = {
            "intro": self._intro,
            "chart": self._chart(),
            "has_tags": any(entry.tags for entry in site.entries),
        }
        title = (self._intro and self._intro.title) or site.config.title
        groups = partial(site.selector.arrange, site.entries, site.config)
        for listing in (Listing("index", title, site.entries, groups, "main", context=context), *self._listings):
            yield from self._list_files(listing)
        yield FIND, self._find_page
        if site.has_pages:
            yield (
                BROWSE,
                partial(self._page, BROWSE, "browse.html", title=site.strings["browse"], listings=self._listings),
            )
            for page in self._content:
                yield from self._with_record(
                    page.address, page.entries, "page.html", partial(dict, title=page.title, page=page)
                )
            for work in site.works.values():
                yield from self._work_files(work)

    def _navigation(self) -> list[tuple[str, str]]:
        site = self._site
        if not site.has_pages:
            return [(site.strings["library"], FIND)]
        return [
            (site.strings["home"], "index.html"),
            *((item.title, f"{item.stem}.html") for item in self._listings if item.context.get("nav")),
            *((page.nav_label, quote(page.address)) for page in self._content if page.nav_label),
            (site.strings["browse"], BROWSE),
            (site.strings["library"], FIND),
        ]

    def _named_lists(self) -> Iterator[Listing]:
        site = self._site
        for named in site.config.lists:
            groups = site.selector.select(site.entries, named)
            entries = list({entry.key: entry for group in groups for entry in group.entries}.values())
            stem, title = f"lists/{label_slug(named.name or named.title)}", named.title or named.name
            if not entries:
                message = f'no work meets the filter of the list "{title}"'
                site.diagnostics.warn("empty-list", message, site.project.origin_of("lists"))
            yield Listing(stem, title, entries, partial(list, groups), label=title, context={"nav": named.nav})

    def _browsed_lists(self) -> Iterator[Listing]:
        site, config = self._site, self._site.config
        by_member: dict[object, list[Entry]] = {member: [] for member in site.members.all}
        for entry in site.entries if by_member else ():
            for member in site.members.among(entry):
                by_member[member].append(entry)

        def listing(stem: str, label: str, entries: Sequence[Entry], kind: str, **context: object) -> Listing:
            group = config.group if config.group != kind else "type" if kind == "year" else "year"
            arrangement = Arrangement(group=group, sort=config.sort, numbering=config.numbering)
            title = site.strings.fill(f"{kind}_title", name=label)
            return Listing(
                stem, title, entries, partial(site.selector.arrange, entries, arrangement), kind, label, context
            )

        for member in site.members.all:
            yield listing(member.stem, str(member.name), by_member[member], "person", person=member.person)
        for kind in ("year", "type", "tag"):
            for group in site.selector.group(site.entries, kind):
                if group.slug:
                    yield listing(f"{kind}s/{group.slug.replace('_', '-')}", group.heading, group.entries, kind)

    def _list_files(self, listing: Listing) -> Iterator[File]:
        site, groups = self._site, listing.groups()
        count, size = sum(len(group.entries) for group in groups), site.config.page_size
        if size is None:
            size = _PAGE_SIZE if count > _LONGEST_UNPAGED else 0
        pages = paginate(groups, size) if size and site.has_pages else [groups]
        addresses = [paged(listing.stem, number) for number in range(1, len(pages) + 1)]
        for number, (address, on_page) in enumerate(zip(addresses, pages, strict=True), 1):
            entries = [entry for group in on_page for entry in group.entries]
            context = partial(self._list_context, listing, on_page, addresses, number)
            yield from self._with_record(address, entries, "list.html", context)
        if site.has_pages:
            fragment = f"fragments/{listing.stem}.html"
            yield fragment, partial(site.fragment, groups, root_from(fragment))

    def _list_context(
        self, listing: Listing, groups: list[Group], addresses: list[str], number: int
    ) -> dict[str, object]:
        return {
            "title": listing.title,
            "kind": listing.kind,
            "count": len(listing.entries),
            "sections": self._site.sections(groups),
            "pages": addresses,
            "page_number": number,
            **listing.context,
        }

    def _work_files(self, work: Work) -> Iterator[File]:
        stem = f"works/{work.slug}"
        yield from self._with_record(f"{stem}.html", [work.entry], "work.html", partial(self._work_context, work))
        yield f"{stem}.bib", lambda: work.bibtex
        yield f"{stem}.ris", partial(write_ris, [work.entry])

    def _work_context(self, work: Work) -> dict[str, object]:
        site, entry = self._site, work.entry
        year, base = year_of(entry), site.config.base_url
        return {
            "title": work.plain_title,
            "work": work,
            "highwire": highwire_tags(work, base),
            "image_url": absolute(work.thumbnail, base),
            "json_ld": json_ld(work, base, site.members),
            "filed_under": [
                (work.type_name, f"types/{site.describer.shown_type(entry.type).replace('_', '-')}.html"),
                (site.strings.get(year, year), f"years/{year}.html"),
                *((str(member.name), f"{member.stem}.html") for member in site.members.among(entry)),
                *((tag, f"tags/{label_slug(tag)}.html") for tag in entry.tags),
            ],
        }

    def _with_record(
        self, address: str, entries: Iterable[Entry], template: str, context: Callable[[], dict[str, object]]
    ) -> Iterator[File]:
        """A page, and beside it the record from which Zotero takes its works whole."""
        keys = list(dict.fromkeys(entry.key for entry in entries))
        has_record = self._site.config.zotero_records and 0 < len(keys) <= MAX_RECORD_WORKS
        record = address.removesuffix("html") + "rdf" if has_record else ""
        yield address, lambda: self._page(address, template, record=quote(record.rpartition("/")[2]), **context())
        if record:
            root = self._site.config.base_url or root_from(address)
            yield record, lambda: rdf_document(map(self._rdf_item, keys)).replace(ROOT, root)

    def _record_of(self, key: str) -> str:
        work = self._site.works[key]
        return rdf_item(work.entry, work.slug, work.pdf)

    def _page(self, address: str, template: str, record: str = "", **context: object) -> bytes:
        pieces = self._site.theme.render_in_pieces(template, address=quote(address), record=record, **context)
        root = root_from(address)
        return b"".join([piece.replace(ROOT, root).encode() for piece in pieces])

    def _chart(self) -> list[tuple[int, int]]:
        """Works in each year, for the years that the chart has room for."""
        counts = Counter(
            entry.issued.year for entry in self._site.entries if entry.issued.year and not entry.is_forthcoming
        )
        if len(counts) < 2 or max(counts.values()) < 2:
            return []
        first = min(year for year in counts if year > max(counts) - _CHART_YEARS)
        return [(year, counts[year]) for year in range(first, max(counts) + 1)]

    def _find_page(self) -> bytes:
        def choice(base: str, proxy: str, name: str = "") -> tuple[str, str]:
            prefix, encode = proxy_prefix(proxy)
            name = name or urlsplit(base).hostname or base
            return name, json.dumps({"name": name, "base": base, "proxy": prefix, "encode": encode})

        config = self._site.config
        return self._page(
            FIND,
            "find.html",
            title=self._site.strings["library"],
            libraries=[choice(library.base, library.proxy, library.name) for library in config.resolvers],
            site_library=choice(config.resolver.base, config.resolver.proxy)[1] if config.resolver.base else "",
        )
