"""A loopback server that stands in for outside services."""

import json
import time
from dataclasses import dataclass, field
from http.server import BaseHTTPRequestHandler
from urllib.parse import parse_qs, unquote, urlsplit

import pytest

from coinsgen.services.http import Http
from coinsgen.services.settings import Addresses
from tests.support.browser import running


@dataclass
class Reply:
    body: object = b""
    status: int = 200
    headers: dict = field(default_factory=dict)
    delay: float = 0


@dataclass
class Request:
    path: str
    query: dict
    headers: object
    method: str
    target: str


class Stage:
    """Answers by the longest route that a path starts with; anything else is a 404."""

    def __init__(self):
        self.url, self.routes, self.requests = "", {}, []

    def on(self, path, *answers):
        """Each answer is a Reply, a body, or a function of the request. The last one repeats."""
        self.routes[path] = list(answers)

    def asked(self, path):
        return [request for request in self.requests if request.path.startswith(path)]

    def answer(self, request):
        self.requests.append(request)
        route = max((path for path in self.routes if request.path.startswith(path)), key=len, default=None)
        if route is None:
            return Reply(b"Resource not found.", 404)
        answer = self.routes[route].pop(0) if len(self.routes[route]) > 1 else self.routes[route][0]
        answer = answer(request) if callable(answer) else answer
        return answer if isinstance(answer, Reply) else Reply(answer)

    @property
    def addresses(self):
        return {name: f"{self.url}/{name}" for name in Addresses.__struct_fields__}

    @property
    def settings(self):
        return f"services: {json.dumps(self.addresses)}\n"


@pytest.fixture
def stage():
    played = Stage()

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            target, form = urlsplit(self.path), self.rfile.read(int(self.headers.get("Content-Length", 0))).decode()
            reply = played.answer(
                Request(unquote(target.path), parse_qs(form or target.query), self.headers, self.command, self.path)
            )
            body = (
                reply.body
                if isinstance(reply.body, bytes)
                else (reply.body if isinstance(reply.body, str) else json.dumps(reply.body)).encode()
            )
            time.sleep(reply.delay)
            try:
                self.send_response(reply.status)
                for name, value in ({"Content-Length": len(body)} | reply.headers).items():
                    self.send_header(name, str(value))
                self.end_headers()
                self.wfile.write(body)
            except ConnectionError:
                pass

        do_POST = do_GET  # noqa: N815

        def log_message(self, *_):
            pass

    with running(Handler) as played.url:
        yield played


@pytest.fixture
def waits(monkeypatch):
    """The pauses that clients take, noted instead of slept."""
    taken = []
    monkeypatch.setitem(Http.__init__.__kwdefaults__, "sleep", taken.append)
    monkeypatch.setitem(Http.__init__.__kwdefaults__, "max_wait", 1000)
    return taken


@pytest.fixture
def http(waits):
    with Http("mq@example.org", timeout=0.5, retries=1) as helper:
        yield helper


@pytest.fixture
def recorded(corpus):
    """The body of a reply that a real service once gave."""
    return lambda name: (corpus / "recorded" / name).read_bytes()


def crossref_item(doi, title="Tides of the northern sea", **fields):
    return {
        "DOI": doi,
        "type": "journal-article",
        "title": [title],
        "author": [{"given": "Mara", "family": "Quill"}],
        "container-title": ["J. Sea"],
        "issued": {"date-parts": [[2020, 5]]},
        **fields,
    }


def crossref_knowing(*items):
    """Crossref's /works route, for single works, DOI filters and searches."""
    known = {item["DOI"]: item for item in items}

    def answer(request):
        if doi := request.path.partition("/works/")[2]:
            return {"message": known[doi]} if doi in known else Reply("Resource not found.", 404)
        dois = request.query["filter"][0].replace("doi:", "").split(",") if "filter" in request.query else known
        return {"message": {"items": [known[doi] for doi in dois if doi in known]}}

    return answer
