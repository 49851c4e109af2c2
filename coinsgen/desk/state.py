"""Everything that one running desk is made of, and what its routes share."""

import os
from typing import Self

from flask import g, request
from markupsafe import Markup
from msgspec import structs
from werkzeug.exceptions import TooManyRequests

from coinsgen.config.settings import Config, LibrarySettings
from coinsgen.desk.enquiry import Enquirer
from coinsgen.desk.forms import CITATION_FIELDS, forms_of
from coinsgen.desk.guards import Allowance, Proxies, Signer
from coinsgen.desk.outbox import Outbox
from coinsgen.desk.storage import Storage
from coinsgen.links import Resolver, referrer_for
from coinsgen.links.resolver import context_link
from coinsgen.model import ConfigError, Entry
from coinsgen.model.urls import is_web_url
from coinsgen.openurl import ContextObject, context_for_resolver
from coinsgen.openurl.parsing import OpenURL, parse_openurl
from coinsgen.project.fetched.records import identifier_of
from coinsgen.project.project import Project
from coinsgen.project.theme import load_theme
from coinsgen.services.http import Http
from coinsgen.styles.web import WebStyle

DATABASE_VARIABLE = "COINSGEN_DESK_DATABASE"


def database_of(project: Project) -> str:
    """A URL, or an SQLite file's path from the project."""
    return (os.environ.get(DATABASE_VARIABLE) or project.config.desk.database).removeprefix("sqlite:///")


def open_storage(project: Project, *, create: bool = True) -> Storage:
    database = database_of(project)
    folder = (project.root / database).resolve().parent
    for published in (project.content, project.output):
        if published.resolve() != project.root.resolve() and folder.is_relative_to(published.resolve()):
            raise ConfigError("bad-setting", f"desk.database must not be in {published}, which is published")
    return Storage(database, project.root, create=create)


def query_for(work: Entry | ContextObject) -> str:
    return context_link(context_for_resolver(work) if isinstance(work, Entry) else work, Resolver())


class Desk:
    def __init__(self, project: Project) -> None:
        self.config = config = project.config
        self.settings = config.desk
        self.library = config.library or LibrarySettings()
        self.loan_system = self.library.ill if self.library.ill and self.library.ill.system != "email" else None
        self.referrer = referrer_for(self.library.desk or config.url)
        self.theme = load_theme(project)
        self.forms = forms_of(self.settings, self.theme.strings)
        self.storage = open_storage(project)
        self.outbox = Outbox(self.storage, self.settings, self.forms, self.theme)
        self._http = Http(config.contact, timeout=self.settings.timeout, retries=0, max_wait=self.settings.timeout / 2)
        self.enquirer = Enquirer(project, self._http)
        self.signer = Signer(self.storage.secret)
        self.proxies = Proxies(self.settings)
        self.submissions = Allowance(self.settings.submissions_per_hour, 3600)
        self._lookups = Allowance(self.settings.lookups_per_minute, 60)
        logos = (folder / config.logo for folder in (project.content, project.root))
        self.logo_file = next((file.resolve() for file in logos if config.logo and file.is_file()), None)
        title = self.theme.strings["desk_title"] if config.title == Config().title else config.title
        describer = WebStyle(self.theme.strings)
        self.theme.environment.globals |= {
            # With a `url`, each page would name a canonical one on the static site.
            "site": structs.replace(config, url="", title=title),
            "sends_loans_on": self.loan_system is not None,
            "home": config.url,
            "has_pages": False,
            "record": "",
            "address": "",
            "forms": self.forms,
            "citation_fields": CITATION_FIELDS,
            "query_for": query_for,
            "venue": lambda entry: Markup(describer.venue(entry)),
        }

    def __enter__(self) -> Self:
        self.outbox.start()
        return self

    def __exit__(self, *_: object) -> None:
        self.outbox.stop()
        self.enquirer.close()
        self._http.close()
        self.storage.close()

    def page(self, template: str, title: str, **context: object) -> str:
        """Every address in a page is relative, so the desk works under any path of a proxy."""
        root = "../" * (request.path.count("/") - 1) or "./"
        logo = f"{root}logo" if self.logo_file else self.config.logo if is_web_url(self.config.logo) else ""
        return self.theme.render(f"desk/{template}.html", title=title, root=root, logo=logo, **context)

    def visitor(self) -> str:
        if "visitor" not in g:
            g.visitor = self.signer.visitor(request)
        return str(g.visitor)

    def count_a_lookup(self) -> None:
        if wait := self._lookups.take(self.proxies.client(request)):
            raise TooManyRequests(retry_after=wait)

    def work_asked_for(self) -> Entry:
        """The OpenURL's work, looked up if it has only an identifier."""
        entry = sent_openurl().entry
        if entry.title or not identifier_of(entry) or self._lookups.take(self.proxies.client(request)):
            return entry
        return self.enquirer.completed(entry)


def sent_openurl() -> OpenURL:
    """From the bytes as they came, since the parser mends what a framework's decoding would destroy."""
    sent = request.query_string
    if request.mimetype == "multipart/form-data":
        sent += b"&" + ContextObject(tuple(request.form.items(multi=True))).to_kev().encode()
    elif body := request.get_data().strip():
        sent = body if body.startswith(b"<") or not sent else sent + b"&" + body
    try:
        return parse_openurl(sent.decode("utf-8"))
    except UnicodeDecodeError:
        return parse_openurl(sent.decode("cp1252", "replace"))
