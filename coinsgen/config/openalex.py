"""The settings that name lists of works in OpenAlex."""

import re

from coinsgen.bibliography.selection import YEAR_RANGE
from coinsgen.config.base import Settings, check_years
from coinsgen.config.fetching import WorkList
from coinsgen.services.registry import SOURCES_BY_NAME

# A ROR id, such as "05gq02987" or "https://ror.org/05gq02987".
_ROR_ID = re.compile(r"(?:(?:https?://)?ror\.org/)?(0[0-9a-z]{6}[0-9]{2})/?", re.IGNORECASE | re.ASCII)
# An OpenAlex id, such as "I27804330", "https://openalex.org/A5023888391" or "openalex.org/works/w2741809807".
_OPENALEX_ID = re.compile(
    r"(?:(?:https?://)?(?:api\.)?openalex\.org/(?:[a-z]+/)?)?([AIW][0-9]+)/?", re.IGNORECASE | re.ASCII
)


class OpenAlexInstitution(Settings, frozen=True, kw_only=True):
    """An item of `openalex`: an institution whose works are fetched."""

    ror: str = ""  # its ROR id, bare or as a URL
    institution: str = ""  # its OpenAlex id, in place of `ror`
    years: tuple[str, ...] = ()  # if given, only the works from these spans of years are published
    exclude: tuple[str, ...] = ()  # the identifiers or OpenAlex ids of works that are not published
    members_only: bool = False  # whether a work is published only if one of `people` is among its authors
    subunits: bool = False  # whether the works of its institutes, hospitals and so on count too
    repositories: bool = False  # whether to add the works that OpenAlex knows only from repositories

    def __post_init__(self) -> None:
        check_years(self.years)
        if bool(self.ror) == bool(self.institution):
            raise ValueError("give either a ror or an institution, as in {ror: 05gq02987}")
        if self.ror and not _ROR_ID.fullmatch(self.ror):
            raise ValueError("ror must be like 05gq02987; an OpenAlex id belongs under institution")
        if self.institution and not bare_openalex_id(self.institution).startswith("I"):
            raise ValueError("institution must be an OpenAlex id like I27804330")

    @property
    def work_list(self) -> WorkList:
        """The list of the institution's works."""
        if ror := _ROR_ID.fullmatch(self.ror):
            kind, name = "ror", ror[1].lower()
        else:
            kind, name = "institution", bare_openalex_id(self.institution)
        list_id = f"{kind}/{name}"
        if self.subunits:
            list_id += "/with/subunits"
        if self.repositories:
            list_id += "/corpus/all"
        return openalex_list(list_id, f"OpenAlex's {name}", self.years, self.exclude, members_only=self.members_only)


def bare_openalex_id(text: str) -> str:
    """Return the id of an author, institution or work in the form "A5023888391", or "" for any other text."""
    found = _OPENALEX_ID.fullmatch(text)
    return found[1].upper() if found else ""


def openalex_list(
    list_id: str, label: str, years: tuple[str, ...], exclude: tuple[str, ...], *, members_only: bool = False
) -> WorkList:
    """Return a list of OpenAlex's. The years become part of its id, so that the other years are not fetched."""
    return WorkList(
        source=SOURCES_BY_NAME["openalex"],
        list_id=list_id + _year_limits(years),
        label=label,
        years=years,
        exclude=tuple(bare_openalex_id(work) or work for work in exclude),
        members_only=members_only,
    )


def _year_limits(spans: tuple[str, ...]) -> str:
    """Return the first and last year of all the spans, such as "/from/2015/to/2020". An open end is left out."""
    firsts, lasts = [], []
    for span in filter(None, map(YEAR_RANGE.fullmatch, spans)):
        first, dash, last = span.groups("")
        firsts.append(first)
        lasts.append(last if dash else last or first)
    limits = ""
    if firsts and all(firsts):
        limits += f"/from/{min(firsts)}"
    if lasts and all(lasts):
        limits += f"/to/{max(lasts)}"
    return limits
