"""Finding a database's housekeeping in a note or an abstract: its numbers, addresses, references and legal notices.

Some labels, such as "Export Date:", are a database's wherever they stand. In a record that is known to be an export,
whatever has a label is taken for housekeeping unless the label is bibliographic. People seldom label what they write.
"""

import re

from coinsgen.formats.values.text_ranges import Range, merged, without_ranges
from coinsgen.model import Diagnostics, Origin, RichText
from coinsgen.model.entry import SERIAL_TYPES

#: Matches an e-mail address in running text, also a shared one: "{quill,tarn}@example.org". "mAP@0.5" is none.
EMAIL_ADDRESS = re.compile(
    r"(?:(?<![\w.+'-])[\w.+'-]{1,64}|\{[\w., |-]{1,200}\})@(?:[\w-]{1,63}\.){1,8}(?:[a-z]{2,24}|[A-Z]{2,24})\b"
)
# The name of a bibliographic database or of its vendor, such as "Academic Search Complete".
_DATABASE_NAME = re.compile(
    r"""\b(?: scopus | web\ of\ (?:science|knowledge) | wos | ebsco\w* | proquest | ovid\w* | embase | medline | pubmed
    | psyc(?:info|articles) | cinahl | eric | jstor | inspec | compendex | crossref | datacite | cnki | wikisource
    | (?:academic|business)\ s(?:earch|ource) | google\ (?:scholar|books) | worldcat | database )\b""",
    re.IGNORECASE | re.VERBOSE,
)

# A note that is a database's from end to end, since its other lines have no labels.
_INDEXING = re.compile(
    r"""
    \n (?: eng|ger|fre|spa|chi|jpn|rus|ita|por | Journal\ Article ) $  # PubMed's, as EndNote saves it
    | ^ (?: eng|ger|fre|spa|chi|jpn|rus|ita|por | Journal\ Article ) \n
    | \b (?: Cited\ References?\ Count | ISI\ Document\ Delivery\ No\.? ) :  # Web of Science's
    | \b This\ CSL\ (?:JSON\ )? Item\ was\ (?: automatically\ generated | generated | loaded )\ by\ Manubot
    """,
    re.MULTILINE | re.VERBOSE,
)
_DATABASE_REMARK = re.compile(
    r"""
    (?<![^\s;]) (?:
        # These have semicolons and lines of their own, so they run to the end of the note.
        (?: Correspondence\ [Aa]ddress | Funding\ (?: [Dd]etails | [Tt]ext (?:\s\d+)? | Information ) | Chemicals/CAS
          | Author\ Affiliations? | Molecular\ Sequence\ Numbers | Tradenames
        ) : (?s:.*)
        # EBSCO and ProQuest write all their fields on one line: "Accession Number: 17; Quill, Mara 1; Source Info: …"
      | (?<!\w\ ) (?: Accession\ Number:
          | (?: Copyright | Last\ updated | Zuletzt\ aktualisiert | SubjectsTermNotLitGenreText | Document\ feature
              | Name | CODEN | Date\ (?:revised|completed|created) | Source\ type | Database\ copyright
            ) \ -\s
        ) .*
        # Pure: "Publisher Copyright: © 2025 ACM.; 30th Marsh Conference ; Conference date: 30-03-2025"
      | (?: Publisher\ Copyright: | Copyright:\s+Copyright\ \d{4} ) \s* .*? (?: [.\s]; | $ )
        # Zotero's add-ons: "Citation Key: quill2020", "tex.ids= quill20" or "_eprint: https://…"
      | (?: Citation\ Key: | tex\.\w+[:=] | _eprint: | ZSCC: | Google-Books-ID: | Web\ of\ Science\ ID: ) \ ? \S*
    )
    | (?: ^ | (?<=;) ) \ ? (?i:
        (?: (?:total\ )? times\ cited (?:\ in\ [\w ]{1,50})? | cited\ by ) (?:\ \(since\ \d+\))? \ ?:? \ ? \d+
      | (?: export\ date | query\ date | coden | conference\ (?:date|code) ) \ ?: [^;\n]*
      | \d+\ cit(?:es|ations) (?: :\ http\S+ | \ \([\w /]+\) \ \[[\d-]+\] )  # "12 citations (Crossref) [2024-05-01]"
      | (?:all|gold|green|bronze|hybrid) [\w ,]{0,80} \ open\ access
      | null
    ) \ ? (?: ; | $ )
    """,
    re.MULTILINE | re.VERBOSE,
)
# A label and the rest of its line: "Source Info: May 2020". The colon of a URL or a time makes no label.
_LABELLED = re.compile(r"(?:^|(?<=;)) ?(?P<label>[^\W\d][\w./()'’&-]{0,30}(?:[^\S\n][\w./()'’&-]{1,30}){0,4}): ?(?!//)")
# Labels whose text goes on over the following lines.
_LIST_LABEL = re.compile(r"(?:cited )?references|affiliations?|funding|acknowledge?ments?", re.IGNORECASE)
# A word that makes a label bibliographic, or one that a person would write: "Erratum in" or "Best paper award".
_PUBLISHED_LABEL = re.compile(
    r"""\b(?: doi | pmid | pmcid | arxiv | isbn | issn | mr | zbl | publisher | place | edition | version | issue
    | series | genre | title | errat\w+ | corr(?:ection|igendum)\w* | retract\w+ | reprint\w*(?!\ address) | translat\w+
    | original\w* | published | presented | accepted | submitted | appear\w* | preprint | also | see | available
    | review(?:ed)?\ (?:of|in|by) | \w*award\w* | \w*pri[sz]e | \w*preis | prix | premio | winner | best | oral
    | invited | keynote | spotlight | featured | highlight\w* | cover\w* | press | media | news | talk | slides | poster
    | video | website | supervis\w+ | advis\w+ | equal\w* | contribut\w+ )\b
    | ^(?: note | nb | code | data(?:set)? | software | project )$""",
    re.IGNORECASE | re.VERBOSE,
)
# A line with no word, which is a database's number or date: "L2001234567" or "00012".
_WORDLESS_LINE = re.compile(r"^[A-Z]?\d[\d./-]{4,}$", re.MULTILINE)

