"""The desk as a Flask application, and the Waitress server that runs it."""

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

from coinsgen.desk.availability import MAX_WAITING_PAGES
from coinsgen.desk.components import Desk
from coinsgen.desk.csrf import VISITOR_COOKIE
from coinsgen.desk.form_routes import form_routes
from coinsgen.desk.link_routes import link_routes
from coinsgen.desk.proxies import ProxyMiddleware
from coinsgen.desk.resolve_routes import resolve_routes
from coinsgen.model import CoinsgenError
from coinsgen.model.urls import is_web_url

# These limits keep a public server's use of memory and sockets small, and are generous for an OpenURL or a form.
_MAX_BODY_BYTES = 64 * 1024
# A body up to this size gets the desk's own page, which says that it is too long. A larger one is cut off.
_MAX_RECEIVED_BYTES = 1024 * 1024
_MAX_HEADER_BYTES = 16 * 1024
_MAX_CONNECTIONS = 500
_IDLE_CONNECTION_SECONDS = 30
# Enough for every page that may wait for a registry or another service, and some more that are always free for forms.
_THREADS = 2 * MAX_WAITING_PAGES + 16
_STATIC_CACHE_SECONDS = 3600

# Captures "a { color: red }" in "<style>a { color: red }</style>".
_STYLE_CONTENT = re.compile(r"<style[^>]*>(.*?)</style>", re.DOTALL)

log = logging.getLogger(__name__)


def create_app(desk: Desk) -> Flask:
    """Return the web application that serves all of a desk's routes."""
    app = Flask(__name__, static_folder=None)
    app.wsgi_app = ProxyMiddleware(app.wsgi_app, desk.settings.trusted_proxies)  # type: ignore[method-assign]
    app.config["MAX_CONTENT_LENGTH"] = _MAX_BODY_BYTES
    # Flask's automatic redirects would trust the Host header.
    app.url_map.redirect_defaults = False
    app.url_map.merge_slashes = False
    app.register_blueprint(resolve_routes(desk))
    app.register_blueprint(form_routes(desk))
    app.register_blueprint(link_routes(desk))
    _add_static_routes(app, desk)
    _add_security_headers(app, desk)
    _add_error_page(app, desk)
    return app


def _add_static_routes(app: Flask, desk: Desk) -> None:
    """Serve the theme's static files and the site's logo."""
    static_files = desk.theme.static_files()

    @app.get("/static/<path:name>")
    def static_file(name: str) -> Response:
        if name not in static_files:
            abort(404)
        return send_file(static_files[name].resolve(), max_age=_STATIC_CACHE_SECONDS)

    @app.get("/logo")
    def logo() -> Response:
        if desk.logo_file is None:
            abort(404)
        return send_file(desk.logo_file, max_age=_STATIC_CACHE_SECONDS)


def _add_security_headers(app: Flask, desk: Desk) -> None:
    """Give every response its security headers, and the visitor's cookie if the page has a form that needs it."""
    policy = _content_security_policy(desk)
    is_https = desk.library.desk.startswith("https:")

    @app.after_request
    def set_headers(response: Response) -> Response:
        form_policy = "" if "form_posts_to_another_host" in g else "; form-action 'self'"
        response.headers["Content-Security-Policy"] = policy + form_policy
        response.headers["X-Content-Type-Options"] = "nosniff"
        response.headers["Referrer-Policy"] = "strict-origin"
        response.headers.setdefault("Cache-Control", "no-store")
        if "visitor_id" in g:
            response.set_cookie(VISITOR_COOKIE, g.visitor_id, httponly=True, samesite="Lax", secure=is_https)
        return response


def _add_error_page(app: Flask, desk: Desk) -> None:
    """Answer every error with a page of the theme, and log those that were not expected."""

    @app.errorhandler(Exception)
    def error_page(error: Exception) -> ResponseReturnValue:
        if not isinstance(error, HTTPException):
            # The exception's message is not logged, since it may hold what a patron typed.
            stack = "".join(traceback.format_tb(error.__traceback__))
            log.error("%s in %s\n%s", type(error).__name__, request.endpoint, stack)
            error = InternalServerError()
        strings = desk.theme.strings
        message = strings.get(f"desk_error_{error.code}", strings["desk_error"])
        return (
            desk.render_page("error", strings["desk_error_title"] or error.name, message=message),
            error.code or 500,
            error.get_headers(),
        )


def _content_security_policy(desk: Desk) -> str:
    """Return a policy that allows only the desk's own files, the logo and the inline style with the site's colours."""
    inline_styles = _STYLE_CONTENT.findall(desk.theme.render("partials/colors.html"))
    style_sources = ["'self'", *map(_hash_source, inline_styles)]
    image_sources = ["'self'", "data:"]
    if is_web_url(desk.config.logo):
        scheme_and_host = desk.config.logo.split("/")[:3]
        image_sources.append("/".join(scheme_and_host))
    directives = (
        "default-src 'none'",
        "script-src 'self'",
        f"style-src {' '.join(style_sources)}",
        f"img-src {' '.join(image_sources)}".strip(),
        "font-src 'self'",
        "base-uri 'none'",
        "frame-ancestors 'none'",
    )
    return "; ".join(directives)


def _hash_source(inline_style: str) -> str:
    """Return the expression by which a Content-Security-Policy allows exactly this inline style."""
    digest = hashlib.sha256(inline_style.encode()).digest()
    return f"'sha256-{base64.b64encode(digest).decode()}'"


def make_server(desk: Desk, host: str, port: int) -> Any:
    """Return a Waitress server that listens on the port. Its `run()` serves the desk until the process is stopped."""
    app = create_app(desk)
    try:
        return create_server(
            app,
            host=host,
            port=port,
            threads=_THREADS,
            ident="",
            channel_timeout=_IDLE_CONNECTION_SECONDS,
            connection_limit=_MAX_CONNECTIONS,
            max_request_body_size=_MAX_RECEIVED_BYTES,
            max_request_header_size=_MAX_HEADER_BYTES,
            # ProxyMiddleware must see X-Forwarded-For, and clears the untrusted headers itself.
            clear_untrusted_proxy_headers=False,
        )
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise CoinsgenError("port-in-use", f"cannot listen on {host}:{port} ({cause}); try another --port") from None
