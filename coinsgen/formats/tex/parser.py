"""Parse one TeX value into the nodes of rich text. Macros must already be expanded."""

import re

from coinsgen.formats.tex.journals import ADS_JOURNALS
from coinsgen.formats.tex.macros import TexError, find_group_end
from coinsgen.formats.tex.maths import MAX_DEPTH, read_math, unknown_math_commands
from coinsgen.formats.tex.symbols import (
    ACCENT_NUMBERS,
    ACCENTS,
    BARE_ACCENTS,
    CASE_COMMANDS,
    COMMANDS_WITH_HIDDEN_ARGUMENT,
    COMMANDS_WITH_SECOND_ARGUMENT,
    STYLE_COMMANDS,
    STYLE_SWITCHES,
    SYMBOLS,
    WRAPPERS,
    add_accent,
    find_symbol,
)
from coinsgen.formats.tex.urls import unescape_url
from coinsgen.formats.values.html_tags import ENTITY, TAG, Tag, apply_tags, is_formula, read_entity
from coinsgen.model.richtext import Node, Span, Style, join_text, plain_text
from coinsgen.model.text import clean

_TOKEN = re.compile(
    rf"""
      (?P<text> (?: [^\\{{}}$~`'<&h-]++ | h(?!ttps?://) | -(?!-) )+ )    # up to the next markup, URL or dash
    | \\ (?P<command> [A-Za-z]+ | . )                                    # \emph, \&
    | (?P<url> https?:// [^\s\\{{}}<$]* )                                # in which ~ and -- are themselves
    | (?P<tag> {TAG.pattern} )                                           # <i>
    | (?P<entity> {ENTITY.pattern} )                                     # &amp;
    | (?P<punctuation> ---? | `` | '' | . )
    """,
    re.VERBOSE | re.DOTALL,
)
_LIGATURES = {"--": "–", "---": "—", "``": "“", "''": "”"}
# What follows the dollar sign that opens a formula: the `x^2$` of `$x^2$`, or the `$x^2$$` of `$$x^2$$`.
_REST_OF_FORMULA = re.compile(r"\$?(?P<formula>(?:[^$\\]++|\\.)+)\$(?:\$(?!\S))?")
# How far to look for the `\)` or `\]` that closes a formula, so that many unclosed ones cannot make reading slow.
_MAX_FORMULA_LENGTH = 2000
# The `-.15em` of `\kern-.15em`.
_DIMENSION = re.compile(r"\s*-?[\d.]+\s*(?:pt|em|ex|mu|cm|mm|in|pc|sp)\s?")
# The `"E9` of `\char"E9`, the `{233}` of `\symbol{233}`, or the `{xE9}` of `\unicode{xE9}`.
_CHARACTER_CODE = re.compile(r'\{?(?:["x](?P<hexadecimal>[0-9A-F]{1,5})|(?P<decimal>\d{1,6}))\}?')
# The `19` of `\accent19 e`.
_ACCENT_NUMBER = re.compile(rf" ?(?P<number>{'|'.join(ACCENT_NUMBERS)})(?!\d)")
# The `DNA\}` of `\{DNA\}`. ScienceDirect escaped the braces that it put around words in capitals.
_REST_OF_ESCAPED_ACRONYM = re.compile(r"(?<!\w\\\{)(?P<acronym>[A-Z][A-Z\d]+s?)\\\}(?!\w)")

_Nodes = tuple[Node, ...]


