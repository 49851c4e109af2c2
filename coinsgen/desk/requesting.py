"""The routes that take a request: fill in, preview, send."""

import logging

from flask import Blueprint, abort, request
from flask.typing import ResponseReturnValue

from coinsgen.config.desk import LOAN, PROBLEM
from coinsgen.desk.forms import TEXT_LENGTH, Form, filled_in
from coinsgen.desk.state import Desk
from coinsgen.desk.storage import Answer, StorageError
from coinsgen.model import Entry

log = logging.getLogger(__name__)


def form_context(desk: Desk, form: Form, values: dict[str, str], ticket: str = "") -> dict[str, object]:
    signed_on = desk.proxies.signed_on(request)
    return {
        "form": form,
        "values": form.read(values | signed_on),
        "fixed": signed_on.keys(),
        "ticket": ticket or desk.signer.ticket(desk.visitor()),
        "faults": {},
    }


def blank_form(desk: Desk, form: Form, entry: Entry) -> dict[str, object]:
    # As it came, and not as it was mended: staff need it to reproduce a broken link.
    openurl = (request.query_string or request.get_data()).decode(errors="replace")[:TEXT_LENGTH]
    return form_context(desk, form, filled_in(entry) | {"openurl": openurl})


def request_routes(desk: Desk) -> Blueprint:
    routes = Blueprint("requests", __name__)

    @routes.route("/request", methods=["GET", "POST"], defaults={"name": LOAN})
    @routes.route("/problem", methods=["GET", "POST"], defaults={"name": PROBLEM})
    @routes.route("/request/<name>", methods=["GET", "POST"])
    def take(name: str) -> ResponseReturnValue:
        form = desk.forms.get(name) or abort(404)
        request.get_data()  # kept for the OpenURL parser; reading the form alone would use it up
        if step := request.form.get("_step"):
            return _advance(desk, form, step)
        entry = desk.work_asked_for()
        return desk.page("form", form.title, entry=entry, **blank_form(desk, form, entry))

    return routes


def _advance(desk: Desk, form: Form, step: str) -> ResponseReturnValue:
    """Whatever goes wrong, the patron gets back what they typed."""
    values = form.read(request.form.to_dict() | desk.proxies.signed_on(request))
    ticket = request.form.get("_ticket", "")
    is_genuine = desk.signer.is_genuine(ticket, desk.visitor())
    context = form_context(desk, form, values, ticket if is_genuine else "")

    def show(template: str, **more: object) -> str:
        return desk.page(template, form.title, **(context | more))

    if not is_genuine:
        return show("form", alert="desk_stale"), 403
    if step == "edit":
        return show("form")
    if faults := form.faults(values):
        return show("form", faults=faults), 422
    if step != "send":
        return show("preview")
    # A second click sends the same ticket and text. Going back to change something makes a new request.
    token = desk.signer.sign(ticket, form.name, *values.values())
    try:
        if not (stored := desk.storage.find(token)):
            if wait := desk.submissions.take(desk.proxies.client(request)):
                return show("preview", alert="desk_too_many"), 429, {"Retry-After": str(wait)}
            answers = [Answer(field.name, field.label, values[field.name]) for field in form.fields]
            stored = desk.storage.add(token, form.name, answers)
            log.info("%s was stored", stored.reference)
    except StorageError as error:
        log.error("%s", error.diagnostic.message)
        return show("preview", alert="desk_not_stored"), 503
    desk.outbox.wake()
    return show("done", reference=stored.reference)
