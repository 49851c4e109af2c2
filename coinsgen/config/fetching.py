"""The settings that say where the remote sources are, and what is fetched from them."""

from typing import TYPE_CHECKING

from msgspec import Struct, defstruct, structs

from coinsgen.config.base import Settings
from coinsgen.model.urls import require_web_urls
from coinsgen.services.registry import SOURCES, RemoteSource


class WorkList(Struct, frozen=True, kw_only=True):
    """A list of works to fetch, described in the same way for every source. `Config.work_lists` has them all."""

    source: RemoteSource
    list_id: str  # which list it is, in the source's own terms; it is also part of the stored file's name
    label: str  # what messages call the list
    years: tuple[str, ...] = ()  # if given, only the works from these spans of years are published
    exclude: tuple[str, ...] = ()  # the identifiers or keys of works that are not published
    members_only: bool = False  # whether only the works that have a member among their authors are published
    owner: str = ""  # the name of the person who keeps the list; a work without authors takes its key from it
    warnings: dict[str, str] = {}  # messages about the list's settings that `sync` shows, by diagnostic code


class PeerReview(Settings, frozen=True, kw_only=True):
    """The `peer_review` section: how the site learns that a journal is peer reviewed."""

    issns: tuple[str, ...] = ()  # journals that are known to be peer reviewed
    doaj: bool = True  # whether DOAJ is asked
    ulrichs: bool = False  # whether works link to their journal in Ulrich's directory


class _UrlSettings(Settings, frozen=True, kw_only=True):
    """A section in which every setting is a web URL or empty."""

    def __post_init__(self) -> None:
        require_web_urls(**structs.asdict(self))


# The `services` section has a setting for each source in the registry: another base URL, or empty for the usual one.
if TYPE_CHECKING:  # a type checker cannot follow a class that is made at run time
    ServiceUrls = _UrlSettings
else:
    ServiceUrls = defstruct(
        "ServiceUrls",
        [(source.name, str, "") for source in SOURCES],
        bases=(_UrlSettings,),
        module=__name__,
        kw_only=True,
    )
