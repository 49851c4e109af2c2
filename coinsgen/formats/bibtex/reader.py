"""BibTeX records to entries."""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache

from coinsgen.formats.bibtex.inheritance import inherit_fields
from coinsgen.formats.bibtex.scanner import Piece, Record, Scanner, Strings
from coinsgen.formats.bibtex.splitting import may_inherit, split
from coinsgen.formats.draft import Draft
from coinsgen.formats.fields import Dialect, FieldKind, plan_fields, with_standard_names
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.tex import TexError, TexReader, read_macros
from coinsgen.formats.values.export_cleanup import split_exporters_note
from coinsgen.formats.values.names import NameList, as_contribution_marks, protect_name, read_names
from coinsgen.formats.values.tags import split_tags
from coinsgen.formats.values.types import GENRES, find_type, infer_type
from coinsgen.model import Diagnostics, Entry, Link, RichText
from coinsgen.model.entry import TYPES
from coinsgen.model.richtext import Math, Node, Style, plain_text
from coinsgen.utils.workers import map_in_chunks

_NOT_WORKS = frozenset({"xdata", "set", "ieeetranbstctl", "control"})
_VAGUE_TYPES = frozenset({"misc", "online", "electronic", "unpublished"})
# babel's names, as the tags that citation styles and pages go by.
_LANGUAGES = dict(
    pair.split(":")
    for pair in """english:en american:en-US british:en-GB german:de ngerman:de french:fr spanish:es italian:it
    portuguese:pt brazilian:pt-BR dutch:nl russian:ru polish:pl chinese:zh japanese:ja latin:la""".split()
)
# Scopus fills `type` with the kind of work, which the entry type already says.
_REDUNDANT_GENRES = frozenset({"article", "journal article", "conference paper", "book", "book chapter"})


