"""Every format that coinsgen reads or writes.

The choices of `--from` and `--to`, the suffixes that a source folder is searched for, the detection of a file's
format and the lists of formats in messages all follow from `FORMATS`.

Functions are named by their import path, as entry points are. So a run imports only the formats that it uses, and a
format that needs the annotator or the theme can be listed here although its code lives in that package.
"""

from pathlib import PurePath
from typing import NamedTuple


class Format(NamedTuple):
    """One format, and the functions that handle it."""

    name: str
    #: Other names that `--from` takes.
    aliases: tuple[str, ...] = ()
    #: What the message about a file of unknown format calls it. A format without a label is not listed there.
    label: str = ""
    suffixes: tuple[str, ...] = ()
    #: A pattern that is found near the start of such a file.
    signature: str = ""
    #: Whether much other text matches the signature too, so that a match alone does not overrule a file's suffix.
    has_weak_signature: bool = False
    #: Whether such a file is sure to hold references. A YAML file or a table may hold anything.
    is_only_for_references: bool = False
    #: Whether its files are not text. A text file with its suffix is then misnamed.
    is_binary: bool = False
    #: Whether it is a web page. Pages are recognised by their suffix, and a source folder is not searched for them.
    is_page: bool = False
    #: Whether the reader is given all files of this format at once, because they can refer to each other.
    reads_together: bool = False

    #: A function (documents, options, diagnostics) -> entries.
    reader: str = ""
    #: A function (entries) -> text, for a format that holds data.
    writer: str = ""
    #: A function (entries, project, diagnostics) -> text, for a format that is meant for a site's readers.
    renderer: str = ""


#: Signatures are tried in this order.
FORMATS = (
    Format(
        "csl-json",
        aliases=("json",),
        label="CSL-JSON",
        suffixes=(".json", ".jsonl"),
        signature=r"\A\s*(?:\[\s*)?\{\s*\"",  # [{"id"
        reader="coinsgen.formats.csl.reader:read_csl_json",
        writer="coinsgen.formats.csl.writer:write_csl_json",
    ),
    Format(
        "pubmed",
        aliases=("nbib",),
        label="PubMed",
        suffixes=(".nbib",),
        signature=r"(?mi)^ {0,3}PMID[ \t]*- ?\d",  # PMID- 12345
        is_only_for_references=True,
        reader="coinsgen.formats.pubmed:read_pubmed",
    ),
    Format(
        "ris",
        label="RIS",
        suffixes=(".ris",),
        signature=r"(?mi)^[ \t]*TY[ \t]*[-–] ?\w",  # TY  - JOUR
        is_only_for_references=True,
        reader="coinsgen.formats.ris.reader:read_ris",
        writer="coinsgen.formats.ris.writer:write_ris",
    ),
    Format(
        "bibtex",
        aliases=("biblatex",),
        label="BibTeX",
        suffixes=(".bib", ".bibtex", ".biblatex"),
        signature=r"(?m)^[ \t]*@ *\w+\s*[{(]",  # @article{
        is_only_for_references=True,
        reads_together=True,
        reader="coinsgen.formats.bibtex:read_bibtex",
        writer="coinsgen.formats.bibtex:write_bibtex",
    ),
    Format(
        "yaml",
        aliases=("csl-yaml", "hayagriva"),
        label="YAML",
        suffixes=(".yaml", ".yml"),
        signature=r"(?m)^\s*(?:- +(?:&\w+ +)?\{?)?[\w\"'-]+ *:(?:\s|$)",  # - title: Tides
        has_weak_signature=True,
        reader="coinsgen.formats.yaml.reader:read_yaml",
        writer="coinsgen.formats.yaml.writer:write_yaml",
    ),
    Format(
        "csv",
        aliases=("tsv",),
        label="a table",
        suffixes=(".csv", ".tsv"),
        # The first two columns of Web of Science, or a cell such as "Title" or "Article Title".
        signature=r"(?mi)\APT\tAU\t|^(?:.*[,;\t|])? *\"?(?:\w+ )?title\"? *(?:[,;\t|]|$)",
        has_weak_signature=True,
        reader="coinsgen.formats.spreadsheet.reader:read_csv",
    ),
    Format(
        "xlsx",
        suffixes=(".xlsx", ".xls", ".ods"),
        is_binary=True,
        reader="coinsgen.formats.spreadsheet.reader:read_workbook",
    ),
    Format("text", reader="coinsgen.formats.references.reader:read_text_references"),
    Format(
        "html",
        suffixes=(".html", ".htm", ".xhtml", ".shtml", ".php"),
        is_page=True,
        reader="coinsgen.annotate.page:read_pages",
        renderer="coinsgen.site.fragments:render_fragment",
    ),
    Format("coins", renderer="coinsgen.project.openurl_lists:render_coins"),
    Format(
        "openurl",
        reader="coinsgen.formats.openurl:read_openurl_list",
        renderer="coinsgen.project.openurl_lists:render_openurls",
    ),
)

#: The formats that can be read, by each name that `--from` takes.
INPUT_FORMATS = {name: format for format in FORMATS if format.reader for name in (format.name, *format.aliases)}
#: The formats that can be written, by the name that `--to` takes.
OUTPUT_FORMATS = {format.name: format for format in FORMATS if format.writer or format.renderer}
#: The suffixes of the files that are read from a source folder.
SOURCE_SUFFIXES = frozenset(suffix for format in FORMATS if not format.is_page for suffix in format.suffixes)


def format_by_suffix(file: str | PurePath) -> Format | None:
    """Return the format that the suffix of a file's name stands for, if there is one."""
    suffix = PurePath(file).suffix.lower()
    return next((format for format in FORMATS if suffix in format.suffixes), None)
