"""Converting MathML to TeX, the form in which rich text keeps its formulas."""

import re
from html import unescape

from msgspec import Struct

#: A pattern for an optional XML namespace prefix, such as "mml:".
NAMESPACE_PREFIX = r"(?:\w{1,8}:)?"

# The elements that hold text.
_TOKENS = frozenset("mi mn mo mtext ms".split())
# The elements that have a fixed number of children, and their TeX. Each "%s" stands for one child.
_TEMPLATES = {
    **dict.fromkeys(("msub", "munder"), "{%s}_{%s}"),
    **dict.fromkeys(("msubsup", "munderover"), "{%s}_{%s}^{%s}"),
    **dict.fromkeys(("msup", "mover"), "{%s}^{%s}"),
    "mfrac": r"\frac{%s}{%s}",
    "mroot": "{%s}^{1/%s}",
}
_OTHER_ELEMENTS = "math mrow msqrt mstyle mspace mpadded mfenced mmultiscripts mprescripts none semantics annotation"
#: The names of the MathML elements that are understood.
MATHML_ELEMENTS = frozenset([*_TOKENS, *_TEMPLATES, *_OTHER_ELEMENTS.split()])

# The TeX command for each character that is an accent when it stands over another.
_ACCENT_COMMANDS = {
    **dict.fromkeys("¯‾ˉ―_", "bar"),
    **dict.fromkeys("^ˆ", "hat"),
    **dict.fromkeys("~˜∼", "tilde"),
    **dict.fromkeys("→\u20d7", "vec"),
    **dict.fromkeys("˙.", "dot"),
}
# The TeX command for each value of `mathvariant`.
_FONT_COMMANDS = {"double-struck": "mathbb", "script": "mathcal", "fraktur": "mathfrak", "bold": "mathbf"}
_SPECIAL_IN_TEX = frozenset("{}%#&_")

_TAG_OR_TEXT = re.compile(
    rf"""< (?P<closing>/?) {NAMESPACE_PREFIX} (?P<name>[\w-]+) (?P<attributes>(?:\s[^<>]*?)?) (?P<self_closing>/?) >
    | (?P<text>[^<]+|<)""",
    re.VERBOSE,
)
_FENCE_ATTRIBUTE = re.compile(r'(open|close)="([^"]*)"')
_VARIANT_ATTRIBUTE = re.compile(r'mathvariant="([\w-]+)"')
# A dollar sign, which would end the formula, or an invisible operator such as "invisible times".
_UNWANTED_CHARACTER = re.compile("[$\u2061-\u2064]")
# Each level copies the TeX of all below it, so depth is bounded. Formulas in titles stay far below this.
_MAX_DEPTH = 20
# Stands for <mprescripts/> among the children of <mmultiscripts>.
_PRESCRIPTS = "\0"


class _MathElement(Struct):
    """A MathML element whose closing tag has not been reached yet."""

    name: str
    attributes: str  # as they stand in the opening tag
    children: list[str] = []  # the text, or the TeX of each child element, so far


def mathml_to_tex(content: str) -> str | None:
    """Return the TeX for the content of a `<math>` element, or None if its tags are unbalanced or nested too deep."""
    root = _MathElement("math", "")
    open_elements = [root]
    for piece in _TAG_OR_TEXT.finditer(content):
        if piece["text"]:
            if piece["text"].strip():
                open_elements[-1].children.append(piece["text"])
            continue
        name = piece["name"].lower()
        if not piece["closing"]:
            open_elements.append(_MathElement(name, piece["attributes"]))
        elif open_elements[-1] is root or open_elements[-1].name != name:
            return None
        if len(open_elements) > _MAX_DEPTH:
            return None
        if piece["closing"] or piece["self_closing"]:
            finished = open_elements.pop()
            open_elements[-1].children.append(_element_to_tex(finished))
    if open_elements[-1] is not root:
        return None
    return "".join(root.children)


def _element_to_tex(element: _MathElement) -> str:
    """Return the TeX for a complete element. An unknown or malformed element gives only its content."""
    name, children = element.name, element.children
    content = "".join(children)
    if name in _TOKENS:
        return _token_to_tex(name, element.attributes, content)
    if name == "mover" and len(children) == 2:
        base, mark = children
        if accent := _ACCENT_COMMANDS.get(mark.lstrip("\\")):
            return _command(accent, base)
    if name in _TEMPLATES and len(children) == _TEMPLATES[name].count("%s"):
        return _TEMPLATES[name] % tuple(children)
    if name == "mmultiscripts" and children:
        return _multiscripts_to_tex(children)
    if name == "mfenced":
        return _fenced_to_tex(element)
    if name == "msqrt":
        return _command("sqrt", content)
    if name == "mspace":
        return r"\,"
    if name == "mprescripts":
        return _PRESCRIPTS
    if name.startswith("annotation"):
        return ""  # it repeats the formula in another notation
    return content


def _command(name: str, argument: str) -> str:
    r"""Return a TeX command with one argument, such as `\sqrt{x}`."""
    return "\\" + name + "{" + argument + "}"


def _multiscripts_to_tex(children: list[str]) -> str:
    """Return the TeX for a base with scripts on both sides, such as `{}^{48}{Ca}`.

    The children are the base, the scripts after it, and optionally `_PRESCRIPTS` and the scripts before it.
    """
    divider = children.index(_PRESCRIPTS) if _PRESCRIPTS in children else len(children)
    base = "{" + children[0] + "}"
    after = _scripts_to_tex(children[1:divider])
    before = _scripts_to_tex(children[divider + 1 :])
    if before:
        return "{}" + before + base + after
    return base + after


def _scripts_to_tex(scripts: list[str]) -> str:
    """Return the TeX for alternating subscripts and superscripts, any of which may be empty."""
    tex = []
    for index, script in enumerate(scripts):
        if script:
            operator = "_" if index % 2 == 0 else "^"
            tex.append(operator + "{" + script + "}")
    return "".join(tex)


def _fenced_to_tex(element: _MathElement) -> str:
    """Return the TeX for `<mfenced>`: its children between brackets, such as `(a,b)`."""
    fences = dict(_FENCE_ATTRIBUTE.findall(element.attributes))
    opening = _token_to_tex("mo", "", fences.get("open", "("))
    closing = _token_to_tex("mo", "", fences.get("close", ")"))
    return opening + ",".join(element.children) + closing


def _token_to_tex(name: str, attributes: str, content: str) -> str:
    """Return the TeX for an element that holds text, such as `<mi>x</mi>`."""
    text = _UNWANTED_CHARACTER.sub("", unescape(content).strip())
    if text in _SPECIAL_IN_TEX:
        return "\\" + text
    if text.startswith("\\"):
        return "{" + text + "}"  # an exporter has converted it to TeX already
    variant_attribute = _VARIANT_ATTRIBUTE.search(attributes)
    variant = variant_attribute[1] if variant_attribute else ""
    if variant in _FONT_COMMANDS:
        return _command(_FONT_COMMANDS[variant], text)
    if name == "mtext":
        return _command("text", unescape(content).replace("$", ""))
    # MathML sets an identifier upright if it has several letters, or if that is asked for.
    if name == "mi" and text and (len(text) > 1 or variant == "normal"):
        return _command("mathrm", text)
    return text
