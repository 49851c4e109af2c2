"""EndNote XML and EndNote's tagged format."""

import pytest

from coinsgen.formats.values.markup import write_markup
from tests.support.reading import codes, one, read


def xml(*records):
    return '<?xml version="1.0" encoding="UTF-8"?>\n<xml><records>\n' + "\n".join(records) + "\n</records></xml>"


def record(fields="", kind='name="Journal Article">17', title="Tides", titles=""):
    return f"<record><ref-type {kind}</ref-type><titles><title>{title}</title>{titles}</titles>{fields}</record>"


def style(text, face="normal"):
    return f'<style face="{face}" font="default" size="100%">{text}</style>'


@pytest.mark.parametrize(
    ("title", "expected"),
    [
        (
            style("Growth of ") + style("Vibrio", "italic") + style(" in CO") + style("2", "subscript"),
            "Growth of <i>Vibrio</i> in CO<sub>2</sub>",
        ),
        (f"\n  {style('CO')}\n  {style('2', 'bold subscript')}\n", "CO<sub>2</sub>"),
        (style("Tides", "italic"), "Tides"),
        ("&lt;i&gt;Vibrio&lt;/i&gt; in brine", "<i>Vibrio</i> in brine"),
        ("Salt & caf&eacute;&#x1F;", "Salt & café"),
        ("<![CDATA[A <record> & more]]>", "A <record> & more"),
    ],
)
def test_a_title_keeps_its_emphasis(title, expected):
    assert write_markup(one(xml(record(title=title))).title) == expected


@pytest.mark.parametrize(
    ("kind", "expected"),
    [(">5", "chapter"), ('name="Journal Article">0', "article-journal"), ('name="Thesis">32', "thesis")],
)
def test_a_type_is_known_by_its_name_or_else_its_number(kind, expected):
    assert one(xml(record(kind=kind))).type == expected


def test_mendeleys_journal_issue_and_address_are_read():
    fields = "<periodical><full-title>Brine</full-title></periodical><issue>2</issue>"
    entry = one(xml(record(fields + "<urls><web-urls><url>https://example.org/a</url></web-urls></urls>")))
    assert (entry.container_title.plain, entry.issue, entry.url) == ("Brine", "2", "https://example.org/a")


def test_a_journal_from_pubmed_gets_its_full_name():
    entry = one(xml(record(titles="<secondary-title>J Brine</secondary-title><alt-title>Journal of brine</alt-title>")))
    assert (entry.container_title.plain, entry.container_title_short) == ("Journal of brine", "J Brine")


def test_housekeeping_is_not_published(cli):
    names = "auth-address notes research-notes accession-num label call-num custom1 remote-database-name edition"
    fields = "".join(f"<{name}>secret</{name}>" for name in names.split())
    fields += '<database path="C:\\secret.enl">secret</database><urls><pdf-urls><url>internal-pdf://secret.pdf</url>'
    fields += "</pdf-urls><related-urls><url>&lt;Go to ISI&gt;://secret</url></related-urls></urls>"
    result = cli("convert", "a.xml", "--to", "yaml", "--public", files={"a.xml": xml(record(fields))})
    assert "Tides" in result.stdout
    assert "secret" not in result.stdout


def test_a_broken_record_costs_only_itself():
    entries, diagnostics = read(xml(record(), record("<notes></volume>"), record(title="Ferns")))
    assert [entry.origin.line for entry in entries] == [3, 5]
    assert [(item.code, item.origin.line) for item in diagnostics] == [("broken-entry", 4)]


@pytest.mark.parametrize(("cut", "expected"), [(30, ["broken-entry", "truncated-file"]), (16, ["truncated-file"])])
def test_a_file_that_is_cut_off_gives_its_whole_records_and_an_error(cut, expected):
    entries, diagnostics = read(xml(record(), record(title="Ferns"))[:-cut])
    assert entries[0].title.plain == "Tides"
    assert sorted(codes(diagnostics)) == expected


@pytest.mark.parametrize("empty", ["<record/>", "<record></record>", '<record><ref-type name="Book"/></record>'])
def test_an_empty_record_is_reported(empty):
    assert codes(read(xml(empty, record()))[1]) == ["empty-entry"]


