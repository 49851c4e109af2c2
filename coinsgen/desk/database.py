"""The tables of the desk's database, and connecting to it on SQLite, MySQL or PostgreSQL."""

from pathlib import Path

import sqlalchemy as sql
from sqlalchemy.dialects import mysql
from sqlalchemy.exc import ArgumentError, SQLAlchemyError

from coinsgen.model import CoinsgenError, ConfigError

SCHEMA_VERSION = 1
SCHEMA = sql.MetaData()

#: Values that belong to the whole database: "schema_version" and "secret".
FACTS = sql.Table(
    "desk_facts",
    SCHEMA,
    sql.Column("name", sql.String(40), primary_key=True),
    sql.Column("value", sql.String(200), nullable=False),
)

#: A request and the state of its mail are one row, so neither can exist without the other.
#: Times are seconds since 1970, and the JSON is ASCII, so no server's time zone or character set matters.
REQUESTS = sql.Table(
    "desk_requests",
    SCHEMA,
    sql.Column("id", sql.Integer, primary_key=True),
    sql.Column("token", sql.String(64), nullable=False, unique=True),
    sql.Column("form", sql.String(40), nullable=False),
    sql.Column("created", sql.BigInteger, nullable=False, index=True),
    # A JSON list with [name, label, value] for each field.
    sql.Column("answers", sql.Text().with_variant(mysql.MEDIUMTEXT(), "mysql", "mariadb"), nullable=False),
    sql.Column("attempts", sql.Integer, nullable=False, default=0),
    sql.Column("mail_due", sql.BigInteger, index=True),  # null once it is mailed
    sql.Column("purged", sql.Boolean, nullable=False, default=False),
    sqlite_autoincrement=True,
)

#: The recipients who already have a request's mail, while it is still owed to others.
DELIVERIES = sql.Table(
    "desk_deliveries",
    SCHEMA,
    sql.Column("request", sql.Integer, primary_key=True, autoincrement=False),
    sql.Column("recipient", sql.String(254), primary_key=True),
)

# The SQLAlchemy driver for each URL scheme.
_DRIVERS = {
    "mysql": "mysql+pymysql",
    "mariadb": "mysql+pymysql",
    "postgres": "postgresql+psycopg",
    "postgresql": "postgresql+psycopg",
}
# A server that is down should fail soon, while the patron is still there to be told.
_CONNECT_TIMEOUT_SECONDS = 5
# SQLite has one writer at a time, and the others wait this long for their turn.
_SQLITE_LOCK_TIMEOUT_SECONDS = 30
# The file holds personal data, so only its owner may read it.
_SQLITE_FILE_MODE = 0o600


class StorageError(CoinsgenError):
    """The database failed or is damaged. `cause` continues the sentence "the desk's database ..."."""

    def __init__(self, cause: str) -> None:
        super().__init__("database-failed", f"the desk's database {cause}; check desk.database, or restore it")


def describe_error(error: SQLAlchemyError) -> str:
    """Return a driver error's class and code, such as "OperationalError 2003".

    The driver's message is left out, since it may quote a patron's data or a password.
    """
    cause = getattr(error, "orig", error)
    numeric_codes = (argument for argument in cause.args if isinstance(argument, int))
    code = getattr(cause, "sqlite_errorname", "") or next(numeric_codes, "")
    return f"{type(cause).__name__} {code}".strip()


def create_engine(database: str, root: Path, *, create: bool) -> sql.Engine:
    """Return the engine for a database URL, or for the path of an SQLite file from `root`.

    A missing SQLite file is created if `create` is true, and is otherwise a ConfigError.
    """
    try:
        url = sql.make_url(database) if "://" in database else sql.URL.create("sqlite", database=database)
        if url.get_backend_name() == "sqlite":
            return _sqlite_engine(root / (url.database or ""), create=create)
        return sql.create_engine(
            url.set(drivername=_DRIVERS.get(url.drivername, url.drivername)),
            hide_parameters=True,
            pool_pre_ping=True,
            connect_args={"connect_timeout": _CONNECT_TIMEOUT_SECONDS},
        )
    except (ArgumentError, ValueError):
        raise ConfigError("bad-setting", "desk.database must be a file, or a mysql:// or postgresql:// URL") from None
    except ImportError as error:
        raise ConfigError("bad-setting", f"desk.database needs a driver; run `pip install {error.name}`") from None


def _sqlite_engine(path: Path, *, create: bool) -> sql.Engine:
    is_missing_or_empty = not path.is_file() or path.stat().st_size == 0
    if is_missing_or_empty:
        if not create:
            raise ConfigError("missing-file", f"there is no database at {path}; run this where the desk runs")
        try:
            path.touch(_SQLITE_FILE_MODE)
        except OSError as error:
            raise ConfigError("bad-setting", f"desk.database: {path} cannot be made ({error.strerror})") from None
    url = sql.URL.create("sqlite", database=str(path.resolve()))
    engine = sql.create_engine(url, hide_parameters=True, connect_args={"timeout": _SQLITE_LOCK_TIMEOUT_SECONDS})
    # Without this, purged data would stay in the file's free pages.
    sql.event.listen(engine, "connect", lambda connection, _: connection.execute("PRAGMA secure_delete = ON"))
    return engine