class TexParser:
    """Walks once through a TeX value. Each `_read` method returns the nodes for what it reads, and moves past it.

    `depth` counts the groups and commands around the current position. The names of commands that are not known are
    added to `unknown_commands`. Without `keeps_line_breaks`, a line break becomes a space.
    """

    def __init__(self, text: str, unknown_commands: list[str], *, keeps_line_breaks: bool) -> None:
        self._text = text
        self._position = 0
        self._unknown_commands = unknown_commands
        self._keeps_line_breaks = keeps_line_breaks
        self._open_quotes = 0  # single quotation marks that wait for their closing partner

    def parse(self) -> _Nodes:
        """Return the nodes of the whole value. A brace without a partner is dropped."""
        return self._read_group(depth=0)

    def _peek(self, offset: int = 0) -> str:
        """Return the character at or near the current position, or "" outside the text."""
        index = self._position + offset
        return self._text[index : index + 1]

    def _skip(self, character: str) -> None:
        """Move past the character if it comes next."""
        if self._text.startswith(character, self._position):
            self._position += 1

    def _consume(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        """Match the pattern at the current position, and move past it if it matches."""
        match = pattern.match(self._text, self._position)
        if match:
            self._position = match.end()
        return match

    def _read_group(self, depth: int) -> _Nodes:
        """Read up to the brace that closes the current group, and leave that brace unread."""
        _check_depth(depth)
        nodes: list[Node | Tag] = []
        while token := _TOKEN.match(self._text, self._position):
            kind, source = token.lastgroup, token[0]
            if source == "}" and depth > 0:
                break
            self._position = token.end()
            if kind in {"text", "url"}:
                nodes.append(source)
            elif kind == "punctuation":
                nodes += self._read_punctuation(source, depth + 1)
            elif kind == "command":
                nodes += self._read_command(token["command"], depth + 1)
            elif kind == "tag":
                nodes.append(Tag(source))
            else:
                nodes.append(read_entity(source))
        if len(nodes) == 1 and isinstance(nodes[0], str) and nodes[0]:
            return (nodes[0],)  # most groups are one run of text, with no tags to pair up
        return apply_tags(nodes)

    def _read_past_closing_brace(self, depth: int) -> _Nodes:
        nodes = self._read_group(depth)
        self._position += 1
        return nodes

    def _read_punctuation(self, mark: str, depth: int) -> _Nodes:
        """Interpret the mark that was just read, together with any group or formula that it opens."""
        if mark == "{":
            return self._read_protected_group(depth)
        if mark == "$":
            return self._read_dollar_formula()
        if mark == "~":
            # This is a space in "Fig.~1", but means "about" in "~50 m".
            means_about = self._peek(-2) in {"", " ", "("} and self._peek().isdigit()
            return ("~" if means_about else " ",)
        if mark == "`":
            self._open_quotes += 1
            return ("‘",)
        if mark == "'" and self._open_quotes and not self._peek().isalpha():
            self._open_quotes -= 1
            return ("’",)
        if mark in {"}", "\\"}:  # a brace that closes nothing, or a backslash at the very end
            return ()
        return (_LIGATURES.get(mark, mark),)

    def _read_protected_group(self, depth: int) -> _Nodes:
        """Read braces that belong to no command. They keep a citation style from changing the case, as in `{DNA}`."""
        opens_with_command = self._peek() == "\\"
        opens_with_accent = opens_with_command and self._peek(1) in BARE_ACCENTS
        nodes = self._read_past_closing_brace(depth)
        text = plain_text(nodes)
        # As in BibTeX, a group such as {\"u} is a special character and protects nothing. {\'Ecole Normale} does.
        is_special_character = opens_with_command and not (opens_with_accent and " " in text)
        is_already_protected = len(nodes) == 1 and isinstance(nodes[0], Span) and nodes[0].style is Style.NO_CASE
        if is_special_character or is_already_protected or not text.strip():
            return nodes
        return (Span(Style.NO_CASE, nodes),)

    def _read_dollar_formula(self) -> _Nodes:
        """Read the formula after a dollar sign. If there is none, as in "$5 or $10", return the sign itself."""
        rest = _REST_OF_FORMULA.match(self._text, self._position)
        if rest is None or not is_formula(rest["formula"], self._text[rest.end() : rest.end() + 1]):
            return ("$",)
        self._position = rest.end()
        return self._read_formula(rest["formula"])

    def _read_formula(self, source: str) -> _Nodes:
        self._unknown_commands += unknown_math_commands(source)
        return read_math(source)

    def _read_argument(self, depth: int) -> _Nodes:
        """Read a command's argument, which is a group in braces, another command or a single character."""
        self._skip(" ")
        first = self._peek()
        if first in {"", "}"}:
            return ()
        if first == "\\":
            token = _TOKEN.match(self._text, self._position)
            if token and token["command"]:
                self._position = token.end()
                return self._read_command(token["command"], depth + 1)
        self._position += 1
        if first == "{":
            return self._read_past_closing_brace(depth)
        return (first,)

    def _take_raw_argument(self, *, allows_any_delimiter: bool = False) -> str:
        r"""Move past an argument in braces and return it unparsed, or return "" if there is none.

        `allows_any_delimiter` also accepts the form of `\verb|text|`.
        """
        self._skip(" ")
        start, delimiter = self._position, self._peek()
        if delimiter == "{":
            self._position = find_group_end(self._text, start)
            return self._text[start + 1 : self._position - 1]
        if allows_any_delimiter and delimiter and not delimiter.isalnum():
            end = self._text.find(delimiter, start + 1)
            if end >= 0:
                self._position = end + 1
                return self._text[start + 1 : end]
        return ""

    def _read_command(self, name: str, depth: int) -> _Nodes:
        """Interpret the command whose name was just read, together with its arguments."""
        _check_depth(depth)
        if name in ACCENTS:
            return self._read_accent(name, depth)
        if name in STYLE_COMMANDS:
            return _apply_style(STYLE_COMMANDS[name], self._read_argument(depth))
        if name in STYLE_SWITCHES:
            self._skip(" ")
            return _apply_style(STYLE_SWITCHES[name], self._read_group(depth))
        if name in COMMANDS_WITH_HIDDEN_ARGUMENT:
            self._take_raw_argument()
            return self._read_argument(depth) if name in COMMANDS_WITH_SECOND_ARGUMENT else ()
        if name in CASE_COMMANDS:
            return _apply_style(Style.NO_CASE, (CASE_COMMANDS[name](plain_text(self._read_argument(depth))),))
        if name == "{" and (acronym := self._consume(_REST_OF_ESCAPED_ACRONYM)):
            return _apply_style(Style.NO_CASE, (acronym["acronym"],))
        if name in WRAPPERS:
            return self._read_wrapper(name, depth)
        if name in SYMBOLS:
            return self._read_symbol(name, depth)
        return self._read_irregular_command(name, depth)

    def _read_accent(self, name: str, depth: int) -> _Nodes:
        letters = plain_text(self._read_argument(depth)).strip()
        if not letters:
            return (BARE_ACCENTS.get(name, ""),)
        return (add_accent(letters, ACCENTS[name]),)

    def _read_wrapper(self, name: str, depth: int) -> _Nodes:
        r"""Read the argument of a command such as `\enquote`, and put the command's marks around it."""
        self._skip("*")
        content = self._read_argument(depth)
        if name == "hspace":
            content = ()  # its argument is a width
        opening, closing = WRAPPERS[name]
        return (opening, *content, closing)

    def _read_irregular_command(self, name: str, depth: int) -> _Nodes:
        """Read a command that has a syntax of its own. Any other is read as a symbol."""
        match name:
            case "url" | "nolinkurl" | "path" | "verb" | "doi":
                return self._read_verbatim(name)
            case "href":
                url = unescape_url(self._take_raw_argument())
                return (Span(Style.LINK, self._read_argument(depth), url),)
            case "a" if self._peek() in BARE_ACCENTS:  # inside LaTeX's tabbing, \'e is written \a'e
                accent = self._peek()
                self._position += 1
                return self._read_command(accent, depth + 1)
            case "accent":
                if match := self._consume(_ACCENT_NUMBER):
                    return self._read_command(ACCENT_NUMBERS[match["number"]], depth + 1)
            case "Bbb" | "scr" | "germ" | "frak" | "Cal":  # formulas that have lost their dollar signs
                letters = plain_text(self._read_argument(depth))
                return read_math(f"\\{name}{{{letters}}}")
            case "ensuremath":
                return self._read_formula(self._take_raw_argument())
            case "texorpdfstring" | "TextOrMath":  # the second argument is the same text for another place
                nodes = self._read_argument(depth)
                self._take_raw_argument()
                return nodes
            case "(" | "[":
                return self._read_bracketed_formula(name)
            case "par" | "\\" | "newline" | "linebreak":
                if not self._keeps_line_breaks:
                    return (" ",)
                return ("\n\n" if name == "par" else "\n",)
            case "kern" | "mkern" | "hskip" | "raise" | "lower":
                self._consume(_DIMENSION)
                return (" " if name == "hskip" else "",)
            case "char" | "symbol" | "unicode":
                if match := self._consume(_CHARACTER_CODE):
                    return (_character_for_code(match),)
        return self._read_symbol(name, depth)

    def _read_verbatim(self, name: str) -> _Nodes:
        r"""Read the argument of `\url`, `\verb` or the like, which is not TeX, as a link, as code or as text."""
        text = self._take_raw_argument(allows_any_delimiter=True)
        if name != "verb":
            text = unescape_url(text)
        if name == "url" or "://" in text:
            return (Span(Style.LINK, join_text([text]), text),)
        if name == "doi":
            return (text,)
        return _apply_style(Style.CODE, (text,))

    def _read_bracketed_formula(self, opener: str) -> _Nodes:
        r"""Read the formula after `\(` or `\[`. If it is never closed, return the bracket itself."""
        closer = r"\)" if opener == "(" else r"\]"
        start = self._position
        end = self._text.find(closer, start, start + _MAX_FORMULA_LENGTH)
        if end < 0:
            return (opener,)
        self._position = end + len(closer)
        return self._read_formula(self._text[start:end])

    def _read_symbol(self, name: str, depth: int) -> _Nodes:
        r"""Return the text that a command such as `\ss` or `\LaTeX` stands for."""
        symbol = ADS_JOURNALS.get(name) or find_symbol(name)
        if symbol is None:
            is_word = name.isascii() and name.isalpha()
            return self._read_unknown_command(name, depth) if is_word else (name,)
        # TeX swallows the space after a command. That is meant after a letter, as in "Stra\ss e",
        # and an oversight after a word, as in "\LaTeX users".
        if name.isalpha() and len(symbol) <= 1 and name not in {"ldots", "dots", "Dash", "dash"}:
            self._skip(" ")
        return (symbol,)

    def _read_unknown_command(self, name: str, depth: int) -> _Nodes:
        """Note the command, and keep its argument if it has one, or else its name."""
        self._unknown_commands.append(name)
        if self._peek() == "{" and self._peek(1) != "}":
            return self._read_argument(depth)
        return (name,)


def _check_depth(depth: int) -> None:
    if depth > MAX_DEPTH:
        raise TexError(f"braces or commands are nested more than {MAX_DEPTH} deep")


def _apply_style(style: Style | None, nodes: _Nodes) -> _Nodes:
    return (Span(style, join_text(nodes)),) if style else nodes


def _character_for_code(code: re.Match[str]) -> str:
    """Return the character that a match of `_CHARACTER_CODE` names, or "" for a control character."""
    number = int(code["hexadecimal"], 16) if code["hexadecimal"] else int(code["decimal"])
    return clean(chr(number))
