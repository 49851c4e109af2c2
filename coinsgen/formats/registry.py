"""Every format that coinsgen reads, writes, or knows well enough to say what to export instead.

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
    #: What messages call it. The one about a file of unknown format lists each format with a label and a reader.
    label: str = ""
    #: For a format without a reader: what to export instead.
    advice: str = ""
    suffixes: tuple[str, ...] = ()
    #: A pattern that is found near the start of such a file.
    signature: str = ""
    #: A pattern that matches at the very start of such a file, after any XML prolog. It overrules the suffix.
    opening: str = ""
    #: A pattern that matches the first bytes of such a file, if it is not text.
    magic: bytes = b""
    #: If it is a zip file, the name of a member that only this format has.
    zip_member: str = ""
    #: Whether much other text matches the signature too, so that a match alone does not overrule a file's suffix.
    has_weak_signature: bool = False
    #: Whether such a file is sure to hold references. A YAML file or a table may hold anything.
    is_only_for_references: bool = False
    #: Whether its files are not text. A text file with its suffix is then misnamed.
    is_binary: bool = False
    #: Whether it is a word processor's document. Most hold no list, so the suffix does not make one a source.
    is_document: bool = False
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
    #: A function (report, diagnostics) -> text or bytes, for a format in which a list is handed in.
    report_writer: str = ""
    #: The extra of coinsgen that the report writer needs, which is named for the module that it installs.
    extra: str = ""


_EXPORT_RIS = "export the references as RIS instead"
_SAVE_AS_DOCX = "save it as .docx, or better, export the references from a reference manager as RIS or BibTeX"
_FROM_ENDNOTE = "in EndNote, choose File > Export and the type XML"
_FROM_ZOTERO = "in Zotero, export the references as CSL JSON or BibLaTeX"
_THROUGH_ZOTERO = "export the references as RIS or BibTeX instead, or import this file into Zotero and export CSL JSON"

# "Title", "Article Title", and what Pure and OpenAlex call that column.
_TITLE_HEADING = r"(?:\w+ )?title|title of the contribution[\w ]*|display_name"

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
        signature=r"(?mi)^ {0,3}(?:PMID[ \t]*- ?\d|OWN - ERIC)",  # "PMID- 12345", or the first line of ERIC's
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
        "enw",
        aliases=("refer",),
        label="EndNote's tagged format",
        suffixes=(".enw",),
        # "%0 Journal Article" and another tag, or an author or title and two more tags
        signature=r"(?m)^%0[ \t]+\w.*\n+%\S[ \t]|^%[0AT](?:[ \t].*)?\n%[A-Z\d][ \t].*\n%[A-Z\d][ \t]",
        is_only_for_references=True,
        reader="coinsgen.formats.endnote.tagged:read_enw",
    ),
    Format(
        "wos",
        aliases=("isi", "web-of-science"),
        label="Web of Science text",
        suffixes=(".ciw", ".isi"),
        # "FN Clarivate Analytics Web of Science" and "VR 1.0", or "PT J" and another tag
        signature=r"(?m)^FN .*\n+VR \d|^PT [A-Z][ \t]*\n+[A-Z][A-Z\d] +[^\s-]",
        is_only_for_references=True,
        reader="coinsgen.formats.web_of_science:read_web_of_science",
    ),
    Format(
        "endnote-xml",
        label="EndNote XML",
        opening=r"<xml>\s*<records\b|(?s:<records>\s*<record>.*<(?:ref-type|source-app)\b)",
        is_only_for_references=True,
        reader="coinsgen.formats.endnote.xml:read_endnote_xml",
    ),
    Format(
        "pubmed-xml",
        label="PubMed XML",
        opening=r"<(?:Pubmed(?:Book)?Article|MedlineCitation)(?:Set)?[\s>]",
        is_only_for_references=True,
        reader="coinsgen.formats.pubmed_xml:read_pubmed_xml",
    ),
    Format(
        "ovid-text",
        label="Ovid's text format",
        advice="in Ovid, choose Export and the format RIS",
        signature=r"(?m)^<\d+\.? ?>[ \t]*\n+(?:[A-Z][\w ]*\n +\S|[A-Z]{2} +- )",  # "<8>", then "Author" or "UI  - 1"
        is_only_for_references=True,
    ),
    Format(
        "refworks",
        label="RefWorks' tagged format",
        advice=_EXPORT_RIS,
        signature=r"(?m)^RT [A-Z][A-Za-z,/ ]+\n+(?:SR|ID|A1|T1|JF|YR|AB|K1) ",  # "RT Journal Article", then a tag
        is_only_for_references=True,
    ),
    Format(
        "scopus-text",
        label="Scopus's plain text",
        advice="in Scopus, choose Export and the format RIS",
        opening=r"Scopus\s+EXPORT DATE(?![\s\S]*\n@\w+\{)",  # its BibTeX has the same header, and then records
        is_only_for_references=True,
    ),
    Format(
        "tagged",
        label="a tagged format that is not RIS",
        advice=_EXPORT_RIS,
        signature=r"(?ms)\A(?=.*^(?:TI|T1):? )(?=.*^(?:AU|A1):? )",  # "TI: Tides" and "AU: Quill M"
        has_weak_signature=True,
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
        # The first two columns of Web of Science, or the heading of a column of titles.
        signature=rf"(?mi)\APT\tAU\t|^(?:.*[,;\t|])? *\"?(?:{_TITLE_HEADING})\"? *(?:[,;\t|]|$)",
        has_weak_signature=True,
        reader="coinsgen.formats.spreadsheet.reader:read_csv",
    ),
    Format(
        "xlsx",
        suffixes=(".xlsx", ".xlsb", ".xls", ".ods"),
        is_binary=True,
        reader="coinsgen.formats.spreadsheet.reader:read_workbook",
    ),
    Format(
        "docx",
        aliases=("word",),
        label="a Word document",
        suffixes=(".docx",),
        zip_member="word/document.xml",
        is_binary=True,
        is_document=True,
        reader="coinsgen.formats.word.reader:read_word",
        report_writer="coinsgen.reports.word.writer:write_word_report",
        extra="docx",
    ),
    Format("markdown", report_writer="coinsgen.reports.markdown:write_markdown_report"),
    Format("latex", report_writer="coinsgen.reports.latex.writer:write_latex_report"),
    # The files of these three are known by their place in a site, which coinsgen.formats.hosts.finding describes.
    Format("academicpages", reads_together=True, reader="coinsgen.formats.hosts.academicpages:read_academicpages"),
    Format("hugo", reads_together=True, reader="coinsgen.formats.hosts.hugo:read_hugo"),
    Format("greene", reader="coinsgen.formats.hosts.greene:read_greene"),
    Format(
        "text",
        reader="coinsgen.formats.references.reader:read_text_references",
        report_writer="coinsgen.reports.text:write_text_report",
    ),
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
    Format(
        "mods",
        label="MODS",
        advice=_THROUGH_ZOTERO,
        opening=r"<(?:\w+:)?mods(?:Collection)?[\s>]",
        is_only_for_references=True,
    ),
    Format(
        "word-sources",
        label="Word's list of sources",
        advice="import it into JabRef, and save it as BibTeX",
        opening=r"<(?:\w+:)?Sources\s[^>]*officeDocument/2006/bibliography",
        is_only_for_references=True,
    ),
    Format(
        "zotero-rdf",
        label="Zotero RDF",
        advice=_FROM_ZOTERO,
        opening=r"<rdf:RDF\s[^>]*(?:zotero\.org/namespaces|purl\.org/net/biblio|purl\.org/ontology/bibo)",
        is_only_for_references=True,
    ),
    Format(
        "marcxml",
        label="MARCXML",
        advice=_THROUGH_ZOTERO,
        opening=r"<(?:\w+:)?(?:collection|record)\b(?:[^>]*loc\.gov/MARC21|[^>]*>\s*(?:<record>\s*)?<leader>)",
        is_only_for_references=True,
    ),
    Format(
        "marc",
        label="MARC",
        advice=_THROUGH_ZOTERO,
        suffixes=(".mrc",),
        magic=rb"\d{5}[a-z]{2}...22\d{5}...450",
        is_binary=True,
        is_only_for_references=True,
    ),
    Format(
        "endnote-7-xml",
        label="the XML of EndNote 7",
        advice="export it from a later EndNote as XML, or as RIS",
        opening=r"<XML>\s*<RECORDS>",
        is_only_for_references=True,
    ),
    Format(
        "endnote-library",
        label="an EndNote library",
        advice=_FROM_ENDNOTE,
        suffixes=(".enl", ".enlx", ".enlp"),
        is_binary=True,
        is_only_for_references=True,
    ),
    Format(
        "zotero-library", label="Zotero's database", advice=_FROM_ZOTERO, is_binary=True, is_only_for_references=True
    ),
    Format(
        "citavi-project",
        label="a Citavi project",
        advice="in Citavi, choose File > Export and the format RIS",
        suffixes=(".ctv5", ".ctv6", ".ctv5bak", ".ctv6bak"),
        is_binary=True,
        is_only_for_references=True,
    ),
    Format(
        "pdf",
        label="a PDF",
        advice="ask for the .docx that it was made from, or for an export from a reference manager as RIS or BibTeX",
        magic=rb"%PDF-",
        is_binary=True,
    ),
    Format("doc", label="an old or locked Word document", advice=_SAVE_AS_DOCX, suffixes=(".doc",), is_binary=True),
    Format("rtf", label="an RTF document", advice=_SAVE_AS_DOCX, opening=r"\{\\rtf"),
    Format(
        "odt",
        label="an OpenDocument text",
        advice=_SAVE_AS_DOCX,
        magic=rb"PK\x03\x04.{26}mimetypeapplication/vnd\.oasis\.opendocument\.text",
        suffixes=(".odt",),
        is_binary=True,
    ),
    Format("pages", label="a Pages document", advice=_SAVE_AS_DOCX, suffixes=(".pages",), is_binary=True),
    # The first bytes are those of gzip, bzip2, xz, 7-Zip, RAR and tar. A zip file is one if it is nothing else.
    Format(
        "archive",
        label="an archive",
        advice="unpack it, and use the files inside",
        magic=rb"\x1f\x8b|BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!\x1a|.{257}ustar[\0 ]",
        is_binary=True,
    ),
)

#: The formats that can be read, by each name that `--from` takes.
INPUT_FORMATS = {name: format for format in FORMATS if format.reader for name in (format.name, *format.aliases)}
#: The formats that can be written, by the name that `--to` takes.
OUTPUT_FORMATS = {format.name: format for format in FORMATS if format.writer or format.renderer or format.report_writer}
#: The suffixes of the files that are read from a source folder.
SOURCE_SUFFIXES = frozenset(
    suffix
    for format in FORMATS
    if format.reader and not (format.is_page or format.is_document)
    for suffix in format.suffixes
)


def format_by_name(name: str) -> Format | None:
    """Return the format with this name, whether or not it has a reader."""
    return next((format for format in FORMATS if format.name == name), None)


def format_by_suffix(file: str | PurePath) -> Format | None:
    """Return the format that the suffix of a file's name stands for, if there is one."""
    suffix = PurePath(file).suffix.lower()
    return next((format for format in FORMATS if suffix in format.suffixes), None)
