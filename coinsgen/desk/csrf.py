"""Tokens that protect the desk's forms against cross-site request forgery (CSRF) and against being stored twice.

Each browser gets a random visitor ID in a cookie, and each form gets a token that is signed for that ID.
Another site cannot read the cookie, so it cannot make a form that the desk accepts.
"""

import hashlib
import json
import re
import secrets
from collections.abc import Iterable

from flask import g, request
from itsdangerous import Signer, base64_decode

VISITOR_COOKIE = "coinsgen_desk"

# Sixteen random bytes in hexadecimal, as `visitor_id` makes them.
_VISITOR_ID = re.compile("[0-9a-f]{32}")


def visitor_id() -> str:
    """Return the ID in the current request's cookie, or a new ID if there is no valid one.

    The ID is kept in `flask.g.visitor_id`, from where the application sets the response's cookie.
    """
    if "visitor_id" not in g:
        cookie = request.cookies.get(VISITOR_COOKIE, "")
        g.visitor_id = cookie if _VISITOR_ID.fullmatch(cookie) else secrets.token_hex(16)
    return str(g.visitor_id)


class FormTokens:
    """Makes and checks the tokens of forms, which it signs with the desk's secret."""

    def __init__(self, secret: str) -> None:
        self._secret = secret

    def new_csrf_token(self, visitor: str) -> str:
        """Return a token that is different every time, and valid only for this visitor ID."""
        return self._signer(f"csrf:{visitor}").sign(secrets.token_hex(12)).decode()

    def is_valid_csrf_token(self, token: str, visitor: str) -> bool:
        """Return whether the token was made with this secret for this visitor ID."""
        return self._signer(f"csrf:{visitor}").validate(token)

    def submission_token(self, csrf_token: str, form_name: str, values: Iterable[str]) -> str:
        """Return the 64 hexadecimal digits under which a submitted form is stored.

        A double click sends the same CSRF token and values twice, so it gives one token and one stored request.
        A patron who goes back and changes a value gets another token.
        """
        signature = self._signer("submission").get_signature(json.dumps([csrf_token, form_name, *values]))
        return base64_decode(signature).hex()

    def _signer(self, salt: str) -> Signer:
        """Return a signer whose signatures are not valid under any other salt."""
        return Signer(self._secret, salt=salt, key_derivation="hmac", digest_method=hashlib.sha256)
