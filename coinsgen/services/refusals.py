"""Quoting a service's reason for turning the client away, without the keys that the request carried."""

import json
import re
from collections.abc import Mapping
from urllib.parse import parse_qsl, quote_plus, urlsplit

# Enough to explain a refusal, without filling the terminal.
_MAX_QUOTE_LENGTH = 300
_MESSAGE_FIELDS = ("message", "error_description", "user-message", "error")
_SECRET_NAME = re.compile("key|token|authorization|password|secret", re.IGNORECASE)


def quote_refusal(body: bytes, url: str, form: str | None, headers: Mapping[str, str]) -> str:
    """Return the explanation in the reply to a request, on one line, or an empty string if it has none."""
    text = _explanation(body.decode(errors="replace"))
    sent = [*parse_qsl(urlsplit(url).query), *parse_qsl(form or ""), *headers.items()]
    for name, value in sent:
        if _SECRET_NAME.search(name) and (secret := value.removeprefix("Bearer ").strip()):
            text = text.replace(secret, "…").replace(quote_plus(secret), "…")
    return "".join(filter(str.isprintable, " ".join(text.split())))[:_MAX_QUOTE_LENGTH]


def _explanation(body: str) -> str:
    try:
        fields = json.loads(body)
    except (ValueError, RecursionError):
        return "" if body.lstrip().startswith("<") else body
    if not isinstance(fields, dict):
        return ""
    return next((fields[name] for name in _MESSAGE_FIELDS if isinstance(fields.get(name), str)), "")