def read_bibtex(documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    """Files that are read together share `@string`s, macros and `crossref`s, as they do in LaTeX."""
    shared: dict[str, str] = {}
    for document in documents if len(documents) > 1 else ():
        shared = Scanner(Piece.whole(document), diagnostics, shared).read_strings()
    is_splittable = not any(map(may_inherit, documents))
    records: list[Record] = []
    unscanned: list[tuple[Piece, Strings]] = []
    preamble = ""
    for document in documents:
        first, *others = split(document) if is_splittable else [Piece.whole(document)]
        scanner = Scanner(first, diagnostics, shared)
        records += scanner.records()
        preamble += scanner.preamble
        unscanned += ((piece, scanner.strings) for piece in others)
    inherit_fields(records, diagnostics)
    tex = TexReader(read_macros(preamble))

    def read(part: Iterable[Record], found: Diagnostics) -> tuple[list[Entry], Diagnostics]:
        works = (record for record in part if record.type not in _NOT_WORKS)
        drafts = [draft for record in works if (draft := _draft(record, tex, options, found))]
        return [draft.finish() for draft in drafts], found

    def scan_and_read(part: Iterable[tuple[Piece, Strings]]) -> tuple[list[Entry], Diagnostics]:
        found = Diagnostics()
        return read([record for piece, strings in part for record in Scanner(piece, found, strings).records()], found)

    entries = []
    for made, found in (
        *map_in_chunks(lambda part: read(part, Diagnostics()), records),
        *map_in_chunks(scan_and_read, unscanned, part_size=1),
    ):
        entries += made
        diagnostics.continue_with(found)
    return entries


def _draft(record: Record, tex: TexReader, options: ReadOptions, diagnostics: Diagnostics) -> Draft | None:
    # "????" is how some bibliographers say that they looked and found nothing.
    fields = {
        name: value for name, value in with_standard_names(record.fields, options).items() if value.strip("? \t\n")
    }
    if not fields:
        diagnostics.warn("empty-entry", "this entry has no fields and was skipped", record.origin, record.key)
        return None
    has_generic_type = record.type in _VAGUE_TYPES and "entrysubtype" not in fields
    draft = Draft(record.key, _read_type(record, fields, diagnostics), record.origin, diagnostics)
    draft.has_generic_type = has_generic_type
    if draft.type == "chapter" and "booktitle" not in fields and len(fields.get("chapter", "").split()) > 1:
        # Classic @inbook puts the book in `title` and the chapter's name in `chapter`.
        fields["booktitle"], fields["title"] = fields.get("title", ""), fields.pop("chapter")
    if "note" in fields and (parts := split_exporters_note(fields["note"]))[1]:
        del fields["note"]
        fields |= {name: part for name, part in zip(("note", "comment-export"), parts, strict=True) if part}
    name = ""
    try:
        for slot in plan_fields(tuple(fields), draft.type, Dialect.BIBTEX, options):
            name = slot.name
            _FILLERS[slot.kind](draft, slot.target, fields[name], tex)
            if tex.unknown:
                _report_unknown(tex.unknown if slot.kind is not FieldKind.EXTRA else (), name, draft)
                tex.unknown.clear()
    except TexError as error:
        diagnostics.error("broken-entry", f'in "{name}", {error}; this entry was left out', record.origin, record.key)
        return None
    if "collaboration" in fields:
        draft.credit_collaboration()
    if "language" in draft.values:
        draft.values["language"] = _LANGUAGES.get(draft.values["language"].lower(), draft.values["language"])
    if draft.type == "thesis" and record.type in GENRES:
        draft.values.setdefault("genre", GENRES[record.type])
    elif draft.values.get("genre", "").lower() in _REDUNDANT_GENRES:
        del draft.values["genre"]
    return draft


def _read_type(record: Record, fields: dict[str, str], diagnostics: Diagnostics) -> str:
    subtype = fields.get("entrysubtype", "").strip()
    if refined := (subtype if subtype in TYPES else find_type(subtype)):
        del fields["entrysubtype"]
        return refined
    if entry_type := "book" if record.type == "collection" else find_type(record.type):
        return entry_type
    entry_type = infer_type(fields)
    if diagnostics.is_first("unknown-type", record.type, record.origin.file):
        message = f"@{record.type} is not a known type, so it was read as {entry_type}; use a standard one"
        diagnostics.warn("unknown-type", message, record.origin, record.key)
    return entry_type


def _fill_text(draft: Draft, target: str, source: str, tex: TexReader) -> None:
    draft.values[target] = tex.rich(source).plain


def _fill_rich(draft: Draft, target: str, source: str, tex: TexReader) -> None:
    draft.values[target] = tex.rich(source)


def _fill_paragraphs(draft: Draft, target: str, source: str, tex: TexReader) -> None:
    draft.values[target] = tex.paragraphs(source)


def _fill_address(draft: Draft, target: str, source: str, tex: TexReader) -> None:
    draft.values[target] = tex.url(source)


def _fill_tags(draft: Draft, target: str, source: str, tex: TexReader) -> None:
    draft.tags += split_tags(tex.rich(source).plain)


def _fill_link(draft: Draft, target: str, source: str, tex: TexReader) -> None:
    draft.links.append(Link(target, tex.url(source)))


def _fill_extra(draft: Draft, target: str, source: str, tex: TexReader) -> None:
    is_address = target == "file" or source.startswith(("http", "ftp:"))
    draft.extra.append((target, tex.url(source) if is_address else tex.rich(source).plain))


def _fill_names(draft: Draft, target: str, source: str, tex: TexReader) -> None:
    names = _read_names(tex.rich(source))
    draft.add_names(target, names)
    if names.guessed:
        shown = "; ".join(name.inverted for name in names.guessed[:3]) + ("; …" if len(names.guessed) > 3 else "")
        advice = 'join names with "and", write each as "Family, Given", and put an organisation in braces'
        draft.warn("guessed-names", f'in the {target}, this was a guess: "{shown}"; {advice}')


_FILLERS: dict[FieldKind, Callable[[Draft, str, str, TexReader], None]] = {
    FieldKind.TEXT: _fill_text,
    FieldKind.DATE: _fill_text,
    FieldKind.RICH: _fill_rich,
    FieldKind.PARAGRAPHS: _fill_paragraphs,
    FieldKind.ADDRESS: _fill_address,
    FieldKind.TAGS: _fill_tags,
    FieldKind.LINK: _fill_link,
    FieldKind.EXTRA: _fill_extra,
    FieldKind.NAMES: _fill_names,
}


@lru_cache(maxsize=4096)
def _read_names(text: RichText) -> NameList:
    return read_names(_name_source(text.nodes))


def _name_source(nodes: Iterable[Node]) -> str:
    parts = []
    for node in nodes:
        if isinstance(node, str):
            parts.append(node)
        elif isinstance(node, Math) or node.style not in {Style.NO_CASE, Style.SUPERSCRIPT}:
            parts.append(_name_source(node.children))
        elif node.style is Style.NO_CASE:
            parts.append(protect_name(_name_source(node.children)))
        else:
            parts.append(as_contribution_marks(plain_text(node.children)))
    return "".join(parts)


def _report_unknown(commands: Iterable[str], field: str, draft: Draft) -> None:
    for command in commands:
        if draft.diagnostics.is_first("unknown-command", command, draft.origin.file):
            draft.warn(
                "unknown-command",
                f'\\{command} in "{field}" is not known, so its argument or else its name was kept; '
                "define it with \\newcommand in @preamble",
            )
