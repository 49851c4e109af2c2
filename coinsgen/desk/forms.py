"""The desk's forms: their fields, what an entry fills in, and what is wrong with what was typed."""

import datetime
from collections.abc import Callable, Mapping

from msgspec import Struct

from coinsgen.config.desk import LOAN, PROBLEM, DeskSettings, ExtraField
from coinsgen.model import Entry, identifiers
from coinsgen.model.strings import Strings
from coinsgen.model.text import clean, collapse_whitespace
from coinsgen.model.urls import is_email

LINE_LENGTH, TEXT_LENGTH = 500, 2000
#: These describe the work. Every other field is personal data, and goes in a purge.
CITATION_FIELDS = (
    "article",
    "container",
    "author",
    "date",
    "volume",
    "issue",
    "pages",
    "number",
    "pmid",
    "doi",
    "details",
)

_IDENTIFYING = ("article", "container", "number", "pmid", "doi", "details")
_AUTHORS_FILLED_IN = 4


class Field(Struct, frozen=True):
    name: str
    label: str
    required: bool = False
    kind: str = "text"  # an input's type, or "textarea"
    choices: tuple[str, ...] = ()

    @property
    def max_length(self) -> int:
        return TEXT_LENGTH if self.kind == "textarea" else LINE_LENGTH


class Form(Struct, frozen=True):
    name: str
    title: str
    intro: str
    fields: tuple[Field, ...]

    @property
    def path(self) -> str:
        return self.name if self.name in {LOAN, PROBLEM} else f"request/{self.name}"

    def read(self, sent: Mapping[str, str]) -> dict[str, str]:
        def tidy(field: Field) -> str:
            lines = [collapse_whitespace(clean(line)) for line in sent.get(field.name, "").splitlines()]
            return "\n".join(lines).strip() if field.kind == "textarea" else collapse_whitespace(" ".join(lines))

        return {field.name: tidy(field) for field in self.fields}

    def faults(self, values: Mapping[str, str]) -> dict[str, str]:
        """For each field at fault, the name of the string that says why."""
        found = {field.name: fault for field in self.fields if (fault := _fault(field, values[field.name]))}
        if self.name != PROBLEM and not any(values[name] for name in _IDENTIFYING):
            return {"article": "desk_fault_no_work", **found}
        return found


def _is_a_day_to_come(text: str) -> bool:
    try:
        # The patron's day may be behind the server's.
        return datetime.date.fromisoformat(text) >= datetime.date.today() - datetime.timedelta(1)
    except ValueError:
        return False


_CHECKS: dict[str, Callable[[str], object]] = {
    "email": is_email,
    "need_by": _is_a_day_to_come,
    "doi": identifiers.find_doi,
    "pmid": identifiers.parse_pmid,
    "number": lambda text: identifiers.find_isbns(text) or any(identifiers.find_issns(text)),
}


def _fault(field: Field, value: str) -> str:
    if not value:
        return "desk_fault_required" if field.required else ""
    if len(value) > field.max_length:
        return "desk_fault_long"
    if field.choices and value not in field.choices:
        return "desk_fault_choice"
    return f"desk_fault_{field.name}" if field.name in _CHECKS and not _CHECKS[field.name](value) else ""


def forms_of(settings: DeskSettings, strings: Strings) -> dict[str, Form]:
    def own(name: str, kind: str = "text", *, required: bool = False) -> Field:
        return Field(name, strings[f"desk_field_{name}"], required, kind)

    def declared(field: ExtraField) -> Field:
        label = field.label or field.name.replace("_", " ").capitalize()
        kind = "textarea" if field.multiline else "text"
        # The prefix keeps a library's names from ever meeting the desk's own.
        return Field(f"x_{field.name}", label, field.required, kind, tuple(map(collapse_whitespace, field.choices)))

    citation = tuple(map(own, CITATION_FIELDS))
    patron = (own("name", required=True), own("department"), own("email", "email", required=True))
    loan, note = (*citation, *patron, own("need_by", "date")), own("note", "textarea")
    problem = (
        *citation,
        own("problem", "textarea", required=True),
        own("name"),
        own("email", "email"),
        own("openurl", "textarea"),
    )
    forms = [
        Form(LOAN, strings["desk_request"], strings["desk_request_intro"], (*loan, note)),
        Form(PROBLEM, strings["menu_problem"], strings["desk_problem_intro"], problem),
        *(Form(f.name, f.title or f.name, f.intro, (*loan, *map(declared, f.fields), note)) for f in settings.forms),
    ]
    return {form.name: form for form in forms}


def filled_in(entry: Entry) -> dict[str, str]:
    is_part = entry.is_part or bool(entry.container_title)
    names = [name.inverted for name in entry.creators[:_AUTHORS_FILLED_IN]]
    edition, oclc = entry.edition, entry.get_extra("oclc")
    details = (entry.number, entry.genre, edition and f"Edition {edition}", entry.publisher, oclc and f"OCLC {oclc}")
    values = {
        "article": entry.title.plain if is_part else "",
        "container": entry.container_title.plain if is_part else entry.title.plain,
        "author": "; ".join(names) + (" et al." if len(entry.creators) > len(names) else ""),
        "date": entry.issued.iso or entry.issued.text,
        "volume": entry.volume,
        "issue": entry.issue,
        "pages": entry.pages,
        "number": next(iter(entry.isbns + entry.all_issns), ""),
        "pmid": entry.pmid,
        "doi": entry.doi,
        "details": "; ".join(filter(None, (*details, entry.arxiv and f"arXiv:{entry.arxiv}"))),
    }
    return {name: value[:LINE_LENGTH] for name, value in values.items()}
