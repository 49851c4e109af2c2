"""The people of a Hugo site, whom its works name by a slug such as "admin"."""

import glob
import re
from pathlib import Path

from coinsgen.formats.hosts.front_matter import as_record, read_fields
from coinsgen.formats.hosts.profile import HostPerson, SiteProfile, bare_name, has_left
from coinsgen.formats.records.nodes import Record, as_list
from coinsgen.formats.records.values import text_of
from coinsgen.model import Diagnostics
from coinsgen.model.identifiers import bare_orcid
from coinsgen.model.text import comparable

# Where the versions of the theme keep a person. Where two have one slug, the earlier place wins.
_PLACES = (
    "data/authors/*.y*ml",
    "content/author*/*/_index.md",
    "content/en/author*/*/_index.md",
    "content/author*/*/_index.en.md",
    "content/author*/*/*index*.md",
    "content/*/author*/*/_index.md",
)
_ORCID_URL = re.compile(r"https?://orcid\.org/.*")


def slug_of(author: str) -> str:
    """Return the form in which Hugo looks an author up. "Mara Quill", "mara-quill" and "@Mara_Quill" are the same."""
    return comparable(author).replace(" ", "")


def read_people(root: Path, diagnostics: Diagnostics) -> dict[str, HostPerson]:
    """Return each person who has a profile, by their slug."""
    files: dict[str, Path] = {}
    for place in _PLACES:
        for file in sorted(root.glob(place)):
            files.setdefault(slug_of(file.parent.name if file.suffix == ".md" else file.stem), file)

    people: dict[str, HostPerson] = {}
    further_slugs: dict[str, HostPerson] = {}
    for slug, file in files.items():
        fields = read_fields(file, diagnostics)
        if name := _name_in(fields):
            people[slug] = HostPerson(
                name,
                orcid=_orcid_in(fields),
                role=text_of(fields.get("role")),
                bio=text_of(fields.get("bio")),
                photo=_photo_of(file, root),
                is_former=has_left(fields.get("user_groups")),
            )
            # Older versions repeat a person's slug in `authors`, and it need not be the folder's name.
            further_slugs[slug_of(text_of(fields.get("slug") or fields.get("authors")))] = people[slug]
    return {slug: person for slug, person in (further_slugs | people).items() if slug}


def read_profile(root: Path, diagnostics: Diagnostics) -> SiteProfile:
    """Return everybody who has a profile, as the site's members."""
    return SiteProfile(list(dict.fromkeys(read_people(root, diagnostics).values())))


def _name_in(fields: Record) -> str:
    """Return a person's name. If the profile says what the surname is, that comes first, as in "van Tarn, Ivo"."""
    parts = as_record(fields.get("name"))
    shown = bare_name(parts.get("display") if parts else fields.get("name") or fields.get("title"))
    given = text_of(parts.get("given") or fields.get("first_name"))
    family = text_of(parts.get("family") or fields.get("last_name"))
    if family and shown.endswith(f" {family}"):
        given = shown.removesuffix(f" {family}")
    elif shown and not shown.startswith(f"{given} {family} "):
        return shown
    return f"{family}, {given}" if family and given else family or given


def _photo_of(profile: Path, root: Path) -> str:
    """Return the path of a person's picture: "avatar" beside their page, or in the newest version under assets/."""
    if profile.suffix == ".md":
        pictures = profile.parent.glob("avatar*")
    else:
        pictures = (root / "assets" / "media" / "authors").glob(f"{glob.escape(profile.stem)}.*")
    return min((picture.relative_to(root).as_posix() for picture in pictures), default="")


def _orcid_in(fields: Record) -> str:
    links = [link for name in ("social", "profiles", "links") for link in as_list(fields.get(name))]
    urls = [text_of(link.get("link") or link.get("url")) for link in map(as_record, links)]
    return next((bare_orcid(url) for url in urls if _ORCID_URL.fullmatch(url)), "")
