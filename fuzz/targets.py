"""What must hold for any input to each parser, and invented inputs to start from."""

import io
import zipfile
from collections.abc import Callable
from xml.etree import ElementTree

from coinsgen.annotate.finder import ReferenceFinder
from coinsgen.annotate.matching import Matcher
from coinsgen.annotate.page import Annotator, remove_annotations
from coinsgen.api import coins, read_text, write
from coinsgen.embed.page import embed_lists, remove_lists
from coinsgen.formats import bibtex as _bibtex  # noqa: F401 (imported now, to be instrumented)
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.reading import read_files
from coinsgen.formats.values.names import read_names
from coinsgen.links import Resolver
from coinsgen.model import Diagnostics
from coinsgen.model.errors import InputError
from coinsgen.model.text import clean
from coinsgen.openurl.parsing import parse_openurl

BIBTEX = r"""@string{j = "Journal of Brine"} @preamble{"\newcommand{\sp}[1]{\emph{#1}}"} % remark
@article{quill, author = {Quill, Mara and van Tarn, Jr., Ivo and {Moss Group} and others}, month = may,
 title = {Growth of \sp{Vibrio ficta} in brine}, journal = j # " A", year = 2020, volume = 4, pages = {10--19},
 doi = {10.5555/brine.1}, url = {https://[::1]:80/a?b=%20}, issn = {1234-5679}, eprint = {2001.00001v2}}
@incollection(c, crossref = "b", title = "Fern", date = {2020-05-03/2021}, keywords = {a; b}, edition = {2nd})
@book{b, editor = {family=Tarn, given=Ivo}, title = {Moss}, isbn = {978-0-306-40615-7}, urldate = {3 May 2020}}"""
TEX = [
    r"\"{o}\c c \v{s} {\em a {B}} \textsc{x}\textsubscript{2} --- ``q'' \& 50% \url{a_b} \href{a}{b} &amp; <i>c</i>",
    r"$x^{2}_i \frac{a}{\sqrt[3]{b}} \text{c} \left( \alpha \right)$ \(\mathrm{H}_2\) \char65 \symbol{66} &#x41;",
    r"\def\a#1{#1#1}\a{b} \ce{H2O} \ensuremath{\pm} \verb|a| \noopsort{a} $\begin{matrix}a&b\\c\end{matrix}$",
]
NAMES = [
    "Quill, Mara and de la Tarn, Jr., I.-J. and others",
    "Quill MA, Tarn I, et al.",
    "Dr. M. Quill & Ö. (Ed.); 李明",
]
RIS = """TY  - JOUR\nAU  - Quill, Mara, Jr.\nTI  - Growth in <i>brine</i>\n more\nJO  - Brine\nPY  - 2020/05/03/Spring
DA  - May 3\nVL  - 4\nSP  - 10\nEP  - 19\nSN  - 1234-5679 (Print)\nDO  - 10.5555/a\nUR  - http://example.org/a
AN  - 123\nKW  - a\nER  - \n\nTY  - CHAP\nT2  - Moss\nA2  - Tarn I\nET  - 2\nID  - b\nER  - \n"""
ENW = """%0 Book Section\n%A Quill, Mara\n%A Moss Group,\n%T Fern\n more\n%B Moss\n%E Tarn, I.\n%D 2020\n%8 May 3
%P 1-9\n%@ 0306406152\n%R 10.5555/a\n%U http://example.org/a\n
%A Tarn, I.\n%T Tides\n%J Brine\n%O Br.\n%M 7\n%W NLM\n"""
WEB_OF_SCIENCE = """FN Web of Science\nVR 1.0\nPT J\nAU QUILL, MJ\n   Tarn, I, Jr\nAF QUILL, MJ\n   Tarn, Ivo, Jr.
CA Moss Grp\nTI DNA IN BRINE
SO BRINE A\nJI Brine A\nDT Article\nPD MAY 3\nPY 2020\nBP 1\nEP +\nER\n\nPT B\nSO MOSS\nER\n\nEF"""
ENDNOTE_XML = """<?xml version="1.0"?><xml><records><record><ref-type name="Journal Article">17</ref-type><contributors>
<authors><author>Quill, M.</author></authors></contributors><titles><title><style face="italic">Vibrio</style> &amp; b
</title><secondary-title>Brine</secondary-title></titles><dates><year>2020</year><pub-dates><date>2020/05/03/</date>
</pub-dates></dates><urls><related-urls><url>http://a.example</url></related-urls></urls></record></records></xml>"""
PUBMED_XML = """<PubmedArticleSet><PubmedArticle><MedlineCitation><PMID>7</PMID><Article><Journal><JournalIssue>
<PubDate><Year>2020</Year></PubDate></JournalIssue></Journal>
<ArticleTitle><i>A</i> <mml:math><mml:mi>x</mml:mi></mml:math>
.</ArticleTitle><AuthorList><Author><LastName>Quill</LastName><Initials>M</Initials></Author></AuthorList></Article>
</MedlineCitation></PubmedArticle><PubmedBookArticle><BookDocument><Book><BookTitle>Moss</BookTitle></Book>
</BookDocument></PubmedBookArticle></PubmedArticleSet>"""
WORD_BODY = """<p><r><t>2020</t></r></p><p><pPr><numPr/></pPr><r><t>Quill, M. (2020). Tides.</t><br/></r>
<hyperlink id="a"><r><rPr><i/></rPr><t>Brine</t></r></hyperlink><del><r><t>x</t></r></del><r><t>, 4, 1-9.</t></r></p>
<tbl><tr><tc><p><r><t>1.</t></r></p></tc><tc><p><r><t>———. Moss. Oxford: Fen, 2019.</t></r></p></tc></tr></tbl>"""
ACADEMICPAGES = """---\ntitle: Tides\ndate: 2020-01-01\nvenue: 'Brine 4(2): 1-9'\ncategory: books
header: {teaser: a.png}\npaperurl: https://doi.org/10.5555/a
citation: 'Quill, M. (2020). &quot;Tides.&quot; <i>Brine</i>. 4(2).'\n---
We *count*.\n\n[Slides](a.pdf)\n## Abstract\nSalt."""
HUGO = [
    """+++\ntitle = "Tides"\nauthors = ["admin", "I. Tarn"]\ndate = 2020-05-01T00:00:00\npublication_types = ["6"]
publication = "In *Moss*, edited by A. Venn, pp. 1-9"\nurl_pdf = "a.pdf"
[[url_custom]]\nname = "a"\nurl = "b"\n+++""",
    """---\ntitle: Tides\nauthors: [a, b]\nauthor_notes: [Equal]\npublication: {name: Brine, issue: 2}
image: {filename: a}
hugoblox: {ids: {doi: 10.5555/a, hal: b}}\nlinks: [{type: code, provider: github, id: a/b}]\n---\nSalt.""",
]
GREENE = """- id: doi:10.5555/a\n  title: Tides.\n  authors: [M Quill]\n  publisher: Brine
  date: '2020-01-01'\n  repo: a/b
  buttons: [{type: source, link: a/b}]\n  description: Salt\n  type: paper"""
