"""Database servers of the tests' own, on loopback."""

import getpass
import os
import shutil
import signal
import subprocess
import tempfile
from contextlib import suppress
from pathlib import Path
from uuid import uuid4

import pytest

from tests.support.desk import free_port, is_listening, program, until


@pytest.fixture(scope="session")
def mariadb(tmp_path_factory):
    """Run a MariaDB server, and yield a function that makes a database of a given name and returns its URL."""
    import pymysql

    data = tmp_path_factory.mktemp("mariadb")
    port = free_port()
    options = ["--no-defaults", f"--datadir={data}", f"--user={getpass.getuser()}", "--innodb-log-file-size=8M"]
    setup = [program("mariadb-install-db"), *options, "--auth-root-authentication-method=normal", "--skip-test-db"]
    subprocess.run(setup, check=True, capture_output=True)

    def create(name):
        with pymysql.connect(host="127.0.0.1", port=port, user="root") as connection:
            connection.cursor().execute(f"CREATE DATABASE {name} CHARACTER SET latin1")
        return f"mysql://root@127.0.0.1:{port}/{name}"

    command = [program("mariadbd"), *options, f"--port={port}", "--bind-address=127.0.0.1", f"--socket={data}/s"]
    with subprocess.Popen(command, stderr=subprocess.DEVNULL) as server:
        try:
            until(lambda: is_listening(port))
            yield create
        finally:
            server.kill()


@pytest.fixture(scope="session")
def postgresql():
    """Run a PostgreSQL server, and yield a function that makes a database of a given name and returns its URL."""
    import psycopg

    debian_folders = sorted(Path("/usr/lib/postgresql").glob("*/bin"), reverse=True)
    initdb = program("initdb", *debian_folders)
    postgres = program("postgres", *debian_folders)
    port = free_port()
    server_url = f"postgresql://desk@127.0.0.1:{port}"

    def connect():
        with suppress(psycopg.OperationalError):  # it listens before it is ready
            return psycopg.connect(f"{server_url}/postgres", autocommit=True)

    def create(name):
        with until(connect) as connection:
            connection.execute(f"CREATE DATABASE {name}")
        return f"{server_url}/{name}"

    # PostgreSQL will not run as root, and no other user may enter root's tmp_path.
    is_root = hasattr(os, "geteuid") and os.geteuid() == 0
    user = "nobody" if is_root else None
    with tempfile.TemporaryDirectory() as data:
        if user:
            shutil.chown(data, user)
        setup = [initdb, "--username=desk", "--auth=trust", "--encoding=UTF8", "--no-locale", "--no-sync", data]
        subprocess.run(setup, check=True, capture_output=True, user=user, cwd=data)
        command = [postgres, "-D", data, "-h", "127.0.0.1", "-p", str(port), "-k", ""]
        with subprocess.Popen(command, stderr=subprocess.DEVNULL, user=user, cwd=data) as server:
            try:
                yield create
            finally:
                server.send_signal(signal.SIGINT)  # which also ends its workers


@pytest.fixture(params=["sqlite", "mariadb", "postgresql"])
def database(request, tmp_path):
    """Return the URL of an empty database. The test runs once for each kind that the desk supports."""
    if request.param == "sqlite":
        return f"sqlite:///{tmp_path}/desk.sqlite"
    create_database = request.getfixturevalue(request.param)
    return create_database(f"d{uuid4().hex}")
