"""The citations in a Markdown page, such as `[see @quill2020, p. 3]`, and the list of references under it."""

from collections.abc import Callable, Iterable, Sequence
from html import escape, unescape

from msgspec import Struct, structs

from coinsgen.model import Entry, Origin
from coinsgen.site.disambiguation import distinguish
from coinsgen.site.sections import Section
from coinsgen.site.site import Site
from coinsgen.site.work import Work
from coinsgen.styles import STYLES, CitationStyle
from coinsgen.styles.name_lists import Distinction
from coinsgen.utils.suggestions import did_you_mean

# The commas and spaces between a locator's plain start and its first markup: ", " in "p. 3, <em>passim</em>".
_SEPARATORS = ", \n"


class CitedWork(Struct, frozen=True):
    """One work in a citation. `[see @a, p. 3; @b]` has two."""

    key: str
    prefix: str = ""  # as HTML: "see <em>also</em> "
    locator: str = ""  # as HTML: "p. 3"
    without_authors: bool = False  # `[-@key]`, for a sentence that has already named the authors
    is_narrative: bool = False  # `@key`, which makes the authors a part of the sentence


def cited_entries(site: Site, keys: Iterable[str], origin_of: Callable[[str], Origin]) -> list[Entry]:
    """Return the entries that the keys name, each once, and report the keys that no work has."""
    entries = {}
    for key in dict.fromkeys(keys):
        if work := site.find_work(key):
            entries[work.entry.key] = work.entry
        else:
            advice = did_you_mean(key, site.works, otherwise="add the work or correct the key")
            site.diagnostics.error("unknown-key", f'no work has the key "{key}"; {advice}', origin_of(key))
    return list(entries.values())


class ReferenceList:
    """The works that one page cites. `entries` has each of them once, in the order of its first citation."""

    def __init__(self, site: Site, entries: Sequence[Entry]) -> None:
        self._site = site
        self._entries = entries
        self._numbers: dict[str, int] = {}  # by key, in a numeric style
        self._distinctions: dict[str, Distinction] = {}  # by key, in a built-in author-date style
        self._author_date_style: CitationStyle | None = None

        style = site.citation_style
        if style is None or style.is_numeric:
            self._numbers = {entry.key: number for number, entry in enumerate(entries, 1)}
        elif isinstance(style, CitationStyle):
            self._author_date_style = style
            self._entries = site.selector.sort_references(entries, by_year=style.cites_year)
            self._distinctions = distinguish(self._entries, style)
        else:  # pandoc has formatted each reference of a CSL file alone, so none has a year suffix
            self._author_date_style = STYLES["chicago"].in_language(site.strings)
            self._entries = site.selector.sort_references(entries, by_year=True)

    def html(self) -> str:
        """Return the list of references with its heading, or an empty string if the page cites no work."""
        sections = self.sections()
        return self._site.theme.render("partials/list.html", sections=sections, level=2) if sections else ""

    def sections(self) -> list[Section]:
        """Return the references as the one section of a list, or no section if the page cites no work."""
        if not self._entries:
            return []
        site = self._site
        items = []
        for entry in self._entries:
            work = site.works[entry.key]
            if year_suffix := self._distinctions.get(entry.key, Distinction()).year_suffix:
                work = Work.of(entry, site, year_suffix)
            items.append(work.in_list(f"ref-{work.slug}", self._numbers.get(entry.key, 0)))
        return [Section(site.strings["references"], "ref-list", items)]

    def citation_html(self, citation: Sequence[CitedWork]) -> str:
        """Return a citation as "[1, 2]" or "(Quill, 2020; Tarn, 2019)", with links into the list."""
        if len(citation) == 1 and citation[0].is_narrative and (work := self._site.find_work(citation[0].key)):
            return self._narrative_html(citation[0], work)
        links = [self._cited_html(cited) for cited in citation]
        if self._author_date_style:
            text = f"({'; '.join(links)})"
        elif any(cited.locator for cited in citation):  # a locator has a comma of its own: "[1, p. 3; 2]"
            text = f"[{'; '.join(links)}]"
        else:
            text = f"[{', '.join(links)}]"
        return f'<span class="citation">{text}</span>'

    def _narrative_html(self, cited: CitedWork, work: Work) -> str:
        """Return a citation as "Quill and Tarn (2020)" or "Quill et al. [1]"."""
        strings, surnames = self._site.strings, [name.surname for name in work.entry.creators]
        if len(surnames) > 2 or (surnames and work.entry.more_authors):
            names = escape(f"{surnames[0]} {strings['et_al']}")
        elif len(surnames) == 2:
            names = escape(strings.fill("name_list", names=surnames[0], last=surnames[1]))
        else:
            names = escape(surnames[0]) if surnames else f"<cite>{work.title}</cite>"
        rest = structs.replace(cited, without_authors=True, is_narrative=False)
        return self.citation_html([rest]).replace(">", f">{names} ", 1)

    def _cited_html(self, cited: CitedWork) -> str:
        work = self._site.find_work(cited.key)
        if work is None:
            return f"<mark>@{escape(cited.key)}?</mark>"
        locator, remark = _split_locator(cited.locator)
        label = self._label_html(work.entry, locator, cited.without_authors)
        return f'{cited.prefix}<a href="#ref-{work.slug}">{label}</a>{remark}'

    def _label_html(self, entry: Entry, locator: str, without_authors: bool) -> str:
        """Return what stands for a work in a citation, such as "1, p. 3" or "Quill, 2020a, p. 3"."""
        if style := self._author_date_style:
            distinction = self._distinctions.get(entry.key, Distinction())
            return style.citation(entry, locator, distinction, without_authors=without_authors).html(links=False)
        number = self._numbers[entry.key]
        return escape(f"{number}, {locator}" if locator else str(number))


def _split_locator(html: str) -> tuple[str, str]:
    """Return a locator's text before any markup, for the style to format, and the HTML that then follows it.

    "p. 3, <em>passim</em>" gives "p. 3" and ", <em>passim</em>".
    """
    before_markup, bracket, _ = html.partition("<")
    plain = before_markup.rstrip(_SEPARATORS)
    if bracket and not plain:
        return "", f", {html}"
    return unescape(plain), html[len(plain) :]
