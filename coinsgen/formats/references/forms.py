"""Styles whose punctuation says which part is which, so that a rule reads them better than the model does."""

import re

#: A reference's parts under the model's labels, with "type" where the style tells it, and "rest" for what is unread.
Parts = dict[str, str]

_YEAR = r"(?:1[5-9]|20)\d\d"
_MONTH = r"(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*"
_PAGES = r"[A-Za-z]{0,2}\d+(?:\s?[–-]\s?[A-Za-z]{0,2}\d+)?"
_HAN = "\u3400-\u9fff"

#: The end of a Vancouver reference: "2019 Mar 13;25(3):444-453.e3".
VANCOUVER = re.compile(
    rf"""(?<![\w/])(?P<date>(?P<year>{_YEAR})(?:\ {_MONTH}(?:\ \d\d?)?)?)
    (?:[-/](?:{_MONTH}(?:\ \d\d?)?|\d\d?)|\ (?:Spring|Summer|Fall|Autumn|Winter))?
    ;\ ?(?P<volume>\d+[A-Z]?)(?:\ (?:Suppl|Pt)\ ?\w*)?\ ?(?:\((?P<issue>[^()]{{0,20}})\))?
    :\ ?(?P<pages>{_PAGES})(?:\.e\d+)?(?!\w|\.\d)""",
    re.VERBOSE,
)

_FULL_WIDTH = str.maketrans(
    {"，": ", ", "．": ". ", "。": ". ", "：": ": ", "（": "(", "）": ")", "［": "[", "］": "]"}
)
_GB_NAME = rf"(?>[{_HAN}·]{{2,20}}|[^\W\d_][\w'’-]+(?: [^\W\d_][\w'’-]+)?(?:[ -][A-Z]{{1,3}}){{1,3}})"
_GB = re.compile(
    rf"(?P<author>{_GB_NAME}(?:[,、] ?{_GB_NAME})*(?:,? ?(?:等|et al))?)\. ?(?! ?[A-Z]\.|,)"
    r"(?P<title>[^\[\]\n]+?) ?\[(?P<kind>[JMCDRN])(?:/OL)?\] ?(?P<within>\.? ?//|\.) ?(?P<rest>.+)"
)
_GB_TYPES = {"M": "book", "C": "paper-conference", "D": "thesis", "R": "report", "N": "article-newspaper"}
_GB_SERIAL = re.compile(
    rf"(?P<journal>.+?)[,.] ?(?P<date>{_YEAR}(?:-\d\d-\d\d)?)(?:, ?(?P<volume>\d+))? ?(?:\((?P<issue>[\w-]+)\))?"
    rf"(?: ?: ?(?P<pages>{_PAGES}))?(?!\w)"
)
_GB_IMPRINT = re.compile(
    rf"(?:(?P<container>.+?)[.,] ?)??(?:(?P<location>[^.:]+): ?(?P<publisher>[^:]+?), ?)?"
    rf"(?P<date>{_YEAR})(?: ?: ?(?P<pages>{_PAGES}))?(?=\.|$)"
)
_CHINESE = re.compile(
    rf"(?P<author>[{_HAN}·、, ]{{2,60}}?)[著编]?: ?《(?P<title>[^《》]+)》, ?"
    rf"(?:[载见]?《(?P<journal>[^《》]+)》,? ?"
    rf"|(?:(?P<location>[{_HAN}]+): ?)?(?P<publisher>[{_HAN}]+(?:社|馆|局|店)),? ?)"
    rf"(?P<date>{_YEAR}) ?年(?:第(?P<volume>\d+)卷)?(?:第(?P<issue>\d+)期)?(?:, ?第(?P<pages>{_PAGES})页)?"
)

# Without a publisher, only a known city tells "Title, Basel 2009" from "Title, Nature 2009".
_CITY = "(?:{})".format(
    "|".join(
        r"""Amsterdam Baden-Baden Basel Berlin Bern Bielefeld Bochum Bonn Boston Bremen Cambridge Chicago Darmstadt
        Dresden Düsseldorf Essen Frankfurt(?:\sam\sMain|\sa\.\s?M\.|/M\.|/Main)? Freiburg Göttingen Graz Halle Hamburg
        Hannover Heidelberg Hildesheim Innsbruck Jena Kiel Köln Konstanz Leiden Leipzig London Mainz Marburg München
        Münster New\sYork Opladen Oxford Paderborn Paris Regensburg Reinbek Salzburg Stuttgart Tübingen Weimar Weinheim
        Wien Wiesbaden Würzburg Zürich""".split()
    )
)
_IMPRINT = (
    rf"(?P<location>{_CITY}(?: ?/ ?[A-ZÄÖÜ][\w ]+?)*)(?: u\. ?a\.)?(?:: (?P<publisher>[^\d,:]+?))? (?P<date>{_YEAR})"
)
_GERMAN_NAME = r"[A-ZÄÖÜ][\w-]+, [A-ZÄÖÜ][\w.-]*(?: (?:[A-ZÄÖÜ][\w.-]*|von|van))*"
_EDITED = r"\((?:Hg|Hgg|Hrsg)\.?\)"
_GERMAN_START = (
    rf"(?:(?P<author>{_GERMAN_NAME}(?: ?[/;] ?{_GERMAN_NAME})*(?: {_EDITED})?)(?: \((?P<year>{_YEAR})[a-z]?\))?: "
    r"|\((?:(?:Hg|Hrsg)\.,? |zus\. |zusammen )*mit [^()]+\):? )?"
)
_GERMAN_CHAPTER = re.compile(
    rf"{_GERMAN_START}(?P<title>„.+“|[^:\n]+?)[,.] [Ii]n: (?P<editor>[^:()]+) {_EDITED}[:,] (?P<container>.+?)[,.] "
    rf"(?:{_IMPRINT}|(?P<town>[^,.:]+): (?P<house>[^\d,:]+))[,.] (?:S\. ?)?(?P<pages>{_PAGES})\.?$"
)
_GERMAN_BOOK = re.compile(rf"{_GERMAN_START}(?P<title>[^:,\n]+), {_IMPRINT}\.?$")

