"""Finding the abstract and the links in the Markdown of a work's page."""

import re
from typing import NamedTuple

from coinsgen.formats.records.markdown import read_markdown
from coinsgen.formats.values.labelled_links import link_kind
from coinsgen.model import Link

# What is no part of the text: code, which is mostly BibTeX, comments, embedded elements, pictures and template tags.
_NOT_TEXT = re.compile(
    r"""^ (?P<fence>```|~~~) .*? (?: ^(?P=fence) | \Z )
      | <!-- .*? (?: --> | \Z )
      | < (?P<element>script|style|iframe|pre|figure|table) \b .*? (?: </(?P=element)> | \Z )
      | \{% \ *highlight .*? (?: endhighlight\ *%\} | \Z )
      | \{\{% \ *(?:alert|callout) .*? (?: /(?:alert|callout)\ *%\}\} | \Z )
      | !\[ [^\[\]\n]* \] \( [^()\n]* \) | <img\b[^<>]*>
      | \{\{ [<%] [^{}]* \}\} | \{% [^{}]* %\} | \{: [^{}\n]* \}""",
    re.VERBOSE | re.DOTALL | re.MULTILINE,
)
# "## Abstract", or "Abstract" over a line of "=" or "-".
_HEADING = re.compile(r"^(?:#{1,6} *(.*?)[ #]*|(\S.*)\n[=-]{3,} *)$", re.MULTILINE)
_ABSTRACT_HEADING = re.compile(r"\W*(?:abstract|summary|zusammenfassung|r[eé]sum[eéo]n?|摘要)\W*", re.IGNORECASE)
_ABSTRACT_LABEL = re.compile(r"^(?:\*\*|<\w+>)?Abstract(?:\*\*|</\w+>|[:.]){1,3}\s*", re.IGNORECASE)
# A paragraph that repeats the reference, or that the theme's example page has.
_NOT_ABSTRACT = re.compile(
    r"""\W* (?: @\w+\{ | (?:recommended\ citation|citation|cite\ as|bibtex)\W*: | the\ contents\ above\ will\ be
              | use\ \[google\ scholar\] | supplementary\ notes\ can\ be\ added | add\ the\ publication's
              | click\ the\ \W?(?:cite|slides)\W?\ button | create\ your\ slides\ in\ markdown )""",
    re.VERBOSE | re.IGNORECASE,
)
_LINK = re.compile(
    r"""\[ (?P<label>[^\[\]]{1,200}) \] \( (?P<url>(?:[^\s()]|\([^\s()]*\))+) \)
      | <a\ [^<>]*? href=["'] (?P<href>[^"']+) ["'][^<>]*> (?P<text>[^<>]{1,200}) </a>""",
    re.VERBOSE,
)
_WORD = re.compile(r"[^\W\d]{2,}")
_MAX_WORDS_BESIDE_LINKS = 3
_MAX_LABEL_WORDS = 4
# Words that only invite a click, as in "Download paper here".
_INVITATION = re.compile(r"\b(?:download|access|view|read|click|available|here|the)\b", re.IGNORECASE)


class Body(NamedTuple):
    """What the text of a work's page gives."""

    abstract: str  # with tags for emphasis, and a blank line between paragraphs
    links: list[Link]  # those that stand apart from the text


def read_body(markdown: str) -> Body:
    """Return the section called "Abstract", or else the text before any heading, and the rows of links anywhere."""
    opening, *rest = _HEADING.split(_NOT_TEXT.sub("", markdown))
    sections = [(rest[i] or rest[i + 1] or "", rest[i + 2]) for i in range(0, len(rest), 3)]
    abstract = next((text for heading, text in sections if _ABSTRACT_HEADING.fullmatch(heading)), opening)
    paragraphs = [paragraph for paragraph in _paragraphs(abstract) if not _is_row_of_links(paragraph)]
    texts = [opening, *(text for _, text in sections)]
    rows = [paragraph for text in texts for paragraph in _paragraphs(text) if _is_row_of_links(paragraph)]
    links = [_link(found) for row in rows for found in _LINK.finditer(row)]
    return Body(_ABSTRACT_LABEL.sub("", as_markup("\n\n".join(paragraphs))), links)


def as_markup(markdown: str) -> str:
    """Return paragraphs of Markdown as the text with tags that an entry's abstract is read from."""
    paragraphs = (" ".join(paragraph.split()) for paragraph in re.split(r"\n\s*\n", markdown))
    return "\n\n".join(read_markdown(paragraph, keep_emphasis=True)[0] for paragraph in paragraphs if paragraph)


def _paragraphs(text: str) -> list[str]:
    paragraphs = (re.sub(r"(?m)^> ?|&nbsp;", " ", paragraph).strip() for paragraph in re.split(r"\n\s*\n", text))
    return [paragraph for paragraph in paragraphs if _WORD.search(paragraph) and not _NOT_ABSTRACT.match(paragraph)]


def _is_row_of_links(paragraph: str) -> bool:
    rest, count = _LINK.subn("", paragraph)
    return count > 0 and len(_WORD.findall(rest)) <= _MAX_WORDS_BESIDE_LINKS


def _link(found: re.Match[str]) -> Link:
    label = _INVITATION.sub("", found["label"] or found["text"])
    is_name = len(label.split()) <= _MAX_LABEL_WORDS and "/" not in label
    return Link(link_kind(label if is_name else ""), found["url"] or found["href"])
