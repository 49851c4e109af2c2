"""The routes that lead a reader to other services, and the script that offers those services on other pages.

An OpenURL only fills in the query of a link. The link's host always comes from the settings.
"""

import json
from importlib.resources import files

from flask import Blueprint, Response, abort, g, redirect, request
from flask.typing import ResponseReturnValue

from coinsgen.desk.components import Desk
from coinsgen.desk.openurls import query_for, request_openurl
from coinsgen.links.catalogue import catalogue_link
from coinsgen.links.library import refworks_export, scholar_link
from coinsgen.links.loans import loan_link
from coinsgen.links.resolver import context_link
from coinsgen.links.urls import proxy_prefix

# The theme strings that header.js shows.
_HEADER_STRINGS = (
    "menu",
    "holding_free",
    "holding_shelf",
    "peer_reviewed",
    "version_published",
    "version_accepted",
    "version_submitted",
)
# header.js holds settings, so a change must reach browsers soon.
_SCRIPT_CACHE_SECONDS = 600


def service_menu(desk: Desk) -> list[tuple[str, str]]:
    """Return the label and the relative URL of each service that the desk offers for a work, in the menu's order."""
    library, strings = desk.library, desk.theme.strings
    menu = []
    if desk.config.resolver.base:
        menu.append((strings["desk_resolver"], "go/resolver"))
    if library.catalogue:
        menu.append((strings["menu_catalogue"], "go/catalogue"))
    menu.append((strings["menu_ill"], "go/ill"))
    menu.extend((form.title, form.path) for form in desk.forms.values() if not form.is_built_in)
    if library.scholar:
        menu.append((strings["menu_scholar"], "go/scholar"))
    if library.refworks:
        menu.append((strings["menu_refworks"], "go/refworks"))
    menu.append((strings["menu_problem"], "problem"))
    if library.persistent_link:
        menu.append((strings["menu_persistent"], "link"))
    return menu


def link_routes(desk: Desk) -> Blueprint:
    """Return the routes /go/SERVICE, /link, /header.js and /export.js."""
    routes = Blueprint("links", __name__)
    library, resolver, strings = desk.library, desk.config.resolver, desk.theme.strings
    proxy = library.proxy or resolver.proxy

    @routes.route("/go/resolver", methods=["GET", "POST"])
    def to_resolver() -> ResponseReturnValue:
        context = request_openurl().context
        if resolver.base:
            return _redirect_or_ask_again(desk, context_link(context, resolver))
        return redirect(f"../resolve?{query_for(context)}", 303)

    @routes.route("/go/catalogue", methods=["GET", "POST"])
    def to_catalogue() -> ResponseReturnValue:
        if not library.catalogue:
            abort(404)
        return _redirect_or_ask_again(desk, catalogue_link(desk.requested_entry(), library.catalogue))

    @routes.route("/go/ill", methods=["GET", "POST"])
    def to_loans() -> ResponseReturnValue:
        if desk.loan_system:
            return _redirect_or_ask_again(desk, loan_link(desk.requested_entry(), desk.loan_system, desk.referrer))
        return redirect(f"../request?{query_for(request_openurl().context)}", 303)

    @routes.route("/go/scholar", methods=["GET", "POST"])
    def to_scholar() -> ResponseReturnValue:
        return _redirect_or_ask_again(desk, scholar_link(desk.requested_entry()))

    @routes.route("/go/refworks", methods=["GET", "POST"])
    def to_refworks() -> str:
        # This lifts the policy's `form-action`. A browser applies it to every redirect of a form,
        # and a proxy's sign-on leads through several hosts.
        g.form_posts_to_another_host = True
        entry = desk.requested_entry()
        return desk.render_page("export", strings["menu_refworks"], entry=entry, link=refworks_export(entry, proxy))

    @routes.route("/link", methods=["GET", "POST"])
    def persistent_link() -> str:
        # The link is for sharing, so it has only the work's keys. Other keys may name the reader.
        entry = request_openurl().entry
        link = f"{_persistent_link_base(desk)}?{query_for(entry)}"
        return desk.render_page("link", strings["menu_persistent"], entry=entry, link=link)

    @routes.get("/header.js")
    def header_script() -> Response:
        settings = {
            # The script runs on the link resolver's own page, which needs no link to itself.
            "services": [(label, path) for label, path in service_menu(desk) if path != "go/resolver"],
            "proxy": proxy_prefix(proxy),
            "words": {name: strings[name] for name in _HEADER_STRINGS},
        }
        return _script_response(_read_script("header.js").replace("/* settings */ {}", json.dumps(settings)))

    @routes.get("/export.js")
    def export_script() -> Response:
        return _script_response(_read_script("export.js"))

    return routes


def _redirect_or_ask_again(desk: Desk, url: str) -> ResponseReturnValue:
    """Redirect to a URL. If it is empty, because the citation said too little, show the citation finder instead."""
    if not url:
        return desk.render_finder(request_openurl(), "desk_no_work"), 422
    return redirect(url, 303)


def _persistent_link_base(desk: Desk) -> str:
    """Return the URL to which a persistent link adds its query: the desk's, or else the static site's finder."""
    if desk.config.url and not desk.library.desk:
        return f"{desk.config.base_url}find/"
    desk_url = desk.library.desk or request.url_root
    return f"{desk_url.rstrip('/')}/go/resolver"


def _read_script(name: str) -> str:
    return files("coinsgen.desk").joinpath(name).read_text("utf-8")


def _script_response(script: str) -> Response:
    return Response(script, mimetype="text/javascript", headers={"Cache-Control": f"max-age={_SCRIPT_CACHE_SECONDS}"})
