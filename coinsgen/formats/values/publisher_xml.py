"""The XML that publishers leave in titles and abstracts, respelt as the tags and formulas that readers know."""

import re
from functools import cache
from html import unescape

from coinsgen.formats.values.html_tags import STYLE_TAGS
from coinsgen.model.text import clean

_FORMULA_TAGS = "inline-formula|disp-formula|formula|inlineequation"
_TEX_TAGS = "tex-math|tex|equationsource"
_TOKENS = frozenset("mi mn mo mtext ms".split())
_SHAPES = {
    **dict.fromkeys(("msub", "munder"), "{0}_{{{1}}}"),
    **dict.fromkeys(("msubsup", "munderover"), "{0}_{{{1}}}^{{{2}}}"),
    **dict.fromkeys(("msup", "mover"), "{0}^{{{1}}}"),
    "mfrac": r"\frac{{{0}}}{{{1}}}",
    "mroot": "{{{0}}}^{{1/{1}}}",
}
_ACCENTS = {
    mark: name
    for name, marks in {"bar": "¯‾ˉ―_", "hat": "^ˆ", "tilde": "~˜∼", "vec": "→\u20d7", "dot": "˙."}.items()
    for mark in marks
}
_ALPHABETS = {"double-struck": "mathbb", "script": "mathcal", "fraktur": "mathfrak", "bold": "mathbf"}
_OTHER_MATHML = "math mrow msqrt mstyle mspace mpadded mfenced mmultiscripts mprescripts none semantics annotation"
_PREFIX = r"(?:\w{1,8}:)?"
_ATTRIBUTES = r"(?:\s[^<>]{0,500})?"
_MAX_DEPTH = 20
_PRESCRIPTS = "\0"  # stands for <mprescripts/> among its siblings

_KNOWN = frozenset(
    [
        *STYLE_TAGS,
        *_TOKENS,
        *_SHAPES,
        *_OTHER_MATHML.split(),
        *f"span|alternatives|{_FORMULA_TAGS}|{_TEX_TAGS}".split("|"),
    ]
)


def is_known_element(name: str) -> bool:
    """Whether it is read here or by `inline`."""
    return name.rpartition(":")[2].lower() in _KNOWN


@cache
def _element(names: str) -> re.Pattern[str]:
    # Stopping at another such opening tag keeps a text full of unclosed ones from being scanned again and again.
    opening = rf"<{_PREFIX}(?:{names})[\s>]"
    return re.compile(rf"(?={opening})<([\w:-]+){_ATTRIBUTES}>((?:(?!{opening}).)*?)</\1>", re.IGNORECASE | re.DOTALL)


_SIGN = re.compile(rf"</(?:\w+:|math>|(?:{_FORMULA_TAGS}|{_TEX_TAGS})>)", re.IGNORECASE)
_PREFIXED_STYLE = re.compile(rf"<(/?)(?:jats|ce):({'|'.join(STYLE_TAGS)})>")
_TEX_WRAPPING = re.compile(r"<!\[CDATA\[|\]\]>|\A.*\\begin\{document\}|\\end\{document\}", re.DOTALL)
_PIECE = re.compile(rf"<(/?){_PREFIX}([\w-]+)((?:\s[^<>]*?)?)(/?)>|([^<]+|<)")


def without_xml(text: str) -> str:
    r"""Formulas in MathML or in a wrapper become `\(...\)`. Any other element stays the text that it is."""
    if "</" not in text or not _SIGN.search(text):
        return text
    text = _PREFIXED_STYLE.sub(r"<\1\2>", text)
    for names, respell in (
        (_FORMULA_TAGS, _formula),
        ("math", _mathml),
        (_TEX_TAGS, _tex),
        ("(?<=jats:)(?:title|p)", _block),
        ("(?<=jats:)sec", _block),
    ):
        text = _element(names).sub(respell, text)
    return text.strip()


