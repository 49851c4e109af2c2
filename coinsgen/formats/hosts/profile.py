"""What a host site knows beside its works: its members, their co-authors, and its venues."""

import os
import re
from pathlib import Path
from pkgutil import resolve_name

from msgspec import Struct

from coinsgen.formats.hosts.finding import HostSite
from coinsgen.formats.records.nodes import Value
from coinsgen.formats.records.values import text_of
from coinsgen.model import Diagnostics
from coinsgen.model.urls import is_web_url

# What stands around a name on a member's page: "Prof. Dr. Mara Quill, PhD (she/her)".
_TITLES = re.compile(r"^(?:(?:Prof|Dr|Mr|Ms|Mrs|Assoc|Asst)\b\.?(?:-Ing\.)? *|Professor )+")
_DEGREES = re.compile(r"(?:,? +(?:Ph\.? ?D|M\.?D|MPH|M\.?Sc?|MBA|DPhil|DVM|B\.?Sc|FRS|RN)\b\.?)+$")
_FORMER = re.compile(r"\b(?:alum|former|past|previous)", re.IGNORECASE)
_REMARK = re.compile(r" *[(（][^()（）]*[)）]")


class HostPerson(Struct, frozen=True):
    """A member or a co-author."""

    name: str
    aliases: tuple[str, ...] = ()
    url: str = ""
    orcid: str = ""
    role: str = ""
    bio: str = ""
    photo: str = ""  # a URL, or a path from the site's root
    is_former: bool = False


class HostVenue(Struct, frozen=True):
    """How the badge of a journal or conference is shown."""

    url: str
    color: str


class SiteProfile(Struct, frozen=True):
    """The people and venues of one site."""

    members: list[HostPerson] = []
    coauthors: list[HostPerson] = []
    venues: dict[str, HostVenue] = {}  # by the text of the badge


def read_profile(site: HostSite, diagnostics: Diagnostics) -> SiteProfile:
    """Return a site's people and venues, as the module for its kind reads them."""
    profile: SiteProfile = resolve_name(f"{__package__}.{site.host.module}:read_profile")(site.root, diagnostics)
    return profile


def has_left(group: Value) -> bool:
    """Tell whether the name of a member's group, such as "Alumni", says that they are a former one."""
    return _FORMER.search(text_of(group)) is not None


def photo_at(link: str, root: Path) -> str:
    """Return the link to a member's photo, or "" if it names a file that the site lacks."""
    return link if is_web_url(link) or (link and os.path.isfile(root / link.lstrip("/"))) else ""  # noqa: PTH113


def bare_name(value: Value) -> str:
    """Return a member's name as it stands in a list of authors, without titles, degrees and remarks."""
    name = _REMARK.sub("", text_of(value))
    return _DEGREES.sub("", _TITLES.sub("", name)).strip() or name
