"""Reading Embase's export with "fields by row", in which each row is a heading and its values."""

from coinsgen.formats.spreadsheet.rows import TableRow

_TITLE = "TITLE"
_AUTHORS = "AUTHOR NAMES"
# Embase has about 50 fields. With more, the first column holds something else, and the table would be huge.
_MAX_FIELDS = 100


def as_table(rows: list[TableRow]) -> list[TableRow]:
    """Return such an export as a header and a row for each work. Any other rows are returned as they are."""
    headings = [row.cells[0] for row in rows]
    if _TITLE not in headings or _AUTHORS not in headings:
        return rows
    start = headings.index(_TITLE)
    header = list(dict.fromkeys(headings[start:]))
    if len(header) > _MAX_FIELDS:
        return rows
    works: list[tuple[int, dict[str, str]]] = []
    for row in rows[start:]:
        heading, *values = row.cells
        if heading == _TITLE or heading in works[-1][1]:
            works.append((row.line, {}))
        works[-1][1][heading] = "; ".join(filter(None, values))
    table = [TableRow(line, [cells.get(heading, "") for heading in header]) for line, cells in works]
    return [*rows[:start], TableRow(rows[start].line, header), *table]
