"""A quick count of what kinds of words a line has. It is all that is known of a line before it is parsed."""

from collections.abc import Sequence
from itertools import pairwise

from msgspec import Struct

from coinsgen.formats.references import Run
from coinsgen.formats.references.cards import labelled_field
from coinsgen.formats.references.cues import LINK_WORDS, SMALL_WORDS
from coinsgen.formats.references.runs import Face
from coinsgen.formats.references.signs import LIST_LABEL, find_ditto
from coinsgen.formats.references.tokens import Token, split_into_tokens

_SOURCE_CUES = frozenset({"journal", "event", "publisher", "volume", "issue", "pages", "thesis", "editor"})
_NAME_JOINERS = frozenset({"and", "others", "by", "with"})
_LABEL_WORDS = LINK_WORDS | SMALL_WORDS
# A paragraph has at least this many words, and this many pronouns and verbs. A title seldom has as many of both.
_MIN_PROSE_LENGTH = 25
_MIN_PROSE_VERBS = 3


class Profile(Struct, frozen=True, kw_only=True):
    """Counts of a line's words, and some facts about its start and end."""

    length: int = 0
    leading_names: int = 0  # how many words at its start could be a list of names
    names: int = 0
    initials: int = 0
    common_words: int = 0
    verbs: int = 0  # with pronouns
    source_words: int = 0  # such as "Journal", "Press" and "pp."
    years: int = 0
    numbers: int = 0
    ranges: int = 0  # such as "10-19"
    identifiers: int = 0  # URLs, and words such as "doi"
    linked: int = 0
    whole_face: int = 0  # the faces that all of its words have
    first_face: int = 0
    starts_with_year: bool = False
    starts_with_label: bool = False  # such as "[3]" or a bullet
    starts_with_ditto: bool = False
    starts_with_source: bool = False  # with "In", "Edited by" or the like, and so continues a reference
    starts_with_field_name: bool = False  # such as "Publisher:"
    starts_in_lower_case: bool = False
    has_quotation: bool = False
    ends_open: bool = False  # in a comma, a colon or "and"
    ends_with_stop: bool = False
    is_only_links: bool = False  # it has nothing but the labels of links, such as "PDF | Code"

    @property
    def has_names(self) -> bool:
        """Whether it starts with a list of names, or with a dash that stands for them."""
        return self.leading_names >= 2 or self.starts_with_ditto

    @property
    def has_title(self) -> bool:
        """Whether it has a phrase that could be a title."""
        return self.common_words >= 3 or (self.whole_face != 0 and not self.has_names and not self.is_only_links)

    @property
    def has_source(self) -> bool:
        """Whether it says where or when something appeared."""
        return bool(self.years or self.ranges or self.source_words)

    @property
    def is_whole(self) -> bool:
        """Whether it could be a whole reference by itself."""
        return self.years > 0 and self.names >= 2 and self.length >= 8 and (self.has_names or self.common_words >= 4)

    @property
    def is_prose(self) -> bool:
        """Whether it reads like a paragraph, such as an abstract."""
        return self.length >= _MIN_PROSE_LENGTH and self.verbs >= _MIN_PROSE_VERBS and self.leading_names < 3

    @property
    def is_bare_year(self) -> bool:
        """Whether it is a year and nothing else."""
        return self.length == self.years == 1


def profile_of(runs: Sequence[Run], text: str) -> Profile:
    """Return the profile of a line."""
    tokens = split_into_tokens(runs)
    if not tokens:
        return Profile(is_only_links=True)
    words = [token.word for token in tokens]
    shapes, cues = [word.shape for word in words], [word.cue for word in words]
    whole_face = Face.ITALIC | Face.BOLD | Face.LINK
    for token in tokens:
        whole_face &= token.face
    return Profile(
        length=len(words),
        leading_names=_count_leading_names(tokens),
        names=sum([word.may_be_name for word in words]),
        initials=shapes.count("A"),
        # A phrase in a script without spaces is worth several words.
        common_words=sum([word.is_common for word in words]) + 2 * (shapes.count("han8") + shapes.count("kana")),
        verbs=cues.count("verb"),
        source_words=sum([cue in _SOURCE_CUES for cue in cues]),
        years=shapes.count("year"),
        numbers=sum([word.is_number for word in words]),
        ranges=sum([b.gap in "-~" and a.word.is_number and b.word.is_number for a, b in pairwise(tokens)]),
        identifiers=shapes.count("url") + cues.count("identifier"),
        linked=sum([token.face >= Face.LINK for token in tokens]),
        whole_face=whole_face,
        first_face=tokens[0].face,
        starts_with_year=shapes[0] == "year",
        starts_with_label=LIST_LABEL.match(text) is not None,
        starts_with_source=cues[0] in _SOURCE_CUES or cues[0] in {"in", "status", "with", "by"},
        starts_with_ditto=find_ditto(text) is not None,
        starts_with_field_name=bool(labelled_field(text)),
        starts_in_lower_case=text[:1].islower(),
        has_quotation=any(mark in text for mark in '"“„«「『《'),
        ends_open=text.endswith((",", ":", ";", "，", "：")) or cues[-1] in {"and", "small"},
        ends_with_stop=text.endswith((".", "。", "．")),
        is_only_links=all(word.folded in _LABEL_WORDS for word in words) or _is_row_of_links(tokens, text),
    )


def _count_leading_names(tokens: Sequence[Token]) -> int:
    """Count the words of the names that a line starts with, after any number."""
    count = 0
    for token in tokens[1:] if tokens[0].word.is_number else tokens:
        word = token.word
        # Many surnames are ordinary words too. After an initial or a given name, any capitalised word may be one.
        if word.may_be_name or (word.shape[0] == "A" and count % 2 == 1 and token.gap in " ."):
            count += 2 if word.shape in {"han2", "han3", "han4"} else 1
        elif word.cue not in _NAME_JOINERS:
            break
    return count


def _is_row_of_links(tokens: Sequence[Token], text: str) -> bool:
    """Tell whether a line is like "[tide tables] [errata]" or "maps | errata"."""
    return all(token.face & Face.LINK for token in tokens) and (text.startswith("[") or " | " in text)
