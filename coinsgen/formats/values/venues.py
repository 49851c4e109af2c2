"""A journal typed in one string with its volume, pages and date."""

import re

from coinsgen.formats.values.types import CONFERENCE_NAME

_PAGES = r"(?P<pages>[A-Za-z]{0,3}\d[\w.]*?(?:\(R\))?(?: ?[-–]+ ?[A-Za-z]?\d+)?)"
_YEAR = r"(?P<year>(?:1[6-9]|20)\d\d)"
_VOLUME = r"(?:[Vv]ol\.? ?)?(?P<volume>\d{1,4})(?: ?\((?P<issue>[\w–-]{1,9})\))?"
_JOURNAL = r"(?P<journal>[^\W\d]\D{1,150}?),? "
_FORMS = tuple(
    map(
        re.compile,
        (
            # Journal of Brine 14(2), 1183 (2018)
            rf"{_JOURNAL}{_VOLUME}(?:[,:] ?(?:pp?\. ?)?{_PAGES})?(?:,? \(|, ){_YEAR}\)?\.?",
            # J. Brine 14 (2018) 1183
            rf"{_JOURNAL}(?P<volume>\d{{1,4}}) \({_YEAR}\),? {_PAGES}\.?",
        ),
    )
)
# J Brine. 2018 May 28;14(2):1183-9. doi: ...
_NLM = re.compile(
    r"\. (?P<date>\d{4}(?: [A-Z][a-z]{2,5}(?: \d\d?)?(?:-\w+(?: \d\d?)?)?)?)"
    r"(?:;(?P<volume>[^():.]*)(?:\((?P<issue>[^()]*)\))?)?(?::(?P<pages>\S+?(?:, \S+?)*))?(?:\.(?: |$)|$)"
)
_EMPHASIS = re.compile(r"</?(?:b|strong|i|em)>")


def split_venue(text: str) -> dict[str, str]:
    """The journal, year, volume and so on; nothing unless the whole text has one of the usual forms."""
    plain = " ".join(_EMPHASIS.sub("", text).split())
    found = next(filter(None, (form.fullmatch(plain) for form in _FORMS)), None)
    if found is None:
        return {}
    parts = {name: value for name, value in found.groupdict().items() if value}
    # The number in "CVPR 2020, 1-9 (2020)" or "Dagstuhl Seminar 12, 2020" is part of a name.
    if "pages" not in parts and "issue" not in parts and (not plain.endswith(")") or len(parts["volume"]) == 4):
        return {}
    return {} if CONFERENCE_NAME.search(parts["journal"]) and parts["volume"] in parts["year"] else parts


def split_nlm_citation(text: str) -> dict[str, str]:
    """The date, volume, issue and pages in a citation as PubMed prints it."""
    found = _NLM.search(text)
    return {name: value.strip() for name, value in found.groupdict().items() if value} if found else {}
