"""The TeX that publishers' exports and common LaTeX packages put in a bibliography."""

from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

import coinsgen
from coinsgen.formats.tex import TexError, TexReader, escape_tex, read_macros, unescape_url
from tests.support.reading import bib, codes, one, read


def plain(tex):
    return TexReader().read(tex).plain


def html(tex):
    return TexReader().read(tex).html()


def test_conditionals_in_names():
    entry = bib(r"author={\ifmmode \check{Z}\else \v{Z}\fi{}umo, S. and Kovi\ifmmode \acute{c}\else \'{c}\fi{}, M.}")
    assert [name.family for name in entry.authors] == ["Žumo", "Ković"]


@pytest.mark.parametrize(
    ("tex", "text"),
    [
        (r"Fran\ifmmode \mbox{\c{c}}\else \c{c}\fi{}ois", "François"),
        (r"Y\ifmmode \imath \else \i \fi{}lmaz", "Yılmaz"),
        (r"4\ifmmode\times\else\texttimes\fi4 at 45\ifmmode^\circ\else\textdegree\fi{}", "4×4 at 45°"),
        (r"$\ifmmode a\else b\fi$ \ifmmode a\else b\fi", "a b"),
        (r"\iffalse hidden \iftrue too\else also\fi\else shown\fi", "shown"),
        (r"Rope\iffalse s\fi", "Rope"),
        (r"Stra\iftrue\ss\fi e", "Straße"),
        (r"\ifx\lab\undefined A\else B\fi \ifx\undefined\url C\else D\fi", "AD"),
        (r"\ifdefined\lab A\else B\fi", "B"),
        (r"\iftrue $a \iff b$\fi", "a ⇔ b"),
        (r"\texorpdfstring{$\alpha$}{alpha} rays", "α rays"),
    ],
)
def test_conditionals(tex, text):
    assert plain(tex) == text


def test_conditional_in_a_macro():
    macros = read_macros(r"\newcommand{\degs}{\ifmmode^\circ\else$^\circ$\fi}")
    assert TexReader(macros).read(r"30\degs{} or $40\degs$").plain == "30° or 40°"


def test_conditional_in_a_formula_of_yaml():
    assert one(r"- title: $4\ifmmode\times\else\texttimes\fi{}4$ grids", "yaml").title.plain == "4×4 grids"


@pytest.mark.parametrize("title", [r"\ifnum1>2 Ropes\else Knots\fi", r"\iffalse Ropes \file{x}", r"$\ropes$"])
def test_what_only_tex_could_read_is_reported(title):
    assert "unknown-command" in codes(read(f"@misc{{k, title={{{title}}}}}")[1])


def test_undecided_conditional_loses_no_text():
    assert "Ropes" in plain(r"\ifnum1>2 Ropes\else Knots\fi")


def test_chemistry_and_units():
    title = r"\ce{SO4^2-} in \SI{30}{\milli\meter} pores at \SI{18}{\degreeCelsius}"
    assert plain(title) == "SO₄²⁻ in 30 mm pores at 18 °C"


