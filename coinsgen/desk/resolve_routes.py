"""The routes that find a work: the citation finder, the page of results, and the holdings as JSON."""

import msgspec
from flask import Blueprint, Response, jsonify, request
from flask.typing import ResponseReturnValue

from coinsgen.config.desk import LOAN
from coinsgen.desk.availability import Availability
from coinsgen.desk.components import Desk
from coinsgen.desk.form_routes import new_form_variables
from coinsgen.desk.link_routes import service_menu
from coinsgen.desk.openurls import query_for, request_openurl
from coinsgen.model.catalogue_title import CatalogueTitle
from coinsgen.model.identifiers import parse_identifier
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
        if raw_identifier := openurl.context.get("lookup"):
            identifier = parse_identifier(raw_identifier)
            if not identifier:
                return desk.render_finder(openurl, "desk_bad_identifier"), 422
            openurl = from_pairs([(identifier.kind, identifier.value)])
        if not openurl.names_a_work:
            return desk.render_finder(openurl, "desk_no_work"), 422
        desk.enforce_lookup_limit()
        return _render_results(desk, desk.availability.look_up(openurl))

    @routes.route("/holdings.json", methods=["GET", "POST"])
    def holdings() -> Response:
        openurl = request_openurl()
        desk.enforce_lookup_limit()
        if openurl.names_a_work:
            return _holdings_response(desk, desk.availability.look_up(openurl))
        return _holdings_response(desk, Availability(openurl.entry, openurl.context))

    return routes


def _render_results(desk: Desk, availability: Availability) -> str:
    entry = availability.entry
    return desk.render_page(
        "resolved",
        entry.title.plain or desk.theme.strings["desk_finder"],
        entry=entry,
        found=availability,
        state=_state_name(desk, availability.outcome),
        is_in_a_journal=CatalogueTitle.of(entry).is_journal,
        services=service_menu(desk),
        query=query_for(entry),
        **new_form_variables(desk, desk.forms[LOAN], entry),
    )


def _holdings_response(desk: Desk, availability: Availability) -> Response:
    """Return a work's availability as JSON, which pages of the origins in `desk.allowed_origins` may read."""
    outcome = availability.outcome
    online_copies = outcome.copies if isinstance(outcome, FullText) else ()
    response = jsonify(
        state=_state_name(desk, outcome),
        online=msgspec.to_builtins(online_copies),
        shelved=msgspec.to_builtins(availability.shelved),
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
