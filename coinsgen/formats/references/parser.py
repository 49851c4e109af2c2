"""From a printed reference to an entry, with a probability for each of its fields."""

from collections.abc import Sequence

from msgspec import Struct, structs

from coinsgen.formats.draft import Draft
from coinsgen.formats.references.fields import CONTAINERS, DITTO_STAND_IN, Labelling, label_fields
from coinsgen.formats.references.filling import find_date, number_in, text_in, type_of
from coinsgen.formats.references.people import read_people
from coinsgen.formats.references.runs import Run
from coinsgen.formats.references.signs import UNDER_REVIEW, find_identifiers
from coinsgen.formats.values.names import NameList
from coinsgen.model import Diagnostics, Entry, Name, Origin, RichText

#: Below these probabilities a field is more likely to mislead than to help. Without its title a work is lost, so a
#: title may be less sure than the rest.
MIN_TITLE_PROBABILITY = 0.35
MIN_FIELD_PROBABILITY = 0.5

# The attribute of an entry that each of the model's labels fills.
_TEXTS = {"publisher": "publisher", "location": "place", "genre": "genre", "series": "collection_title"}
_NUMBERS = ("volume", "issue", "pages")
_BLANK_ENTRY = Entry(key="", type="document")


class Parsed(Struct, frozen=True):
    """What a reference was taken to say."""

    entry: Entry
    #: The probability that each field is right, by its attribute in the entry. Identifiers are certain, and have none.
    probabilities: dict[str, float]

    @property
    def doubtful_fields(self) -> list[str]:
        """The attributes that are too likely to be wrong."""
        return [
            name
            for name, probability in self.probabilities.items()
            if probability < (MIN_TITLE_PROBABILITY if name == "title" else MIN_FIELD_PROBABILITY)
        ]

    @property
    def is_sure(self) -> bool:
        """Whether it has a title, and neither that nor its authors are in doubt."""
        return bool(self.entry.title) and {"title", "authors"}.isdisjoint(self.doubtful_fields)

    def sure_entry(self) -> Entry:
        """Return the entry without its doubtful fields."""
        return structs.replace(self.entry, **{name: getattr(_BLANK_ENTRY, name) for name in self.doubtful_fields})


def parse_reference(
    runs: Sequence[Run], origin: Origin, urls: Sequence[str] = (), previous: Sequence[Name] = ()
) -> Parsed:
    """Parse one reference. Its links' `urls` may hold identifiers, and a dash stands for the `previous` authors."""
    return read_labelling(label_fields(runs), origin, urls, previous)


def read_labelling(
    labelling: Labelling, origin: Origin, urls: Sequence[str] = (), previous: Sequence[Name] = ()
) -> Parsed:
    """Make an entry from a reference whose words have been labelled."""
    draft = Draft("", "document", origin, Diagnostics())
    draft.values |= find_identifiers(labelling.own_text, urls)
    probabilities = _add_people(draft, labelling, previous) | _add_texts(draft, labelling)
    date, probability = find_date(labelling)
    if date:
        draft.values["date"], probabilities["issued"] = date, probability
    draft.type, draft.has_generic_type = type_of(labelling, draft.values), True
    return Parsed(draft.finish(), probabilities)


def _add_people(draft: Draft, labelling: Labelling, previous: Sequence[Name]) -> dict[str, float]:
    """Add the authors and the editors, and return their probabilities."""
    probabilities = {}
    for label in ("editor", "author"):
        if stretch := labelling.best(label):
            people = read_people(labelling.text, labelling.tokens_in(stretch))
            names = people.names
            if labelling.has_ditto and names and names[0].inverted == DITTO_STAND_IN:
                names = (*previous, *names[1:]) if previous else ()
            role = (
                "editors" if label == "editor" or (people.are_editors and "editors" not in draft.values) else "authors"
            )
            if names:
                draft.add_names(role, NameList(names, people.has_more))
                probabilities[role] = min(stretch.probability, people.probability)
    return probabilities


def _add_texts(draft: Draft, labelling: Labelling) -> dict[str, float]:
    """Add the titles, the numbers and the imprint, and return their probabilities."""
    probabilities = {}
    title, container = labelling.best("title"), labelling.best(*CONTAINERS)
    if container and container.label == "container" and not title and not labelling.best("volume"):
        title, container = container, None  # with nothing inside it, it is the work itself
    if container and UNDER_REVIEW.search(labelling.text, 0, labelling.start_of(container)):
        container = None
    for name, stretch in (("title", title), ("container_title", container)):
        if stretch:
            draft.values[name], probabilities[name] = RichText(text_in(labelling, stretch)), stretch.probability
    for label, name in _TEXTS.items():
        if (stretch := labelling.best(label)) and not (container and label == "genre"):
            draft.values[name], probabilities[name] = text_in(labelling, stretch), stretch.probability
    for name in _NUMBERS:
        if (stretch := labelling.best(name)) and (number := number_in(labelling, stretch)):
            draft.values[name], probabilities[name] = number, stretch.probability
    return probabilities