@pytest.mark.parametrize(
    ("tex", "expected"),
    [
        (r"\ce{H2O}", "H<sub>2</sub>O"),
        (r"$\ce{CO2}$", "CO<sub>2</sub>"),
        (r"\ch{Ca(OH)2}", "Ca(OH)<sub>2</sub>"),
        (r"\ce{Na+/K+} \ce{Cl-} \ce{NH4+} \ce{Fe^{3+}}", "Na<sup>+</sup>/K<sup>+</sup> Cl<sup>−</sup> NH₄⁺ Fe³⁺"),
        (r"\ce{^14C} \ce{NO_x} \ce{C-H}", "<sup>14</sup>C NO<sub>x</sub> C-H"),
        (r"\ce{La0.7Sr_{1-x}O3}", "La<sub>0.7</sub>Sr<sub>1−x</sub>O<sub>3</sub>"),
        (r"\ce{CuSO4.5H2O}", "CuSO<sub>4</sub>·5H<sub>2</sub>O"),
        (r"\ce{H2 + 0.5O2 -> H2O}", "H<sub>2</sub> + 0.5O<sub>2</sub> → H<sub>2</sub>O"),
        (r"\ce{$\alpha$-Fe2O3}", "α-Fe<sub>2</sub>O<sub>3</sub>"),
        (r"\pu{12 kJ mol-1}", "12 kJ mol<sup>−1</sup>"),
        (r"\isotope[14]{C} \ion{Fe}{14} \ion{H}{ii}", "<sup>14</sup>C Fe XIV H II"),
        (r"\qty[mode=text]{5}{\watt\per\square\centi\metre}", "5 W cm<sup>−2</sup>"),
        (r"\si{\metre\cubed\per\second}", "m<sup>3</sup> s<sup>−1</sup>"),
        (r"\SI{9.8}{m/s^2} \SI{2}{kg.m} \SI{1}{kg m}", "9.8 m/s<sup>2</sup> 2 kg m 1 kg m"),
        (r"\SI{13}{\TeV} \SI{2}{\um} \SI{3}{\micro m} \SI{4}{\mu m} \SI{5}{k\ohm}", "13 TeV 2 μm 3 μm 4 μm 5 kΩ"),
        (r"$\sim\SI{4}{\kelvin}$", "∼4 K"),
        (r"\num{1.5e-3} \num{e6} \num{-5 +- 1}", "1.5 × 10<sup>−3</sup> 10<sup>6</sup> −5 ± 1"),
        (r"\SIrange{1}{5}{\percent} \numrange{2}{3} \qtylist{1;2}{\nm}", "1–5 % 2–3 1, 2 nm"),
        (r"\qtyproduct{2 x 3}{\mm}", "2 × 3 mm"),
        (r"\ang{12;30} \SI{45}{\degree} \SI{4}{\degree C}", "12°30′ 45° 4 °C"),
        (r"\unit[30]{mm} \unit{\kilo\gram} \unitfrac[3]{m}{s}", "30 mm kg 3 m/s"),
        (r"spin-\nicefrac{1}{2} \sfrac{a+b}{2} \nth{22} \nth{12}", "spin-1/2 (a+b)/2 22nd 12th"),
        (r"18\celsius, 5\,\micro m, 3\perthousand, \textminus2\ohm", "18°C, 5 μm, 3‰, −2Ω"),
    ],
)
def test_commands_of_packages(tex, expected):
    reader = TexReader()
    assert reader.read(tex).html() == expected
    assert reader.unknown_commands == []


def test_a_quantity_in_a_formula_is_upright():
    assert "<mtext>4\xa0K</mtext>" in html(r"$T = \SI{4}{\kelvin}$")


def test_a_style_keeps_the_case_of_a_unit():
    assert 'class=\\"nocase\\">30 mm<' in coinsgen.write([bib(r"title={In \SI{30}{\mm} pores}")], "csl-json")


def test_unknown_unit_is_reported():
    assert codes(read(r"@misc{k, title={\SI{3}{\fathom}}}")[1]) == ["unknown-command"]


def test_a_macro_of_the_user_comes_before_a_package():
    assert TexReader(read_macros(r"\newcommand{\ch}[1]{chapter #1}")).read(r"\ch{A2}").plain == "chapter A2"


@pytest.mark.parametrize(
    ("tex", "text"),
    [
        (r"$\upmu$m, \textalpha{}, $\varOmega$, $\Updelta$", "μm, α, Ω, Δ"),
        (r"$B \rightarrow K$", "B → K"),
        (r"$\unicode[STIX]{x1D6FC}$-rope\unicode{8482}", "α-rope™"),
        (r"$1 \pmod{4}$", "1 (mod 4)"),
        (r"\MakeUppercase{dna} \flqq{}a\frqq{}", "DNA «a»"),
        # What Zotero, DBLP, Springer, Pure and Mendeley make of a formula
        (r"\${\textbackslash}mathrm\{{SU}\}(n)\$ ropes", "SU(n) ropes"),
        (r"{\textdollar}{\textdollar}k{\textdollar}{\textdollar}-ropes", "k-ropes"),
        (r"{\$}{\$}{\backslash}mathbb {\{}R{\}}^n{\$}{\$}", "ℝn"),
        (r"\$\textbackslash{}alpha\$ and CO\$\_2\$", "α and CO2"),
        (r"{\$}$\backslash$beta{\$}", "β"),
        (r"Rope$\backslash$nKnots", "Rope Knots"),
        (r"The \{DNA\} of \{PCBs\}", "The DNA of PCBs"),
        # These are meant as they stand.
        (r"From \$5 to \$10, US\$ or A\$", "From $5 to $10, US$ or A$"),
        (r"\$5 for \TeX, \$9, or US\$ for the \TeX{} book in A\$", "$5 for TeX, $9, or US$ for the TeX book in A$"),
        (r"\{0,1\}-ropes on \{111\} faces, \{A\}", "{0,1}-ropes on {111} faces, {A}"),
        (r"$\backslash$newcommand", r"\newcommand"),
    ],
)
def test_symbols_and_escaped_tex(tex, text):
    assert plain(tex) == text


