"""Turn scanned BibTeX records into entries: choose the type, read each field's TeX, and tidy exporters' habits."""

import re
from collections.abc import Callable, Iterable
from functools import lru_cache

from coinsgen.formats.bibtex.record import BibtexRecord
from coinsgen.formats.bibtex.site_fields import SITE_FIELDS, convert_site_fields, teachpress_type
from coinsgen.formats.draft import Draft
from coinsgen.formats.fields import (
    Dialect,
    FieldKind,
    is_known_field,
    normalize_field_name,
    plan_fields,
    with_standard_names,
    without_private_fields,
)
from coinsgen.formats.fields.names import is_worth_reporting
from coinsgen.formats.fields.planning import is_bibtex_number_an_issue
from coinsgen.formats.options import ReadOptions
from coinsgen.formats.tex import TexError, TexReader, unescape_url
from coinsgen.formats.values.date_qualifiers import with_explicit_open_end
from coinsgen.formats.values.export_cleanup import split_database_note
from coinsgen.formats.values.labelled_links import links_in_field
from coinsgen.formats.values.names import NameList, as_contribution_marks, protect_name, read_names
from coinsgen.formats.values.tags import split_tags
from coinsgen.formats.values.types import GENRES, find_type, infer_type
from coinsgen.model import Diagnostics, Entry, Link, RichText
from coinsgen.model.diagnostics import quoted
from coinsgen.model.entry import TYPES
from coinsgen.model.richtext import Node, Span, Style, plain_text

# Records of these types hold shared fields, groups of keys or a style's settings.
_TYPES_THAT_ARE_NOT_WORKS = frozenset({"xdata", "set", "ieeetranbstctl", "control"})
# These types say so little that the fields may show a better one.
_GENERIC_TYPES = frozenset({"misc", "online", "electronic", "unpublished"})
# The language tag, which citation styles and pages use, for each name that LaTeX's babel package uses.
_LANGUAGE_TAGS = {
    "english": "en", "american": "en-US", "british": "en-GB", "german": "de", "ngerman": "de", "french": "fr",
    "spanish": "es", "italian": "it", "portuguese": "pt", "brazilian": "pt-BR", "dutch": "nl", "russian": "ru",
    "polish": "pl", "chinese": "zh", "japanese": "ja", "latin": "la",
}  # fmt: skip
# Scopus fills `type` with the kind of work, which the entry type already says.
_REDUNDANT_GENRES = frozenset({"article", "journal article", "conference paper", "book", "book chapter"})
# The "~" of "1723~" or "~1723", which means "circa". In "May~2020" it is TeX's space.
_CIRCA_TILDE = re.compile(r"^~(?=\d)|(?<=[\dX?])~(?=/|$)")
_MAX_NAMES_IN_MESSAGE = 3  # enough to show how a list was read


def convert_records(
    records: Iterable[BibtexRecord], tex: TexReader, options: ReadOptions, diagnostics: Diagnostics
) -> list[Entry]:
    """Return an entry for each record that describes a work. One that is empty or broken is reported and left out."""
    drafts = []
    for record in records:
        if record.type in _TYPES_THAT_ARE_NOT_WORKS:
            continue
        if draft := _make_draft(record, tex, options, diagnostics):
            drafts.append(draft)
    return [draft.finish() for draft in drafts]


def _make_draft(record: BibtexRecord, tex: TexReader, options: ReadOptions, diagnostics: Diagnostics) -> Draft | None:
    """Return a draft that holds the record's values, or report why there can be none."""
    fields = _without_blank_values(with_standard_names(record.fields, options))
    if not fields:
        diagnostics.warn("empty-entry", "this entry has no fields and was skipped", record.origin, record.key)
        return None
    has_generic_type = record.type in _GENERIC_TYPES and "entrysubtype" not in fields
    entry_type = _take_subtype(fields) or _choose_type(record, fields, diagnostics)
    draft = Draft(record.key, entry_type, record.origin, diagnostics)
    draft.has_generic_type = has_generic_type

    if entry_type == "chapter":
        _move_chapter_title(fields)
    if "note" in fields:
        _separate_exporters_note(fields)
    if not SITE_FIELDS.isdisjoint(fields):
        fields = without_private_fields(fields, options)
        convert_site_fields(fields)
        if options.public and fields.pop("annotation", ""):
            _report_reading_note(draft)
    if "number" in fields or "location" in fields:
        fields = without_private_fields(fields, options)
        _rename_by_other_fields(fields, entry_type)
    try:
        _fill_draft(draft, fields, tex, options)
    except TexError as error:
        diagnostics.error("broken-entry", f"{error}; this entry was left out", record.origin, record.key)
        return None

    if "collaboration" in fields:
        draft.credit_collaboration()
    if language := draft.values.get("language"):
        draft.values["language"] = _LANGUAGE_TAGS.get(language.lower(), language)
    _settle_genre(draft, record.type)
    return draft


