"""The database of requests. A request and its place in the outbox are one row, so neither exists without the other."""

import datetime
import json
import secrets
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import sqlalchemy as sql
from msgspec import Struct
from sqlalchemy.dialects import mysql
from sqlalchemy.exc import ArgumentError, IntegrityError, SQLAlchemyError

from coinsgen.desk.forms import CITATION_FIELDS
from coinsgen.model import CoinsgenError, ConfigError

SCHEMA_VERSION = 1

_DRIVERS = {"mysql": "mysql+pymysql", "mariadb": "mysql+pymysql", "postgres": "postgresql+psycopg"}
_DRIVERS["postgresql"] = _DRIVERS["postgres"]

_SCHEMA = sql.MetaData()
_FACTS = sql.Table(
    "desk_facts",
    _SCHEMA,
    sql.Column("name", sql.String(40), primary_key=True),
    sql.Column("value", sql.String(200), nullable=False),
)
_REQUESTS = sql.Table(
    "desk_requests",
    _SCHEMA,
    sql.Column("id", sql.Integer, primary_key=True),
    sql.Column("token", sql.String(64), nullable=False, unique=True),
    sql.Column("form", sql.String(40), nullable=False),
    # Times are seconds since 1970, and the JSON is ASCII, so no server's time zone or character set matters.
    sql.Column("created", sql.BigInteger, nullable=False, index=True),
    sql.Column("answers", sql.Text().with_variant(mysql.MEDIUMTEXT(), "mysql", "mariadb"), nullable=False),
    sql.Column("attempts", sql.Integer, nullable=False, default=0),
    sql.Column("mail_due", sql.BigInteger, index=True),  # null once it is mailed
    sql.Column("purged", sql.Boolean, nullable=False, default=False),
    sqlite_autoincrement=True,
)


class StorageError(CoinsgenError):
    def __init__(self, cause: str) -> None:
        super().__init__("database-failed", f"the desk's database {cause}; check desk.database, or restore it")


class Answer(Struct, frozen=True):
    """The label is stored too, so that a request still reads well after its form has changed."""

    name: str
    label: str
    value: str


class Request(Struct, frozen=True):
    number: int
    token: str
    form: str
    created: datetime.datetime
    answers: tuple[Answer, ...]
    attempts: int
    mail_due: int | None

    @property
    def reference(self) -> str:
        return f"R{self.number:06}"

    def get(self, name: str) -> str:
        return next((answer.value for answer in self.answers if answer.name == name), "")