#: EBSCO's notice is the longest, at some 600 characters. A sign further from the end is part of the abstract.
_MAX_NOTICE_LENGTH = 800
_NOTICE_SIGNS = ("©", "opyright", "(C) ", "(c) ", "ABSTRACT FROM", "rights reserved")
_FINAL_NOTICE = re.compile(
    r"""
    \(Psyc(?:INFO|Info)\ Database\ Record | \[ABSTRACT\ FROM\ [A-Z]+\] | Copyright\ of\ .{1,200}\ is\ the\ property\ of
    # After a sentence: "© 2019 Fern Ltd", "Copyright (C) 2019" or "(c) 2019 Fern Ltd", but not the "(c)" of a list.
    | (?<=[.!?)\]"”]) \s* (?:
        (?: (?:Crown\ )? Copyright:?\ ? )? (?: \(?©\)? | \([Cc]\)\ ?(?=(?:19|20)\d\d,?\ [A-Z]) ) (?=.{0,300}$)
      | (?:Crown\ )? Copyright\ (?:19|20)\d\d\b (?=.{0,300}$)
      | This\ article\ is\ protected\ by\ copyright
    )
    """,
    re.VERBOSE,
)
# Scopus once put the notice first: "© 2016 Fern Ltd. All rights reserved. Brine is…"
_OPENING_NOTICE = re.compile(
    r"""(?:Copyright\ )? © (?: .{0,150}? All\ rights\ reserved\.
    | .{0,80}? (?: \ Ltd\.? | \ Inc\. | \ B\.V\. | \ IEEE\. | \ ACM\. | \ Authors?(?:\(s\))?\. | \ Society\. ) )""",
    re.VERBOSE,
)
# The words before an address in an abstract: "Contact: " or "Electronic address: ".
_ADDRESS_LABEL = re.compile(r"(?:\b(?:contacts?|e-?mail(?: address)?|electronic address):? ?)$", re.IGNORECASE)
_MAX_ADDRESS_LABEL_LENGTH = 20
#: The types of work that only an archive holds.
_ARCHIVAL_TYPES = frozenset({"manuscript", "personal_communication", "collection"})


