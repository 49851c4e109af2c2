"""Links that start an e-mail about a work."""

from collections.abc import Iterable
from urllib.parse import quote

from coinsgen.model import Entry
from coinsgen.model.text import collapse_whitespace
from coinsgen.openurl.context import percent_encode

# Some mail programs drop a link of more than about 2,000 bytes.
_LONGEST_LINE = 200


def citation_lines(entry: Entry) -> list[str]:
    facts = (
        ("Author", "; ".join(name.inverted for name in entry.creators[:3])),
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
    return [f"{label}: {collapse_whitespace(value)[:_LONGEST_LINE]}" for label, value in facts if value]


def mailto(address: str, subject: str, lines: Iterable[str]) -> str:
    body = percent_encode("\r\n".join(lines))
    return f"mailto:{quote(address, safe='@')}?subject={percent_encode(collapse_whitespace(subject)[:100])}&body={body}"
