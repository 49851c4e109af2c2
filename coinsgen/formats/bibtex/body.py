"""Reading the fields of one BibTeX record, mending what can safely be mended."""

import re
from collections.abc import Mapping
from functools import lru_cache

from coinsgen.model.diagnostics import quoted
from coinsgen.model.text import MAX_VALUE_LENGTH

# Exporters repeat these on purpose, once for each item.
_LISTING_FIELDS = frozenset({"keywords", "keyword", "tags", "funding_details"})
_NESTED = r"[^{}]*+(?:\{[^{}]*+(?:\{[^{}]*+\}[^{}]*+)*+\}[^{}]*+)*+"
# Nearly every field is one plain value and a comma, and is read by this pattern alone. "[ ]" is quicker than "\s".
_ORDINARY_FIELD = re.compile(
    rf"""\n?+[ ]*+\s*+([\w.:+-]++)[ ]*+=[ ]*+\s*+
    (?: \{{({_NESTED})\}} | "([^"{{}}]*+(?:\{{{_NESTED}\}}[^"{{}}]*+)*+)(?<!\\)" | ([\w.:+-]++) )
    \s*+(?:,|(?=\}}))""",
    re.VERBOSE,
)
_FILLER = re.compile(r"(?:[\s,]++|(?:%|//|#(?=[#\s]*[A-Za-z]+\b(?!\s*[#,}]))).*+)*+")
_FIELD_NAME = re.compile(r"""([^\s=,{}"()#%][^\n=,{}"#%]{0,60}?)\s*=\s*""")
_NEXT_FIELD = re.compile(r"""\s*,\s*[\w-]+\s*=\s*[{"\w]|[ \t]*\n\s*[\w-]+\s*=\s*[{"]""")
_SWALLOWED_FIELD = re.compile(r""",\s*[\w-]+\s*=\s*[{"\d]|[,\n]\s*\Z""")
_UNCLOSED_LAST_VALUE = re.compile(r""""([^"{}\n=]*)(?=\n?\s*\}\s*\Z)""")
_ENDS_IN_FIELD_NAME = re.compile(r",\s+[\w-]+\s*=\s*\Z")
_JOINER = re.compile(r"\s*#\s*")
_MACRO = re.compile(r"""[^\s,{}"#()=%]+""")
_BARE_WORDS = re.compile(r"""[ \t]*[^\s,{}"#=%)][^\n,{}"#=]*+(?=[\n,}])""")
_STRAY = re.compile(r"""[^\n{}"=]*?(?=\n|,\s*[\w-]+\s*=|\s*\}|\Z)""")
_DELIMITERS = re.compile(r'\\"|[{}"]')
_OTHER_DELIMITERS = re.compile(r'\\[{}]|[{}"]')


# Each name is then held once, and not once for every record.
_field_name = lru_cache(maxsize=1024)(str.lower)


class Broken(Exception):  # noqa: N818 - it is caught within the package, never shown
    def __init__(self, cause: str, position: int, *, is_unbalanced: bool = False) -> None:
        self.cause = cause
        self.position = position
        self.is_unbalanced = is_unbalanced


