"""From a printed reference to an entry, with a measure of how sure that is."""

from collections.abc import Sequence

from msgspec import Struct

from coinsgen.formats.draft import Draft
from coinsgen.formats.references.filling import date_of, fill
from coinsgen.formats.references.forms import Parts, read_form
from coinsgen.formats.references.parts import SET_OFF, labelled_parts
from coinsgen.formats.references.people import are_names
from coinsgen.formats.references.signs import LIST_LABEL, find_ditto, find_identifiers
from coinsgen.formats.references.tokens import Face, Run, replaced, sliced, text_of
from coinsgen.model import Diagnostics, Entry, Name, Origin
from coinsgen.model.text import collapse_whitespace

#: Below this, a parse is more likely to mislead than to help.
SURE_ENOUGH = 0.6
MAX_LENGTH = 10_000


_FORM_SURENESS = 0.9
# Takes the place of a dash while the reference is parsed, since the model expects a name there.
_STAND_IN = Name(family="Dittoson", given="A.")
_PLAIN_TITLE = "On the theory of tides"


class Parsed(Struct, frozen=True):
    entry: Entry
    sureness: float  # that the title and the first author are right
    is_by_rule: bool = False  # its style is one whose punctuation tells the parts


def parse_reference(
    runs: Sequence[Run], origin: Origin, addresses: Sequence[str] = (), previous: Sequence[Name] = ()
) -> Parsed:
    """`addresses` are the reference's links, which may hold its identifiers. A dash stands for `previous`."""
    whole = text_of(runs)
    draft = Draft("", "document", origin, Diagnostics())
    draft.values |= find_identifiers(whole, addresses)
    if len(whole) > MAX_LENGTH:
        return Parsed(draft.finish(), 0.0)
    if ditto := find_ditto(whole):
        is_stopped = whole.startswith(".", ditto.end())
        runs = replaced(runs, 0, ditto.end() + is_stopped, _STAND_IN.inverted)
    elif numbering := LIST_LABEL.match(whole):
        runs = sliced(runs, numbering.end())
    text = text_of(runs).strip()
    form = read_form(text)
    found, sureness = (_completed(form), _FORM_SURENESS) if form else labelled_parts(runs)
    if not (form or found.keys() >= {"title", "author"}) and (headed := _under_its_title(runs, found.get("title", ""))):
        found, sureness = headed
    if not found:
        return Parsed(draft.finish(), 0.0)
    fill(draft, found)
    draft.values["date"] = date_of(found.get("date", ""), text.replace(found.get("title", ""), ""))
    if (
        "author" in found
        and not are_names(draft.values.get("authors", ()))
        and not (form and "editors" in draft.values)
    ):
        sureness *= 0.5
    for role in ("authors", "editors") if ditto else ():
        if (names := draft.values.get(role)) and _STAND_IN.family in names[0].inverted:
            draft.values[role] = (*previous, *names[1:]) if previous else ()
    draft.has_generic_type = True
    return Parsed(draft.finish(), sureness, is_by_rule=bool(form))


def _completed(form: Parts) -> Parts:
    """What a rule left unread is labelled by the model, behind an opening that it cannot mistake."""
    if not (rest := form.get("rest")):
        return form
    found = labelled_parts([Run(f"A. Venn and M. Quill, “{_PLAIN_TITLE},” {collapse_whitespace(rest)}")])[0]
    if found.get("title", "").strip("“”, ") != _PLAIN_TITLE:
        return form
    return {name: text for name, text in found.items() if name != "author"} | form


def _under_its_title(runs: Sequence[Run], guess: str) -> tuple[Parts, float] | None:
    """A first line is the title if the authors follow it, and it is set off or is how the model's `guess` begins."""
    title, is_broken, rest = text_of(runs).partition("\n")
    is_set_off = all(run.face & SET_OFF for run in sliced(runs, 0, len(title)) if run.text.strip())
    if not (is_broken and (is_set_off or guess.startswith(collapse_whitespace(title)))):
        return None
    found, sureness = labelled_parts([Run(_PLAIN_TITLE, Face.BOLD), *sliced(runs, len(title))])
    is_read = (
        found.get("title") == _PLAIN_TITLE
        and "author" in found
        and collapse_whitespace(rest).startswith(found["author"])
    )
    return (found | {"title": title}, min(sureness, 0.7)) if is_read else None
