"""The data from which the theme's embed.js draws any of a site's lists in a page of another site.

It names the works of each list by their positions in the files that search uses, so a list adds no HTML to the site.
"""

from collections.abc import Sequence

from coinsgen.bibliography.grouping import new_parents
from coinsgen.site.internal_links import resolve_internal_links
from coinsgen.site.listings import Listing
from coinsgen.site.output import PlannedFile
from coinsgen.site.search import HTML_CHUNK, script_file, searched_works
from coinsgen.site.site import Site
from coinsgen.site.work import Work

FORMAT_VERSION = 1
#: The theme's files that only serve lists in other sites.
EMBEDDING_FILES = frozenset({"embed.js", "list.js", "list.css"})


def script_lists_file(site: Site, listings: Sequence[tuple[Listing, bool]]) -> PlannedFile:
    """Plan the file. Each list comes with whether its page has a Zotero record of all its works."""

    def make_data(works: Sequence[Work]) -> object:
        positions = {work.entry.key: position for position, work in enumerate(works)}
        frame = site.theme.render("embedded.html", sections=None, has_search=True, record="", is_first=False)
        return {
            "format_version": FORMAT_VERSION,
            "frame": resolve_internal_links(frame, ""),
            "more": site.strings["search_more"],
            "htmlChunk": HTML_CHUNK,
            "facets": [work.facets for work in works],
            "lists": {listing.stem: _describe(listing, has_record, positions) for listing, has_record in listings},
        }

    return script_file("lists", make_data, searched_works(site))


def _describe(listing: Listing, has_record: bool, positions: dict[str, int]) -> object:
    groups = [
        {
            "heading": group.heading,
            "depth": len(group.parents),
            "parents": [(depth, parent.text) for depth, parent in parents],
            "positions": [positions[entry.key] for entry in group.entries],
            "numbers": list(group.numbers),
        }
        for group, parents in new_parents(listing.groups)
    ]
    return {"hasRecord": has_record, "groups": groups}
