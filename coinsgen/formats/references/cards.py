"""Reading a card whose lines say what they hold, such as "Author: Mara Quill" and "Publication Date: 2019"."""

import re
from collections.abc import Sequence

from msgspec import structs

from coinsgen.formats.references.runs import Run, sliced, text_of
from coinsgen.formats.references.tokens import split_into_tokens
from coinsgen.model.text import comparable

_LABELS = {
    "title": "title, titel, titre, titulo, titolo, article title, book title, "
    "题名, 标题, 书名, タイトル, 題目, 書名, название",
    "author": "author, authors, author s, by, creator, autor, autoren, autor in, autores, auteur, auteurs, auteur s, "
    "autore, autori, verfasser, 作者, 著者, автор, авторы",
    "editor": "editor, editors, editor s, herausgeber",
    "date": "date, year, publication date, publication year, date published, pub date, jahr, erscheinungsjahr, annee, "
    "date de publication, ano, anno, fecha, 年份, 出版年, 発行年, год",
    "container": "journal, venue, conference, published in, source, source title, periodical, proceedings, "
    "zeitschrift, erschienen in, revue, revista, rivista, 期刊, 刊名, 掲載誌, журнал",
    "publisher": "publisher, verlag, editeur, editorial, editora, 出版社, издательство",
    "volume": "volume, band",
    "issue": "issue, heft",
    "pages": "pages, seiten, paginas",
    "other": "call number, location, keywords, tags, type, format, language, subject, subjects, status, description, "
    "signatur, cote, notes, note, isbn, issn, doi, url",
}
_FIELDS = {label: field for field, labels in _LABELS.items() for label in labels.split(", ")}
# A few words and a colon at the start of a line. In a table or a definition list, the value is on the next line.
_LABELLED_LINE = re.compile(r"^(?P<label>[^\n:：]{2,24}(?:[:：]\s*|\n))(?P<value>.+)", re.MULTILINE)
_BY = " by "
_MIN_LABELS_ON_CARD = 2


def field_of_label(text: str) -> str:
    """Return the field that a label such as "Author(s):" announces, or "" if the text is no label."""
    return _FIELDS.get(comparable(text), "") if len(text) < 30 else ""


def labelled_field(line: str) -> str:
    """Return the field that a line starts by naming, or "" if it starts with no label."""
    return field_of_label(line.replace("：", ":").partition(":")[0])


def is_card(text: str) -> bool:
    """Tell whether several lines of a text start with a label and a colon."""
    return sum(bool(labelled_field(line)) for line in text.split("\n") if ":" in line) >= _MIN_LABELS_ON_CARD


def with_labels_as_hints(runs: Sequence[Run]) -> Sequence[Run]:
    """Return the runs with each label blanked, and its field as the hint of the text after it. Offsets stay."""
    text = text_of(runs)
    if "\n" not in text:
        return runs
    if is_card(text):
        runs = _with_byline_as_hint(runs)
    hinted: list[Run] = []
    done = position = 0
    while line := _LABELLED_LINE.search(text, position):
        field = field_of_label(line["label"])
        # Without a colon, a first line such as "Journal" or "Conference" only says what kind of work follows.
        if not field or (line.start() == 0 and field == "container" and line["label"].endswith("\n")):
            position = line.end("label")
            continue
        start, end = line.span("value")
        hinted += sliced(runs, done, line.start())
        hinted.append(Run(line["label"] if field == "other" else " " * len(line["label"]), hint=field))
        hinted += (structs.replace(run, hint=field) for run in sliced(runs, start, end))
        done = position = end
    return [*hinted, *sliced(runs, done)]


def _with_byline_as_hint(runs: Sequence[Run]) -> Sequence[Run]:
    """Mark the authors in a card's first line, if that reads "Rope at Sea by Pell Osk"."""
    first_line = text_of(runs).partition("\n")[0]
    title, by, _ = first_line.rpartition(_BY)
    names = sliced(runs, len(title + by), len(first_line))
    words = [token.word for token in split_into_tokens(names)]
    if not title or labelled_field(title) or sum(word.may_be_name for word in words) * 2 <= len(words):
        return runs
    hinted_names = [structs.replace(run, hint="author") for run in names]
    return [*sliced(runs, 0, len(title)), Run("\n".center(len(by))), *hinted_names, *sliced(runs, len(first_line))]
