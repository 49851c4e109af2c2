"""Stored requests as a list for the terminal or as CSV, for `coinsgen desk requests`."""

from collections.abc import Sequence

from coinsgen.desk.storage import StoredRequest
from coinsgen.formats.spreadsheet.writer import write_csv

_SUMMARY_HEADINGS = ("Reference", "Received", "Form", "Mail")
# A longer title is cut, to keep the lines of the list short.
_MAX_TITLE_LENGTH = 80


def requests_as_text(requests: Sequence[StoredRequest]) -> str:
    """Return one line for each request, such as "R000001  2026-09-01 14:05  request  mailed  Ivo van Tarn  Tides"."""
    lines = []
    for request in requests:
        work = request.get("article") or request.get("container") or request.get("doi")
        cells = [*_summary_cells(request), request.get("name"), work[:_MAX_TITLE_LENGTH]]
        lines.append("  ".join(cell for cell in cells if cell) + "\n")
    return "".join(lines)


def requests_as_csv(requests: Sequence[StoredRequest]) -> bytes:
    """Return a CSV file with a row for each request, and a column for each field that any of them has."""
    labels = {}
    for request in requests:
        labels.update({answer.name: answer.label for answer in request.answers})
    rows = [(*_summary_cells(request), *map(request.get, labels)) for request in requests]
    return write_csv((*_SUMMARY_HEADINGS, *labels.values()), rows)


def _summary_cells(request: StoredRequest) -> list[str]:
    """Return a request's value for each of the _SUMMARY_HEADINGS."""
    mail = "mailed" if request.mail_due is None else "waiting"
    return [request.reference, f"{request.created:%Y-%m-%d %H:%M}", request.form, mail]
