"""Stored requests, for staff."""

from collections.abc import Iterator, Sequence

from coinsgen.desk.storage import Request
from coinsgen.formats.spreadsheet.writer import write_csv


def _heading(request: Request) -> tuple[str, ...]:
    mail = "mailed" if request.mail_due is None else "waiting"
    return request.reference, f"{request.created:%Y-%m-%d %H:%M}", request.form, mail


def lines(requests: Sequence[Request]) -> Iterator[str]:
    for request in requests:
        work = request.get("article") or request.get("container") or request.get("doi")
        yield "  ".join(filter(None, (*_heading(request), request.get("name"), work[:80]))) + "\n"


def as_csv(requests: Sequence[Request]) -> bytes:
    labels = {answer.name: answer.label for request in requests for answer in request.answers}
    rows = ((*_heading(request), *map(request.get, labels)) for request in requests)
    return write_csv(("Reference", "Received", "Form", "Mail", *labels.values()), rows)
