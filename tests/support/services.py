"""A loopback server that stands in for outside services."""

import json
import time
from dataclasses import dataclass, field
from http.server import BaseHTTPRequestHandler
from urllib.parse import parse_qs, unquote, urlsplit

import pytest

from coinsgen.config.fetching import ServiceUrls
from coinsgen.services.http import Http
from coinsgen.services.lookup import Services
from coinsgen.services.protocol import FetchQuery
from coinsgen.services.registry import SOURCES
from tests.support.browser import running


@dataclass
class Reply:
    """What the server sends for one request."""

    body: object = b""  # bytes, text, or any other value to send as JSON
    status: int = 200
    headers: dict = field(default_factory=dict)
    delay: float = 0  # the seconds to wait before answering
    byte_delay: float = 0  # the seconds to wait before each byte of the body

    def encode_body(self):
        """Return the body as bytes."""
        if isinstance(self.body, bytes):
            return self.body
        if isinstance(self.body, str):
            return self.body.encode()
        return json.dumps(self.body).encode()


@dataclass
class Request:
    """What the server received."""

    path: str  # decoded, and without the query
    query: dict  # the values of each parameter, from the form if one was posted
    headers: object
    method: str
    target: str  # the path and the query as they were sent


class Stage:
    """The routes of the server, and the requests that it has had. The longest matching route answers, or else 404."""

    def __init__(self):
        self.url = ""
        self.routes = {}
        self.requests = []

    def on(self, path, *answers):
        """Set the answers to requests whose path starts with `path`. They are given in turn, and the last repeats.

        Each answer is a Reply, a body, or a function that returns one of those for the request.
        """
        self.routes[path] = list(answers)

    def asked(self, path):
        """Return the requests so far whose path starts with `path`."""
        return [request for request in self.requests if request.path.startswith(path)]

    def answer(self, request):
        """Note a request, and return the Reply to it."""
        self.requests.append(request)
        route = max((path for path in self.routes if request.path.startswith(path)), key=len, default=None)
        if route is None:
            return Reply(b"Resource not found.", 404)
        answers = self.routes[route]
        answer = answers.pop(0) if len(answers) > 1 else answers[0]
        if callable(answer):
            answer = answer(request)
        return answer if isinstance(answer, Reply) else Reply(answer)

    @property
    def addresses(self):
        """A URL on this server for every remote source. Its path is the source's name, such as /crossref."""
        return {source.name: f"{self.url}/{source.name}" for source in SOURCES}

    @property
    def settings(self):
        """The line of site.yaml that sends the requests for every remote source to this server."""
        return f"services: {json.dumps(self.addresses)}\n"


def handler_for(server):
    """Return the class that answers HTTP requests from a Stage."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            target = urlsplit(self.path)
            form = self.rfile.read(int(self.headers.get("Content-Length", 0))).decode()
            query = parse_qs(form or target.query)
            reply = server.answer(Request(unquote(target.path), query, self.headers, self.command, self.path))
            body = reply.encode_body()
            time.sleep(reply.delay)
            try:
                self.send_response(reply.status)
                for name, value in ({"Content-Length": len(body)} | reply.headers).items():
                    self.send_header(name, str(value))
                self.end_headers()
                for piece in [bytes([byte]) for byte in body] if reply.byte_delay else [body]:
                    time.sleep(reply.byte_delay)
                    self.wfile.write(piece)
            except ConnectionError:
                pass

        do_POST = do_GET  # noqa: N815

        def log_message(self, *_):
            pass

    return Handler


@pytest.fixture
def stage(monkeypatch):
    """A running server that has no routes yet."""
    server = Stage()
    with running(handler_for(server)) as server.url:
        # Settings that were written before `services.doi` existed would send unknown DOIs to the real doi.org.
        monkeypatch.setenv("COINSGEN_DOI_URL", server.addresses["doi"])
        yield server


@pytest.fixture
def waits(monkeypatch):
    """The pauses that clients take, noted instead of slept."""
    taken = []
    monkeypatch.setitem(Http.__init__.__kwdefaults__, "sleep", taken.append)
    monkeypatch.setitem(Http.__init__.__kwdefaults__, "max_wait", 1000)
    return taken


@pytest.fixture
def http(waits):
    """An HTTP client that gives up soon and never sleeps."""
    with Http("mq@example.org", timeout=0.5, retries=1) as helper:
        yield helper


@pytest.fixture
def services(stage, http):
    """The clients of all remote sources, with their requests going to `stage`."""
    return Services(http, ServiceUrls(**stage.addresses))


def fetch_records(client, *identifiers, **query):
    """Return the records of all the batches that a client yields for a query, by key. Raise any record's failure."""
    records = {}
    for batch in client.fetch(FetchQuery(identifiers=identifiers, **query)):
        records.update(batch.records)
        if batch.failures:
            raise next(iter(batch.failures.values()))
    return records


def fetch_entry(client, identifier):
    """Return the entry that a client finds for one identifier."""
    return fetch_records(client, identifier)[identifier].entry


@pytest.fixture
def recorded(corpus):
    """A function that returns the body of a reply that a real service once gave."""
    return lambda name: (corpus / "recorded" / name).read_bytes()


def crossref_item(doi, title="Tides of the northern sea", **fields):
    """Return a journal article as Crossref describes it, with any further fields."""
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
    """Return an answer for Crossref's /works route that knows the items, singly, by DOI filter and by search."""
    known = {item["DOI"]: item for item in items}

    def answer(request):
        if doi := request.path.partition("/works/")[2]:
            return {"message": known[doi]} if doi in known else Reply("Resource not found.", 404)
        dois = request.query["filter"][0].replace("doi:", "").split(",") if "filter" in request.query else known
        return {"message": {"items": [known[doi] for doi in dois if doi in known]}}

    return answer
