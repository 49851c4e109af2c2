import json
import re
import subprocess
import sys
from contextlib import ExitStack
from email import message_from_bytes, policy
from pathlib import Path

import pytest
from aiosmtpd.controller import Controller

from coinsgen.desk.app import create_app
from coinsgen.desk.components import Desk
from coinsgen.model import Diagnostics
from coinsgen.project.loading import load_project
from tests.support.desk import free_port, until


@pytest.fixture
def configure(folder, stage):
    """Return a function that writes site.yaml, with a loopback server in place of every outside service."""

    def write(library=None, site=None, **desk):
        apis = {
            "resolver_api": {"system": "360link", "base": f"{stage.url}/360"},
            "catalogue_api": {"system": "alma", "base": f"{stage.url}/sru"},
        }
        settings = {"services": stage.addresses, "library": apis | (library or {}), "desk": desk, **(site or {})}
        Path("site.yaml").write_text(json.dumps(settings))

    return write


@pytest.fixture
def open_desk(configure):
    """Return a function that starts a desk in this process and returns a test client, which has it as `desk`."""
    with ExitStack() as stack:

        def start(*arguments, **settings):
            configure(*arguments, **settings)
            desk = stack.enter_context(Desk(load_project(None, (), Diagnostics())))
            client = create_app(desk).test_client()
            client.desk = desk
            return client

        yield start


@pytest.fixture
def serve(folder):
    """Return a function that starts `coinsgen desk serve` and returns the process, with its `url` and `log` file."""
    started = []

    def start(port=0):
        log = folder / f"desk-{len(started)}.log"
        with log.open("w") as file:
            command = [sys.executable, "-m", "coinsgen", "desk", "serve", "--port", str(port)]
            started.append(process := subprocess.Popen(command, stderr=file))
        process.url = until(lambda: re.search(r"is at (\S+)/", log.read_text()))[1]
        process.log = log
        return process

    yield start
    for process in started:
        process.kill()
        process.wait()


class MailServer:
    """An SMTP server on loopback that keeps the `messages` that it accepts."""

    def __init__(self):
        self.port = free_port()
        self.messages = []
        self.refusals = []  # SMTP replies, each of which refuses one message
        self.put_off = set()  # the recipients for whom it answers 451
        self._controller = None

    def start(self, **options):
        self._controller = Controller(self, hostname="127.0.0.1", port=self.port, ready_timeout=30, **options)
        self._controller.start()

    def stop(self):
        if self._controller:
            self._controller.stop()

    async def handle_RCPT(self, _server, _session, envelope, address, _options):  # noqa: N802
        if address in self.put_off:
            return "451 Later"
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, _server, _session, envelope):  # noqa: N802
        if self.refusals:
            return self.refusals.pop()
        message = message_from_bytes(envelope.content, policy=policy.default)
        message.recipients = envelope.rcpt_tos
        self.messages.append(message)
        return "250 OK"

    def settings(self, **mail):
        """Return the keys under `desk` that send mail to this server."""
        server = {"host": "127.0.0.1", "port": self.port, "sender": "desk@example.edu", "security": "none"}
        return {"recipients": ["ill@example.edu"], "mail": server | mail}


@pytest.fixture
def smtp():
    """Return a mail server that is not yet started."""
    server = MailServer()
    yield server
    server.stop()
