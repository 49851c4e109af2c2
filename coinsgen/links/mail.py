"""Links that start an e-mail about a work."""

from collections.abc import Iterable, Mapping
from urllib.parse import quote

from coinsgen.model import Entry
from coinsgen.model.text import collapse_whitespace
from coinsgen.openurl.context import percent_encode

# Some mail programs drop a link of more than about 2,000 bytes, so each part of the message has a limit.
_MAX_SUBJECT_LENGTH = 100
_MAX_VALUE_LENGTH = 200
_MAX_AUTHORS = 3

#: The English words of a message, by their names among a site's strings.
MAIL_STRINGS = {
    "mail_loan": "Interlibrary loan request: {title}",
    "mail_problem": "Problem with: {title}",
    "mail_what_went_wrong": "What went wrong:",
    "mail_author": "Author",
    "mail_title": "Title",
    "mail_container": "In",
    "mail_date": "Date",
    "mail_volume": "Volume",
    "mail_issue": "Issue",
    "mail_pages": "Pages",
    "mail_number": "Number",
    "mail_edition": "Edition",
    "mail_publisher": "Publisher",
}


def citation_lines(entry: Entry, strings: Mapping[str, str] = MAIL_STRINGS) -> list[str]:
    """Return the lines that identify the work in an e-mail, such as "Title: Tides", one for each field that it has."""
    fields = (
        (strings["mail_author"], "; ".join(name.inverted for name in entry.creators[:_MAX_AUTHORS])),
        (strings["mail_title"], entry.title.plain),
        (strings["mail_container"], entry.container_title.plain),
        (strings["mail_date"], entry.issued.iso),
        (strings["mail_volume"], entry.volume),
        (strings["mail_issue"], entry.issue),
        (strings["mail_pages"], entry.pages),
        (strings["mail_number"], entry.number),
        (strings["mail_edition"], entry.edition),
        (strings["mail_publisher"], entry.publisher),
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
