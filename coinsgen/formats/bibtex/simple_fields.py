"""A fast path that reads a well-formed BibTeX field with a single regular expression.

Nearly every field is read here. `body.py` reads the others step by step, which is several times slower.
"""

import re
import sys

from coinsgen.formats.bibtex.cursor import RecordCursor

# Text without braces, then with braces nested up to one and up to two deep: `a`, `a {b}`, `a {b {c}}`.
_NO_BRACES = r"[^{}]*+"
_BRACES_ONE_DEEP = rf"{_NO_BRACES} (?: \{{ {_NO_BRACES} \}} {_NO_BRACES} )*"
_BRACES_TWO_DEEP = rf"{_NO_BRACES} (?: \{{ {_BRACES_ONE_DEEP} \}} {_NO_BRACES} )*"
# Text in which any quotation mark is inside braces: `M{\"u}ller`.
_QUOTABLE_TEXT = rf'[^"{{}}]*+ (?: \{{ {_BRACES_TWO_DEEP} \}} [^"{{}}]*+ )*'

_SIMPLE_FIELD = re.compile(
    rf"""
    \s*+ (?P<name> [\w.:+-]++ ) [ ]*+ = \s*+
    (?: \{{ (?P<braced> {_BRACES_TWO_DEEP} ) \}}      # title = {{Tides}}
      | " (?P<quoted> {_QUOTABLE_TEXT} ) (?<!\\) "    # title = "Tides"
      | (?P<bare> [\w.:+-]++ )                        # year = 2020, or month = may
    )
    \s*+ (?: , | (?=\}}) )                            # a comma or the end of the record
    """,
    re.VERBOSE,
)


def read_simple_fields(cursor: RecordCursor, fields: dict[str, str]) -> re.Match[str] | None:
    """Add to `fields` until a field needs a closer look, and leave the cursor before that field.

    Returns the match of the last field that was added, whose group "name" is its name, or None if none was.
    """
    text, position, limit = cursor.text, cursor.position, cursor.limit
    last_field = None
    while field := _SIMPLE_FIELD.match(text, position, limit):
        raw_name, braced, quoted, bare = field.groups("")
        name = sys.intern(raw_name.lower())  # all records then share one copy of each name
        if name in fields:
            break
        if not bare:
            fields[name] = braced or quoted
        elif bare.lower() in cursor.strings:
            fields[name] = cursor.strings[bare.lower()]
        elif bare.isdigit():
            fields[name] = bare
        else:
            break
        last_field = field
        position = field.end()
    cursor.position = position
    return last_field
