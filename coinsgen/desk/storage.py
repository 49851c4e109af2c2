"""Storing, finding and purging patrons' requests, and keeping track of which have been mailed."""

import datetime
import json
import secrets
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import sqlalchemy as sql
from msgspec import Struct
from sqlalchemy.exc import IntegrityError, SQLAlchemyError

from coinsgen.desk.database import (
    DELIVERIES,
    FACTS,
    REQUESTS,
    SCHEMA,
    SCHEMA_VERSION,
    StorageError,
    create_engine,
    describe_error,
)
from coinsgen.desk.forms import CITATION_FIELDS
from coinsgen.model import ConfigError


class FieldValue(Struct, frozen=True):
    """What a patron entered in one field. The label is stored too, since the form may change later."""

    name: str
    label: str
    value: str


class StoredRequest(Struct, frozen=True):
    """A loan request or problem report in the database."""

    number: int
    token: str  # identifies the submission, so that one that is sent twice is stored once
    form: str  # the form's name
    created: datetime.datetime
    answers: tuple[FieldValue, ...]
    attempts: int  # how often mailing it has been tried
    mail_due: int | None  # the time of the next attempt, in seconds since 1970; None once it is mailed

    @property
    def reference(self) -> str:
        """The reference number that the patron and staff see, such as "R000001"."""
        return f"R{self.number:06}"

    def get(self, name: str) -> str:
        """Return the value of the field with this name, or "" if the request has no such field."""
        return next((answer.value for answer in self.answers if answer.name == name), "")


