"""Hiding parts of a name from the rules that split names, as braces do in BibTeX.

Control characters are removed from all input before it reaches a reader, so they are free to serve as placeholders.
"""

import re

#: Stands on both sides of protected text.
BRACE = "\x01"
#: Stands for a space in protected text.
PROTECTED_SPACE = "\x02"

_PLACEHOLDERS = {" ": PROTECTED_SPACE, ",": "\x03", ";": "\x04", "&": "\x05", "=": "\x06"}
_HIDE = str.maketrans(_PLACEHOLDERS)
_RESTORE = str.maketrans({placeholder: character for character, placeholder in _PLACEHOLDERS.items()} | {BRACE: ""})
_MARKS_START = "\x0e"
_MARKS_END = "\x0f"
# The result of `as_contribution_marks`, or symbols such as those in "Mara Quill*†".
_MARKS = re.compile(rf"{_MARKS_START}(?P<superscript>[^{_MARKS_END}]*){_MARKS_END}|(?P<symbols>[*∗†‡§¶‖^#✉⋆]+)")
# Braces around whole words, as in "Quill, {Mara J.}".
_WORDS_IN_BRACES = re.compile(r"(?<![^\s,;])\{(?P<words>[^{}]+)\}(?![^\s,;*†])")


def protect_name(text: str) -> str:
    """Return the text as one word that is never split and never taken for a particle."""
    return f"{BRACE}{text.replace(BRACE, '').translate(_HIDE)}{BRACE}"


def protect_words_in_braces(text: str) -> str:
    """Take braces that are still in a name's text for BibTeX's. Pure exports them escaped, so TeX leaves them there."""
    if "{" not in text:
        return text
    return _WORDS_IN_BRACES.sub(lambda braces: protect_name(braces["words"]), text)


def is_wholly_protected(text: str) -> bool:
    """Return whether the text is one result of `protect_name`, with nothing around it."""
    return text.startswith(BRACE) and text.endswith(BRACE) and text.count(BRACE) == 2


def unprotect(text: str) -> str:
    """Return the text with its placeholders turned back into the characters that they stand for."""
    if text.isprintable():  # it has no placeholders
        return text
    return text.translate(_RESTORE)


def as_contribution_marks(text: str) -> str:
    """Wrap a superscript such as "1,2", so that it is read as the contribution marks of the name beside it."""
    return f"{_MARKS_START}{text.translate(_HIDE)}{_MARKS_END}"


def find_marks(text: str) -> str:
    """Return all the contribution marks in a name, still protected: "*†" for "Quill*, Mara†"."""
    return "".join(superscript or symbols for superscript, symbols in _MARKS.findall(text))


def without_marks(text: str) -> str:
    """Return a name without its contribution marks: "Quill, Mara" for "Quill*, Mara†"."""
    return _MARKS.sub("", text)
