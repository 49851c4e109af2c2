"""Read BibTeX and biblatex files into entries."""

from collections.abc import Sequence

from msgspec import Struct

from coinsgen.formats.bibtex.conversion import convert_records
from coinsgen.formats.bibtex.cursor import StringDefinitions
from coinsgen.formats.bibtex.inheritance import inherit_fields
from coinsgen.formats.bibtex.record import BibtexRecord, DocumentPiece
from coinsgen.formats.bibtex.scanner import BibtexScanner
from coinsgen.formats.bibtex.splitting import split_documents
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.tex import TexReader, read_macros
from coinsgen.model import Diagnostics, Entry
from coinsgen.utils.workers import map_in_chunks


class _UnscannedPiece(Struct, frozen=True):
    """A later piece of a long file, with the `@string` definitions that the file's first piece gave."""

    piece: DocumentPiece
    strings: StringDefinitions


def read_bibtex(documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    """Return the entries of some BibTeX files, and add their problems to `diagnostics`.

    Files that are read together share `@string` definitions, macros and `crossref` parents, as they do in LaTeX.
    """
    shared_strings = _read_shared_strings(documents, diagnostics)

    # Scan the first piece of each file, which is all of a short one, to learn the definitions that the rest needs.
    records: list[BibtexRecord] = []
    unscanned: list[_UnscannedPiece] = []
    preamble = ""
    for first_piece, *later_pieces in split_documents(documents):
        scanner = BibtexScanner(first_piece, shared_strings, diagnostics)
        records += scanner.scan_records()
        preamble += scanner.preamble
        unscanned += [_UnscannedPiece(piece, scanner.strings) for piece in later_pieces]
    inherit_fields(records, diagnostics)

    # The rest of the work is shared among the cores.
    jobs = _ReadingJobs(TexReader(read_macros(preamble)), options)
    results = map_in_chunks(jobs.convert, records)
    results += map_in_chunks(jobs.scan_and_convert, unscanned, chunk_size=1)
    entries: list[Entry] = []
    for job_entries, job_diagnostics in results:
        entries += job_entries
        diagnostics.continue_with(job_diagnostics)
    return entries


def _read_shared_strings(documents: Sequence[Document], diagnostics: Diagnostics) -> StringDefinitions:
    """Return the `@string` definitions of all the files, so that each can use those of the others."""
    if len(documents) < 2:
        return {}
    strings: StringDefinitions = {}
    for document in documents:
        strings = BibtexScanner(DocumentPiece.whole(document), strings, diagnostics).scan_strings()
    return strings


class _ReadingJobs(Struct, frozen=True):
    """The work that may run in another process. Each job therefore returns its own diagnostics."""

    tex: TexReader
    options: ReadOptions

    def convert(self, records: Sequence[BibtexRecord]) -> tuple[list[Entry], Diagnostics]:
        """Turn records that are already scanned into entries."""
        diagnostics = Diagnostics()
        return convert_records(records, self.tex, self.options, diagnostics), diagnostics

    def scan_and_convert(self, pieces: Sequence[_UnscannedPiece]) -> tuple[list[Entry], Diagnostics]:
        """Scan pieces of files and turn their records into entries."""
        diagnostics = Diagnostics()
        records: list[BibtexRecord] = []
        for unscanned in pieces:
            records += BibtexScanner(unscanned.piece, unscanned.strings, diagnostics).scan_records()
        return convert_records(records, self.tex, self.options, diagnostics), diagnostics
