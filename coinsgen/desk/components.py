"""The `Desk`, which holds the components that the routes share, and the location of a project's database."""

import logging
import os
from pathlib import Path
from typing import Self

from flask import request
from markupsafe import Markup
from msgspec import structs

from coinsgen.config.settings import Config, LibrarySettings
from coinsgen.desk.availability import AvailabilityLookup
from coinsgen.desk.clerk_notes import ClerkNotes
from coinsgen.desk.csrf import FormTokens
from coinsgen.desk.forms import CITATION_FIELDS, build_forms
from coinsgen.desk.offers import place_in_words
from coinsgen.desk.openurls import query_for, request_openurl
from coinsgen.desk.outbox import Outbox
from coinsgen.desk.proxies import client_key
from coinsgen.desk.rate_limiter import RateLimiter
from coinsgen.desk.storage import Storage
from coinsgen.links import referrer_for
from coinsgen.model import ConfigError, Diagnostics, Entry
from coinsgen.model.urls import is_web_url
from coinsgen.openurl.parsing import OpenURL
from coinsgen.project.knowledge_base import load_knowledge_base
from coinsgen.project.project import Project
from coinsgen.project.theme import load_theme
from coinsgen.services.http import Http
from coinsgen.services.identifying import identifier_of
from coinsgen.styles.web import WebStyle

DATABASE_VARIABLE = "COINSGEN_DESK_DATABASE"

log = logging.getLogger(__name__)


def database_location(project: Project) -> str:
    """Return the URL of the desk's database, or the path of its SQLite file from the project's folder."""
    location = os.environ.get(DATABASE_VARIABLE) or project.config.desk.database
    return location.removeprefix("sqlite:///")


def open_storage(project: Project, *, create: bool = True) -> Storage:
    """Open the project's database of requests. Raise ConfigError if it lies in a folder that is published."""
    database = database_location(project)
    folder = (project.root / database).resolve().parent
    for published in (project.content, project.output):
        if published.resolve() != project.root.resolve() and folder.is_relative_to(published.resolve()):
            raise ConfigError("bad-setting", f"desk.database must not be in {published}, which is published")
    return Storage(database, project.root, create=create)


class Desk:
    """The settings, theme, database and clients of one running desk.

    Use it in a `with` block: entering starts the sending of mail, and leaving closes all connections.
    """

    def __init__(self, project: Project, diagnostics: Diagnostics | None = None) -> None:
        config = project.config
        knowledge_base = load_knowledge_base(project, diagnostics or Diagnostics())
        self.config = config
        self.settings = config.desk
        self.library = config.library or LibrarySettings()
        ill = self.library.ill
        #: The outside system, such as ILLiad, that takes loan requests. None if the desk takes them itself.
        self.loan_system = ill if ill and ill.system != "email" else None
        #: The name by which the desk's OpenURLs say where they come from.
        self.referrer = referrer_for(self.library.desk or config.url)
        self.logo_file = _find_logo_file(project)

        self.theme = load_theme(project)
        self.forms = build_forms(self.settings, self.theme.strings)
        self.theme.environment.globals |= self._template_globals()

        self.storage = open_storage(project)
        self.tokens = FormTokens(self.storage.secret)
        self.submission_limiter = RateLimiter(self.settings.submissions_per_hour, seconds=3600)
        self._lookup_limiter = RateLimiter(self.settings.lookups_per_minute, seconds=60)

        # A reader is waiting, so there is no time for long pauses. A reply that is too late still serves the next.
        timeout = self.settings.timeout
        self._http = Http(config.contact, timeout=2 * timeout, retries=0, max_wait=timeout / 2)
        self.availability = AvailabilityLookup(project, self._http, knowledge_base.resolve if knowledge_base else None)
        notes = ClerkNotes(config, self.theme.strings, self.availability)
        self.outbox = Outbox(self.storage, self.settings, self.forms, self.theme, notes)

    def __enter__(self) -> Self:
        self.outbox.start()
        return self

    def __exit__(self, *_: object) -> None:
        self.outbox.stop()
        self.availability.close()
        self._http.close()
        self.storage.close()

    def _template_globals(self) -> dict[str, object]:
        """Return the variables that every template of the desk can use."""
        title = self.config.title
        if title in (Config().title, self.theme.strings["default_title"]):
            title = self.theme.strings["desk_title"]
        style = WebStyle(self.theme.strings)
        return {
            # With a `url`, each page would name a canonical page on the static site.
            "site": structs.replace(self.config, url="", title=title),
            "sends_loans_on": self.loan_system is not None,
            "home": self.config.url,
            "forms": self.forms,
            "citation_fields": CITATION_FIELDS,
            "query_for": query_for,
            "place": lambda item: place_in_words(item, self.theme.strings),
            "venue": lambda entry: Markup(style.venue(entry)),
            # The templates that the desk shares with the static site expect these three.
            "has_pages": False,
            "record": "",
            "address": "",
        }

    def render_page(self, template: str, title: str, **variables: object) -> str:
        """Render the theme's `desk/TEMPLATE.html` for the current request.

        The page's URLs are relative, so that the desk works under any path of a proxy.
        """
        depth = request.path.count("/") - 1
        root = "../" * depth or "./"
        return self.theme.render(
            f"desk/{template}.html", title=title, root=root, logo=self._logo_url(root), **variables
        )

    def render_finder(self, openurl: OpenURL, alert: str = "") -> str:
        """Render the citation finder, filled in from an OpenURL. `alert` names a theme string to show above it."""
        return self.render_page("finder", self.theme.strings["desk_finder"], openurl=openurl, alert=alert)

    def _logo_url(self, root: str) -> str:
        if self.logo_file:
            return f"{root}logo"
        return self.config.logo if is_web_url(self.config.logo) else ""

    def count_lookup(self) -> int:
        """Count a lookup for the current request's client. Return the seconds to wait if it is over its limit, or 0."""
        wait = self._lookup_limiter.acquire(client_key())
        if wait:
            log.warning("a client is over desk.lookups_per_minute, so nothing was looked up for it")
        return wait

    def requested_entry(self) -> Entry:
        """Return the work that the current request's OpenURL describes.

        A work with an identifier but no title is looked up, unless the client is over its limit of lookups.
        """
        entry = request_openurl().entry
        if entry.title or not identifier_of(entry):
            return entry
        return entry if self.count_lookup() else self.availability.complete_entry(entry)


def _find_logo_file(project: Project) -> Path | None:
    """Return the file that the setting `logo` names, in the content folder or else in the project's folder."""
    if not project.config.logo:
        return None
    for folder in (project.content, project.root):
        file = folder / project.config.logo
        if file.is_file():
            return file.resolve()
    return None
