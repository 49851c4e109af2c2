"""Helpers for tests that start servers and send the desk's forms."""

import os
import re
import shutil
import socket
import time
from contextlib import suppress

import pytest

ARTICLE = "genre=article&atitle=Tides&title=J.+Sea&aulast=Quill&date=2020&issn=0028-0836"
LOAN = {"article": "Tides", "name": "Ivo van Tarn", "email": "ivo@example.edu"}


def free_port():
    """Return a loopback port on which nothing listens at the moment."""
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def is_listening(port):
    """Return whether a server accepts connections on this loopback port."""
    with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
        return True
    return False


def program(name, *folders):
    """Return the path of a program on PATH, in /usr/sbin or in one of the folders. Skip the test if there is none."""
    path = os.pathsep.join([os.environ["PATH"], "/usr/sbin", *map(str, folders)])
    return shutil.which(name, path=path) or pytest.skip(f"{name} is not installed")


def until(condition, seconds=90):
    """Call `condition` until its result is true, and return that result. Fail the test if that takes too long."""
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.05)
    return result


def csrf_token_in(response):
    """Return the CSRF token of the form on a page."""
    return re.search(r'name="_ticket" value="([^"]+)"', response.text)[1]


def submit(client, path="/request", headers=None, csrf_token=None, **fields):
    """Send the form at `path`, with the values of LOAN and `fields`. Without a CSRF token, open the form first."""
    csrf_token = csrf_token or csrf_token_in(client.get(path))
    return client.post(path, data={"_ticket": csrf_token, "_step": "send", **LOAN, **fields}, headers=headers)
