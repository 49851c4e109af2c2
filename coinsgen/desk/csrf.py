"""Tokens that protect the desk's forms against cross-site request forgery (CSRF) and against being stored twice.

Each browser gets a random visitor ID in a cookie, and each form gets a token that is signed for that ID.
Another site cannot read the cookie, so it cannot make a form that the desk accepts.
"""

import datetime
import hashlib
import json
import re
import secrets
from collections.abc import Iterable

from flask import g, request
from itsdangerous import Signer, base64_decode, base64_encode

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

    def new_csrf_token(self, visitor: str, openurl: str = "") -> str:
        """Return a token that is different every time, and valid only for this visitor ID.

        It carries the OpenURL that filled in the form, so that this outlasts each step in any theme's templates.
        """
        content = f"{secrets.token_hex(12)}:{base64_encode(openurl).decode()}"
        return self._signer(f"csrf:{visitor}").sign(content).decode()

    def openurl_in(self, valid_token: str) -> str:
        """Return the OpenURL that a token was made with."""
        content = valid_token.rpartition(".")[0]
        return base64_decode(content.partition(":")[2]).decode()

    def is_valid_csrf_token(self, token: str, visitor: str) -> bool:
        """Return whether the token was made with this secret for this visitor ID."""
        return self._signer(f"csrf:{visitor}").validate(token)

    def submission_token(self, visitor: str, day: datetime.date, form_name: str, values: Iterable[str]) -> str:
        """Return the 64 hexadecimal digits under which a submitted form is stored.

        The same values from one browser on one day give one token, also if the form was opened anew in between.
        A patron who goes back and changes a value gets another token.
        """
        signature = self._signer("submission").get_signature(json.dumps([visitor, str(day), form_name, *values]))
        return base64_decode(signature).hex()

    def _signer(self, salt: str) -> Signer:
        """Return a signer whose signatures are not valid under any other salt."""
        return Signer(self._secret, salt=salt, key_derivation="hmac", digest_method=hashlib.sha256)
