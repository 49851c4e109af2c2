"""The `desk` section of site.yaml. It can be read without the packages that the desk itself needs."""

import ipaddress
import re
from typing import Annotated, Literal

from msgspec import Meta

from coinsgen.config.base import Settings
from coinsgen.model.urls import is_email

#: The name of the built-in form for an interlibrary loan.
LOAN = "request"
#: The name of the built-in form for reporting a problem.
PROBLEM = "problem"

# The name of a form or a field, such as "course-reserve". It must be safe as a part of a URL.
_NAME = re.compile(r"[a-z][a-z0-9_-]{0,39}")
# A scheme and a host with no path or wildcard, such as "https://resolver.example.edu".
_ORIGIN = re.compile(r"https?://[^\s/?#*]+/?")


def _check_emails(setting: str, emails: tuple[str, ...]) -> None:
    for email in emails:
        if not is_email(email):
            raise ValueError(f'{setting}: "{email}" is not a plain e-mail address')


def _check_names(setting: str, names: list[str]) -> None:
    """Raise ValueError unless the names of the forms or fields are well formed and all different."""
    for name in names:
        if not _NAME.fullmatch(name):
            raise ValueError(f'{setting}: the name "{name}" must be lower-case letters, digits, - and _')
        if names.count(name) > 1:
            raise ValueError(f'{setting}: the name "{name}" is taken')


class ExtraField(Settings, frozen=True, kw_only=True):
    """A question that a library adds to one of its own forms."""

    name: str  # identifies the field within its form
    label: str = ""  # the text beside the field
    required: bool = False  # whether the patron must answer
    multiline: bool = False  # whether the answer may have several lines
    choices: tuple[str, ...] = ()  # if given, the patron picks one of these
    checkbox: bool = False  # whether it is a box to tick, such as a copyright declaration

    def __post_init__(self) -> None:
        if self.checkbox and (self.choices or self.multiline):
            raise ValueError("checkbox cannot go with choices or multiline")


class ExtraForm(Settings, frozen=True, kw_only=True):
    """An item of `desk.forms`: a further loan form, or under the name "request" changes to the main one."""

    name: str  # the NAME in /request/NAME
    title: str = ""  # the heading of the form
    intro: str = ""  # the text above the fields
    recipients: tuple[str, ...] = ()  # who gets its requests, in place of `desk.recipients`
    fields: tuple[ExtraField, ...] = ()  # questions beyond those of the built-in loan form

    def __post_init__(self) -> None:
        _check_emails("recipients", self.recipients)
        _check_names("fields", [field.name for field in self.fields])


class Mail(Settings, frozen=True, kw_only=True):
    """The `desk.mail` section: the SMTP server through which requests are sent."""

    host: str  # the name of the server
    sender: str  # the e-mail address that messages come from
    port: Annotated[int, Meta(ge=0, le=65535)] = 0  # 0 means the usual port for `security`
    security: Literal["starttls", "tls", "none"] = "starttls"  # how the connection is encrypted
    user: str = ""  # the login name; its password is in the variable COINSGEN_SMTP_PASSWORD

    def __post_init__(self) -> None:
        _check_emails("sender", (self.sender,))
        if self.user and self.security == "none":
            raise ValueError("user needs `security: starttls` or `tls`, or the password would travel in the clear")


class DeskSettings(Settings, frozen=True, kw_only=True):
    """The `desk` section: how the desk stores and sends requests, and whom it trusts."""

    database: str = "desk.sqlite"  # an SQLite file, or a mysql:// or postgresql:// URL
    recipients: tuple[str, ...] = ()  # the e-mail addresses that get requests
    problem_recipients: tuple[str, ...] = ()  # who gets problem reports, in place of `recipients`
    mail: Mail | None = None  # without it, requests are only stored
    forms: tuple[ExtraForm, ...] = ()  # further loan forms
    allowed_origins: tuple[str, ...] = ()  # the sites whose pages may read /holdings.json
    trusted_proxies: tuple[str, ...] = ()  # the IP addresses or networks whose forwarded headers are believed
    name_header: str = ""  # the header in which a trusted sign-on proxy gives the patron's name
    email_header: str = ""  # the header in which it gives the patron's e-mail address
    timeout: Annotated[float, Meta(gt=0, le=60)] = 4.0  # the seconds that a page waits for all services together
    submissions_per_hour: Annotated[int, Meta(ge=1)] = 20  # the most forms that one IP address may send
    lookups_per_minute: Annotated[int, Meta(ge=1)] = 60  # the most citations that one IP address may look up

    def __post_init__(self) -> None:
        _check_emails("recipients", self.recipients)
        _check_emails("problem_recipients", self.problem_recipients)
        _check_names("forms", [PROBLEM, *(form.name for form in self.forms)])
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
        """Return who gets a form's submissions: its own recipients if it has any, or else those of the desk."""
        by_form = {form.name: form.recipients for form in self.forms}
        by_form[PROBLEM] = self.problem_recipients
        return by_form.get(form_name) or self.recipients
