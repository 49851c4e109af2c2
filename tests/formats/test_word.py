"""Lists of references in Word documents."""

import pytest

from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.reading import read_files
from coinsgen.formats.references import Face
from coinsgen.formats.values.markup import write_markup
from coinsgen.formats.word.document import read_blocks
from coinsgen.model import Diagnostics, Severity
from tests.support.reading import codes
from tests.support.word import docx, paragraph, run, table

TIDES = "Quill, M., & Tarn, I. (2020). Tides in shallow water. Journal of Brine, 4(2), 10–19."
FERNS = "Venn, A. (2019). Ferns of the north. Moss Letters, 7, 1–9."
PROSE = "In 2019 we showed that brine is wet, and this was confirmed by later work (Tarn, 2020)."
BOTH = ["Tides in shallow water", "Ferns of the north"]
STYLES = """<w:style w:styleId="berschrift1"><w:name w:val="heading 1"/></w:style>
<w:style w:styleId="Emphasis"><w:rPr><w:i/></w:rPr></w:style>
<w:style w:styleId="Journal"><w:basedOn w:val="Emphasis"/></w:style>
<w:style w:styleId="Circle"><w:basedOn w:val="Circle"/></w:style>"""


def read(*blocks, **parts):
    diagnostics = Diagnostics()
    entries = read_files([Document("", "list.docx", docx(*blocks, **parts))], ReadOptions(), diagnostics)
    return entries, list(diagnostics)


def titles(*blocks, **parts):
    return [entry.title.plain for entry in read(*blocks, **parts)[0]]


def test_a_list_is_read_with_one_warning(cli):
    files = {"list.docx": docx(paragraph(TIDES), paragraph(FERNS))}
    result = cli("convert", "list.docx", "--to", "yaml", files=files)
    assert "journal: Journal of Brine" in result.stdout
    assert result.stderr.count("warning") == 1
    assert "[parsed-references]" in result.stderr


def test_a_document_is_known_whatever_its_name(cli):
    assert "Tides" in cli("convert", "list.bib", "--to", "yaml", files={"list.bib": docx(paragraph(TIDES))}).stdout


def test_an_entry_has_the_number_of_its_paragraph():
    entries, _ = read(paragraph("Publications"), paragraph(), paragraph(TIDES), paragraph(FERNS))
    assert [entry.origin.line for entry in entries] == [3, 4]


@pytest.mark.parametrize(
    "blocks",
    [
        [paragraph(f"1. {TIDES}"), paragraph(f"[2] {FERNS}")],
        [paragraph(text, properties="<w:numPr/>") for text in (TIDES, FERNS)],
        [paragraph(f"Publications\n{TIDES}\n\n2019\n{FERNS}")],
        [paragraph(TIDES.replace(". Journal", ".\nJournal")), paragraph(FERNS)],
        [*map(paragraph, TIDES.replace(" shallow", "|shallow").split("|")), paragraph(FERNS)],
        [table(["No.", "Title and source"], ["1", TIDES], ["2", FERNS])],
        [table([TIDES, FERNS])],
        [f"<w:sdt><w:sdtContent>{paragraph(TIDES)}{paragraph(FERNS)}</w:sdtContent></w:sdt>"],
        [paragraph(*TIDES), paragraph(FERNS)],
        [paragraph("Science education"), paragraph(TIDES), paragraph("Best paper award"), paragraph(FERNS)],
    ],
    ids=["typed", "numbered", "soft", "broken", "pasted", "table", "columns", "control", "runs", "remarks"],
)
def test_each_layout_gives_the_same_works(blocks):
    assert titles(*blocks) == BOTH


def test_a_row_with_a_column_for_each_part_is_one_work():
    (entry,), _ = read(table(["1", "Quill M, Tarn I", "Marsh gas in winter", "Journal of Brine", "2007"]))
    assert (entry.title.plain, entry.container_title.plain) == ("Marsh gas in winter", "Journal of Brine")


def test_a_reference_may_take_three_paragraphs():
    lines = [
        run("Cold tolerance in polar algae", "<w:b/>"),
        "Mara Quill and Ada Venn",
        "Algal Research 8, 13–14 (2010)",
    ]
    assert titles(*map(paragraph, lines), paragraph(FERNS)) == ["Cold tolerance in polar algae", BOTH[1]]