class Storage:
    def __init__(self, database: str, root: Path = Path(), *, create: bool = True) -> None:
        """`database` is a URL, or the path from `root` of an SQLite file."""
        self._engine = _engine(database, root, create)
        with self._transaction() as connection:
            _FACTS.create(connection, checkfirst=True)
        version = self._fact("schema_version", str(SCHEMA_VERSION))
        if not version.isdecimal():
            raise StorageError("has a damaged schema_version")
        if int(version) > SCHEMA_VERSION:
            raise ConfigError("newer-format", "a newer coinsgen wrote the desk's database; upgrade coinsgen")
        with self._transaction() as connection:
            _SCHEMA.create_all(connection)
        #: Signs forms. It is stored, so that a form opened before a restart can be sent after it.
        self.secret = self._fact("secret", secrets.token_hex(32))

    def close(self) -> None:
        self._engine.dispose()

    @contextmanager
    def _transaction(self) -> Iterator[sql.Connection]:
        try:
            with self._engine.begin() as connection:
                yield connection
        except IntegrityError:
            raise
        except SQLAlchemyError as error:
            # The driver's own words may quote a patron's data or a password.
            cause = getattr(error, "orig", error)
            code = getattr(cause, "sqlite_errorname", "") or next((a for a in cause.args if isinstance(a, int)), "")
            raise StorageError(f"cannot be used: {type(cause).__name__} {code}".strip()) from None

    def _fact(self, name: str, first_value: str) -> str:
        with suppress(IntegrityError), self._transaction() as connection:
            connection.execute(_FACTS.insert().values(name=name, value=first_value))
        with self._transaction() as connection:
            return str(connection.scalar(sql.select(_FACTS.c.value).where(_FACTS.c.name == name)))

    def add(self, token: str, form: str, answers: Sequence[Answer]) -> Request:
        """Committed when this returns. The same token again gives the first request back."""
        now = int(time.time())
        with suppress(IntegrityError), self._transaction() as connection:
            values = {"token": token, "form": form, "created": now, "answers": _encoded(answers), "mail_due": now}
            connection.execute(_REQUESTS.insert().values(values))
        if stored := self.find(token):
            return stored
        raise StorageError("refused a request")

    def find(self, token: str) -> Request | None:
        return next(iter(self._select(_REQUESTS.c.token == token)), None)

    def between(self, since: datetime.datetime | None = None, before: datetime.datetime | None = None) -> list[Request]:
        start, end = int(since.timestamp()) if since else 0, int(before.timestamp()) if before else 2**62
        return self._select((_REQUESTS.c.created >= start) & (_REQUESTS.c.created < end))

    def due(self, limit: int) -> list[Request]:
        return self._select(_REQUESTS.c.mail_due <= int(time.time()), limit)

    def claim(self, request: Request, retry_in: int) -> bool:
        """Book the next attempt before making this one. False if another desk has just done so."""
        is_unclaimed = (_REQUESTS.c.attempts == request.attempts) & _REQUESTS.c.mail_due.is_not(None)
        values = {"attempts": request.attempts + 1, "mail_due": int(time.time()) + retry_in}
        return self._update((_REQUESTS.c.id == request.number) & is_unclaimed, values) == 1

    def mark_mailed(self, request: Request) -> None:
        self._update(_REQUESTS.c.id == request.number, {"mail_due": None})

    def make_all_due(self) -> None:
        self._update(_REQUESTS.c.mail_due.is_not(None), {"mail_due": 0})

    def purge(self, before: datetime.datetime, *, unmailed_too: bool) -> tuple[int, int]:
        """Keep only the citations of older requests. Gives how many were purged, and how many still await mail."""
        old = self._select((_REQUESTS.c.created < int(before.timestamp())) & ~_REQUESTS.c.purged)
        ready = [request for request in old if unmailed_too or request.mail_due is None]
        with self._transaction() as connection:
            for request in ready:
                kept = _encoded([answer for answer in request.answers if answer.name in CITATION_FIELDS])
                change = _REQUESTS.update().where(_REQUESTS.c.id == request.number)
                connection.execute(change.values(answers=kept, purged=True, mail_due=None))
        return len(ready), len(old) - len(ready)

    def _update(self, condition: sql.ColumnElement[bool], values: dict[str, Any]) -> int:
        with self._transaction() as connection:
            return connection.execute(_REQUESTS.update().where(condition).values(values)).rowcount

    def _select(self, condition: sql.ColumnElement[bool], limit: int | None = None) -> list[Request]:
        with self._transaction() as connection:
            rows = connection.execute(_REQUESTS.select().where(condition).order_by(_REQUESTS.c.id).limit(limit)).all()
        return [
            Request(
                row.id,
                row.token,
                row.form,
                datetime.datetime.fromtimestamp(row.created).astimezone(),
                _decoded(row.answers, row.id),
                row.attempts,
                row.mail_due,
            )
            for row in rows
        ]


def _encoded(answers: Sequence[Answer]) -> str:
    return json.dumps([(answer.name, answer.label, answer.value) for answer in answers])


def _decoded(answers: str, number: int) -> tuple[Answer, ...]:
    try:
        return tuple(Answer(*answer) for answer in json.loads(answers))
    except (ValueError, TypeError):
        raise StorageError(f"has a damaged request, number {number}") from None


def _engine(database: str, root: Path, create: bool) -> sql.Engine:
    try:
        url = sql.make_url(database) if "://" in database else sql.URL.create("sqlite", database=database)
        if url.get_backend_name() == "sqlite":
            return _sqlite_engine(root / (url.database or ""), create)
        url = url.set(drivername=_DRIVERS.get(url.drivername, url.drivername))
        return sql.create_engine(url, hide_parameters=True, pool_pre_ping=True, connect_args={"connect_timeout": 5})
    except (ArgumentError, ValueError):
        raise ConfigError("bad-setting", "desk.database must be a file, or a mysql:// or postgresql:// URL") from None
    except ImportError as error:
        raise ConfigError("bad-setting", f"desk.database needs a driver; run `pip install {error.name}`") from None


def _sqlite_engine(path: Path, create: bool) -> sql.Engine:
    if not (path.is_file() and path.stat().st_size):
        if not create:
            raise ConfigError("missing-file", f"there is no database at {path}; run this where the desk runs")
        try:
            path.touch(0o600)
        except OSError as error:
            raise ConfigError("bad-setting", f"desk.database: {path} cannot be made ({error.strerror})") from None
    url = sql.URL.create("sqlite", database=str(path.resolve()))
    engine = sql.create_engine(url, hide_parameters=True, connect_args={"timeout": 30})
    # Or what was purged would linger in the file's free pages.
    sql.event.listen(engine, "connect", lambda connection, _: connection.execute("PRAGMA secure_delete = ON"))
    return engine
