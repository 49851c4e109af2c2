"""The desk's forms: their fields, the values that a citation fills in, and the validation of what a patron types."""

import datetime
from collections.abc import Callable, Mapping

from msgspec import Struct, structs

from coinsgen.config.desk import LOAN, PROBLEM, DeskSettings, ExtraField
from coinsgen.model import Entry, identifiers
from coinsgen.model.strings import Strings
from coinsgen.model.text import clean, collapse_whitespace
from coinsgen.model.urls import is_email

#: The most characters in a one-line field and in a text box. They bound the size of a stored request and its mail.
MAX_LINE_LENGTH = 500
MAX_TEXT_LENGTH = 2000

#: The fields that describe the work. Every other field is personal data, which a purge erases.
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

# A loan request needs at least one of these fields, or staff could not tell which work is meant.
_IDENTIFYING_FIELDS = ("article", "container", "number", "pmid", "doi", "details")
# Further authors become "et al.", so that the field stays short enough to read and edit.
_MAX_AUTHORS = 4


class FormField(Struct, frozen=True):
    """One input of a form."""

    name: str
    label: str
    required: bool = False
    kind: str = "text"  # the type of an <input>, or "textarea"
    choices: tuple[str, ...] = ()  # if there are any, the field is a <select>, or a checkbox with this one value

    @property
    def max_length(self) -> int:
        """The most characters that the field accepts."""
        return MAX_TEXT_LENGTH if self.kind == "textarea" else MAX_LINE_LENGTH

    def normalize(self, raw: str) -> str:
        """Return a value without control characters and surplus whitespace. Only a text box keeps its line breaks."""
        lines = [collapse_whitespace(clean(line)) for line in raw.splitlines()]
        if self.kind == "textarea":
            return "\n".join(lines).strip()
        return collapse_whitespace(" ".join(lines))

    def error_in(self, value: str) -> str:
        """Return the name of the theme string that says what is wrong with a value, or "" if it is valid."""
        if not value:
            return "desk_fault_required" if self.required else ""
        if len(value) > self.max_length:
            return "desk_fault_long"
        if self.choices and value not in self.choices:
            return "desk_fault_choice"
        is_valid = _VALIDATORS.get(self.name)
        if is_valid and not is_valid(value):
            return f"desk_fault_{self.name}"
        return ""


class Form(Struct, frozen=True):
    """A form that patrons fill in: the loan request, the problem report, or a loan form from the settings."""

    name: str
    title: str
    intro: str
    fields: tuple[FormField, ...]

    @property
    def is_built_in(self) -> bool:
        """Whether every desk has this form, whatever its settings."""
        return self.name in {LOAN, PROBLEM}

    @property
    def path(self) -> str:
        """The form's URL, relative to the desk's root."""
        return self.name if self.is_built_in else f"request/{self.name}"

    def normalize(self, raw_values: Mapping[str, str]) -> dict[str, str]:
        """Return a normalized value for each of the form's fields, by name. Values of other names are dropped."""
        return {field.name: field.normalize(raw_values.get(field.name, "")) for field in self.fields}

    def errors_in(self, values: Mapping[str, str]) -> dict[str, str]:
        """Map the name of each invalid field to the name of the theme string that says what is wrong."""
        errors = {}
        if self.name != PROBLEM and not any(values[name] for name in _IDENTIFYING_FIELDS):
            errors["article"] = "desk_fault_no_work"
        for field in self.fields:
            if error := field.error_in(values[field.name]):
                errors[field.name] = error
        return errors


def _is_not_a_past_date(text: str) -> bool:
    # The patron's time zone may be a day behind the server's.
    yesterday = datetime.date.today() - datetime.timedelta(days=1)
    try:
        return datetime.date.fromisoformat(text) >= yesterday
    except ValueError:
        return False


def _has_isbn_or_issn(text: str) -> bool:
    return bool(identifiers.find_isbns(text)) or any(identifiers.find_issns(text))


# For each field that has a format, a function whose result is true for a valid value.
_VALIDATORS: dict[str, Callable[[str], object]] = {
    "email": is_email,
    "need_by": _is_not_a_past_date,
    "doi": identifiers.find_doi,
    "pmid": identifiers.parse_pmid,
    "number": _has_isbn_or_issn,
}


def build_forms(settings: DeskSettings, strings: Strings) -> dict[str, Form]:
    """Return all of a desk's forms by name, with their labels from the theme's strings."""

    def field(name: str, kind: str = "text", *, required: bool = False) -> FormField:
        return FormField(name, strings[f"desk_field_{name}"], required, kind)

    citation_fields = [field(name) for name in CITATION_FIELDS]
    loan_fields = (
        *citation_fields,
        field("name", required=True),
        field("department"),
        field("email", "email", required=True),
        field("need_by", "date"),
    )
    problem_fields = (
        *citation_fields,
        field("problem", "textarea", required=True),
        field("name"),
        field("email", "email"),
        field("openurl", "textarea"),
    )
    note = field("note", "textarea")
    forms = {
        LOAN: Form(LOAN, strings["desk_request"], strings["desk_request_intro"], (*loan_fields, note)),
        PROBLEM: Form(PROBLEM, strings["menu_problem"], strings["desk_problem_intro"], problem_fields),
    }
    for extra in settings.forms:
        fields = (*loan_fields, *(_field_from_settings(own, strings) for own in extra.fields), note)
        usual = forms.get(extra.name, Form(extra.name, extra.name, "", ()))
        forms[extra.name] = Form(extra.name, extra.title or usual.title, extra.intro or usual.intro, fields)
    return forms


def _field_from_settings(extra: ExtraField, strings: Strings) -> FormField:
    field = FormField(
        name=f"x_{extra.name}",  # the prefix keeps a library's field names apart from the desk's own
        label=extra.label or extra.name.replace("_", " ").capitalize(),
        required=extra.required,
        kind="textarea" if extra.multiline else "text",
        choices=tuple(map(collapse_whitespace, extra.choices)),
    )
    return structs.replace(field, kind="checkbox", choices=(strings["desk_yes"],)) if extra.checkbox else field


def citation_values(entry: Entry) -> dict[str, str]:
    """Return the value that an entry gives to each of the CITATION_FIELDS."""
    if entry.is_part or entry.container_title:
        article, container = entry.title.plain, entry.container_title.plain
    else:
        article, container = "", entry.title.plain
    standard_numbers = entry.isbns + entry.all_issns
    values = {
        "article": article,
        "container": container,
        "author": _author_list(entry),
        "date": entry.issued.iso or entry.issued.text,
        "volume": entry.volume,
        "issue": entry.issue,
        "pages": entry.pages,
        "number": standard_numbers[0] if standard_numbers else "",
        "pmid": entry.pmid,
        "doi": entry.doi,
        "details": _other_details(entry),
    }
    return {name: value[:MAX_LINE_LENGTH] for name, value in values.items()}


def _author_list(entry: Entry) -> str:
    names = "; ".join(name.inverted for name in entry.creators[:_MAX_AUTHORS])
    return f"{names} et al." if len(entry.creators) > _MAX_AUTHORS else names


def _other_details(entry: Entry) -> str:
    """Return the facts that have no field of their own, such as "Edition 2; Fern Press; OCLC 77"."""
    labelled_details = (
        ("", entry.number),
        ("", entry.genre),
        ("Edition ", entry.edition),
        ("", entry.publisher),
        ("OCLC ", entry.get_extra("oclc")),
        ("arXiv:", entry.arxiv),
    )
    return "; ".join(f"{label}{value}" for label, value in labelled_details if value)
