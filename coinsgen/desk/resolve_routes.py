"""The routes that find a work: the citation finder, the page of results, and the holdings as JSON."""

import msgspec
from flask import Blueprint, Response, jsonify, request
from flask.typing import ResponseReturnValue
from markupsafe import Markup
from werkzeug.exceptions import TooManyRequests

from coinsgen.config.desk import LOAN
from coinsgen.desk.availability import Availability
from coinsgen.desk.components import Desk
from coinsgen.desk.form_routes import new_form_variables
from coinsgen.desk.link_routes import service_menu
from coinsgen.desk.offers import Offers, place_in_words
from coinsgen.desk.openurls import query_as_it_came, query_for, request_openurl
from coinsgen.model.catalogue_title import CatalogueTitle
from coinsgen.model.identifiers import doi_url, parse_identifier
from coinsgen.openurl import coins_span, context_for_span
from coinsgen.openurl.parsing import from_pairs
from coinsgen.services.resolvers import FullText, NoFullText, Outcome, ResolverDiagnostic, SeveralResults

_STATE_NAMES = {
    FullText: "full_text",
    NoFullText: "no_full_text",
    SeveralResults: "several",
    ResolverDiagnostic: "diagnostic",
}


def resolve_routes(desk: Desk) -> Blueprint:
    """Return the routes /, /resolve and /holdings.json."""
    routes = Blueprint("resolve", __name__)

    @routes.route("/", methods=["GET", "POST"])
    def finder() -> str:
        return desk.render_finder(request_openurl())

    @routes.route("/resolve", methods=["GET", "POST"])
    def resolve() -> ResponseReturnValue:
        openurl = request_openurl()
        # "lookup" is the finder's box for a DOI, PMID or ISBN.
        came = query_as_it_came()
        if raw_identifier := openurl.context.get("lookup"):
            identifier = parse_identifier(raw_identifier)
            if not identifier:
                return desk.render_finder(openurl, "desk_bad_identifier"), 422
            openurl = from_pairs([(identifier.kind, identifier.value)])
            came = query_for(openurl.context)
        if not openurl.names_a_work:
            return desk.render_finder(openurl, "desk_no_work"), 422
        if wait := desk.count_lookup():
            page = _render_results(desk, Availability(openurl.entry, openurl.context), came, alert="desk_error_429")
            return page, 429, {"Retry-After": str(wait)}
        return _render_results(desk, desk.availability.look_up(openurl), came)

    @routes.route("/holdings.json", methods=["GET", "POST"])
    def holdings() -> Response:
        openurl = request_openurl()
        if wait := desk.count_lookup():
            raise TooManyRequests(retry_after=wait)
        if openurl.names_a_work:
            return _holdings_response(desk, desk.availability.look_up(openurl))
        return _holdings_response(desk, Availability(openurl.entry, openurl.context))

    return routes


def _render_results(desk: Desk, availability: Availability, came: str, alert: str = "") -> str:
    """Render the page of results. `came` is the OpenURL as it came, for a problem report."""
    entry = availability.entry
    return desk.render_page(
        "resolved",
        entry.title.plain or desk.theme.strings["desk_finder"],
        entry=entry,
        found=availability,
        offers=Offers.of(availability),
        state="not_found" if availability.is_unknown_identifier else _state_name(desk, availability.outcome),
        alert=alert,
        came=came,
        doi_url=doi_url(entry.doi) if entry.doi and not availability.is_unknown_identifier else "",
        coins=Markup(coins_span(context_for_span(entry, desk.referrer))) if entry.title else "",
        is_in_a_journal=CatalogueTitle.of(entry).is_journal,
        services=service_menu(desk),
        query=query_for(entry),
        **new_form_variables(desk, desk.forms[LOAN], entry),
    )


def _holdings_response(desk: Desk, availability: Availability) -> Response:
    """Return a work's availability as JSON, which pages of the origins in `desk.allowed_origins` may read."""
    offers, strings = Offers.of(availability), desk.theme.strings
    response = jsonify(
        state=_state_name(desk, availability.outcome),
        online=msgspec.to_builtins(offers.online),
        free=msgspec.to_builtins(offers.free),
        shelved=[msgspec.to_builtins(item) | {"place": place_in_words(item, strings)} for item in offers.shelved],
        peer_reviewed=availability.is_peer_reviewed,
    )
    response.vary.add("Origin")
    allowed_origins = {origin.rstrip("/").lower() for origin in desk.settings.allowed_origins}
    if request.origin in allowed_origins:
        response.access_control_allow_origin = request.origin
    return response


def _state_name(desk: Desk, outcome: Outcome | None) -> str:
    """Return the name by which templates and /holdings.json know a link resolver's outcome, or the lack of one."""
    if outcome is None:
        return "no_answer" if desk.library.resolver_api else "not_asked"
    return _STATE_NAMES[type(outcome)]
