"""The empty Word document that a report fills, with its page, styles and language, and how it is saved."""

from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

import docx
from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml.ns import qn
from docx.shared import Inches, Length, Mm, Pt, RGBColor

from coinsgen.model.writing import is_right_to_left_language
from coinsgen.reports.report import Report

#: Word's own names for these styles, so that a list that is pasted into a funder's form takes on the form's look.
REFERENCE_STYLE = "Bibliography"
LINK_STYLE = "Hyperlink"
#: The ids of the styles for the title, and for the headings of each level.
HEADING_STYLES = ("Title", "Heading1", "Heading2", "Heading3")

_EAST_ASIAN_LANGUAGES = frozenset({"ja", "ko", "zh"})
# What python-docx's template has and a report does not need: a picture of another page, and a copy of the styles.
_UNUSED_PARTS = ("/thumbnail", "/stylesWithEffects")


def new_document(report: Report) -> Document:
    """Return a document that is ready for the report's paragraphs."""
    document = docx.Document()
    page = document.sections[0]
    page.page_width, page.page_height = (Inches(8.5), Inches(11)) if report.uses_letter_paper else (Mm(210), Mm(297))
    page.left_margin = page.right_margin = Inches(1)
    _add_styles(document, hanging_indent(report))
    for language in document.styles.element.xpath("w:docDefaults//w:lang"):
        language.set(qn(language_attribute(report.language)), report.language)
    _describe(document, report)

    # With the template's version, Word would open the file in compatibility mode.
    for mode in document.settings.element.xpath("//w:compatSetting[@w:name='compatibilityMode']"):
        mode.set(qn("w:val"), "15")
    for relationships in (document.part.rels, document.part.package.rels):
        for name, relationship in list(relationships.items()):
            if relationship.reltype.endswith(_UNUSED_PARTS):
                del relationships[name]
    return document


def hanging_indent(report: Report) -> Length:
    """Return the indent of a reference's later lines, which leaves room for the widest number."""
    return Pt(max(28, 6 * len(report.widest_label) + 8))


def language_attribute(tag: str) -> str:
    """Return the attribute of `w:lang` that takes this language. Word keeps one for each of three kinds of script."""
    if tag.partition("-")[0].lower() in _EAST_ASIAN_LANGUAGES:
        return "w:eastAsia"
    return "w:bidi" if is_right_to_left_language(tag) else "w:val"


def saved(document: Document) -> bytes:
    """Return the document's file, without the time of saving that a zip file has for each member."""
    dated, undated = BytesIO(), BytesIO()
    document.save(dated)
    with ZipFile(dated) as source, ZipFile(undated, "w") as target:
        for name in source.namelist():
            member = ZipInfo(name)
            member.create_system = 0  # otherwise it depends on the platform
            target.writestr(member, source.read(name), ZIP_DEFLATED)
    return undated.getvalue()


def _add_styles(document: Document, indent: Length) -> None:
    styles = document.styles
    reference = styles.add_style(REFERENCE_STYLE, WD_STYLE_TYPE.PARAGRAPH, builtin=True)
    reference.base_style = styles["Normal"]
    layout = reference.paragraph_format
    layout.left_indent, layout.first_line_indent = indent, -indent
    layout.space_after, layout.line_spacing = Pt(6), 1
    layout.keep_together = True

    link = styles.add_style(LINK_STYLE, WD_STYLE_TYPE.CHARACTER, builtin=True)
    link.font.color.rgb = RGBColor(0x05, 0x63, 0xC1)
    link.font.underline = True

    for name in ("Title", "Heading 1", "Heading 2", "Heading 3"):
        styles[name].font.color.rgb = RGBColor(0, 0, 0)
        if name != "Title":
            styles[name].paragraph_format.space_after = Pt(4)


def _describe(document: Document, report: Report) -> None:
    """Replace the template's author, dates and comment with the report's title and language."""
    properties = document.core_properties
    properties.author = properties.comments = ""
    properties.title = report.title[:255]  # python-docx allows no more
    properties.language = report.language
    for date in properties._element.xpath("dcterms:created | dcterms:modified"):
        date.getparent().remove(date)
