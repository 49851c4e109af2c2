"""A block: some lines that belong together, such as one reference with its abstract and its links."""

import re
from collections.abc import Iterator
from functools import cached_property

from msgspec import Struct

from coinsgen.annotate.lines import Citation, ExistingSpan, Line
from coinsgen.annotate.own_links import own_urls
from coinsgen.annotate.sections import PageSection
from coinsgen.formats.references import Run
from coinsgen.formats.references.runs import replaced, text_of
from coinsgen.formats.references.signs import LIST_LABEL

# What introduces the whole reference, in a card that has shown its parts already.
_CITATION_LEAD = re.compile(r"\s*(?:(?:recommended|suggested|full) citation|cite (?:this )?as|citation): ?", re.I)
_MIN_CITATION_WORDS = 8
_MIN_EXCERPT_WORDS = 8


class Block(Struct, eq=False, dict=True):
    """Some neighbouring lines, and the section that they are in."""

    lines: list[Line]
    section: PageSection = PageSection()

    @cached_property
    def cited_lines(self) -> list[Line]:
        """The lines of the reference proper, without its number, its abstract and its rows of links."""
        lines = [line for line in self.lines if not (line.profile.is_only_links or LIST_LABEL.fullmatch(line.text))]
        for line in lines:
            if line.profile.years and line.profile.length >= _MIN_CITATION_WORDS and _CITATION_LEAD.match(line.text):
                return [line]
        cited, has_title = [], False
        for line in lines:
            if not (has_title and _is_about_the_work(line)):
                cited.append(line)
            has_title |= line.profile.has_title
        return cited

    @cached_property
    def runs(self) -> list[Run]:
        """The text of the cited lines, with "\\n" between them."""
        runs = [run for line in self.cited_lines for run in (Run("\n"), *line.runs)][1:]
        lead = _CITATION_LEAD.match(text_of(runs[:4]))
        return replaced(runs, 0, lead.end(), " " * lead.end()) if lead else runs

    @property
    def text(self) -> str:
        """The text of the cited lines, on one line."""
        return " ".join(line.text for line in self.cited_lines)

    @property
    def urls(self) -> list[str]:
        """Where those of its links lead that may name the work itself."""
        links = [
            link for line in self.lines if line in self.cited_lines or not line.profile.is_prose for link in line.links
        ]
        return own_urls(links, self.text)

    @property
    def spans(self) -> list[ExistingSpan]:
        """The COinS spans that other programs put in it."""
        return [span for line in self.lines for span in line.spans]

    @property
    def citations(self) -> list[Citation]:
        """Its elements with `data-cite`."""
        return [citation for line in self.lines for citation in line.citations]

    @property
    def first_spot(self) -> int | None:
        """The first place where something can be inserted, or None if there is none."""
        in_text = [spot for line in self.cited_lines or self.lines for spot in line.spots.values()]
        spots = in_text or [span.spot for span in self.spans] or [citation.spot for citation in self.citations]
        return spots[0] if spots else None

    def spot_after_clause(self, offset: int) -> int | None:
        """Return the first spot at or after an offset in `runs`."""
        return next((spot for end, spot, _ in self._spots() if end >= offset), None)

    def spot_after_line(self, offset: int | None = None) -> int | None:
        """Return the last spot of the line that has an offset in `runs`, or of the last cited line.

        If a row of links or a DOI follows on the next line, that belongs to the reference too.
        """
        spots = list(self._spots())
        if not spots:
            return None
        last = next((line for end, _, line in spots if offset is not None and end >= offset), spots[-1][2])
        for following in self.lines[self.lines.index(last) + 1 :][:1]:
            is_identifier = following.profile.identifiers and not following.profile.common_words
            if following.spots and (is_identifier or (following.profile.is_only_links and following.links)):
                last = following
        return max(last.spots.values())

    def _spots(self) -> Iterator[tuple[int, int, Line]]:
        """Yield each spot in the cited lines, with its offset in `runs` and its line."""
        offset = 0
        for line in self.cited_lines:
            for number, run in enumerate(line.runs):
                offset += len(run.text)
                if number in line.spots:
                    yield offset, line.spots[number], line
            offset += 1


def _is_about_the_work(line: Line) -> bool:
    """Tell whether a line after the title is an abstract or an excerpt."""
    profile = line.profile
    if profile.is_prose or all(run.hint == "other" for run in line.runs if run.text.strip()):
        return True
    is_running_text = profile.length >= _MIN_EXCERPT_WORDS and not (profile.years or profile.whole_face)
    return is_running_text and (line.text.endswith(("…", "...")) or (profile.ends_with_stop and profile.verbs >= 2))
