"""The routes of the forms, on which a patron fills in, previews and sends a loan request or a problem report."""

import datetime
import logging
from typing import Any

from flask import Blueprint, abort, request
from flask.typing import ResponseReturnValue

from coinsgen.config.desk import LOAN, PROBLEM
from coinsgen.desk.components import Desk
from coinsgen.desk.csrf import visitor_id
from coinsgen.desk.database import StorageError
from coinsgen.desk.forms import MAX_TEXT_LENGTH, Form, citation_values
from coinsgen.desk.openurls import query_for, request_openurl
from coinsgen.desk.proxies import client_key, sign_on_values
from coinsgen.desk.storage import FieldValue
from coinsgen.model import Entry
from coinsgen.openurl import ContextObject, context_for_resolver

# It travels in every step of a form, whose body is limited.
_MAX_OPENURL_LENGTH = 8000

log = logging.getLogger(__name__)


def form_routes(desk: Desk) -> Blueprint:
    """Return the routes /request, /request/NAME and /problem."""
    routes = Blueprint("forms", __name__)

    @routes.route("/request", methods=["GET", "POST"], defaults={"name": LOAN})
    @routes.route("/problem", methods=["GET", "POST"], defaults={"name": PROBLEM})
    @routes.route("/request/<name>", methods=["GET", "POST"])
    def form_page(name: str) -> ResponseReturnValue:
        if name not in desk.forms:
            abort(404)
        form = desk.forms[name]
        request.get_data()  # caches the body for the OpenURL parser, since `request.form` would use it up
        if step := request.form.get("_step"):
            return _handle_button(desk, form, step)
        entry = desk.requested_entry()
        return desk.render_page("form", form.title, entry=entry, **new_form_variables(desk, form, entry))

    return routes


def new_form_variables(desk: Desk, form: Form, entry: Entry) -> dict[str, Any]:
    """Return the template variables of a form that is shown for the first time, filled in from an entry."""
    # Staff need the OpenURL without any repairs, to reproduce a broken link.
    raw_openurl = (request.query_string or request.get_data()).decode(errors="replace")
    values = citation_values(entry) | {"openurl": raw_openurl[:MAX_TEXT_LENGTH]}
    # A loan request keeps only the work and the link's source, since other keys may name the reader.
    source = [("rfr_id", referrer) for referrer in request_openurl().get_all("rfr_id")[:1]]
    followed = query_for(ContextObject((*context_for_resolver(entry).pairs, *source)))
    followed = followed if len(followed) <= _MAX_OPENURL_LENGTH else ""
    return _form_variables(desk, form, values, desk.tokens.new_csrf_token(visitor_id(), followed))


def _form_variables(desk: Desk, form: Form, raw_values: dict[str, str], csrf_token: str) -> dict[str, Any]:
    """Return the template variables of a form. What a sign-on proxy says of the patron overrides `raw_values`."""
    sign_on = sign_on_values(desk.settings)
    return {
        "form": form,
        "values": form.normalize(raw_values | sign_on),
        "fixed": sign_on.keys(),  # the fields that are read-only
        "ticket": csrf_token,
        "faults": {},  # the validation errors
    }


def _handle_button(desk: Desk, form: Form, step: str) -> ResponseReturnValue:
    """Answer a posted form, whose `step` is "edit", "preview" or "send". Every reply keeps what the patron typed."""
    raw_values = request.form.to_dict()
    csrf_token = request.form.get("_ticket", "")
    if not desk.tokens.is_valid_csrf_token(csrf_token, visitor_id()):
        variables = _form_variables(desk, form, raw_values, desk.tokens.new_csrf_token(visitor_id()))
        return desk.render_page("form", form.title, alert="desk_stale", **variables), 403

    variables = _form_variables(desk, form, raw_values, csrf_token)
    if step == "edit":
        return desk.render_page("form", form.title, **variables)
    if errors := form.errors_in(variables["values"]):
        variables["faults"] = errors
        return desk.render_page("form", form.title, **variables), 422
    if step == "send":
        return _submit(desk, form, variables)
    return desk.render_page("preview", form.title, **variables)


def _submit(desk: Desk, form: Form, variables: dict[str, Any]) -> ResponseReturnValue:
    """Store a valid form once and show its reference number. `variables` are the result of `_form_variables`."""
    values = variables["values"]
    today = datetime.date.today()
    token, yesterdays_token = (
        desk.tokens.submission_token(visitor_id(), day, form.name, values.values())
        for day in (today, today - datetime.timedelta(days=1))
    )
    try:
        stored = desk.storage.find(token) or desk.storage.find(yesterdays_token)
        if stored is None:
            if wait := desk.submission_limiter.acquire(client_key()):
                page = desk.render_page("preview", form.title, alert="desk_too_many", **variables)
                return page, 429, {"Retry-After": str(wait)}
            answers = [FieldValue(field.name, field.label, values[field.name]) for field in form.fields]
            if "openurl" not in values:
                label = desk.theme.strings["desk_field_openurl"]
                answers.append(FieldValue("openurl", label, desk.tokens.openurl_in(variables["ticket"])))
            stored = desk.storage.add(token, form.name, answers)
            log.info("%s was stored", stored.reference)
    except StorageError as error:
        log.error("%s", error.diagnostic.message)
        return desk.render_page("preview", form.title, alert="desk_not_stored", **variables), 503
    desk.outbox.wake()
    return desk.render_page("done", form.title, reference=stored.reference, **variables)
