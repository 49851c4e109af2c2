"""The citations in a Markdown page, such as `[see @quill2020, p. 3]`, and the list of references under it."""

import re
from collections import Counter
from collections.abc import Sequence
from html import escape, unescape
from string import ascii_lowercase

from msgspec import Struct

from coinsgen.model import Entry
from coinsgen.site.sections import Section
from coinsgen.site.site import Site
from coinsgen.site.work import Work

# "see @quill2020, p. 3", "-@quill2020" or "@{key, with a comma}"
_CITED_WORK = re.compile(
    r"""
    \s* (?P<prefix> [^@]*? )
    (?P<minus> -? ) @ (?P<key> \{[^}]+\} | [^\s,;]+ )
    [\s,]* (?P<locator> .*? ) \s*
    """,
    re.DOTALL | re.VERBOSE,
)


class CitedWork(Struct, frozen=True):
    """One work in a citation. `[see @a, p. 3; @b]` has two."""

    prefix: str  # "see "
    key: str
    locator: str  # "p. 3"
    without_authors: bool  # `[-@key]`, for a sentence that has already named the authors


def parse_citation(parts: Sequence[str]) -> list[CitedWork]:
    """Read the parts between the semicolons of a citation. Return nothing unless each of them cites a work."""
    citation = []
    for part in parts:
        match = _CITED_WORK.fullmatch(part)
        if not match:
            return []
        citation.append(CitedWork(match["prefix"], match["key"].strip("{}"), match["locator"], bool(match["minus"])))
    return citation


class ReferenceList:
    """The works that one page cites. `entries` has each of them once, in the order of its first citation."""

    def __init__(self, site: Site, entries: Sequence[Entry]) -> None:
        self._site = site
        self._entries = entries
        self._numbers: dict[str, int] = {}  # by key, in a numeric style
        self._year_suffixes: dict[str, str] = {}  # by key, in an author-date style

        style = site.citation_style
        if style is None or style.is_numeric:
            self._author_date_style = None
            self._numbers = {entry.key: number for number, entry in enumerate(entries, 1)}
        else:
            self._author_date_style = style
            self._entries = site.selector.sort(entries, ["author", "date asc", "title"])
            self._year_suffixes = _year_suffixes({entry.key: style.in_text(entry) for entry in self._entries})

    def html(self) -> str:
        """Return the list of references with its heading, or an empty string if the page cites no work."""
        if not self._entries:
            return ""
        site = self._site
        items = []
        for entry in self._entries:
            work = site.works[entry.key]
            if entry.key in self._year_suffixes:
                work = Work.of(entry, site, self._year_suffixes[entry.key])
            items.append(work.in_list(f"ref-{work.slug}", self._numbers.get(entry.key, 0)))
        section = Section(site.strings["references"], "ref-list", items)
        return site.theme.render("partials/list.html", sections=[section], level=2)

    def citation_html(self, citation: Sequence[CitedWork]) -> str:
        """Return a citation as "[1, 2]" or "(Quill, 2020; Tarn, 2019)", with links into the list."""
        links = [self._link_html(cited) for cited in citation]
        if self._author_date_style:
            text = f"({'; '.join(links)})"
        elif any(cited.locator for cited in citation):  # a locator has a comma of its own: "[1, p. 3; 2]"
            text = f"[{'; '.join(links)}]"
        else:
            text = f"[{', '.join(links)}]"
        return f'<span class="citation">{text}</span>'

    def _link_html(self, cited: CitedWork) -> str:
        work = self._site.find_work(cited.key)
        if work is None:
            return f"<mark>@{escape(cited.key)}?</mark>"
        label = self._label(work.entry, cited)
        return f'{escape(unescape(cited.prefix))}<a href="#ref-{work.slug}">{escape(label)}</a>'

    def _label(self, entry: Entry, cited: CitedWork) -> str:
        """Return the text that stands for a work in a citation, such as "1, p. 3" or "Quill, 2020a, p. 3"."""
        locator = unescape(cited.locator)
        if style := self._author_date_style:
            suffix = self._year_suffixes.get(entry.key, "")
            return style.in_text(entry, locator, year_suffix=suffix, without_authors=cited.without_authors)
        number = self._numbers[entry.key]
        return f"{number}, {locator}" if locator else str(number)


def _year_suffixes(label_by_key: dict[str, str]) -> dict[str, str]:
    """Return, by key, the letters that tell apart works with the same label: "a" to "z", then "aa", "bb" and so on."""
    totals = Counter(label_by_key.values())
    seen = Counter[str]()
    suffixes = {}
    for key, label in label_by_key.items():
        if totals[label] > 1:
            rounds, position = divmod(seen[label], len(ascii_lowercase))
            suffixes[key] = ascii_lowercase[position] * (rounds + 1)
            seen[label] += 1
    return suffixes
