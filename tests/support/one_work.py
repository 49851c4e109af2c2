"""One journal article, and checks that a file in any format describes it."""

import coinsgen
from coinsgen.model import Date
from tests.support.command import write_files
from tests.support.reading import codes

TITLE = "Tides of the northern sea"
AUTHORS = "Lévane, Odile; van Tarn, Ivo"
JOURNAL = "Journal of the Sea"
DOI = "10.5555/tides"

#: The encodings and line endings in which programs save their exports.
SAVED_AS = [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("cp1252", "\r")]


def save(name, text, encoding, line_end):
    """Write text to a file in the current folder, with that encoding and line ending."""
    write_files({name: text.replace("\n", line_end).encode(encoding)})


def assert_is_the_work(path):
    """Check that the file holds the article and nothing else, and that only its encoding needs a warning."""
    diagnostics = coinsgen.Diagnostics()
    (entry,) = coinsgen.read(path, diagnostics=diagnostics)
    assert entry.type == "article-journal"
    assert entry.title.plain == TITLE
    assert entry.container_title.plain == JOURNAL
    assert "; ".join(name.inverted for name in entry.authors) == AUTHORS
    assert entry.issued == Date(2020, 5, 13)
    assert entry.volume == "4"
    assert entry.issue == "2"
    assert entry.pages == "10-19"
    assert entry.doi == DOI
    assert entry.abstract.plain == ""
    assert entry.number == ""
    assert set(codes(diagnostics)) <= {"guessed-encoding"}
