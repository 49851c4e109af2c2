import csv
import datetime
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import pytest
import sqlalchemy

from coinsgen.desk.database import StorageError
from coinsgen.desk.storage import FieldValue, Storage
from coinsgen.model import ConfigError
from tests.support.desk import free_port

TOMORROW = datetime.datetime.now() + datetime.timedelta(1)
ANSWERS = (
    FieldValue("article", "Article", "=1+1 '); DROP TABLE desk_requests; -- 😀漢"),
    FieldValue("name", "Name", "Zebulon"),
)


@pytest.fixture
def storage(database):
    with closing(Storage(database)) as opened:
        yield opened


def test_a_request_and_the_secret_outlive_the_process(storage, database):
    long = (*ANSWERS, FieldValue("note", "Note", "😀" * 9000))
    storage.add("t", "request", long)
    with closing(Storage(database)) as again:
        assert [request.answers for request in again.between()] == [long]
        assert again.secret == storage.secret


def test_the_same_token_from_many_threads_is_one_request(storage):
    with ThreadPoolExecutor(8) as pool:
        references = set(pool.map(lambda _: storage.add("t", "request", ANSWERS).reference, range(16)))
    assert len(references) == 1
    assert len(storage.between()) == 1


def test_only_one_desk_claims_a_message_and_a_restart_frees_it(storage):
    request = storage.add("t", "request", ANSWERS)
    assert storage.claim(request, 60)
    assert not storage.claim(request, 60)
    assert storage.due(9) == []
    storage.make_all_due()
    storage.mark_mailed(*storage.due(9))
    storage.make_all_due()
    assert storage.due(9) == []


def test_a_purge_keeps_citations_and_spares_what_is_not_mailed(storage):
    storage.mark_mailed(storage.add("a", "request", ANSWERS))
    storage.add("b", "request", ANSWERS)
    assert storage.purge(TOMORROW - datetime.timedelta(5), unmailed_too=False) == (0, 0)
    assert storage.purge(TOMORROW, unmailed_too=False) == (1, 1)
    assert [request.answers for request in storage.between()] == [ANSWERS[:1], ANSWERS]


def test_a_newer_schema_is_refused(storage, database):
    with_driver = database.replace("mysql:", "mysql+pymysql:").replace("postgresql:", "postgresql+psycopg:")
    engine = sqlalchemy.create_engine(with_driver)
    with engine.begin() as connection:
        connection.exec_driver_sql("UPDATE desk_facts SET value = '2' WHERE name = 'schema_version'")
    engine.dispose()
    with pytest.raises(ConfigError, match="newer"):
        Storage(database)


def test_a_failure_does_not_show_the_password():
    with pytest.raises(StorageError, match=r"cannot be used: OperationalError 2003; check"):
        Storage(f"mysql://desk:hunter2@127.0.0.1:{free_port()}/desk")


def test_staff_list_export_and_purge(cli):
    assert cli("desk", "requests").exit_code == 2
    with closing(Storage("desk.sqlite")) as storage:
        storage.add("t", "request", ANSWERS)
    today = datetime.date.today()
    assert "R000001" in cli("desk", "requests", "--since", today, "--until", today).stdout
    assert cli("desk", "requests", "--since", TOMORROW.date()).stdout == ""
    cli("desk", "requests", "--csv", "all.csv")
    (row,) = csv.DictReader(Path("all.csv").read_text("utf-8-sig").splitlines())
    assert row["Article"] == f"'{ANSWERS[0].value}"
    assert row["Name"] == "Zebulon"
    assert "of 1 request" in cli("desk", "requests", "--purge-older-than", 0).stderr
    assert b"Zebulon" not in Path("desk.sqlite").read_bytes()


@pytest.mark.parametrize(
    "desk",
    [
        *("database: content/desk.sqlite", "database: 'nosuch://x'", "recipients: ['a@b.example, c@d.example']"),
        *("name_header: X-Name", "allowed_origins: ['*']", "forms: [{name: problem}]", "trusted_proxies: [nginx]"),
    ],
)
def test_unsafe_settings_are_refused(cli, desk):
    result = cli("desk", "requests", files={"site.yaml": f"desk: {{{desk}}}"})
    assert result.exit_code == 2
    assert "[bad-setting]" in result.stderr