class Storage:
    """The desk's database of requests. Threads can share one, and every method may raise StorageError.

    `database` is a URL, or the path of an SQLite file from `root`. `create` allows making that file.
    """

    def __init__(self, database: str, root: Path = Path(), *, create: bool = True) -> None:
        self._engine = create_engine(database, root, create=create)
        self._prepare_schema()
        #: The key that signs forms. It is stored, so that a form opened before a restart can be sent after it.
        self.secret = self._get_or_create_fact("secret", secrets.token_hex(32))

    def close(self) -> None:
        """Close all connections to the database."""
        self._engine.dispose()

    def add(self, token: str, form: str, answers: Sequence[FieldValue]) -> StoredRequest:
        """Commit a request and return it. If one with this token is already stored, return that one instead."""
        now = int(time.time())
        row = {"token": token, "form": form, "created": now, "answers": _encode_answers(answers), "mail_due": now}
        with suppress(IntegrityError), self._transaction() as connection:
            connection.execute(REQUESTS.insert().values(row))
        stored = self.find(token)
        if stored is None:
            raise StorageError("refused a request")
        return stored

    def find(self, token: str) -> StoredRequest | None:
        """Return the request that was stored with this token, if there is one."""
        requests = self._select(REQUESTS.c.token == token)
        return requests[0] if requests else None

    def between(
        self, since: datetime.datetime | None = None, before: datetime.datetime | None = None
    ) -> list[StoredRequest]:
        """Return the requests made at or after `since` and before `before`, oldest first. None sets no bound."""
        start = int(since.timestamp()) if since else 0
        condition = REQUESTS.c.created >= start
        if before:
            condition &= REQUESTS.c.created < int(before.timestamp())
        return self._select(condition)

    def due(self, limit: int) -> list[StoredRequest]:
        """Return at most `limit` requests whose time to be mailed has come, oldest first."""
        return self._select(REQUESTS.c.mail_due <= int(time.time()), limit)

    def claim(self, request: StoredRequest, retry_in: int) -> bool:
        """Reserve a request for one attempt to mail it, and schedule the next attempt in `retry_in` seconds.

        Return False if another desk on the same database has claimed or mailed it since it was read.
        """
        is_unclaimed = (REQUESTS.c.attempts == request.attempts) & REQUESTS.c.mail_due.is_not(None)
        values = {"attempts": request.attempts + 1, "mail_due": int(time.time()) + retry_in}
        return self._update((REQUESTS.c.id == request.number) & is_unclaimed, values) == 1

    def mark_mailed(self, request: StoredRequest) -> None:
        """Record that the mail server has accepted a request, so that it is never due again."""
        self._update(REQUESTS.c.id == request.number, {"mail_due": None})

    def mark_delivered(self, request: StoredRequest, recipients: Iterable[str]) -> None:
        """Record that these recipients have a request, so that a retry goes only to the others."""
        for recipient in recipients:
            with suppress(IntegrityError), self._transaction() as connection:
                connection.execute(DELIVERIES.insert().values(request=request.number, recipient=recipient))

    def delivered_to(self, request: StoredRequest) -> set[str]:
        """Return the recipients that `mark_delivered` has recorded for a request."""
        with self._transaction() as connection:
            query = sql.select(DELIVERIES.c.recipient).where(DELIVERIES.c.request == request.number)
            return set(connection.scalars(query))

    def make_all_due(self) -> None:
        """Make every request that is not yet mailed due at once, whatever retry was scheduled."""
        self._update(REQUESTS.c.mail_due.is_not(None), {"mail_due": 0})

    def purge(self, before: datetime.datetime, *, unmailed_too: bool) -> tuple[int, int]:
        """Erase all but the citation from the requests made before a time.

        Return how many were purged, and how many were spared because they are not yet mailed.
        """
        old = self._select((REQUESTS.c.created < int(before.timestamp())) & ~REQUESTS.c.purged)
        to_purge = [request for request in old if unmailed_too or request.mail_due is None]
        with self._transaction() as connection:
            for request in to_purge:
                citation = [answer for answer in request.answers if answer.name in CITATION_FIELDS]
                update = REQUESTS.update().where(REQUESTS.c.id == request.number)
                connection.execute(update.values(answers=_encode_answers(citation), purged=True, mail_due=None))
        return len(to_purge), len(old) - len(to_purge)

    def _prepare_schema(self) -> None:
        """Create the missing tables, after checking that no newer version of coinsgen wrote the database."""
        with self._transaction() as connection:
            FACTS.create(connection, checkfirst=True)
        version = self._get_or_create_fact("schema_version", str(SCHEMA_VERSION))
        if not version.isdecimal():
            raise StorageError("has a damaged schema_version")
        if int(version) > SCHEMA_VERSION:
            raise ConfigError("newer-format", "a newer coinsgen wrote the desk's database; upgrade coinsgen")
        with self._transaction() as connection:
            SCHEMA.create_all(connection)

    @contextmanager
    def _transaction(self) -> Iterator[sql.Connection]:
        """Open a transaction. A duplicate key raises IntegrityError, and any other database failure StorageError."""
        try:
            with self._engine.begin() as connection:
                yield connection
        except IntegrityError:
            raise
        except SQLAlchemyError as error:
            raise StorageError(f"cannot be used: {describe_error(error)}") from None

    def _get_or_create_fact(self, name: str, initial_value: str) -> str:
        with suppress(IntegrityError), self._transaction() as connection:
            connection.execute(FACTS.insert().values(name=name, value=initial_value))
        with self._transaction() as connection:
            return str(connection.scalar(sql.select(FACTS.c.value).where(FACTS.c.name == name)))

    def _update(self, condition: sql.ColumnElement[bool], values: dict[str, Any]) -> int:
        """Set `values` in the requests that meet the condition, and return how many there were."""
        with self._transaction() as connection:
            return connection.execute(REQUESTS.update().where(condition).values(values)).rowcount

    def _select(self, condition: sql.ColumnElement[bool], limit: int | None = None) -> list[StoredRequest]:
        with self._transaction() as connection:
            rows = connection.execute(REQUESTS.select().where(condition).order_by(REQUESTS.c.id).limit(limit)).all()
        return [_request_from_row(row) for row in rows]


def _encode_answers(answers: Sequence[FieldValue]) -> str:
    return json.dumps([(answer.name, answer.label, answer.value) for answer in answers])


def _request_from_row(row: sql.Row[Any]) -> StoredRequest:
    try:
        answers = tuple(FieldValue(*answer) for answer in json.loads(row.answers))
    except (ValueError, TypeError):
        raise StorageError(f"has a damaged request, number {row.id}") from None
    return StoredRequest(
        number=row.id,
        token=row.token,
        form=row.form,
        created=datetime.datetime.fromtimestamp(row.created).astimezone(),
        answers=answers,
        attempts=row.attempts,
        mail_due=row.mail_due,
    )
