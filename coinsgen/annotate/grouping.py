"""Gathering a page's lines into blocks. At each line, a classifier says whether a new block begins there.

A list repeats itself, so most of the evidence is about repetition: whether the line starts one of many like elements,
whether it is shaped like the first line of the block before, and whether that block already has what the line brings.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import accumulate

from coinsgen.annotate.blocks import Block
from coinsgen.annotate.classifier import load_classifier
from coinsgen.annotate.lines import HEADING_TAGS, MAX_ENTRY_LINES, Box, Line
from coinsgen.annotate.profiles import Profile
from coinsgen.annotate.sections import PageSection, Topic, looks_like_heading, topic_of
from coinsgen.annotate.walking import PageText

BOUNDARY_MODEL = "boundaries.json"

# Larger counts are all alike, so that a long page looks like the short ones that the classifier learnt from.
_MANY = 12
# Tags, in an order in which neighbours are alike, so that one threshold parts items from their parts.
_TAG_RANKS = {
    "": 0,
    **dict.fromkeys(("td", "th"), 1),
    "dd": 2,
    **dict.fromkeys(("ul", "ol", "table", "tbody", "dl"), 4),
    "p": 5,
    **dict.fromkeys(HEADING_TAGS, 6),
    "dt": 7,
    "tr": 8,
    **dict.fromkeys(("li", "article"), 9),
}
_OTHER_TAG_RANK = 3
_NO_BOX = Box("", "", None, 0, 0)
_PROFILE_FIELDS = (
    *Profile.__struct_fields__,
    "is_bare_year",
    "has_names",
    "has_title",
    "has_source",
    "is_whole",
    "is_prose",
)
_NEIGHBOUR_FIELDS = ("length", "years", "whole_face", "has_names", "has_title", "has_source", "is_whole")


def find_blocks(page: PageText) -> list[Block]:
    """Return the page's blocks in order, each with its section. Headings are not among them."""
    blocks, section = [], PageSection(page.heading)
    for lines in _with_repeated_headings(list(_group(page.lines))):
        if len(lines) == 1 and looks_like_heading(lines[0]) and not (lines[0].spans or lines[0].citations):
            section = section.after_heading(lines[0])
        else:
            blocks.append(Block(lines, section))
    return blocks


def _group(lines: list[Line]) -> Iterator[list[Line]]:
    layout, start = Layout(lines), 0
    for number in range(1, len(lines)):
        if _begins_block(lines, layout, start, number):
            yield lines[start:number]
            start = number
    if lines:
        yield lines[start:]


def _with_repeated_headings(groups: list[list[Line]]) -> list[list[Line]]:
    """Join a lone heading to the lines after it, if together they have just the shape of the block before."""
    joined: list[list[Line]] = []
    for lines in groups:
        follows_heading = len(joined) > 1 and len(joined[-1]) == 1 and _heading_rank(joined[-1][0]) == 1
        if follows_heading and len(lines) > 1 and _shapes(joined[-1] + lines) == _shapes(joined[-2]):
            joined[-1] += lines
        else:
            joined.append(lines)
    return joined


def _shapes(lines: list[Line]) -> list[object]:
    return [line.shape for line in lines]


def _begins_block(lines: list[Line], layout: "Layout", start: int, number: int) -> bool:
    """Tell whether a line begins a block, if the block before it began with line `start`."""
    line, first = lines[number], lines[start]
    # A line without text has BibTeX, a span or `data-cite`. It goes with what follows it in an element of their own.
    if not line.spots:
        return bool(line.citations) or _is_first_of_several(line, number)
    if number == start + 1 and not first.spots:
        return not _is_first_of_several(first, start)
    if number - start >= MAX_ENTRY_LINES:
        return True
    return load_classifier(BOUNDARY_MODEL).probability(layout.features(start, number)) > 0.5


def _is_first_of_several(line: Line, number: int) -> bool:
    return any(box.start == number and box.end > number + 1 for box in line.box.and_ancestors())


def tag_rank(box: Box) -> int:
    """Return a number for an element's tag, for a classifier."""
    return _TAG_RANKS.get(box.tag, _OTHER_TAG_RANK)


