"""Converting the BibTeX fields of two makers of publication pages, al-folio and teachPress, to the standard fields."""

import re

from coinsgen.formats.records.markdown import read_markdown
from coinsgen.formats.values.types import find_type

#: A record needs converting only if it has one of these fields.
SITE_FIELDS = frozenset({"annotation", "additional_info", "tppubtype"})

# A record with one of these was written for al-folio, which shows its `annotation` to every visitor.
_AL_FOLIO_FIELDS = frozenset({"bibtex_show", "additional_info", "abbr", "preview"})
_CONTRIBUTION_MARK = re.compile(r"[*∗†‡§¶]|\\d?dag")
# How the key to the marks on authors' names begins: "* Equal contribution" or "Co-first authors".
_LEGEND = re.compile(
    r"""[\W\d]{0,9} (?:denotes[ ]|indicates[ ])?
    (?: equal(?:ly)?[ ]contribut | (?:these[ ]|both[ ])?authors[ ]contributed[ ]equally
      | (?:co-?|joint[ ]|shared[ ])(?:first|senior|last|corresponding)[ ]author | corresponding[ ]authors?\W*$ )""",
    re.VERBOSE | re.IGNORECASE,
)
# A mark stands this near the start of a legend, even in "$^{*}$" or "\textsuperscript{*}".
_MARK_WITHIN = 20
_LINE_BREAK = re.compile(r"<br ?/?>", re.IGNORECASE)
_LAYOUT_TAG = re.compile(r"</?(?:b|i|em|strong|sup|span)\b[^<>]*>")


def convert_site_fields(fields: dict[str, str]) -> None:
    """Move al-folio's remarks to the note, and remove what teachPress adds to every record. This works in place."""
    if fields.pop("tppubtype", "") and fields.get("urldate") == fields.get("date"):
        fields.pop("urldate", None)  # teachPress copies the date of publication there

    remarks = []
    is_annotation_public = "annotation" in fields and _is_for_visitors(fields)
    if "additional_info" in fields:
        # al-folio prints this Markdown straight after the venue, so it often begins with punctuation.
        text, urls = read_markdown(fields.pop("additional_info").lstrip(".,;: \n"), keep_emphasis=False)
        remarks.append(text)
        if urls:
            fields.setdefault("more_information", " ".join(urls))
    if is_annotation_public:
        remarks.append(fields.pop("annotation"))
    for remark in remarks:
        plain = _LAYOUT_TAG.sub("", _LINE_BREAK.sub("; ", remark))
        fields["note"] = _joined(fields.get("note", "").strip(), plain.strip())


def teachpress_type(fields: dict[str, str]) -> str:
    """Return the type that teachPress's `tppubtype` gives a work that it exports as `@misc`, or ""."""
    entry_type = find_type(fields.get("tppubtype", ""))
    return "" if entry_type == "document" else entry_type


def _is_for_visitors(fields: dict[str, str]) -> bool:
    """Tell al-folio's `annotation`, which explains the marks on authors' names, from biblatex's, a reading note."""
    annotation = fields["annotation"].strip()
    if not _AL_FOLIO_FIELDS.isdisjoint(fields) or _LEGEND.match(annotation):
        return True
    mark = _CONTRIBUTION_MARK.search(annotation[:_MARK_WITHIN])
    return mark is not None and mark[0] in fields.get("author", "")


def _joined(note: str, remark: str) -> str:
    if not note or not remark:
        return note or remark
    separator = " " if note.endswith((".", "!", "?")) else ". "
    return note + separator + remark