# Research portals: the title, and on the next line the authors, the date and the rest.
_PORTAL = re.compile(
    r"(?P<title>[^\n]+)\n(?P<author>[^\n\d]+?, (?:[^\W\d]\.[ -]?)+?(?:[^\n\d]*?\.)?), "
    rf"(?:\([\w /-]+\) )?(?P<date>(?:(?:\d\d? )?{_MONTH} )?{_YEAR}), (?:\([\w /-]+\) )?(?P<rest>[^\n]+)"
)
_PORTAL_SERIAL = re.compile(
    r"In ?: (?P<journal>.+?)\.(?= ?$|,| \d| p\.)[ ,]*(?:(?P<volume>\d+)(?! p\.)\b[ ,]*)?"
    rf"(?:(?P<issue>\d+(?:-\d+)?)(?! p\.)\b[ ,]*(?=p\.|\d+ p\.))?(?:p\. (?P<pages>{_PAGES}))?"
)
_PAGE_COUNT = re.compile(r"[,;]? \d+ pp?\.(?! ?\d)")

_WITH = re.compile(
    r"(?P<title>[\"“][^\"“”\n]{8,}[\"”]|(?:(?!, (?!Part |Vol))[^\n.\"“(])+?)[,.]? "
    r"\((?:joint(?:ly| work)? )?with [^()]+\)[,.]?\s(?P<rest>.*\w.*)",
    re.DOTALL,
)
_STATUS = re.compile(r"^(?:forthcoming|in press|accepted)(?: in| at)?[,.:]? ", re.IGNORECASE)
_UNDER_REVIEW = re.compile(r"revis(?:e|ion)\b|R&R|submitted|under review", re.IGNORECASE)


def read_form(text: str) -> Parts | None:
    """`text` has no list label."""
    if len(text) > 1500:
        return None
    for form in (_chinese, _german, _portal, _with_co_authors):
        if parts := form(text):
            return parts
    return None


def _parts(found: re.Match[str] | None) -> Parts:
    return {name: text for name, text in found.groupdict().items() if text} if found else {}


def _chinese(text: str) -> Parts:
    """GB/T 7714, and the humanities' style with titles in 《》."""
    text = re.sub(" +", " ", text.translate(_FULL_WIDTH)).strip()
    parts = _parts(_GB.match(text))
    if not parts:
        return _parts(_CHINESE.match(text))
    kind, rest, is_within = parts.pop("kind"), parts.pop("rest"), "//" in parts.pop("within")
    placing = _parts((_GB_SERIAL if kind in "JN" else _GB_IMPRINT).match(rest))
    if kind in "MDR" and not is_within and (body := placing.pop("container", "")):
        placing.setdefault("publisher", body)  # with no place before it; otherwise it is an edition or a translator
    if re.search(f"[{_HAN}]", parts["title"]):
        parts["title"] = parts["title"].replace(", ", "，").replace(": ", "：")
    entry_type = "chapter" if kind == "M" and is_within else _GB_TYPES.get(kind, "article-journal")
    return parts | (placing or {"rest": rest}) | {"type": entry_type}


def _german(text: str) -> Parts:
    parts = _parts(_GERMAN_CHAPTER.match(text) or _GERMAN_BOOK.match(text))
    # Names in another order would pass for the start of the title.
    if "author" not in parts and re.search(r"\b[A-Z]\.|\(|/|, [A-Z]\w+[.,]", parts.get("title", "")):
        return {}
    for other, name in (("year", "date"), ("town", "location"), ("house", "publisher")):
        if other in parts:
            parts[name] = parts.pop(other)
    return parts


def _portal(text: str) -> Parts:
    parts = _parts(_PORTAL.match(text.replace(" ,", ","))) if "\n" in text else {}
    rest = parts.pop("rest", "")
    if serial := _parts(_PORTAL_SERIAL.match(rest)):
        return parts | serial
    return parts | {"rest": _PAGE_COUNT.sub("", rest)} if _PAGE_COUNT.search(rest) else {}


def _with_co_authors(text: str) -> Parts:
    """An author's own list: the title, "(with A. Venn)", and where it appeared."""
    parts = _parts(_WITH.match(text)) if "with " in text else {}
    if parts:
        # A journal that is only considering the work is not its venue.
        rest = "" if _UNDER_REVIEW.search(parts["rest"]) else parts["rest"]
        parts["rest"] = _PAGE_COUNT.sub("", _STATUS.sub("", rest))
    return parts
