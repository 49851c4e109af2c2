"""Reading a file of OpenURLs."""

from collections.abc import Sequence

from coinsgen.formats.options import Document, ReadOptions
from coinsgen.model import Diagnostics, Entry
from coinsgen.openurl.parsing import read_openurls


def read_openurl_list(documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    """Read one OpenURL from each line of a document, or each ContextObject of an XML document."""
    (document,) = documents
    return list(read_openurls(document.text, document.file, diagnostics))
