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
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def is_listening(port):
    with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
        return True
    return False


def program(name, *folders):
    path = os.pathsep.join([os.environ["PATH"], "/usr/sbin", *map(str, folders)])
    return shutil.which(name, path=path) or pytest.skip(f"{name} is not installed")


def until(condition, seconds=90):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.05)
    return result


def ticket_in(response):
    return re.search(r'name="_ticket" value="([^"]+)"', response.text)[1]


def submit(client, path="/request", headers=None, **fields):
    ticket = fields.pop("ticket", None) or ticket_in(client.get(path))
    return client.post(path, data={"_ticket": ticket, "_step": "send", **LOAN, **fields}, headers=headers)