def housekeeping_in_note(note: str, *, is_export: bool) -> list[Range]:
    """Return where a note has housekeeping. `is_export` says that a database or reference manager wrote the record."""
    if _INDEXING.search(note):
        return [(0, len(note))]
    ranges = [remark.span() for remark in _DATABASE_REMARK.finditer(note)]
    if is_export or ranges:
        ranges += _unpublished_labels(note, ranges)
        ranges += [line.span() for line in _WORDLESS_LINE.finditer(note)]
        ranges += _lines_with_addresses(note)
    return ranges


def housekeeping_in_abstract(abstract: str, *, is_export: bool) -> list[Range]:
    """Return where an abstract has a copyright notice, and in an export also where it has e-mail addresses."""
    ranges = []
    if opening := _OPENING_NOTICE.match(abstract):
        ranges.append(opening.span())
    end = abstract[-_MAX_NOTICE_LENGTH:]
    if any(sign in end for sign in _NOTICE_SIGNS) and (notice := _FINAL_NOTICE.search(end)):
        ranges.append((len(abstract) - len(end) + notice.start(), len(abstract)))
    if is_export and "@" in abstract:
        for address in EMAIL_ADDRESS.finditer(abstract):
            start, stop = address.span()
            label = _ADDRESS_LABEL.search(abstract, max(0, start - _MAX_ADDRESS_LABEL_LENGTH), start)
            if label and abstract.startswith(".", stop):  # the whole sentence goes
                stop += 1
            ranges.append((label.start() if label else start, stop))
    return ranges


def split_exported_note(note: str) -> tuple[str, str]:
    """Split a note from an export into what a person wrote and what a database added."""
    ranges = housekeeping_in_note(note, is_export=True)
    removed = " ".join(note[start:end].strip() for start, end in merged(ranges))
    return without_ranges(RichText(note), ranges).plain, removed


def is_in_archive(entry_type: str, archive: str) -> bool:
    """Tell whether an export's `archive` and the numbers beside it lead to a copy of the work, not to a database."""
    if entry_type in SERIAL_TYPES or entry_type == "paper-conference" or _DATABASE_NAME.search(archive):
        return False
    return bool(archive) or entry_type in _ARCHIVAL_TYPES


def report_withheld(subject: str, origin: Origin, diagnostics: Diagnostics, remedy: str = "") -> None:
    """Note, once for each file, that something such as "part of the note" is kept out of what is published."""
    if diagnostics.is_first_report("withheld", subject, origin.file):
        remedy = remedy or "to publish such text, give it in a correction"
        message = f"{subject} is taken for a database's housekeeping and is not published, here or below; {remedy}"
        diagnostics.note("withheld", message, origin)


def _unpublished_labels(note: str, remarks: list[Range]) -> list[Range]:
    """Return the stretches that open with a label that is not bibliographic, apart from the known `remarks`."""
    known_starts = {start + offset for start, _ in remarks for offset in (-1, 0)}  # with or without a space before
    ranges: list[Range] = []
    for match in _LABELLED.finditer(note):
        is_covered = match.start() in known_starts or (ranges and match.start() < ranges[-1][1])
        if is_covered or _PUBLISHED_LABEL.search(match["label"]):
            continue
        end_of_line = note.find("\n", match.end())
        runs_to_end = end_of_line < 0 or _LIST_LABEL.fullmatch(match["label"])
        ranges.append((match.start(), len(note) if runs_to_end else end_of_line))
    return ranges


def _lines_with_addresses(note: str) -> list[Range]:
    """Return each line with an e-mail address, from the end of a first part that has none, such as "Best paper;"."""
    ranges = []
    start = 0
    for line in note.split("\n"):
        if "@" in line and (address := EMAIL_ADDRESS.search(line)):
            ranges.append((start + line.find(";", 0, address.start()) + 1, start + len(line)))
        start += len(line) + 1
    return ranges
