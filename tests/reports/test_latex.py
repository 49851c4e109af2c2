"""A real TeX compiles the reports, and poppler reads the PDF back."""

import random
import re
import shutil
import subprocess
import unicodedata
from pathlib import Path

import pytest

from coinsgen.model import Diagnostics
from coinsgen.model.richtext import Math, Span, Style
from coinsgen.reports.latex.formulas import UnsupportedFormulaError, safe_formula
from coinsgen.reports.latex.symbols import MATH_SYMBOLS
from coinsgen.reports.latex.writer import write_latex_report
from tests.support.reports import NUMBERED_LISTS, PROJECT, report_of


def run(program, *arguments):
    if not shutil.which(program):
        pytest.skip(f"{program} is not installed")
    result = subprocess.run([program, *arguments], capture_output=True, encoding="utf-8", errors="replace", timeout=300)
    assert result.returncode == 0, result.stdout[-1500:]
    return result.stdout


@pytest.fixture
def typeset(folder):
    """Return a function that compiles a document as a.pdf, and returns its text on one line."""

    def compile_and_read(tex, engine="pdflatex"):
        Path("a.tex").write_text(tex, "utf-8")
        run(engine, "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "a.tex")
        return " ".join(run("pdftotext", "-layout", "a.pdf", "-").split())

    return compile_and_read


def latex(*references, **settings):
    problems = Diagnostics()
    return write_latex_report(report_of(*references, **settings), problems), [problem.code for problem in problems]


@pytest.mark.parametrize(("name", "numbers"), NUMBERED_LISTS)
def test_a_list_is_printed_with_its_numbers_and_its_link(cli, typeset, name, numbers):
    text = typeset(cli("convert", "--to", "latex", "--list", name, files=PROJECT).stdout)
    assert re.findall(r"(\d)\. (?:Venn|Tarn|Quill)", text) == list(map(str, numbers))
    assert "https://doi.org/10.5555/a_b%3C1%3E%232" in run("pdfinfo", "-url", "a.pdf")
    assert re.search(r"(?s)-Bold.*-Italic|-Italic.*-Bold", run("pdffonts", "a.pdf"))


@pytest.mark.parametrize("engine", ["pdflatex", "lualatex"])
def test_text_stays_text(typeset, engine):
    titles = [r"\input{a} \end{document}", "[50% of R&D] #1 $2 a_b", '^^5c ~ <<a>> |b| "c"', "d--e---f ,,g ''h !`i"]
    text = typeset(latex(*titles, title=r"\fi \else 100%")[0], engine)
    assert [title for title in [*titles, r"\fi \else 100%"] if title not in text] == []


def test_a_url_reaches_the_pdf_whole(typeset):
    url = r"https://example.org/~a/b_c?d=%20&e=$^{\f}é#g"
    typeset(latex([Span(Style.ITALIC, (Span(Style.LINK, (url,), url),))])[0])
    assert "https://example.org/%7Ea/b_c?d=%20&e=%24%5E%7B%5Cf%7D%C3%A9#g" in run("pdfinfo", "-url", "a.pdf")


@pytest.mark.parametrize("engine", ["pdflatex", "lualatex"])
def test_every_character_either_compiles_or_is_warned_of(typeset, engine):
    characters = [chr(code) for code in (*range(0xA0, 0x400), *range(0x1E00, 0x2700), *range(0xFB00, 0xFB07), 0xFFFD)]
    printable = [f"a{each}" for each in characters if unicodedata.category(each) != "Cn" and not latex(f"a{each}")[1]]
    assert {f"a{each}" for each in "ßøłőșğıệơẩħəαΩ≤→′ﬁ₂Ⅳ\ufffd"} <= set(printable)
    typeset(latex(*printable)[0], engine)


def test_other_scripts_are_warned_of_and_need_lualatex(typeset):
    tex, codes = latex("Собрание сочинений", "Απολογία", "TCRαβ")
    assert codes == ["needs-unicode-tex"] * 2
    assert "Собрание сочинений Απολογία" in typeset(tex, "lualatex")


def test_the_file_can_be_put_into_a_cv(cli, typeset):
    cli("convert", "--to", "latex", "--list", "down", "-o", "works.tex", files=PROJECT)
    cv = r"""\documentclass{article}\usepackage[T1]{fontenc}\usepackage{lmodern}
        \newcommand{\coinsgenheading}[1]{\par Year #1}
        \begin{document}Before \input{works} Between \input{works} After\end{document}"""
    assert re.fullmatch(r"Before Year 2021 3\. Venn.* Between Year 2021 3\. Venn.* After 1", typeset(cv))


def test_a_class_without_subsubsections_shows_every_level(cli, typeset):
    settings = "group: [year, type]\nsections: [{title: Ours}]"
    cli("convert", "--to", "latex", "-o", "works.tex", files=PROJECT | {"site.yaml": settings})
    cv = r"""\documentclass{article}\usepackage{lmodern}\let\subsubsection\undefined
        \begin{document}\input{works}\end{document}"""
    assert typeset(cv).startswith("Ours 2021 Journal articles Venn")


@pytest.mark.parametrize(
    "source",
    [
        *(r"\input{a}", r"\write18{a}", r"\csname input\endcsname", r"^^5cinput", r"\text{\input a}", r"\def\a{b}"),
        *(r"\sqrt[\input a]{b}", r"a\)\par", "a$b", "a%", "a}", "{a", r"\frac{a}", "a\\", "{" * 500, r"\begin{a}"),
    ],
)
def test_a_formula_that_could_do_more_than_print_becomes_text(source):
    tex, codes = latex([Math(source, ("stand-in",))])
    assert codes == ["plain-formula"]
    assert "\\item[] stand-in\n" in tex


def test_an_ordinary_formula_is_kept():
    source = r"\left(\frac12\right)^n{\rm d}x_i'"
    assert safe_formula(source) == r"(\frac{1}{2})^{n}{\mathrm{d}}x_{i}^{\prime}"


def test_every_formula_that_is_kept_compiles(typeset):
    chance = random.Random(1)
    tokens = r"""a 1 { } { } ^ _ ' [ ] ( ~ ≤ ° ℝ \frac \sqrt \hat \bar \mathbb \mathcal \mathrm \bm \rm \left \right .
        \text{a} \not \sum \log \, \! \{ \% \pmod \bmod \overset \binom \operatorname \mathop \dots""".split()
    sources = [" ".join(chance.choices(tokens, k=chance.randint(1, 6))) for _ in range(4000)]
    kept = []
    for source in sources:
        try:
            safe_formula(source)
        except UnsupportedFormulaError:
            continue
        kept.append(source)
    assert len(kept) > 1000
    tex, codes = latex(*([Math(source, ("a",))] for source in [*kept, *(f"\\{name}" for name in MATH_SYMBOLS)]))
    assert codes == []
    typeset(tex)
