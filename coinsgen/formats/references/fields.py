"""Labelling each word of a reference with the field that it is in."""

from collections.abc import Sequence

from msgspec import Struct, structs

from coinsgen.formats.references.cards import is_card, with_labels_as_hints
from coinsgen.formats.references.crf import BEGINS, Leaning, Stretch, label_words
from coinsgen.formats.references.features import field_features
from coinsgen.formats.references.runs import Run, replaced, text_of
from coinsgen.formats.references.signs import LIST_LABEL, find_ditto
from coinsgen.formats.references.tokens import Token, tokenize

#: Its labels are author, editor, title, journal, container, series, genre, publisher, location, date, volume, issue,
#: pages, "in" for the words that lead to a container, and "other".
FIELD_MODEL = "fields.crfsuite"
#: The labels of what a work is in. The model may be sure of the words, and yet unsure which of the two they are.
CONTAINERS = ("journal", "container")
#: Takes the place of a dash while a reference is labelled, since the model expects a name there.
DITTO_STAND_IN = "Dittoson, A."
#: No reference is longer, even with a thousand authors.
MAX_LENGTH = 20_000

_NUMBER_FIELDS = {"date", "volume", "issue", "pages"}
# A class may be used loosely, but a card's labels say outright what its lines hold.
_HINT_WEIGHT = 1.0
_CARD_WEIGHT = 3.0
# A hint on this share of the words is about the whole reference, as where a list item has the class "title".
_WHOLE_SHARE = 0.9
_SURE = 0.8
_SOURCES = (*CONTAINERS, "publisher")


class Labelling(Struct, frozen=True):
    """A text, and the field of each of its words."""

    text: str
    tokens: list[Token]
    features: list[list[str]]
    stretches: list[Stretch] = []
    hint_weight: float = _HINT_WEIGHT
    has_ditto: bool = False  # the text starts with DITTO_STAND_IN
    shift: int = 0  # added to an offset in `text`, it gives that in the text as it was printed

    @property
    def own_text(self) -> str:
        """The part of the text that the stretches cover, which is less than all where it has several references."""
        if not self.stretches:
            return self.text
        first, end = self.stretches[0].start, self.stretches[-1].end
        return self.text[
            self.tokens[first].start if first else 0 : self.tokens[end].start if self.tokens[end:] else None
        ]

    def best(self, *labels: str) -> Stretch | None:
        """Return the first stretch with one of these labels, unless a later one is far likelier."""
        found = [stretch for stretch in self.stretches if stretch.label in labels]
        least = max((stretch.probability for stretch in found), default=0.0) / 2
        return next((stretch for stretch in found if stretch.probability >= least), None)

    def start_of(self, stretch: Stretch) -> int:
        """Return the offset in `text` at which a stretch starts."""
        return self.tokens[stretch.start].start

    def tokens_in(self, stretch: Stretch) -> list[Token]:
        """Return the tokens of a stretch."""
        return self.tokens[stretch.start : stretch.end]

    def relabelled(self, leanings: Sequence[Leaning] = ()) -> "Labelling":
        """Return the likeliest labelling, given the markup's hints and any further evidence for each token."""
        combined = _hints(self.tokens, self.hint_weight)
        for own, further in zip(combined, leanings, strict=False):
            own |= {label: own.get(label, 0.0) + weight for label, weight in further.items()}
        return structs.replace(self, stretches=label_words(FIELD_MODEL, self.features, combined, CONTAINERS))


def label_fields(runs: Sequence[Run]) -> Labelling:
    """Return the likeliest field of each word in a reference."""
    printed = text_of(runs)
    if len(printed) > MAX_LENGTH:
        return Labelling(printed, [], [])
    runs = with_labels_as_hints(runs)
    if ditto := find_ditto(printed):
        is_stopped = printed.startswith(".", ditto.end())
        runs = replaced(runs, 0, ditto.end() + is_stopped, DITTO_STAND_IN)
    elif label := LIST_LABEL.match(printed):
        runs = replaced(runs, 0, label.end(), "")
    text, tokens = text_of(runs), tokenize(runs)
    features = field_features(text, tokens) if tokens else []
    weight = _CARD_WEIGHT if is_card(printed) else _HINT_WEIGHT
    shift = len(printed) - len(text)
    return Labelling(text, tokens, features, hint_weight=weight, has_ditto=bool(ditto), shift=shift).relabelled()


def split_references(labelling: Labelling) -> list[Labelling]:
    """Return a labelling for each reference in a text. A footnote may have several, each with authors and a title."""
    stretches, starts = _without_topic(labelling), [0]
    for index, stretch in enumerate(stretches):
        if stretch.label == "author" and _is_whole(stretches[starts[-1] : index]) and _is_whole(stretches[index:]):
            starts.append(index)
    ends = [*starts[1:], len(stretches)]
    return [
        structs.replace(labelling, stretches=stretches[start:end], has_ditto=labelling.has_ditto and not start)
        for start, end in zip(starts, ends, strict=True)
    ]


def _without_topic(labelling: Labelling) -> list[Stretch]:
    """Return the stretches without a heading line, such as a topic, above a reference that has a title of its own."""
    stretches = labelling.stretches
    first = next((i for i, stretch in enumerate(stretches) if stretch.label not in {"title", "other"}), 0)
    rest = stretches[first:]
    sure = {stretch.label for stretch in rest if stretch.probability >= _SURE}
    is_headed = any(stretch.label == "title" for stretch in stretches[:first])
    starts_anew = is_headed and rest[0].label == "author" and "\n" in labelling.text[: labelling.start_of(rest[0])]
    return rest if starts_anew and "title" in sure and not sure.isdisjoint(_SOURCES) else stretches


def _is_whole(stretches: Sequence[Stretch]) -> bool:
    labels = {stretch.label for stretch in stretches}
    return {"author", "date"} <= labels and ("title" in labels or "volume" in labels)


def favouring(field: str, weight: float) -> dict[str, float]:
    """Return a leaning towards a field, for its first word and its other words alike."""
    labels = CONTAINERS if field in CONTAINERS else (field,)
    return {prefix + label: weight for label in labels for prefix in ("", BEGINS)}


def _hints(tokens: Sequence[Token], weight: float) -> list[dict[str, float]]:
    """Return the leaning that the markup gives each token."""
    hints = [token.hint for token in tokens]
    of_the_whole = {hint for hint in set(hints) if hints.count(hint) >= len(hints) * _WHOLE_SHARE}
    if hints[:1] == ["container"]:
        of_the_whole.add("container")  # no reference starts with it, so the class "journal" tells the kind of work
    return [
        favouring(token.hint, weight) if token.hint and token.hint not in of_the_whole and _fits(token) else {}
        for token in tokens
    ]


def _fits(token: Token) -> bool:
    """Tell whether a hint is about this word. The element of class "journal" often holds "In" and the numbers too."""
    if token.hint in {"title", "other"}:
        return True
    is_detail = token.word.is_number or token.word.cue in {"month", "volume", "issue", "pages"}
    return is_detail if token.hint in _NUMBER_FIELDS else not is_detail and token.word.cue != "in"