def test_a_year_above_an_undated_reference_dates_it():
    (entry,), _ = read(paragraph("2015"), paragraph("Quill, M., & Tarn, I. Eels of the fen. Fish Notes, 3, 4–9."))
    assert entry.issued.year == 2015


def test_a_dash_stands_for_the_authors_above():
    entries, _ = read(paragraph(FERNS), paragraph("———. 2017. Knots and Ropes. Oxford: Marsh Press."))
    assert entries[1].authors == entries[0].authors


def test_headings_and_prose_are_passed_over_quietly():
    heading = paragraph("Salt and life, 2010 to 2020", properties='<w:pStyle w:val="berschrift1"/>')
    entries, diagnostics = read(heading, paragraph(PROSE), paragraph(TIDES), styles=STYLES)
    assert len(entries) == 1
    assert codes(diagnostics) == ["parsed-references"]


def test_what_might_be_a_reference_is_reported_with_its_paragraph():
    _, diagnostics = read(paragraph(TIDES), paragraph(), paragraph("Something about tides, perhaps 2016 or so"))
    assert [item.origin.line for item in diagnostics if item.code == "unread-paragraph"] == [3]


def test_a_cv_gives_only_its_works():
    lines = ["Quill, M., Marsh Institute, mara@example.org, 2020", "Education", "B.Sc., Biology, Fen College, 2008."]
    assert titles(*map(paragraph, [*lines, "Journal articles", TIDES, FERNS])) == BOTH


def test_a_whole_reference_under_another_heading_is_a_warning():
    _, diagnostics = read(paragraph("Awards"), paragraph(TIDES))
    assert [item.severity for item in diagnostics if item.code == "unread-paragraph"] == [Severity.WARNING]


@pytest.mark.parametrize(
    "unseen",
    [
        "<w:del><w:r><w:delText>very </w:delText></w:r></w:del>",
        f"<w:moveFrom>{run('very ')}</w:moveFrom>",
        run("very ", "<w:vanish/>"),
        "<w:r><w:instrText>ADDIN EN.CITE very</w:instrText></w:r>",
    ],
)
def test_text_that_a_reader_does_not_see_is_left_out(unseen):
    start, end = TIDES.split("shallow")
    assert titles(paragraph(start, unseen, f"<w:ins>{run('shallow')}</w:ins>", end)) == BOTH[:1]


@pytest.mark.parametrize(
    "link",
    [
        f'<w:hyperlink r:id="a">{run(" Link")}</w:hyperlink>',
        '<w:r><w:instrText> HYPERLINK "https://doi.org/10.5555/a" </w:instrText></w:r>',
    ],
)
def test_a_link_gives_the_doi(link):
    (entry,), _ = read(paragraph(TIDES, link), links='<Relationship Id="a" Target="https://doi.org/10.5555/a"/>')
    assert entry.doi == "10.5555/a"


@pytest.mark.parametrize(
    ("properties", "face"),
    [
        ("<w:i/>", Face.ITALIC),
        ('<w:rStyle w:val="Journal"/>', Face.ITALIC),
        ('<w:rStyle w:val="Journal"/><w:i w:val="0"/>', 0),
        ('<w:rStyle w:val="Circle"/>', 0),
    ],
)
def test_italics_come_from_a_run_or_its_style(properties, face):
    (block,) = read_blocks(docx(paragraph(run("Brine", properties)), styles=STYLES), "list.docx")
    assert block.lines[0].runs[0].face == face


def test_italics_inside_a_title_are_kept():
    parts = ["Quill, M. (2020). Growth of ", run("Vibrio ficta", "<w:i/>"), " in brine. ", run("Brine", "<w:i/>")]
    (entry,), _ = read(paragraph(*parts, ", 4, 1–9."))
    assert write_markup(entry.title) == "Growth of <i>Vibrio ficta</i> in brine"


def test_a_document_that_is_cut_off_is_an_error(cli):
    result = cli("convert", "list.docx", "--to", "yaml", files={"list.docx": docx(paragraph(TIDES))[:-60]})
    assert "damaged" in result.stderr
