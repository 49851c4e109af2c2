"""TeX to rich text. Whatever is not understood stays readable; nothing is cut."""

import re
from collections.abc import Mapping
from functools import lru_cache

from coinsgen.formats.tex.escaped_html import unescape_html
from coinsgen.formats.tex.journals import ADS_JOURNALS
from coinsgen.formats.tex.macros import Macro, TexError, expand_macros, group_end
from coinsgen.formats.tex.maths import MAX_DEPTH, read_math
from coinsgen.formats.tex.symbols import (
    ACCENTS,
    SILENT_ARGUMENT,
    STYLE_COMMANDS,
    STYLE_SWITCHES,
    SYMBOLS,
    WRAPPERS,
    add_accent,
    find_symbol,
)
from coinsgen.formats.values.html_tags import ENTITY, TAG, Tag, apply_tags, is_formula, read_entity, tidy_spaces
from coinsgen.formats.values.publisher_xml import without_xml
from coinsgen.model.richtext import Node, RichText, Span, Style, join_text, plain_text
from coinsgen.model.text import clean, collapse_whitespace

# Patterns that open with one set of characters are found several times faster than alternatives.
_SPECIAL = re.compile(r"[\\{}$~`<&'-](?:(?<!['-])|(?<=-)-|(?<=')')")
_BEYOND_LIGATURES = re.compile(r"[\\{}$~`<&]")
_BEYOND_BRACES = re.compile(r"[\\{}$~`<&'-](?:(?<![{}'-])|(?<=-)-|(?<=')'|(?<=\{)[ }]|(?<= \}))")
_FLAT_GROUP = re.compile(r"\{([^{}]+)\}")
_WINDOWS_PATH = re.compile(r"\b[A-Z]:(?:\\+[\w .-]++){2,}+(?!\{)")
_PARAGRAPH = re.compile(r"\n[ \t]*+\n\s*")
_TOKEN = re.compile(
    rf"""(?P<text>(?:[^\\{{}}$~`'<&h-]++|h(?!ttps?://)|-(?!-))++)
       | \\(?P<command>[A-Za-z]+|.)
       | (?P<address>https?://[^\s\\{{}}<$]*)
       | (?P<tag>{TAG.pattern}) | (?P<entity>{ENTITY.pattern})
       | ---? | `` | '' | .""",
    re.VERBOSE | re.DOTALL,
)
_LIGATURES = {"--": "–", "---": "—", "``": "“", "''": "”", "\\": ""}
_DOLLAR_MATH = re.compile(r"\$?((?:[^$\\]|\\.)++)\$(?:(?<=\$)\$(?!\S))?")
_DIMENSION = re.compile(r"\s*-?[\d.]+\s*(?:pt|em|ex|mu|cm|mm|in|pc|sp)\s?")
_CHARACTER_CODE = re.compile(r'\{?(?:"([0-9A-F]{1,5})|(\d{1,6}))\}?')
_ESCAPED_IN_ADDRESS = re.compile(r"\{?\\(?:([_%&#$~])(?:\{\})?|textasciitilde(?:\{\})?)(?:(?<=[^}])\})?")
_ADDRESS_COMMAND = re.compile(r"\\(?:url|path|doi|href)\s*(?:\{([^{}]*)\}(?:\{.*\})?|\|([^|]*)\|)")
_ACCENT_NUMBERS = {"18": "`", "19": "'", "20": "v", "23": "r", "'27": "r", "24": "c", "127": '"', "'177": '"'}
_NUMBERED_ACCENT = re.compile(rf" ?({'|'.join(_ACCENT_NUMBERS)})(?!\d)")
_BARE_ACCENTS = {"~": "~", "^": "^", "'": "´", "`": "`", '"': "¨", "=": "¯", ".": "."}


