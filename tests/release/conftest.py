"""A copy of the release's project, and a desk that runs in it with a mail server of its own."""

import re
import shutil
import ssl
import subprocess
import sys
from contextlib import ExitStack
from email import message_from_bytes, policy
from pathlib import Path

import httpx
import pytest
import trustme
from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult

from tests.release.paths import PROJECT
from tests.support.desk import free_port, until

# Where the mock servers listened when the project was made.
ORIGINAL_SERVICES_URL = "http://127.0.0.1:18765"
ORIGINAL_MAIL_PORT = "port: 18766"

SMTP_PASSWORD = "pass-for-tests"


@pytest.fixture
def edit_settings(folder):
    """Return a function that replaces some text in site.yaml."""

    def edit(old, new):
        path = folder / "site.yaml"
        settings = path.read_text("utf-8")
        assert old in settings
        path.write_text(settings.replace(old, new), "utf-8")

    return edit


@pytest.fixture
def project(folder, stage, edit_settings):
    """Copy the release's project into the current folder, with `stage` in the place of every service."""
    shutil.copytree(PROJECT, folder, dirs_exist_ok=True)
    edit_settings(ORIGINAL_SERVICES_URL, stage.url)
    return folder


class Mailbox(list):
    """The messages that a mail server has taken."""

    async def handle_DATA(self, _server, _session, envelope):  # noqa: N802
        """Keep a message. aiosmtpd calls this."""
        self.append(message_from_bytes(envelope.content, policy=policy.default))
        return "250 OK"


def check_password(_server, _session, _envelope, _mechanism, login):
    """Admit only the desk's user, with the right password."""
    return AuthResult(success=login.login == b"desk" and login.password == SMTP_PASSWORD.encode(), handled=False)


@pytest.fixture
def mailbox(project, edit_settings, monkeypatch):
    """Run a mail server that a desk can use only if it reads SSL_CERT_FILE and COINSGEN_SMTP_PASSWORD."""
    authority = trustme.CA()
    authority.cert_pem.write_to_path(project / "authority.pem")
    tls = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    authority.issue_cert("127.0.0.1").configure_cert(tls)
    monkeypatch.setenv("SSL_CERT_FILE", str(project / "authority.pem"))
    monkeypatch.setenv("COINSGEN_SMTP_PASSWORD", SMTP_PASSWORD)

    messages = Mailbox()
    port = free_port()
    edit_settings(ORIGINAL_MAIL_PORT, f"port: {port}")
    server = Controller(
        messages,
        hostname="127.0.0.1",
        port=port,
        ready_timeout=30,
        tls_context=tls,
        authenticator=check_password,
        auth_required=True,
    )
    server.start()
    yield messages
    server.stop()


@pytest.fixture
def start_desk(mailbox):
    """Return a function that runs `coinsgen desk serve` in the project and returns an HTTP client for it."""
    with ExitStack() as stack:

        def start():
            log = Path("desk.log")
            command = [sys.executable, "-m", "coinsgen", "desk", "serve", "--port", "0"]
            with log.open("wb") as file:
                process = subprocess.Popen(command, stderr=file)
            stack.enter_context(process)
            stack.callback(process.kill)

            def announced_url():
                assert process.poll() is None, log.read_text("utf-8")
                return re.search(r"(http://127\.0\.0\.1:\d+)/", log.read_text("utf-8"))

            return stack.enter_context(httpx.Client(base_url=until(announced_url)[1], timeout=60, trust_env=False))

        yield start
