"""The `desk` section of site.yaml. It stands apart from the desk, which a site need not have installed."""

import ipaddress
import re
from typing import Annotated, Literal

from msgspec import Meta, Struct

from coinsgen.model.urls import is_email

LOAN, PROBLEM = "request", "problem"

_NAME = re.compile(r"[a-z][a-z0-9_-]{0,39}")
_ORIGIN = re.compile(r"https?://[^\s/?#*]+/?")


def _check_addresses(key: str, addresses: tuple[str, ...]) -> None:
    for address in addresses:
        if not is_email(address):
            raise ValueError(f'{key}: "{address}" is not a plain e-mail address')


def _check_names(kind: str, names: list[str]) -> None:
    for name in names:
        if not _NAME.fullmatch(name):
            raise ValueError(f'{kind}: the name "{name}" must be lower-case letters, digits, - and _')
        if names.count(name) > 1:
            raise ValueError(f'{kind}: the name "{name}" is taken')


class ExtraField(Struct, frozen=True, kw_only=True, forbid_unknown_fields=True):
    name: str
    label: str = ""
    required: bool = False
    multiline: bool = False
    choices: tuple[str, ...] = ()


class ExtraForm(Struct, frozen=True, kw_only=True, forbid_unknown_fields=True):
    name: str
    title: str = ""
    intro: str = ""
    recipients: tuple[str, ...] = ()
    fields: tuple[ExtraField, ...] = ()

    def __post_init__(self) -> None:
        _check_addresses("recipients", self.recipients)
        _check_names("fields", [field.name for field in self.fields])


class Mail(Struct, frozen=True, kw_only=True, forbid_unknown_fields=True):
    host: str
    sender: str
    port: Annotated[int, Meta(ge=0, le=65535)] = 0  # the usual one for `security`
    security: Literal["starttls", "tls", "none"] = "starttls"
    user: str = ""

    def __post_init__(self) -> None:
        _check_addresses("sender", (self.sender,))
        if self.user and self.security == "none":
            raise ValueError("user needs `security: starttls` or `tls`, or the password would travel in the clear")


class DeskSettings(Struct, frozen=True, kw_only=True, forbid_unknown_fields=True):
    database: str = "desk.sqlite"
    recipients: tuple[str, ...] = ()
    problem_recipients: tuple[str, ...] = ()
    mail: Mail | None = None
    forms: tuple[ExtraForm, ...] = ()
    allowed_origins: tuple[str, ...] = ()
    trusted_proxies: tuple[str, ...] = ()
    name_header: str = ""
    email_header: str = ""
    timeout: Annotated[float, Meta(gt=0, le=60)] = 4.0
    submissions_per_hour: Annotated[int, Meta(ge=1)] = 20
    lookups_per_minute: Annotated[int, Meta(ge=1)] = 60

    def __post_init__(self) -> None:
        _check_addresses("recipients", self.recipients)
        _check_addresses("problem_recipients", self.problem_recipients)
        _check_names("forms", [LOAN, PROBLEM, *(form.name for form in self.forms)])
        if self.mail and not self.recipients:
            raise ValueError("mail needs `recipients` beside it")
        if (self.name_header or self.email_header) and not self.trusted_proxies:
            raise ValueError("name_header and email_header need `trusted_proxies`, or anyone could set them")
        if not all(map(_ORIGIN.fullmatch, self.allowed_origins)):
            raise ValueError("allowed_origins must each be a scheme and a host, such as https://resolver.example.edu")
        for proxy in self.trusted_proxies:
            try:
                ipaddress.ip_network(proxy, strict=False)
            except ValueError:
                raise ValueError(f'trusted_proxies: "{proxy}" is not an IP address or network') from None

    def recipients_of(self, form_name: str) -> tuple[str, ...]:
        own = {PROBLEM: self.problem_recipients, **{form.name: form.recipients for form in self.forms}}
        return own.get(form_name) or self.recipients
