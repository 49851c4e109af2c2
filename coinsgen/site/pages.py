"""The HTML pages of a site, and the files that belong to each page."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from urllib.parse import quote

from coinsgen.bibliography.grouping import Group, paginate, year_of
from coinsgen.formats.bibtex import write_bibtex
from coinsgen.formats.ris.writer import write_ris
from coinsgen.formats.zotero_rdf import rdf_document, rdf_item
from coinsgen.model import Entry
from coinsgen.site.content_pages import ContentPage
from coinsgen.site.fragments import render_groups
from coinsgen.site.internal_links import resolve_internal_links
from coinsgen.site.library_page import free_copies_script, library_choices
from coinsgen.site.listings import Listing, category_listings, configured_listings, main_listing
from coinsgen.site.look import look_of
from coinsgen.site.metadata import absolute_url, highwire_tags, json_ld, own_pdf
from coinsgen.site.output import PlannedFile
from coinsgen.site.paths import (
    BROWSE_PAGE,
    FIND_PAGE,
    HOME_PAGE,
    PEOPLE_PAGE,
    category_stem,
    list_page_path,
    relative_root,
    work_page_path,
)
from coinsgen.site.people import PersonCard
from coinsgen.site.sections import JumpLink, entries_in, jump_links, make_sections
from coinsgen.site.site import Site
from coinsgen.site.work import Work
from coinsgen.utils.slugs import label_slug

#: Zotero fetches a page's RDF record whenever its user opens the page, so a page with more works gets no record.
MAX_RECORD_WORKS = 500
# Unless `page_size` is set, a list stays on one page as long as that page loads quickly.
_MAX_UNPAGED_WORKS = 500
_DEFAULT_PAGE_SIZE = 200


class Pages:
    """Plans the pages of a site. Each is rendered only when the function that stands for it is called."""

    def __init__(self, site: Site, content_pages: Sequence[ContentPage]) -> None:
        self._site = site
        # The user's index.md is not a page of its own. It introduces the main list.
        self._intro = next((page for page in content_pages if page.path == HOME_PAGE), None)
        self._content_pages = [page for page in content_pages if page.path != HOME_PAGE]
        self._listings = [*configured_listings(site), *category_listings(site)] if site.has_pages else []
        self._main_listing = main_listing(site, self._intro)
        self._rdf_items: dict[str, str] = {}  # by key; a work is in the records of several pages
        self._own_keys = {entry.key for entry in site.own_entries}
        # A user's own page of that name takes the place of the page of all people.
        is_replaced = any(page.path == PEOPLE_PAGE for page in content_pages)
        self._has_people_page = site.has_pages and bool(site.members.all) and not is_replaced
        site.theme.environment.globals |= {"navigation": self._navigation(), **look_of(site)}

    def files(self) -> Iterator[PlannedFile]:
        """Yield every page, with its Zotero record and its downloads."""
        for listing in (self._main_listing, *self._listings):
            yield from self._list_files(listing)
        yield from self._find_files()
        if not self._site.has_pages:
            return
        yield BROWSE_PAGE, self._render_browse_page
        if self._has_people_page:
            yield PEOPLE_PAGE, self._render_people_page
        for page in self._content_pages:
            yield from self._page_and_record(page.path, page.entries, partial(self._render_content_page, page))
        for work in self._site.works.values():
            yield from self._work_files(work)

    def lists_and_records(self) -> list[tuple[Listing, bool]]:
        """Return every list, with whether one Zotero record has all its works."""
        return [
            (listing, self._has_record(len(listing.entries)) and len(self._split_into_pages(listing.groups)) == 1)
            for listing in (self._main_listing, *self._listings)
        ]

    def _navigation(self) -> list[tuple[str, str]]:
        """Return the label and path of each link in the header of every page."""
        strings = self._site.strings
        library = [(strings["library"], FIND_PAGE)] if self._site.config.find_links != "none" else []
        if not self._site.has_pages:
            return library
        links = [(strings["home"], HOME_PAGE)]
        links += [(listing.title, f"{listing.stem}.html") for listing in self._listings if listing.context.get("nav")]
        links += [(page.nav_label, quote(page.path)) for page in self._content_pages if page.nav_label]
        if self._has_people_page and len(self._site.members.all) > 1:
            links.append((strings["people"], PEOPLE_PAGE))
        return [*links, (strings["browse"], BROWSE_PAGE), *library]

    # Lists

    def _list_files(self, listing: Listing) -> Iterator[PlannedFile]:
        """Yield the pages of a list, their records, and the whole list as a fragment."""
        pages = self._split_into_pages(listing.groups)
        paths = [list_page_path(listing.stem, number) for number in range(1, len(pages) + 1)]
        jumps = jump_links(pages, list(map(_file_url, paths)))
        for path, groups in zip(paths, pages, strict=True):
            render = partial(self._render_list_page, listing, groups, paths, jumps)
            yield from self._page_and_record(path, entries_in(groups), render)
        if self._site.has_pages:
            path = f"fragments/{listing.stem}.html"
            yield path, partial(render_groups, self._site, listing.groups, relative_root(path))
        if listing.kind == "person" and listing.entries:
            yield f"{listing.stem}.bib", partial(write_bibtex, listing.entries)
            yield f"{listing.stem}.ris", partial(write_ris, listing.entries)

    def _split_into_pages(self, groups: list[Group]) -> list[list[Group]]:
        size = self._site.config.page_size
        if size is None and sum(len(group.entries) for group in groups) > _MAX_UNPAGED_WORKS:
            size = _DEFAULT_PAGE_SIZE
        if not size or not self._site.has_pages:
            return [groups]
        return paginate(groups, size)

    def _render_list_page(
        self, listing: Listing, groups: list[Group], all_paths: list[str], jumps: list[JumpLink], path: str, record: str
    ) -> bytes:
        """Render the page of a list that shows `groups`. `all_paths` are those of all the list's pages."""
        # A list that fits one page is searched within it, and needs no index. The main list's also offers RIS.
        uses_index = self._site.has_pages and (listing.kind == "main" or len(all_paths) > 1)
        own_url = _file_url(path)
        return self._render(
            "list.html",
            path,
            record,
            title=listing.title,
            kind=listing.kind,
            count=len(listing.entries),
            stem=listing.stem,
            sections=make_sections(self._site, groups, set(), has_facets=not uses_index),
            jumps=[(text, url.removeprefix(own_url), count) for text, url, count in jumps],
            search_index=uses_index,
            has_tags=any(entry.tags for entry in listing.entries),
            pages=all_paths,
            page_number=all_paths.index(path) + 1,
            **listing.context,
        )

    # Works

    def _work_files(self, work: Work) -> Iterator[PlannedFile]:
        path = work_page_path(work.slug)
        yield from self._page_and_record(path, [work.entry], partial(self._render_work_page, work))
        stem = path.removesuffix(".html")
        pdf = own_pdf(work) if self._site.config.url and work.entry.key in self._own_keys else None
        if pdf:
            self._site.assets.files.setdefault(f"{stem}.pdf", pdf)
        yield f"{stem}.bib", lambda: work.bibtex
        yield f"{stem}.ris", partial(write_ris, [work.entry])

    def _render_work_page(self, work: Work, path: str, record: str) -> bytes:
        base_url = self._site.config.base_url
        is_own = (
            work.entry.key in self._own_keys
        )  # search engines must not take a work that is only cited for the site's
        return self._render(
            "work.html",
            path,
            record,
            title=work.plain_title,
            work=work,
            highwire=highwire_tags(work, base_url) if is_own else [],
            image_url=absolute_url(work.thumbnail, base_url),
            json_ld=json_ld(work, base_url, self._site.members),
            filed_under=self._categories_of(work) if is_own else [],
        )

    def _categories_of(self, work: Work) -> list[tuple[str, str]]:
        """Return the label and path of the lists for the work's type, year, members and tags."""
        site, entry = self._site, work.entry
        year = year_of(entry)
        type_stem = category_stem("type", site.web_style.shown_type(entry.type))
        links = [(work.type_name, f"{type_stem}.html"), (site.web_style.year_name(year), f"years/{year}.html")]
        links += [(member.label, f"{member.stem}.html") for member in site.members.among(entry)]
        links += [(tag, f"tags/{label_slug(tag)}.html") for tag in entry.tags]
        return links

    # Other pages

    def _render_content_page(self, page: ContentPage, path: str, record: str) -> bytes:
        return self._render("page.html", path, record, title=page.title, page=page)

    def _render_browse_page(self) -> bytes:
        return self._render("browse.html", BROWSE_PAGE, title=self._site.strings["browse"], listings=self._listings)

    def _render_people_page(self) -> bytes:
        cards = [card for listing in self._listings if isinstance(card := listing.context.get("card"), PersonCard)]
        return self._render(
            "people.html",
            PEOPLE_PAGE,
            title=self._site.strings["people"],
            present=[card for card in cards if not card.is_former],
            former=[card for card in cards if card.is_former],
            has_photos=any(card.photo for card in cards),
        )

    def _find_files(self) -> Iterator[PlannedFile]:
        """Yield the page on which readers choose their library, and the free copies that it can offer instead."""
        site = self._site
        script = free_copies_script(site)
        context = library_choices(site.config) | {"title": site.strings["library"], "has_free_copies": bool(script)}
        yield FIND_PAGE, partial(self._render, "find.html", FIND_PAGE, "", **context)
        if script:
            yield "find/free-copies.js", lambda: script

    # What all pages share

    def _page_and_record(
        self, path: str, entries: Iterable[Entry], render: Callable[[str, str], bytes]
    ) -> Iterator[PlannedFile]:
        """Yield a page, and beside it the RDF record from which Zotero takes the page's works with all their fields.

        `render` is called with the page's path and the URL of its record, which is empty if it has none.
        """
        keys = list(dict.fromkeys(entry.key for entry in entries))
        if not self._has_record(len(keys)):
            yield path, partial(render, path, "")
            return
        record_path = path.removesuffix("html") + "rdf"
        record_url = _file_url(record_path)
        yield path, partial(render, path, record_url)
        yield record_path, partial(self._render_record, record_path, keys)

    def _has_record(self, work_count: int) -> bool:
        return self._site.config.zotero_records and 0 < work_count <= MAX_RECORD_WORKS

    def _render_record(self, path: str, keys: Sequence[str]) -> str:
        for key in keys:
            if key not in self._rdf_items:
                work = self._site.works[key]
                self._rdf_items[key] = rdf_item(work.entry, work.slug, work.pdf)
        document = rdf_document(self._rdf_items[key] for key in keys)
        return resolve_internal_links(document, self._site.config.base_url or relative_root(path))

    def _render(self, template: str, path: str, record: str = "", **context: object) -> bytes:
        """Render a template as the page at `path`. `record` is the URL of the page's Zotero record."""
        pieces = self._site.theme.render_in_pieces(template, address=quote(path), record=record, **context)
        root = relative_root(path)
        return b"".join([resolve_internal_links(piece, root).encode() for piece in pieces])


def _file_url(path: str) -> str:
    """Return the URL of a file from another in the same folder."""
    return quote(path.rpartition("/")[2])
