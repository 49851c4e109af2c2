"""The formats that coinsgen reads."""

from collections.abc import Callable, Sequence

from msgspec import Struct

from coinsgen.formats.options import Document, ReadOptions
from coinsgen.model import Diagnostics, Entry

Reader = Callable[[Sequence[Document], ReadOptions, Diagnostics], list[Entry]]


class Format(Struct, frozen=True):
    reader: str  # "module:function", so that a run imports only the readers that it uses
    suffixes: tuple[str, ...]
    signature: str  # a pattern that the start of such a file matches
    reads_together: bool = False


_NEVER = "(?!)"
#: In the order in which their signatures are tried.
FORMATS = {
    "csl-json": Format("csl.reader:read_csl_json", (".json", ".jsonl"), r"\A\s*(?:\[\s*)?\{\s*\""),
    "pubmed": Format("pubmed:read_pubmed", (".nbib",), r"(?mi)^ {0,3}PMID[ \t]*- ?\d"),
    "ris": Format("ris.reader:read_ris", (".ris",), r"(?mi)^[ \t]*TY[ \t]*[-–] ?\w"),
    "bibtex": Format("bibtex:read_bibtex", (".bib", ".bibtex", ".biblatex"), r"(?m)^[ \t]*@ *\w+\s*[{(]", True),
    "yaml": Format("yaml.reader:read_yaml", (".yaml", ".yml"), r"(?m)^\s*(?:- +(?:&\w+ +)?\{?)?[\w\"'-]+ *:(?:\s|$)"),
    "csv": Format(
        "spreadsheet.reader:read_csv",
        (".csv", ".tsv"),
        r"(?mi)\APT\tAU\t|^(?:.*[,;\t|])? *\"?(?:\w+ )?title\"? *(?:[,;\t|]|$)",
    ),
    "xlsx": Format("spreadsheet.reader:read_workbook", (".xlsx", ".xls", ".ods"), _NEVER),
    "text": Format("references.reader:read_text_references", (), _NEVER),
}
#: Other names that `--from` takes.
FORMAT_ALIASES = {
    "biblatex": "bibtex",
    "json": "csl-json",
    "csl-yaml": "yaml",
    "hayagriva": "yaml",
    "nbib": "pubmed",
    "tsv": "csv",
}