@pytest.mark.parametrize(
    ("tex", "text"),
    [
        ('Eine empirisch"=kritische Studie', "Eine empirisch-kritische Studie"),
        ('{DNA}"=Analyse, Ein"= und Ausgang, I"~Punkt', "DNA-Analyse, Ein- und Ausgang, I-Punkt"),
        ('Auf"|lage, Ur"-instinkt, Ein-/""Ausgabe', "Auflage, Urinstinkt, Ein-/Ausgabe"),
        ('"`Seil"=Kunde"\' und "<cordes">', "„Seil-Kunde“ und «cordes»"),
        ('M"uller, Gau"s, Stra"se, Gr"o"se', "Müller, Gauß, Straße, Größe"),
        ('Канат "--- это', "Канат — это"),
    ],
)
def test_shorthands_of_babel(tex, text):
    assert plain(tex) == text


@pytest.mark.parametrize(
    "text",
    [
        '"Open"-ended "a"="b" and "under" "Us"',
        '„Seil"-artig',
        'The 12"-single, 5\'3" and Ramba"m',
        'Quill"s "an unclosed quotation',
        'He said "" and <a href="a">',
    ],
)
def test_ordinary_quotation_marks_stay(text):
    assert plain(text) == text


@pytest.mark.parametrize("text", ['a"=b', 'M"uller', "$x^2$", r"$\alpha$", "{DNA}"])
def test_text_that_resembles_markup_is_written_so_that_it_reads_back(text):
    assert plain(escape_tex(text)) == text


def test_no_tex_stays_in_a_doi():
    entry = bib(r"doi={10.5555/1520(1996)077{\textless}0935:WO{\textgreater}2.0.CO;2}")
    assert entry.doi == "10.5555/1520(1996)077<0935:WO>2.0.CO;2"


@pytest.mark.parametrize(
    ("tex", "url"),
    [
        (r"10.5555/a$<$b$>$c\textless d\textgreater{}e", "10.5555/a<b>c<d>e"),
        (r"10.5555/a\\_b{\textunderscore}c$\backslash$_d\{{\textbackslash}\_\}e", "10.5555/a_b_c_d_e"),
        ("https://x.org/a%7B%5C_%7Db%5C_c", "https://x.org/a_b_c"),
        (r"https://x.org/$\sim$a/\~{}b/\~c/\string~d/\char126 e", "https://x.org/~a/~b/~c/~d/~e"),
        (r"\url{https://x.org/a{\_}b\-c\allowbreak d}", "https://x.org/a_bcd"),
        (r"\href{https://x.org/a{\_}b}{the \emph{page}}", "https://x.org/a_b"),
        (r"https://x.org/M{\"u}ller{\textendash}Ko\v{c}", "https://x.org/Müller–Koč"),
        ("https://x.org/?$a=1&$b=2--3", "https://x.org/?$a=1&$b=2--3"),
        (r"papers\alpha\o\_1.pdf", r"papers\alpha\o_1.pdf"),
        (r"C:\alpha\10.5555\pi.pdf", r"C:\alpha\10.5555\pi.pdf"),
    ],
)
def test_urls(tex, url):
    assert unescape_url(tex) == url


@pytest.mark.parametrize(
    "doi", [r"10.5555/a\_1{\textless}b{\textgreater}c", "10.5555/a{\\_}1&lt;b&gt;c", "10.5555/a_1%3Cb%3Ec"]
)
def test_escapes_in_the_doi_of_another_format(doi):
    assert one(f"TY  - JOUR\nTI  - Ropes\nDO  - {doi}\nER  - \n", "ris").doi == "10.5555/a_1<b>c"


# Python before 3.11.5 gets these wrong if a pattern repeats a group possessively.
@pytest.mark.parametrize(
    ("title", "text"), [("a --- b", "a — b"), ("{A} --- b", "A — b"), ("At http://x.org/~a", "At http://x.org/~a")]
)
def test_dashes_and_urls_in_a_title(title, text):
    assert bib(f"title={{{title}}}").title.plain == text


PIECES = r"""\ifmmode \iffalse \else \fi \SI \ce \si \num \ang \per \tothe \unit \$ \{ \} \url \href
    \unicode \char { } [ ] $ ^ _ \ " = - ; x 1 e a http:// {xD800} \stackrel""".split()


@given(st.lists(st.sampled_from([*PIECES, " "])).map("".join))
def test_any_mixture_of_commands_is_read_or_refused(tex):
    with suppress(TexError):
        html(tex).encode()
    unescape_url(tex).encode()
