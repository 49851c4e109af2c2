"""The desk as a web application, and the server that runs it."""

import base64
import hashlib
import logging
import re
import traceback
from typing import Any

from flask import Flask, Response, abort, g, request, send_file
from flask.typing import ResponseReturnValue
from waitress.server import create_server
from werkzeug.exceptions import HTTPException, InternalServerError

from coinsgen.desk.guards import COOKIE, MAX_BODY_BYTES, MAX_HEADER_BYTES
from coinsgen.desk.requesting import request_routes
from coinsgen.desk.resolving import resolving_routes
from coinsgen.desk.sending_on import onward_routes
from coinsgen.desk.state import Desk
from coinsgen.model import CoinsgenError
from coinsgen.model.urls import is_web_url

_THREADS = 24

log = logging.getLogger(__name__)


def create_app(desk: Desk) -> Flask:
    app = Flask(__name__, static_folder=None)
    app.config["MAX_CONTENT_LENGTH"] = MAX_BODY_BYTES
    app.url_map.redirect_defaults = app.url_map.merge_slashes = False  # such redirects would trust the Host header
    for routes in (resolving_routes, request_routes, onward_routes):
        app.register_blueprint(routes(desk))
    static_files, policy = desk.theme.static_files(), _content_policy(desk)

    @app.get("/static/<path:name>")
    def static_file(name: str) -> Response:
        return send_file((static_files.get(name) or abort(404)).resolve(), max_age=3600)

    @app.get("/logo")
    def logo() -> Response:
        return send_file(desk.logo_file or abort(404), max_age=3600)

    @app.after_request
    def protect(response: Response) -> Response:
        response.headers["Content-Security-Policy"] = policy + (
            "" if "posts_elsewhere" in g else "; form-action 'self'"
        )
        response.headers["X-Content-Type-Options"] = "nosniff"
        response.headers["Referrer-Policy"] = "strict-origin"
        response.headers.setdefault("Cache-Control", "no-store")
        if "visitor" in g:
            is_secure = desk.library.desk.startswith("https:")
            response.set_cookie(COOKIE, g.visitor, httponly=True, samesite="Lax", secure=is_secure)
        return response

    @app.errorhandler(Exception)
    def explain(error: Exception) -> ResponseReturnValue:
        if not isinstance(error, HTTPException):
            # Where it happened, but not the exception's text, which may hold a patron's.
            where = "".join(traceback.format_tb(error.__traceback__))
            log.error("%s in %s\n%s", type(error).__name__, request.endpoint, where)
            error = InternalServerError()
        strings = desk.theme.strings
        message = strings.get(f"desk_error_{error.code}", strings["desk_error"])
        return desk.page("error", error.name, message=message), error.code or 500, error.get_headers()

    return app


def _content_policy(desk: Desk) -> str:
    """The only inline style is that of the site's own colours."""
    styles = re.findall(r"<style[^>]*>(.*?)</style>", desk.theme.render("partials/colors.html"), re.DOTALL)
    digests = (base64.b64encode(hashlib.sha256(style.encode()).digest()).decode() for style in styles)
    logo_origin = "/".join(desk.config.logo.split("/")[:3]) if is_web_url(desk.config.logo) else ""
    directives = (
        "default-src 'none'",
        "script-src 'self'",
        " ".join(["style-src 'self'", *(f"'sha256-{digest}'" for digest in digests)]),
        f"img-src 'self' data: {logo_origin}".strip(),
        "font-src 'self'",
        "base-uri 'none'",
        "frame-ancestors 'none'",
    )
    return "; ".join(directives)


def make_server(desk: Desk, host: str, port: int) -> Any:
    app = create_app(desk)
    try:
        return create_server(
            app,
            host=host,
            port=port,
            threads=_THREADS,
            ident="",
            channel_timeout=30,
            connection_limit=500,
            max_request_body_size=MAX_BODY_BYTES,
            max_request_header_size=MAX_HEADER_BYTES,
            clear_untrusted_proxy_headers=False,  # guards.Proxies decides whom to believe
        )
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise CoinsgenError("port-in-use", f"cannot listen on {host}:{port} ({cause}); try another --port") from None