def _without_blank_values(fields: dict[str, str]) -> dict[str, str]:
    # "????" is how some bibliographers say that they looked and found nothing.
    return {name: value for name, value in fields.items() if value.strip("? \t\n")}


def _take_subtype(fields: dict[str, str]) -> str | None:
    """If biblatex's `entrysubtype` names a type of entry, remove the field and return that type."""
    subtype = fields.get("entrysubtype", "").strip()
    entry_type = subtype if subtype in TYPES else find_type(subtype)
    if entry_type:
        del fields["entrysubtype"]
    return entry_type


def _choose_type(record: BibtexRecord, fields: dict[str, str], diagnostics: Diagnostics) -> str:
    """Return the entry type for a record's `@type`. For an unknown one, warn and infer a type from the fields."""
    if record.type == "collection":
        return "book"  # in biblatex this is an edited book
    if record.type == "misc" and (stated_type := teachpress_type(fields)):
        return stated_type
    if known_type := find_type(record.type):
        return known_type
    inferred_type = infer_type(fields)
    if diagnostics.is_first_report("unknown-type", record.type, record.origin.file):
        message = f"@{record.type} is not a known type, so it was read as {inferred_type}; use a standard one"
        diagnostics.warn("unknown-type", message, record.origin, record.key)
    return inferred_type


def _move_chapter_title(fields: dict[str, str]) -> None:
    """Rename the fields of a classic `@inbook`, which has the book in `title` and the chapter's name in `chapter`."""
    has_chapter_title = len(fields.get("chapter", "").split()) > 1  # a single word is probably a number
    if has_chapter_title and "booktitle" not in fields:
        fields["booktitle"] = fields.get("title", "")
        fields["title"] = fields.pop("chapter")


def _rename_by_other_fields(fields: dict[str, str], entry_type: str) -> None:
    """Rename `number` and `location` where the record's other fields show what they mean."""
    is_issue = is_bibtex_number_an_issue(entry_type, has_volume="volume" in fields, has_series="series" in fields)
    if is_issue and "number" in fields and "issue" not in fields:
        fields["issue"] = fields.pop("number")
    # ACM gives the publisher's city in `address`, and the conference's in `location`.
    if entry_type == "paper-conference" and "address" in fields and "location" in fields and "venue" not in fields:
        fields["venue"] = fields.pop("location").strip(", ")


def _report_reading_note(draft: Draft) -> None:
    if draft.diagnostics.is_first_report("unused-field", "annotation", draft.origin.file):
        message = (
            'the field "annotation" was taken for a private reading note and is not published; '
            "to show it, put `fields: {annotation: addendum}` in site.yaml"
        )
        draft.diagnostics.note("unused-field", message, draft.origin, draft.key)


def _separate_exporters_note(fields: dict[str, str]) -> None:
    """Move what a database added to `note`, such as "cited By 12", into the field `comment-export`."""
    own_note, exporters_note = split_database_note(fields["note"])
    if not exporters_note:
        return
    del fields["note"]
    if own_note:
        fields["note"] = own_note
    fields["comment-export"] = exporters_note


def _settle_genre(draft: Draft, record_type: str) -> None:
    """Give a thesis the genre that its `@type` implies, and drop a genre that only repeats the entry type."""
    if draft.type == "thesis" and record_type in GENRES:
        draft.values.setdefault("genre", GENRES[record_type])
    elif draft.values.get("genre", "").lower() in _REDUNDANT_GENRES:
        del draft.values["genre"]


def _fill_draft(draft: Draft, fields: dict[str, str], tex: TexReader, options: ReadOptions) -> None:
    """Read each field's TeX into its place in the draft. A `TexError` from here names the field."""
    for field in plan_fields(tuple(fields), draft.type, Dialect.BIBTEX, options):
        source = fields[field.name]
        if field.kind is FieldKind.EXTRA:
            if is_worth_reporting(field.name):
                _report_unused_field(draft, field.name, source, options)
            if not options.keeps_unknown and "://" not in source and not is_known_field(field.name):
                continue
        try:
            _FILLERS[field.kind](draft, field.target, source, tex)
        except TexError as error:
            raise TexError(f'in "{field.name}", {error}') from None
        if tex.unknown_commands:
            if field.kind is not FieldKind.EXTRA:
                _report_unknown_commands(draft, field.name, tex.unknown_commands)
            tex.unknown_commands.clear()


