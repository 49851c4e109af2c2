"""Writing an entry's authors as the keys of a ContextObject, in such a way that Zotero gets each of them once."""

import re
from collections.abc import Sequence

from coinsgen.model import Entry, Name
from coinsgen.openurl.context import Pair, without_empty_values

# Given names that Zotero does not reformat, such as "Mara", "Anne-Marie J." or "J. R.", but not "JR" or "J.R.".
_GIVEN_NAMES_THAT_ZOTERO_KEEPS = re.compile(
    r"""(?:
        [^\W\d_][a-zà-ž]+ (?:-[^\W\d_][a-zà-ž]+)? (?:[ ]|$)  # a whole word, which may have a hyphen
      | [A-Z]\. (?:[ ]|$)                                    # an initial with its dot
    )+""",
    re.VERBOSE,
)


def author_pairs(entry: Entry, *, for_zotero: bool) -> list[Pair]:
    """Return the authors, or a patent's inventors: the first in parts, as resolvers need it, and the others whole.

    With `for_zotero`, forms that Zotero would misread are avoided. For Dublin Core, use `creator_pairs`.
    """
    if not entry.authors:
        return []
    is_patent = entry.type == "patent"
    whole_name_key = "rft.inventor" if is_patent else "rft.au"
    use_aucorp = for_zotero or not is_patent  # the patent format has no such key, but Zotero reads it there too
    first_author, coauthors = entry.authors[0], entry.authors[1:]
    if first_author.literal:
        return _whole_name_pairs(entry.authors, whole_name_key, use_aucorp=use_aucorp)

    surname, given = first_author.surname, first_author.forenames
    whole_names = coauthors
    # Zotero drops the parts when a whole name looks like the same person. So a first author who shares a surname
    # with a co-author is also written whole, and the parts get a form that is sure to match that whole name.
    if for_zotero and any(name.surname == surname for name in coauthors):
        whole_names = entry.authors
        if not _GIVEN_NAMES_THAT_ZOTERO_KEEPS.fullmatch(given):
            given = given[:1]
    # Zotero fails if it has to compare parts that lack a given name, so the whole name then stands alone.
    if not given and whole_names[:1] == (first_author,):
        surname = ""

    if is_patent:
        parts = [("rft.invlast", surname), ("rft.invfirst", given)]
    else:
        parts = [
            ("rft.aulast", surname),
            ("rft.aufirst", given),
            ("rft.auinit", first_author.initials),
            ("rft.ausuffix", first_author.suffix),
        ]
    return without_empty_values(parts) + _whole_name_pairs(whole_names, whole_name_key, use_aucorp=use_aucorp)


def creator_pairs(entry: Entry, *, for_zotero: bool) -> list[Pair]:
    """Return the authors for the Dublin Core format, which has only whole names.

    Zotero would split an organisation's name like a person's, so `for_zotero` puts it in rft.aucorp instead.
    """
    return _whole_name_pairs(entry.authors, "rft.creator", use_aucorp=for_zotero)


def _whole_name_pairs(names: Sequence[Name], key: str, *, use_aucorp: bool) -> list[Pair]:
    """Return each name as "Quill, Mara" under the key. With `use_aucorp`, organisations go under rft.aucorp."""
    pairs = []
    for name in names:
        # An rft.aucorp that equals somebody's surname makes Zotero fail.
        if use_aucorp and name.literal and all(other.family != name.literal for other in names):
            pairs.append(("rft.aucorp", name.literal))
        elif whole_name := name.inverted:
            pairs.append((key, whole_name))
    return pairs