class TexReader:
    """Reads values under one set of macros. `unknown` gathers the commands that it had to guess at."""

    def __init__(self, macros: Mapping[str, Macro] | None = None) -> None:
        self.unknown: list[str] = []
        self._macros = macros or {}
        self._known: dict[str, RichText] = {}

    def rich(self, source: str) -> RichText:
        # Journals, publishers, places and the like repeat throughout a bibliography.
        text = self._known.get(source)
        if text is None:
            unknown = len(self.unknown)
            text = self._read(collapse_whitespace(source), paragraphs=False)
            if len(self.unknown) == unknown:
                self._known[source] = text
        return text

    def paragraphs(self, source: str) -> RichText:
        return self._read(collapse_whitespace(_PARAGRAPH.sub(r" \\par ", source.strip())), paragraphs=True)

    def _read(self, text: str, *, paragraphs: bool) -> RichText:
        if not _SPECIAL.search(text):
            return RichText(text)
        if not _BEYOND_LIGATURES.search(text) and "://" not in text:
            return RichText(text.replace("---", "—").replace("--", "–").replace("''", "”"))
        if not _BEYOND_BRACES.search(text) and (flat := _read_flat_groups(text)):
            return flat
        if "<" in text or "\\textless" in text or "\\&" in text:
            text = collapse_whitespace(without_xml(unescape_html(text)))
        if ":\\" in text:
            text = _WINDOWS_PATH.sub(lambda path: path[0].replace("\\", r"\textbackslash{}"), text)
        if self._macros:
            text = expand_macros(text, self._macros)
        return RichText.of(tidy_spaces(_Parser(text, self.unknown, paragraphs).group(0, outermost=True)))

    @staticmethod
    @lru_cache(maxsize=1024)  # a file's source and its journals' sites repeat
    def url(source: str) -> str:
        """A URL, path or DOI, where "~" and "--" are themselves but exporters still escape "_"."""
        text = collapse_whitespace(source)
        if "\\" in text or "{" in text:
            text = _ADDRESS_COMMAND.sub(lambda found: found[1] or found[2] or "", text)
            text = _ESCAPED_IN_ADDRESS.sub(lambda found: found[1] or "~", text.replace(r"\textunderscore ", "_"))
            text = text.replace("{", "").replace("}", "").strip()
        return text


def _read_flat_groups(text: str) -> RichText | None:
    """The most common markup by far: braces that protect case, none inside another."""
    pieces = _FLAT_GROUP.split(text)
    plain = "".join(pieces)
    if "{" in plain or "}" in plain:
        return None
    nodes = [Span(Style.NO_CASE, (piece,)) if index % 2 else piece for index, piece in enumerate(pieces) if piece]
    return RichText(plain, tuple(nodes))