@pytest.mark.parametrize(
    ("declared", "saved"),
    [
        ("UTF-8", "utf-16"),
        ("UTF-8", "utf-8-sig"),
        ("UTF-16", "utf-8"),
        ("ISO-8859-2", "iso8859-2"),
        ("latin1", "utf-8"),
    ],
)
def test_xml_is_read_in_the_encoding_that_it_really_has(cli, declared, saved):
    data = xml(record(title="Łódź")).replace("UTF-8", declared).replace("\n", "\r\n").encode(saved)
    result = cli("convert", "a.xml", "--to", "yaml", files={"a.xml": data})
    assert "title: Łódź" in result.stdout
    assert result.stderr == ""


@pytest.mark.parametrize(
    ("kind", "lines", "attribute", "expected"),
    [
        ("Journal Article", "%J Brine\n%N 2", "issue", "2"),
        ("Journal Article", "%B Brine", "container_title", "Brine"),
        ("Journal Article", "%7 2020/01/02", "edition", ""),
        ("Journal Article", "%D 2020\n%8 May 17", "issued", "2020-05-17"),
        ("Journal Article", "%D 2020\n%8 2020/05/17/", "issued", "2020-05-17"),
        ("Journal Article", "%D 2020\n%8 2023-01-02", "issued", "2020"),
        ("Journal Article", "%M 1234567\n%W NLM", "pmid", "1234567"),
        ("Journal Article", "%M 1234567\n%W EBSCOhost", "pmid", ""),
        ("Journal Article", "%R https://doi.org/10.5555/a", "doi", "10.5555/a"),
        ("Journal Article", "%] e12", "number", "e12"),
        ("Book", "%B Marsh Studies", "collection_title", "Marsh Studies"),
        ("Book", "%P 312", "number_of_pages", "312"),
        ("Book Section", "%B Moss\n%S Marsh Studies", "container_title", "Moss"),
        ("Conference Proceedings", "%S Proceedings of KNOT", "container_title", "Proceedings of KNOT"),
        ("Conference Proceedings", "%B KNOT\n%3 Proceedings of KNOT", "event_title", "KNOT"),
        ("Thesis", "%V PhD\n%B Department of Salt", "genre", "PhD"),
        ("Report", "%@ TR-7", "number", "TR-7"),
        ("Patent", "%@ US 1234567\n%N 12/345", "number", "US 1234567"),
        ("Web Page", "%V 2021\n%N 3 May", "volume", ""),
        ("Computer Program", "%7 1.2", "version", "1.2"),
    ],
)
def test_a_field_means_what_its_type_says(kind, lines, attribute, expected):
    assert str(getattr(one(f"%0 {kind}\n%T Tides\n{lines}\n"), attribute)) == expected


@pytest.mark.parametrize(
    ("kind", "lines"),
    [
        ("Edited Book", "%A Tarn, Ivo\n%E Venn, Ada"),
        ("Book", "%Y Tarn, Ivo\n%E Venn, Ada"),
        ("Book", "%E Tarn, Ivo"),
        ("Book Section", "%E Tarn, Ivo\n%Y Venn, Ada"),
        ("Conference Proceedings", "%Y Tarn, Ivo\n%S Proceedings of KNOT"),
    ],
)
def test_the_editor_is_found(kind, lines):
    assert [name.family for name in one(f"%0 {kind}\n%T Tides\n{lines}\n").editors] == ["Tarn"]


@pytest.mark.parametrize(("name", "expected"), [("Moss Survey,", "Moss Survey"), ("Rope,, Inc.", "Rope, Inc.")])
def test_a_comma_marks_an_organisation(name, expected):
    assert one(f"%0 Report\n%A {name}\n%T Tides\n").authors[0].literal == expected


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        ("%0 Book\n%T Tides\n%0 Book\n%T Ferns\n", [1, 3]),
        ("%0 Book\n\n%T Tides\n\n%A Quill, M.\n\n%0 Book\n\n%T Ferns\n", [1, 7]),
        ("%0 Book\n%T Tides\n%X One.\n\nTwo.\n\n%D 2020\n%I Fen\n\n%0 Book\n%T Ferns\n", [1, 10]),
        ("%A Quill, M.\n%T Tides\n%J Brine\n\n%A Tarn, I.\n%T Ferns\n%J Moss\n", [1, 5]),
    ],
    ids=["unspaced", "double-spaced", "abstract", "refer"],
)
def test_records_are_told_apart(text, lines):
    assert [entry.origin.line for entry in read(text)[0]] == lines
