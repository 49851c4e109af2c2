"""The server behind `coinsgen serve`. It listens on loopback, renders each page on request, and writes nothing."""

import mimetypes
import threading
from collections.abc import Callable, Sequence
from html import escape
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import parse_qs, unquote, urlsplit

from msgspec import Struct

from coinsgen.model import CoinsgenError, Diagnostic, Diagnostics, Severity
from coinsgen.site.build import Plan
from coinsgen.site.output import render_bytes
from coinsgen.utils.os_errors import os_errors_explained

# Every page asks this path for the number of the latest build, and reloads itself when that is not its own.
_WAIT_PATH = "/_coinsgen/wait"
_WAIT_SECONDS = 20  # then the page has to ask again, so that a closed tab does not hold a thread for ever
_RELOAD_SCRIPT = """<script>(async () => { for (;;) {
  try { if (await (await fetch("%(path)s?build=%(build)d")).text() !== "%(build)d") return location.reload(); }
  catch { await new Promise((resume) => setTimeout(resume, 1000)); }
} })()</script>"""
_ERROR_STYLE = (
    "position:fixed;inset:auto 0 0;max-height:50vh;overflow:auto;margin:0;padding:1em;z-index:9;"
    "white-space:pre-wrap;background:#7a1212;color:#fff"
)


class PreviewResponse(Struct, frozen=True):
    """The server's answer to one request."""

    status: HTTPStatus
    content_type: str
    body: bytes


class Preview:
    """The site that is being previewed: the latest plan that could be made, and the errors of the latest attempt."""

    def __init__(self, make_plan: Callable[[Diagnostics], Plan]) -> None:
        self.plan: Plan | None = None
        self._make_plan = make_plan
        self._errors: list[Diagnostic] = []
        self._build_number = 0
        self._rebuilt = threading.Condition()  # also the lock for the plan, the errors and the number

    def rebuild(self) -> Diagnostics:
        """Plan the site again, make open pages reload, and return the problems. On failure the old plan stays."""
        diagnostics = Diagnostics()
        plan = self.plan
        try:
            with os_errors_explained():
                plan = self._make_plan(diagnostics)
        except CoinsgenError as error:
            diagnostics.extend([error.diagnostic])
        with self._rebuilt:
            self.plan = plan
            self._errors = [problem for problem in diagnostics if problem.severity is Severity.ERROR]
            self._build_number += 1
            self._rebuilt.notify_all()
        return diagnostics

    def wait_for_rebuild(self, known_build: str) -> str:
        """Return the number of the latest build as soon as it differs from `known_build`, or after a timeout."""
        with self._rebuilt:
            self._rebuilt.wait_for(lambda: str(self._build_number) != known_build, _WAIT_SECONDS)
            return str(self._build_number)

    def respond(self, path: str) -> PreviewResponse:
        """Return the file at a path in the site. An HTML page also shows the errors, and reloads after a rebuild."""
        with self._rebuilt:
            plan, errors, build = self.plan, self._errors, self._build_number
        if plan and path not in plan.files:
            path = f"{path.rstrip('/')}/index.html".lstrip("/")
        try:
            content = _content_of(plan, path) if plan else None
        except CoinsgenError as error:
            return _html_response(HTTPStatus.INTERNAL_SERVER_ERROR, _plain_page(""), [*errors, error.diagnostic], build)
        if content is None:
            page = _plain_page("" if errors else "There is no such page.")
            return _html_response(HTTPStatus.NOT_FOUND, page, errors, build)

        content_type = mimetypes.guess_type(path)[0] or "text/plain"
        if content_type == "text/html":
            return _html_response(HTTPStatus.OK, content, errors, build)
        if content_type.startswith("text/"):
            content_type += "; charset=utf-8"
        return PreviewResponse(HTTPStatus.OK, content_type, content)


def _content_of(plan: Plan, path: str) -> bytes | None:
    """Read or render a file of the site. Return None if there is no such file."""
    source = plan.files.get(path)
    if source is None:
        return None
    try:
        with plan.site.theme.errors_explained():
            return source.read_bytes() if isinstance(source, Path) else render_bytes(source)
    except OSError:
        return None  # deleted since the last build; the next is on its way


def _plain_page(text: str) -> bytes:
    return f'<!doctype html><meta charset="utf-8"><title>coinsgen</title><body>{text}</body>'.encode()


def _html_response(status: HTTPStatus, page: bytes, errors: Sequence[Diagnostic], build: int) -> PreviewResponse:
    """Return the page with a panel for any errors, and the script that reloads it after the given build."""
    panel = ""
    if errors:
        text = "\n".join(map(str, errors))
        panel = f'<pre id="coinsgen-errors" role="alert" style="{_ERROR_STYLE}">{escape(text)}</pre>'
    script = _RELOAD_SCRIPT % {"path": _WAIT_PATH, "build": build}
    body = page.replace(b"</body>", f"{panel}{script}</body>".encode(), 1)
    return PreviewResponse(status, "text/html; charset=utf-8", body)


def _answer_request(preview: Preview, host: str, url: str) -> PreviewResponse:
    # Another site could otherwise read the preview by pointing its own name at loopback.
    if host.partition(":")[0] not in {"127.0.0.1", "localhost"}:
        return PreviewResponse(HTTPStatus.FORBIDDEN, "text/plain", b"The preview answers only as localhost.")
    parts = urlsplit(url)
    if parts.path == _WAIT_PATH:
        known_build = parse_qs(parts.query).get("build", [""])[0]
        return PreviewResponse(HTTPStatus.OK, "text/plain", preview.wait_for_rebuild(known_build).encode())
    return preview.respond(unquote(parts.path).lstrip("/"))


def make_server(preview: Preview, port: int) -> ThreadingHTTPServer:
    """Return a server for the preview that is bound to the port but not yet running. Port 0 takes any free one."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self) -> None:
            """Send the preview's answer, and forbid the browser to cache it."""
            response = _answer_request(preview, self.headers.get("Host", ""), self.path)
            try:
                self.send_response(response.status)
                self.send_header("Content-Type", response.content_type)
                self.send_header("Content-Length", str(len(response.body)))
                self.send_header("Cache-Control", "no-store")
                self.end_headers()
                self.wfile.write(response.body)
            except ConnectionError:
                pass  # the reader has moved on

        def log_message(self, format: str, *args: object) -> None:
            """Log nothing, so that the terminal shows only the problems in the site."""

    return ThreadingHTTPServer(("127.0.0.1", port), Handler)