def _block(found: re.Match[str]) -> str:
    return f"{found[2].strip()}\n\n"


def _formula(found: re.Match[str]) -> str:
    """One spelling of the formula, where the publisher gives several."""
    mathml, tex = _element("math").search(found[2]), _element(_TEX_TAGS).search(found[2])
    if (best := mathml or tex) and ((mathml and tex) or "alternatives>" in found[2]):
        return best[0]
    return found[2].strip()


def _tex(found: re.Match[str]) -> str:
    source = _TEX_WRAPPING.sub("", found[2]).strip()
    if source.startswith(r"\(") or "$" in source.strip("$"):
        return source  # it marks its own formulas
    return _delimited(unescape(source.strip("$")))


def _delimited(source: str) -> str:
    return rf"\({clean(source).strip()}\)" if source.strip() else ""


def _mathml(found: re.Match[str]) -> str:
    opened: list[tuple[str, str, list[str]]] = [("math", "", [])]
    for closing, name, attributes, empty, text in _PIECE.findall(found[2]):
        if text:
            opened[-1][2].extend([text] if text.strip() else [])
        elif not closing:
            opened.append((name.lower(), attributes, []))
        if len(opened) > _MAX_DEPTH or (closing and (len(opened) == 1 or opened[-1][0] != name.lower())):
            return found[0]
        if closing or empty:
            spelt = _spelt(*opened.pop())
            opened[-1][2].append(spelt)
    return _delimited("".join(opened[0][2])) if len(opened) == 1 else found[0]


def _spelt(name: str, attributes: str, parts: list[str]) -> str:
    """An element of MathML as TeX, given its children as TeX."""
    whole = "".join(parts)
    if name in _TOKENS:
        return _token(name, attributes, whole)
    if name == "mover" and len(parts) == 2 and (accent := _ACCENTS.get(parts[1].lstrip("\\"))):
        return rf"\{accent}{{{parts[0]}}}"
    if name in _SHAPES and len(parts) == (3 if "{2}" in _SHAPES[name] else 2):
        return _SHAPES[name].format(*parts if name in {"mfrac", "mroot"} else (f"{{{parts[0]}}}", *parts[1:]))
    if name == "mmultiscripts" and parts:
        split = parts.index(_PRESCRIPTS) if _PRESCRIPTS in parts else len(parts)
        before = _scripts(parts[split + 1 :])
        return f"{before and '{}'}{before}{{{parts[0]}}}{_scripts(parts[1:split])}"
    if name == "mfenced":
        ends = dict(re.findall(r'(open|close)="([^"]*)"', attributes))
        start, end = (_token("mo", "", ends.get(side, usual)) for side, usual in (("open", "("), ("close", ")")))
        return f"{start}{','.join(parts)}{end}"
    if name.startswith("annotation"):
        return ""  # the same formula again
    return {"msqrt": rf"\sqrt{{{whole}}}", "mprescripts": _PRESCRIPTS, "mspace": r"\,"}.get(name, whole)


def _scripts(parts: list[str]) -> str:
    return "".join(f"{'_^'[index % 2]}{{{part}}}" for index, part in enumerate(parts) if part)


def _token(name: str, attributes: str, source: str) -> str:
    text = re.sub("[$\u2061-\u2064]", "", unescape(source).strip())
    if text in {"{", "}", "%", "#", "&", "_"}:
        return f"\\{text}"
    if text.startswith("\\"):
        return f"{{{text}}}"  # an exporter has put it in TeX already
    variant = next(iter(re.findall(r'mathvariant="([\w-]+)"', attributes)), "")
    if variant in _ALPHABETS:
        return rf"\{_ALPHABETS[variant]}{{{text}}}"
    if name == "mtext":
        return rf"\text{{{unescape(source).replace('$', '')}}}"
    return rf"\mathrm{{{text}}}" if name == "mi" and text and (len(text) > 1 or variant == "normal") else text