class _Parser:
    def __init__(self, text: str, unknown: list[str], paragraphs: bool) -> None:
        self._text = text
        self._position = 0
        self._unknown = unknown
        self._paragraphs = paragraphs
        self._open_quotes = 0

    def group(self, depth: int, *, outermost: bool = False) -> tuple[Node, ...]:
        """Read to the brace that closes the current group, and leave it unread."""
        if depth > MAX_DEPTH:
            raise TexError(f"braces or commands are nested more than {MAX_DEPTH} deep")
        nodes: list[Node | Tag] = []
        while token := _TOKEN.match(self._text, self._position):
            kind = token.lastgroup
            if kind is None and token[0] == "}" and not outermost:
                break
            self._position = token.end()
            if kind == "text" or kind == "address":
                nodes.append(token[0])
            elif kind == "command":
                nodes += self._command(token["command"], depth + 1)
            elif kind == "tag":
                nodes.append(Tag(token[0]))
            elif kind == "entity":
                nodes.append(read_entity(token[0]))
            else:
                nodes += self._punctuation(token[0], depth + 1)
        if len(nodes) == 1 and isinstance(only := nodes[0], str):
            return (only,) if only else ()
        return apply_tags(nodes)

    def _punctuation(self, mark: str, depth: int) -> tuple[Node, ...]:
        if mark == "{":
            return self._protected_group(depth)
        if mark == "$":
            return self._dollar()
        if mark == "~":
            before = self._text[self._position - 2 : self._position - 1]
            means_about = before in {"", " ", "("} and self._peek().isdigit()
            return ("~" if means_about else " ",)
        if mark == "`":
            self._open_quotes += 1
            return ("‘",)
        if mark == "'" and self._open_quotes and not self._peek().isalpha():
            self._open_quotes -= 1
            return ("’",)
        return () if mark == "}" else (_LIGATURES.get(mark, mark),)

    def _peek(self) -> str:
        return self._text[self._position : self._position + 1]

    def _skip_space(self) -> None:
        self._position += self._peek() == " "

    def _braced(self, depth: int) -> tuple[Node, ...]:
        nodes = self.group(depth)
        self._position += 1
        return nodes

    def _protected_group(self, depth: int) -> tuple[Node, ...]:
        # As in BibTeX, a group that opens with a command is a special character and protects nothing.
        is_special = self._peek() == "\\"
        opens_with_accent = is_special and self._text[self._position + 1 : self._position + 2] in _BARE_ACCENTS
        nodes = self._braced(depth)
        text = plain_text(nodes)
        if (is_special and not (opens_with_accent and " " in text)) or not text.strip():
            return nodes
        if len(nodes) == 1 and isinstance(nodes[0], Span) and nodes[0].style is Style.NO_CASE:
            return nodes
        return (Span(Style.NO_CASE, nodes),)

    def _argument(self, depth: int) -> tuple[Node, ...]:
        self._skip_space()
        first = self._peek()
        if first in {"", "}"}:
            return ()
        if first == "\\" and (token := _TOKEN.match(self._text, self._position)) and token["command"]:
            self._position = token.end()
            return self._command(token["command"], depth + 1)
        self._position += 1
        return self._braced(depth) if first == "{" else (first,)

    def _raw_argument(self, *, any_delimiter: bool = False) -> str:
        self._skip_space()
        start, delimiter = self._position, self._peek()
        if delimiter == "{":
            self._position = group_end(self._text, start)
        elif any_delimiter and delimiter and not delimiter.isalnum():
            self._position = self._text.find(delimiter, start + 1) + 1 or start
        return self._text[start + 1 : max(self._position - 1, 0)]

    def _dollar(self) -> tuple[Node, ...]:
        formula = _DOLLAR_MATH.match(self._text, self._position)
        if formula is None or not is_formula(formula[1], self._text[formula.end() : formula.end() + 1]):
            return ("$",)
        self._position = formula.end()
        return read_math(formula[1])

    def _command(self, name: str, depth: int) -> tuple[Node, ...]:
        if depth > MAX_DEPTH:
            raise TexError(f"braces or commands are nested more than {MAX_DEPTH} deep")
        if name in ACCENTS:
            letters = plain_text(self._argument(depth)).strip()
            return (add_accent(letters, ACCENTS[name]) if letters else _BARE_ACCENTS.get(name, ""),)
        if name in STYLE_COMMANDS:
            return _styled(STYLE_COMMANDS[name], self._argument(depth))
        if name in STYLE_SWITCHES:
            self._skip_space()
            return _styled(STYLE_SWITCHES[name], self.group(depth))
        if name in SILENT_ARGUMENT:
            self._raw_argument()
            return self._argument(depth) if name in {"textcolor", "foreignlanguage", "raisebox"} else ()
        if name in WRAPPERS:
            self._position += self._peek() == "*"
            content = self._argument(depth)
            return (WRAPPERS[name][0], *(() if name == "hspace" else content), WRAPPERS[name][1])
        special = None if name in SYMBOLS else self._special_syntax(name, depth)
        return special if special is not None else self._symbol(name, depth)

    def _special_syntax(self, name: str, depth: int) -> tuple[Node, ...] | None:
        match name:
            case "url" | "nolinkurl" | "path" | "verb" | "doi":
                raw = self._raw_argument(any_delimiter=True)
                text = raw if name == "verb" else TexReader.url(raw)
                if name == "url" or "://" in text:
                    return (Span(Style.LINK, join_text([text]), text),)
                return (text,) if name == "doi" else _styled(Style.CODE, (text,))
            case "href":
                address = TexReader.url(self._raw_argument())
                return (Span(Style.LINK, self._argument(depth), address),)
            case "a" if self._peek() in _BARE_ACCENTS:  # the spelling of accents inside LaTeX's tabbing
                self._position += 1
                return self._command(self._text[self._position - 1], depth + 1)
            case "accent" if accent := _NUMBERED_ACCENT.match(self._text, self._position):
                self._position = accent.end()
                return self._command(_ACCENT_NUMBERS[accent[1]], depth + 1)
            case "Bbb" | "scr" | "germ" | "frak" | "Cal":  # formulas that have lost their dollar signs
                return read_math(f"\\{name}{{{plain_text(self._argument(depth))}}}")
            case "ensuremath":
                return read_math(self._raw_argument())
            case "(" | "[":
                end = self._text.find("\\)" if name == "(" else "\\]", self._position, self._position + 2000)
                if end < 0:
                    return (name,)
                source, self._position = self._text[self._position : end], end + 2
                return read_math(source)
            case "par" | "\\" | "newline" | "linebreak":
                return (("\n\n" if name == "par" else "\n") if self._paragraphs else " ",)
            case "kern" | "mkern" | "hskip" | "raise" | "lower":
                dimension = _DIMENSION.match(self._text, self._position)
                self._position = dimension.end() if dimension else self._position
                return (" " if name == "hskip" else "",)
            case "char" | "symbol" if code := _CHARACTER_CODE.match(self._text, self._position):
                self._position = code.end()
                return (clean(chr(int(code[1], 16) if code[1] else int(code[2]))),)
        return None

    def _symbol(self, name: str, depth: int) -> tuple[Node, ...]:
        symbol = ADS_JOURNALS.get(name) or find_symbol(name)
        if symbol is None:
            return self._unknown_command(name, depth) if name.isascii() and name.isalpha() else (name,)
        # TeX swallows the space after a command. That is meant after a letter, as in "Stra\ss e",
        # and an oversight after a word, as in "\LaTeX users".
        if name.isalpha() and len(symbol) <= 1 and name not in {"ldots", "dots", "Dash", "dash"}:
            self._skip_space()
        return (symbol,)

    def _unknown_command(self, name: str, depth: int) -> tuple[Node, ...]:
        self._unknown.append(name)
        if self._peek() == "{" and not self._text.startswith("{}", self._position):
            return self._argument(depth)
        return (name,)


def _styled(style: Style | None, nodes: tuple[Node, ...]) -> tuple[Node, ...]:
    return (Span(style, join_text(nodes)),) if style else nodes