PLACEHOLDERS = """---\na: b\n---\n<div data-coinsgen-list="a" data-limit=2>x</div>\n`<div data-coinsgen-list></div>`
<!-- a -->\n```\n<div data-coinsgen-list></div>\n```\n{{ a }}<section data-coinsgen-list><div></div></section>"""
OPENURLS = [
    "https://example.org/r?sid=a:b&genre=article&atitle=Br%C3%AFne&title=J&aulast=Quill&date=2020-05-03&pages=1-9"
    "&issn=12345679&id=doi:10.5555/a&pid=<a>1</a>&&title=%u00e9%2520&amp;isbn=0306406152",
    "url_ver=Z39.88-2004&ctx_enc=info:ofi/enc:ISO-8859-1&rft_val_fmt=info:ofi/fmt:kev:mtx:book&rft.btitle=M%E9"
    "&rft.au=Quill,+M&rft_id=info:pmid/1&rft_id=http://a/&rfr_id=info:sid/a&rft.tpages=9&url_ctx_val=rft.date%3D2020",
    '<context-object xmlns="info:ofi/fmt:xml:xsd:ctx"><referent><identifier>info:doi/10.5555/a</identifier>'
    "<metadata-by-val><format>info:ofi/fmt:xml:xsd:journal</format><metadata><journal><atitle>A</atitle><authors>"
    "<author><aulast>Q</aulast></author></authors></journal></metadata></metadata-by-val></referent></context-object>",
]
REFERENCE = "Quill, M. (2020). Growth of <i>Vibrio ficta</i> in brine. Journal of Brine, 4, 10&ndash;19."
PAGES = [
    f'<!doctype html><meta charset="utf-8"><h2>Papers</h2><ul><li>{REFERENCE}\r\n<li><a href=a>{REFERENCE}</a></ul>',
    f"<table><tr><td>{REFERENCE}</table><!-- é --><?php a ?><p>{REFERENCE}<br>{{{{ b }}}}{REFERENCE}<script>1</script>",
]

