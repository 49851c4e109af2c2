"""Links that start an e-mail about a work."""

from collections.abc import Iterable
from urllib.parse import quote

from coinsgen.model import Entry
from coinsgen.model.text import collapse_whitespace
from coinsgen.openurl.context import percent_encode

# Some mail programs drop a link of more than about 2,000 bytes, so each part of the message has a limit.
_MAX_SUBJECT_LENGTH = 100
_MAX_VALUE_LENGTH = 200
_MAX_AUTHORS = 3


def citation_lines(entry: Entry) -> list[str]:
    """Return the lines that identify the work in an e-mail, such as "Title: Tides", one for each field that it has."""
    fields = (
        ("Author", "; ".join(name.inverted for name in entry.creators[:_MAX_AUTHORS])),
        ("Title", entry.title.plain),
        ("In", entry.container_title.plain),
        ("Date", entry.issued.iso),
        ("Volume", entry.volume),
        ("Issue", entry.issue),
        ("Pages", entry.pages),
        ("Number", entry.number),
        ("Edition", entry.edition),
        ("Publisher", entry.publisher),
        ("ISBN", ", ".join(entry.isbns)),
        ("ISSN", ", ".join(entry.issns) or entry.eissn),
        ("DOI", entry.doi),
        ("PMID", entry.pmid),
    )
    return [f"{label}: {collapse_whitespace(value)[:_MAX_VALUE_LENGTH]}" for label, value in fields if value]


def mailto_link(recipient: str, subject: str, lines: Iterable[str]) -> str:
    """Return a mailto: link that opens a new message to the recipient, with the lines as its body."""
    encoded_subject = percent_encode(collapse_whitespace(subject)[:_MAX_SUBJECT_LENGTH])
    encoded_body = percent_encode("\r\n".join(lines))
    return f"mailto:{quote(recipient, safe='@')}?subject={encoded_subject}&body={encoded_body}"