class Layout:
    """What repeats on a page."""

    def __init__(self, lines: Sequence[Line]) -> None:
        self._lines = lines
        profiles = [line.profile for line in lines]
        # How many of the lines before each one are of a kind, so that any stretch is counted at once.
        self._counts_before = {
            "dated": list(accumulate((p.years > 0 and not p.is_prose for p in profiles), initial=0)),
            "named": list(accumulate((p.has_names for p in profiles), initial=0)),
            "titled": list(accumulate((p.has_title and not p.is_prose for p in profiles), initial=0)),
            "whole": list(accumulate((p.is_whole for p in profiles), initial=0)),
            "sourced": list(accumulate((p.has_source and not p.is_prose for p in profiles), initial=0)),
        }
        self._shape_counts = Counter(line.shape for line in lines)
        self._like_boxes: dict[tuple[Box | None, str], list[Box]] = defaultdict(list)
        for number, line in enumerate(lines):
            for box in line.box.and_ancestors():
                if box.start < number:
                    break
                self._like_boxes[box.parent, box.shape].append(box)
        self._shares: dict[tuple[Box | None, str], dict[str, float]] = {}

    def features(self, start: int, number: int) -> dict[str, float]:
        """Return the evidence on whether a line begins a block, if the block before it began with line `start`."""
        line, previous, first = self._lines[number], self._lines[number - 1], self._lines[start]
        opened = [box for box in line.box.and_ancestors() if box.start == number]
        closed = [box for box in previous.box.and_ancestors() if box.end == number]
        shared = next(box for box in line.box.and_ancestors() if box.start < number)
        features: dict[str, float] = {
            "blanks": line.blanks_before,
            "block blanks": first.blanks_before,
            "opened": len(opened),
            "closed": len(closed),
            "opened like closed": bool(opened and closed and opened[-1].shape == closed[-1].shape),
            "same item": line.item is previous.item and line.item is not None,
            "inner item": bool(
                line.item and previous.item and line.item.start > previous.item.start < number < previous.item.end
            ),
            "block starts shared": shared.start == start,
            "block before shared": start < shared.start,
            "like first": line.shape == first.shape,
            "like previous": line.shape == previous.shape,
            "first face like first": line.profile.first_face == first.profile.first_face,
            "as common as first": self._shape_counts[line.shape] / self._shape_counts[first.shape],
            "block lines": number - start,
            "heading": _heading_rank(line),
            "first heading": _heading_rank(first),
        }
        features |= {f"block {kind}": count for kind, count in self._counts(start, number).items()}
        features |= self._box_features("shared", shared)
        features |= self._box_features("opened", opened[-1] if opened else _NO_BOX)
        features |= self._box_features("closed", closed[-1] if closed else _NO_BOX)
        features |= _profile_features("line", line, _PROFILE_FIELDS)
        features |= _profile_features(
            "previous", previous, (*_NEIGHBOUR_FIELDS, "is_only_links", "ends_open", "ends_with_stop")
        )
        features |= _profile_features("first", first, (*_NEIGHBOUR_FIELDS, "starts_with_label", "starts_with_year"))
        for name, later in (("next", number + 1), ("second next", number + 2)):
            following = self._lines[later] if later < len(self._lines) else Line(line.box)
            features |= _profile_features(name, following, _NEIGHBOUR_FIELDS)
            features[f"{name} like first"] = following.shape == first.shape
            features[f"{name} blanks"] = following.blanks_before
        return features

    def _counts(self, start: int, end: int) -> dict[str, int]:
        return {kind: min(before[end] - before[start], _MANY) for kind, before in self._counts_before.items()}

    def _box_features(self, name: str, box: Box) -> dict[str, float]:
        """Describe an element, and the elements beside it that have its shape."""
        like = self._like_boxes.get((box.parent, box.shape), [box])
        if (shares := self._shares.get((box.parent, box.shape))) is None:
            counts = [self._counts(other.start, other.end) for other in like]
            shares = {kind: sum(count[kind] > 0 for count in counts) / len(like) for kind in self._counts_before}
            self._shares[box.parent, box.shape] = shares
        return {
            f"{name} tag": tag_rank(box),
            f"{name} lines": min(box.end - box.start, _MANY),
            f"{name} siblings": min(len(like), _MANY),
            **{f"{name} {kind}": count for kind, count in self._counts(box.start, box.end).items()},
            **{f"{name} siblings {kind}": share for kind, share in shares.items()},
        }


def _profile_features(name: str, line: Line, fields: Sequence[str]) -> dict[str, float]:
    return {f"{name} {field}": getattr(line.profile, field) for field in fields}


def _heading_rank(line: Line) -> int:
    """Return 0 for a line that is no heading, 1 for one that may be a work's title too, and 2 for a section's."""
    if not looks_like_heading(line):
        return 0
    return 2 if line.profile.length <= 4 and (line.profile.years or topic_of(line.text) is not Topic.UNKNOWN) else 1