def _report_unused_field(draft: Draft, name: str, source: str, options: ReadOptions) -> None:
    """Note, once for each file, a field that pages will not show, unless `fields` in site.yaml names it."""
    if "://" in source and links_in_field(name, unescape_url(source)):
        return
    if options.field_names and any(normalize_field_name(name) in pair for pair in options.field_names):
        return
    if draft.diagnostics.is_first_report("unused-field", name, draft.origin.file):
        message = (
            f"the field {quoted(name)} is kept in exports but not shown; "
            "to use it, or keep it quietly, name it under `fields` in site.yaml"
        )
        draft.diagnostics.note("unused-field", message, draft.origin, draft.key)


def _report_unknown_commands(draft: Draft, field_name: str, commands: Iterable[str]) -> None:
    for command in commands:
        if draft.diagnostics.is_first_report("unknown-command", command, draft.origin.file):
            draft.warn(
                "unknown-command",
                f'\\{command} in "{field_name}" is not known, so its argument or else its name was kept; '
                "define it with \\newcommand in @preamble",
            )


def _fill_text(draft: Draft, target: str, source: str, tex: TexReader) -> None:
    if target == "year" and not source.isdecimal():
        _fill_date(draft, target, source, tex)
    else:
        draft.values[target] = tex.read(source).plain


def _fill_date(draft: Draft, target: str, source: str, tex: TexReader) -> None:
    text = tex.read(_CIRCA_TILDE.sub(r"\\textasciitilde{}", source.strip())).plain
    draft.values[target] = with_explicit_open_end(text)


def _fill_rich_text(draft: Draft, target: str, source: str, tex: TexReader) -> None:
    draft.values[target] = tex.read(source)


def _fill_paragraphs(draft: Draft, target: str, source: str, tex: TexReader) -> None:
    draft.values[target] = tex.read_paragraphs(source)


def _fill_url(draft: Draft, target: str, source: str, tex: TexReader) -> None:
    draft.values[target] = unescape_url(source)


def _fill_tags(draft: Draft, target: str, source: str, tex: TexReader) -> None:
    draft.tags += split_tags(tex.read(source).plain)


def _fill_link(draft: Draft, target: str, source: str, tex: TexReader) -> None:
    draft.links.append(Link(target, unescape_url(source)))


def _fill_extra(draft: Draft, target: str, source: str, tex: TexReader) -> None:
    is_url_or_path = target == "file" or source.lstrip().startswith(("http", "ftp:", "\\url{http"))
    value = unescape_url(source) if is_url_or_path else tex.read(source).plain
    draft.add_extra(target, value)


def _fill_names(draft: Draft, target: str, source: str, tex: TexReader) -> None:
    names = _read_name_list(tex.read(source))
    draft.add_names(target, names)
    if names.guessed:
        shown = "; ".join(name.inverted for name in names.guessed[:_MAX_NAMES_IN_MESSAGE])
        if len(names.guessed) > _MAX_NAMES_IN_MESSAGE:
            shown += "; …"
        advice = 'join names with "and", write each as "Family, Given", and put an organisation in braces'
        draft.warn("guessed-names", f'in the {target}, this was a guess: "{shown}"; {advice}')


# For each kind of field, the function that reads the TeX in `source` and stores it in the draft under `target`.
_FILLERS: dict[FieldKind, Callable[[Draft, str, str, TexReader], None]] = {
    FieldKind.TEXT: _fill_text,
    FieldKind.DATE: _fill_date,
    FieldKind.RICH: _fill_rich_text,
    FieldKind.PARAGRAPHS: _fill_paragraphs,
    FieldKind.VERBATIM: _fill_url,
    FieldKind.TAGS: _fill_tags,
    FieldKind.LINK: _fill_link,
    FieldKind.EXTRA: _fill_extra,
    FieldKind.NAMES: _fill_names,
}


@lru_cache(maxsize=4096)  # the same authors write many works
def _read_name_list(text: RichText) -> NameList:
    return read_names(_flatten_names(text.nodes))


def _flatten_names(nodes: Iterable[Node]) -> str:
    """Return rich text as a string for `read_names`, marking what was in braces and what was a superscript."""
    parts = []
    for node in nodes:
        if isinstance(node, str):
            parts.append(node)
        elif isinstance(node, Span) and node.style is Style.NO_CASE:
            parts.append(protect_name(_flatten_names(node.children)))
        elif isinstance(node, Span) and node.style is Style.SUPERSCRIPT:
            parts.append(as_contribution_marks(plain_text(node.children)))
        else:
            parts.append(_flatten_names(node.children))
    return "".join(parts)
