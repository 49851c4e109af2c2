"""The routes that find a work: the citation finder, the resolver's outcome, and holdings for other pages."""

import msgspec
from flask import Blueprint, Response, jsonify, request
from flask.typing import ResponseReturnValue

from coinsgen.config.desk import LOAN
from coinsgen.desk.enquiry import Findings
from coinsgen.desk.requesting import blank_form
from coinsgen.desk.sending_on import offered_services
from coinsgen.desk.state import Desk, query_for, sent_openurl
from coinsgen.model.catalogue_title import CatalogueTitle
from coinsgen.model.identifiers import parse_identifier
from coinsgen.openurl.parsing import OpenURL, from_pairs
from coinsgen.services.resolvers import FullText, NoFullText, ResolverDiagnostic, SeveralResults

_STATES = {
    FullText: "full_text",
    NoFullText: "no_full_text",
    SeveralResults: "several",
    ResolverDiagnostic: "diagnostic",
}


def resolving_routes(desk: Desk) -> Blueprint:
    routes = Blueprint("resolving", __name__)
    strings = desk.theme.strings

    def finder(openurl: OpenURL, alert: str = "") -> str:
        return desk.page("finder", strings["desk_finder"], openurl=openurl, alert=alert)

    @routes.route("/", methods=["GET", "POST"])
    def find() -> str:
        return finder(sent_openurl())

    @routes.route("/resolve", methods=["GET", "POST"])
    def resolve() -> ResponseReturnValue:
        openurl = sent_openurl()
        if typed := openurl.context.get("lookup"):
            if not (identifier := parse_identifier(typed)):
                return finder(openurl, "desk_bad_identifier"), 422
            openurl = from_pairs([(identifier.kind, identifier.value)])
        if not openurl.names_a_work:
            return finder(openurl, "desk_no_work"), 422
        desk.count_a_lookup()
        found = desk.enquirer.enquire(openurl)
        return desk.page(
            "resolved",
            found.entry.title.plain or strings["desk_finder"],
            entry=found.entry,
            found=found,
            state=_state(desk, found),
            is_in_a_journal=CatalogueTitle.of(found.entry).is_journal,
            services=offered_services(desk),
            query=query_for(found.entry),
            **blank_form(desk, desk.forms[LOAN], found.entry),
        )

    @routes.route("/holdings.json", methods=["GET", "POST"])
    def holdings() -> Response:
        openurl = sent_openurl()
        desk.count_a_lookup()
        found = desk.enquirer.enquire(openurl) if openurl.names_a_work else Findings(openurl.entry, openurl.context)
        response = jsonify(
            state=_state(desk, found),
            online=msgspec.to_builtins(found.outcome.copies) if isinstance(found.outcome, FullText) else [],
            shelved=msgspec.to_builtins(found.shelved),
            peer_reviewed=found.is_peer_reviewed,
        )
        response.vary.add("Origin")
        if request.origin in {origin.rstrip("/").lower() for origin in desk.settings.allowed_origins}:
            response.access_control_allow_origin = request.origin
        return response

    return routes


def _state(desk: Desk, found: Findings) -> str:
    if found.outcome is None:
        return "no_answer" if desk.library.resolver_api else "not_asked"
    return _STATES[type(found.outcome)]