# Coverage cannot see into a regular expression, so the fuzzer is told the words that those look for.
WORDS = [
    *(" and ", " Jr", " Sr", " III", " van ", " A.", " AB", " et al.", " Group", " 0001", ", ", "family="),
    *(" # ", "@comment{", "@string{", "crossref = ", "\n@book{k,", "month = ", "date = ", "in press", "Spring", "Q2"),
    *("\\emph{", "\\url{", "\\href", "\\char", "\\accent", "\\frac", "\\(", "\\)", "<math>", "</math>", "<mi>"),
    *("\nTY  - ", "\nER  - ", "\nPY  - ", "\nUR  - ", "&rft.", "&rft_id=", "%25", "info:doi/", "10.5555/", "https://"),
    *("<li>", "<pre>", "<a href=", "<span class=Z3988 title=", " data-cite=", "<table>", "<select>", "———. "),
]

_ANNOTATOR = Annotator(
    finder=ReferenceFinder(Matcher(read_text(BIBTEX, format="bibtex", diagnostics=Diagnostics())), parse=True),
    resolver=Resolver(base="https://example.org/r"),
)


def _text(data: bytes) -> str:
    return data.decode("utf-8", "replace")


def _read_and_write(text: str, format: str, output_format: str = "") -> None:
    """Read text, then check that its spans and its export can be encoded. Any exception is a finding."""
    entries = read_text(text, format=format, diagnostics=Diagnostics())
    for entry in entries:
        coins(entry).encode()
    write(entries, output_format or format).encode()


def bibtex(data: bytes) -> None:
    """Check that any input can be read as a BibTeX file and written again."""
    _read_and_write(_text(data), "bibtex")


def tex(data: bytes) -> None:
    """Check that any input can be read as the TeX of a title and written again."""
    _read_and_write(f"@book{{k, title = {{{_text(data)}}}}}", "bibtex")


def names(data: bytes) -> None:
    """Check that any input can be read as a list of names, in BibTeX's form and as prose."""
    for is_prose in (False, True):
        read_names(clean(_text(data)), is_prose=is_prose)


def ris(data: bytes) -> None:
    """Check that any input can be read as an RIS file and written again."""
    _read_and_write(_text(data), "ris")


def _read_export(format: str) -> Callable[[bytes], None]:
    """Return a check that any input can be read in a format that is not written, and be exported as BibTeX."""
    return lambda data: _read_and_write(_text(data), format, "bibtex")


def docx(data: bytes) -> None:
    """Check that any input can be read as the body of a Word document."""
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as document:
        document.writestr("word/document.xml", b"<document><body>%s</body></document>" % data)
    entries = read_files([Document("", "list.docx", archive.getvalue())], ReadOptions(), Diagnostics())
    write(entries, "bibtex").encode()


def openurl(data: bytes) -> None:
    """Check that any input, read as an OpenURL, gives a span, an ASCII query and well-formed XML."""
    parsed = parse_openurl(_text(data))
    coins(parsed.entry).encode()
    parsed.to_kev().encode("ascii")
    ElementTree.fromstring(parsed.to_xml().encode())


def splice(data: bytes) -> None:
    """Check that annotating any page and removing the annotations gives the page back."""
    try:
        annotated = _ANNOTATOR.annotate(data, "page.html", Diagnostics()).content
    except InputError:
        return
    expected = data
    if b"data-coinsgen" in data:  # the input has annotations of its own, which are removed too
        expected = remove_annotations(data, "page.html")
    assert remove_annotations(annotated, "page.html") == expected


def embed(data: bytes) -> None:
    """Check that filling any page's placeholders twice is as filling them once, and that it can be undone."""

    def fill(content: bytes) -> bytes:
        return embed_lists(content, "page.md", lambda found: ["<p>{a}</p>"] * len(found), Diagnostics()).content

    try:
        filled = fill(data)
    except InputError:
        return
    if b"data-coinsgen-embed" not in data.replace(b"\0", b"").lower():
        assert fill(filled) == filled
        assert remove_lists(filled, "page.md") == data


# By name: the check to run on each input, and the inputs to start from.
TARGETS: dict[str, tuple[Callable[[bytes], None], list[str]]] = {
    "bibtex": (bibtex, [BIBTEX]),
    "tex": (tex, TEX),
    "names": (names, NAMES),
    "ris": (ris, [RIS]),
    "enw": (_read_export("enw"), [ENW]),
    "wos": (_read_export("wos"), [WEB_OF_SCIENCE]),
    "endnote-xml": (_read_export("endnote-xml"), [ENDNOTE_XML]),
    "pubmed-xml": (_read_export("pubmed-xml"), [PUBMED_XML]),
    "docx": (docx, [WORD_BODY]),
    "academicpages": (_read_export("academicpages"), [ACADEMICPAGES]),
    "hugo": (_read_export("hugo"), HUGO),
    "greene": (_read_export("greene"), [GREENE]),
    "embed": (embed, [PLACEHOLDERS]),
    "openurl": (openurl, OPENURLS),
    "splice": (splice, PAGES),
}
