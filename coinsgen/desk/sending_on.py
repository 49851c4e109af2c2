"""The routes that send a reader on. The OpenURL fills in an address's query, and never chooses its host."""

import json
from importlib.resources import files

from flask import Blueprint, Response, abort, g, redirect, request
from flask.typing import ResponseReturnValue

from coinsgen.config.desk import LOAN, PROBLEM
from coinsgen.desk.state import Desk, query_for, sent_openurl
from coinsgen.links.catalogue import catalogue_link
from coinsgen.links.library import refworks_export, scholar_link
from coinsgen.links.loans import loan_link
from coinsgen.links.resolver import context_link, proxy_prefix


def offered_services(desk: Desk) -> list[tuple[str, str]]:
    """The label and path of each."""
    library, strings = desk.library, desk.theme.strings
    listed = [
        (strings["desk_resolver"], "go/resolver", desk.config.resolver.base),
        (strings["menu_catalogue"], "go/catalogue", library.catalogue),
        (strings["menu_ill"], "go/ill", True),
        *((form.title, form.path, form.name not in {LOAN, PROBLEM}) for form in desk.forms.values()),
        (strings["menu_scholar"], "go/scholar", library.scholar),
        (strings["menu_refworks"], "go/refworks", library.refworks),
        (strings["menu_problem"], "problem", True),
        (strings["menu_persistent"], "link", library.persistent_link),
    ]
    return [(label, path) for label, path, is_offered in listed if is_offered]


def onward_routes(desk: Desk) -> Blueprint:
    routes = Blueprint("onward", __name__)
    library, resolver, strings = desk.library, desk.config.resolver, desk.theme.strings
    proxy = library.proxy or resolver.proxy

    def onward(address: str) -> ResponseReturnValue:
        if address:
            return redirect(address, 303)
        return desk.page("finder", strings["desk_finder"], openurl=sent_openurl(), alert="desk_no_work"), 422

    @routes.route("/go/resolver", methods=["GET", "POST"])
    def to_resolver() -> ResponseReturnValue:
        context = sent_openurl().context
        return onward(context_link(context, resolver) if resolver.base else f"../resolve?{query_for(context)}")

    @routes.route("/go/catalogue", methods=["GET", "POST"])
    def to_catalogue() -> ResponseReturnValue:
        catalogue = library.catalogue or abort(404)
        return onward(catalogue_link(desk.work_asked_for(), catalogue))

    @routes.route("/go/ill", methods=["GET", "POST"])
    def to_loans() -> ResponseReturnValue:
        if desk.loan_system:
            return onward(loan_link(desk.work_asked_for(), desk.loan_system, desk.referrer))
        return onward(f"../request?{query_for(sent_openurl().context)}")

    @routes.route("/go/scholar", methods=["GET", "POST"])
    def to_scholar() -> ResponseReturnValue:
        return onward(scholar_link(desk.work_asked_for()))

    @routes.route("/go/refworks", methods=["GET", "POST"])
    def to_refworks() -> str:
        # A browser holds every redirect of a form to the policy, and a proxy's sign-on leads through several hosts.
        g.posts_elsewhere = True
        entry = desk.work_asked_for()
        return desk.page("export", strings["menu_refworks"], entry=entry, link=refworks_export(entry, proxy))

    @routes.route("/link", methods=["GET", "POST"])
    def persistent_link() -> str:
        openurl = sent_openurl()
        own = f"{(library.desk or request.url_root).rstrip('/')}/go/resolver"
        base = f"{desk.config.base_url}find/" if desk.config.url and not library.desk else own
        # Keys beyond the work's own may name the reader or their session, and this link is for sharing.
        link = f"{base}?{query_for(openurl.entry)}"
        return desk.page("link", strings["menu_persistent"], entry=openurl.entry, link=link)

    @routes.get("/header.js")
    def header_script() -> Response:
        words = {name: strings[name] for name in ("menu", "holding_shelf", "holding_catalogued", "peer_reviewed")}
        services = [service for service in offered_services(desk) if service[1] != "go/resolver"]
        settings = {"services": services, "proxy": proxy_prefix(proxy), "words": words}
        return _script(_source("header.js").replace("/* settings */ {}", json.dumps(settings)))

    @routes.get("/export.js")
    def export_script() -> Response:
        return _script(_source("export.js"))

    return routes


def _source(name: str) -> str:
    return files("coinsgen.desk").joinpath(name).read_text("utf-8")


def _script(text: str) -> Response:
    return Response(text, mimetype="text/javascript", headers={"Cache-Control": "max-age=600"})
