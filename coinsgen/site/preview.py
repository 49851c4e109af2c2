"""A preview server on loopback. It renders pages as they are asked for, and writes nothing."""

import mimetypes
import threading
from collections.abc import Callable, Iterable
from html import escape
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import parse_qs, unquote, urlsplit

from coinsgen.model import CoinsgenError, Diagnostic, Diagnostics, Severity
from coinsgen.site.build import Plan
from coinsgen.site.output import made
from coinsgen.utils.os_errors import os_errors_explained

_WAIT_PATH = "/_coinsgen/wait"
_WAIT_SECONDS = 20
_RELOADER = """<script>(async () => { for (;;) {
  try { if (await (await fetch("%s?build=%d")).text() !== "%d") return location.reload(); }
  catch { await new Promise((resume) => setTimeout(resume, 1000)); }
} })()</script>"""
_ERROR_STYLE = (
    "position:fixed;inset:auto 0 0;max-height:50vh;overflow:auto;margin:0;padding:1em;z-index:9;"
    "white-space:pre-wrap;background:#7a1212;color:#fff"
)
_EMPTY_PAGE = '<!doctype html><meta charset="utf-8"><title>coinsgen</title><body>%s</body>'


class Preview:
    """The latest plan that could be made, and what went wrong in the latest attempt."""

    def __init__(self, make_plan: Callable[[Diagnostics], Plan]) -> None:
        self.plan: Plan | None = None
        self._make_plan = make_plan
        self._errors: list[Diagnostic] = []
        self._build = 0
        self._rebuilt = threading.Condition()

    def rebuild(self) -> Diagnostics:
        diagnostics, plan = Diagnostics(), self.plan
        try:
            with os_errors_explained():
                plan = self._make_plan(diagnostics)
        except CoinsgenError as error:
            diagnostics.extend([error.diagnostic])
        with self._rebuilt:
            self.plan, self._errors = plan, [item for item in diagnostics if item.severity is Severity.ERROR]
            self._build += 1
            self._rebuilt.notify_all()
        return diagnostics

    def wait(self, seen: str) -> str:
        with self._rebuilt:
            self._rebuilt.wait_for(lambda: str(self._build) != seen, _WAIT_SECONDS)
            return str(self._build)

    def respond(self, address: str) -> tuple[HTTPStatus, str, bytes]:
        with self._rebuilt:
            plan, errors, build = self.plan, list(self._errors), self._build
        files = plan.files if plan else {}
        address = address if address in files else f"{address.rstrip('/')}/index.html".lstrip("/")
        status, content = HTTPStatus.NOT_FOUND, (_EMPTY_PAGE % ("" if errors else "There is no such page.")).encode()
        if plan and (source := files.get(address)):
            try:
                with plan.site.theme.explained():
                    content = source.read_bytes() if isinstance(source, Path) else made(source)
                status = HTTPStatus.OK
            except CoinsgenError as error:
                status, content = HTTPStatus.INTERNAL_SERVER_ERROR, (_EMPTY_PAGE % "").encode()
                errors.append(error.diagnostic)
            except OSError:
                pass  # deleted since the last build; the next is on its way
        kind = "text/html" if status != HTTPStatus.OK else mimetypes.guess_type(address)[0] or "text/plain"
        if kind == "text/html":
            addition = _error_panel(errors) + _RELOADER % (_WAIT_PATH, build, build)
            content = content.replace(b"</body>", f"{addition}</body>".encode(), 1)
        return status, f"{kind}; charset=utf-8" if kind.startswith("text/") else kind, content


def _error_panel(errors: Iterable[Diagnostic]) -> str:
    text = "\n".join(map(str, errors))
    return text and f'<pre id="coinsgen-errors" role="alert" style="{_ERROR_STYLE}">{escape(text)}</pre>'


def make_server(preview: Preview, port: int) -> ThreadingHTTPServer:
    class Handler(BaseHTTPRequestHandler):
        def do_GET(self) -> None:
            target = urlsplit(self.path)
            # Another site could otherwise read the preview by pointing its own name at loopback.
            if self.headers.get("Host", "").partition(":")[0] not in {"127.0.0.1", "localhost"}:
                status, kind, content = HTTPStatus.FORBIDDEN, "text/plain", b"The preview answers only as localhost."
            elif target.path == _WAIT_PATH:
                seen = parse_qs(target.query).get("build", [""])[0]
                status, kind, content = HTTPStatus.OK, "text/plain", preview.wait(seen).encode()
            else:
                status, kind, content = preview.respond(unquote(target.path).lstrip("/"))
            try:
                self.send_response(status)
                self.send_header("Content-Type", kind)
                self.send_header("Content-Length", str(len(content)))
                self.send_header("Cache-Control", "no-store")
                self.end_headers()
                self.wfile.write(content)
            except ConnectionError:
                pass  # the reader has moved on

        def log_message(self, format: str, *args: object) -> None:
            pass

    return ThreadingHTTPServer(("127.0.0.1", port), Handler)