class BodyReader:
    """BibTeX counts an escaped brace and ends a value at an escaped quote; people mean neither.

    The first reading counts `\\{` and passes over `\\"`. `other_escapes` does the reverse.
    """

    __slots__ = ("_closer", "_delimiters", "_limit", "_strings", "_text", "mends", "position")

    def __init__(self, text: str, strings: Mapping[str, str], opener: str, *, other_escapes: bool = False) -> None:
        self.position = self._limit = 0
        self.mends: list[tuple[str, str, int, str]] = []  # code, message, position, subject to report once
        self._text = text
        self._strings = strings
        self._closer = "}" if opener == "{" else ")"
        self._delimiters = _OTHER_DELIMITERS if other_escapes else _DELIMITERS

    def read(self, position: int, limit: int) -> dict[str, str]:
        closings: list[tuple[dict[str, str], int, int]] = []
        try:
            return self._read_fields(position, limit, closings)
        except Broken:
            if not closings:
                raise
        # The entry was whole after all, and what looked like more of it is something else.
        fields, self.position, mend_count = closings[0]
        del self.mends[mend_count:]
        self._mend(
            "stray-text", 'a broken field follows the closing "}" and was skipped; mend or remove it', self.position
        )
        return fields

    def _read_fields(
        self, position: int, limit: int, closings: list[tuple[dict[str, str], int, int]]
    ) -> dict[str, str]:
        """`closings` gets the fields, position and number of mends at a closing brace that was read past."""
        text = self._text
        fields: dict[str, str] = {}
        self._limit = limit
        is_quick = self._delimiters is _DELIMITERS and limit - position < MAX_VALUE_LENGTH
        last_name, last_start = "", position
        while True:
            if is_quick and (last := self._read_ordinary_fields(position, fields)):
                last_name, last_start, position = last[1].lower(), last.start(1), last.end()
            self.position = position = self._skip_filler(position)
            if position >= limit or text[position] == "@":
                self._close_unclosed(last_name, fields.get(last_name, ""), last_start)
                return fields
            if text[position] == self._closer:
                self.position += 1
                if not self._closed_early():
                    return fields
                if not closings and not text.startswith(",", self.position):
                    closings.append((dict(fields), self.position, len(self.mends) - 1))
            elif name := self._read_field(fields, last_name):
                last_name, last_start = name, position
            position = self._skip_filler(self.position)

    def _read_ordinary_fields(self, position: int, fields: dict[str, str]) -> re.Match[str] | None:
        """Read on until a field needs a closer look. Returns the last that did not."""
        text, limit, last = self._text, self._limit, None
        while field := _ORDINARY_FIELD.match(text, position, limit):
            name, braced, in_quotes, bare = field.groups("")
            name = _field_name(name)
            if name in fields:
                break
            if not bare:
                fields[name] = braced or in_quotes
            elif (value := self._strings.get(bare.lower())) is not None or bare.isdigit():
                fields[name] = bare if value is None else value
            else:
                break
            last, position = field, field.end()
        return last

    def read_preamble(self, position: int, limit: int) -> dict[str, str]:
        self._limit = limit
        self.position = self._skip_filler(position)
        return {"": self._read_value("preamble")}

    def _skip_filler(self, position: int) -> int:
        filler = _FILLER.match(self._text, position, self._limit)
        return filler.end() if filler else position

    def _mend(self, code: str, message: str, position: int, subject: str = "") -> None:
        self.mends.append((code, message, position, subject))

    def _close_unclosed(self, name: str, value: str, start: int) -> None:
        if _SWALLOWED_FIELD.search(value):
            raise Broken(f'a "{{" in the field "{name}" is never closed', start, is_unbalanced=True)
        if self.position >= len(self._text) and not name:
            raise Broken("the file ends inside the entry", start)
        self._mend("unclosed-entry", f'the closing "{self._closer}" is missing after this field; add it', start)

    def _closed_early(self) -> bool:
        if not _NEXT_FIELD.match(self._text, self.position, self._limit):
            return False
        if self.mends and self.mends[-1][0] == "stray-text":
            raise Broken('a "}" has no "{" to close', self.position, is_unbalanced=True)
        self._mend("extra-brace", 'a "}" closes the entry before its last field; remove it', self.position)
        return True

    def _read_field(self, fields: dict[str, str], previous: str) -> str:
        start = self.position
        found = _FIELD_NAME.match(self._text, start, self._limit)
        if found is None:
            self._skip_stray_text(previous)
            return ""
        name = found[1].lower()
        self.position = found.end()
        value = self._read_value(name)
        if not fields.get(name, "").strip():
            fields[name] = value
        elif name in _LISTING_FIELDS:
            fields[name] += f"{';' if ';' in fields[name] else ','} {value}"
        elif name in {"author", "editor"} and value != fields[name]:
            fields[name] += f" and {value}"
            self._mend("repeated-field", f'"{name}" is given twice; both lists were used', start)
        else:
            lost = f"{quoted(value)} was not used" if value != fields[name] else "remove one"
            self._mend("repeated-field", f'"{name}" is given twice; {lost}', start)
        if not self._text.startswith(",", self.position):
            self._check_comma(name)
        return name

    def _check_comma(self, name: str) -> None:
        following = self._skip_filler(self.position)
        gap = re.sub(r"%.*", "", self._text[self.position : following])
        if "," not in gap and _FIELD_NAME.match(self._text, following, self._limit):
            self._mend("missing-comma", f'a comma is missing after the field "{name}"; add it', self.position)

    def _skip_stray_text(self, previous: str) -> None:
        start = self.position
        stray = _STRAY.match(self._text, start, min(self._limit + 1, start + 1000))
        if stray is None or not stray[0]:
            line = self._text[start : min(start + 80, self._limit)].partition("\n")[0]
            where = f' after the field "{previous}"' if previous else ""
            raise Broken(f"expected name = {{value}}{where} but found {quoted(line)}", start, is_unbalanced=True)
        self._mend("stray-text", f"{quoted(stray[0])} is not a field and was skipped; start a comment with %", start)
        self.position = stray.end()

    def _read_value(self, name: str) -> str:
        start, value = self.position, ""
        while True:
            first = self._text[self.position : min(self.position + 1, self._limit)]
            value += self._read_delimited(name) if first in {"{", '"'} else self._read_bare()
            if len(value) > MAX_VALUE_LENGTH:
                raise Broken(f'the field "{name}" is longer than {MAX_VALUE_LENGTH:,} characters', start)
            joiner = _JOINER.match(self._text, self.position, self._limit)
            if joiner is None:
                return value
            self.position = joiner.end()

    def _read_delimited(self, name: str) -> str:
        start = self.position
        in_quotes = self._text[start] == '"'
        depth = 0 if in_quotes else 1
        for found in self._delimiters.finditer(self._text, start + 1, self._limit):
            depth += (found[0] == "{") - (found[0] == "}")
            if depth == 0 and found[0] == ('"' if in_quotes else "}"):
                value = self._text[start + 1 : found.start()]
                if in_quotes and _ENDS_IN_FIELD_NAME.search(value[-80:]):
                    break
                self.position = found.end()
                return value
            if depth < 0:
                break
        if last := _UNCLOSED_LAST_VALUE.match(self._text, start, self._limit):
            self._mend("unclosed-quote", f'the closing quotation mark of "{name}" is missing; add it', start)
            self.position = last.end()
            return last[1].rstrip(", ")
        opener = "a quotation mark" if in_quotes and depth <= 0 else 'a "{"'
        raise Broken(f'{opener} in the field "{name}" is never closed', start, is_unbalanced=True)

    def _read_bare(self) -> str:
        start = self.position
        word = _MACRO.match(self._text, start, self._limit)
        if word is None:
            return ""
        more = _BARE_WORDS.match(self._text, word.end(), self._limit) if self._closer == "}" else None
        self.position = (more or word).end()
        typed = self._text[start : self.position].rstrip()
        if typed.lower() in self._strings:
            return self._strings[typed.lower()]
        if not typed.isdigit():
            message = f"no @string defines {quoted(typed)}, so it was used as text; define it or put it in braces"
            self._mend("undefined-macro", message, start, typed)
        return typed
