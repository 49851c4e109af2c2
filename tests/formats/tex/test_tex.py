import pytest
from hypothesis import given

from coinsgen.formats.tex import TexError, TexReader, escape_tex, read_macros
from tests.support.strategies import any_text


@pytest.mark.parametrize(
    ("tex", "text"),
    [
        (r"M{\"u}ller, \'{E}mile \c c\v{S} {\ss} {\o}re \'\i", "Müller, Émile çŠ ß øre í"),
        (r"Stra\ss e and \LaTeX users", "Straße and LaTeX users"),
        (r"Nguy{\~{\^e}}n Jos{\a'e}", "Nguyễn José"),
        ("50% of all & more_than #1", "50% of all & more_than #1"),
        (r"50\% \& \$5 \_x", "50% & $5 _x"),
        ("From $5 to $10 a day", "From $5 to $10 a day"),
        ("a--b---c ``d'' `e' f's", "a–b—c “d” ‘e’ f's"),
        (r"Fig.~1, ~50 m, http://x.org/~a--b", "Fig. 1, ~50 m, http://x.org/~a--b"),
        (r"\texttt{grep} \textcolor{red}{hot} {\noopsort{z}}A", "grep hot A"),
        (r"$\alpha$-helix at $30^\circ$, 5 $\mu$m", "α-helix at 30°, 5 μm"),
        (r"$\frac{a+b}{2}$ in $\mathbb{R}$", "(a+b)/2 in ℝ"),
        (r"\textquotedblleft{}x\textperthousand \Psi", "“x‰Ψ"),
        (r"\mnras", "Monthly Notices of the Royal Astronomical Society"),
        (r"R\&amp;D &lt; AT&T;", "R&D < AT&T;"),
        # Python before 3.11.5 gets the next two wrong if a pattern repeats a group possessively.
        ("{a} --- b", "a — b"),
        ("See https://x.org/~a", "See https://x.org/~a"),
        (r"In C:\data\maps\, too", r"In C:\data\maps too"),
        ("unbalanced } and { braces", "unbalanced and braces"),
    ],
)
def test_plain_text(tex, text):
    assert TexReader().read(tex).plain == text


@pytest.mark.parametrize(
    ("tex", "html"),
    [
        (r"{\em Vibrio\/} and \textbf{b \emph{c}}", "<i>Vibrio</i> and <b>b <i>c</i></b>"),
        (r"CO$_2$, $^{14}$C, x\textsuperscript{a}", "CO<sub>2</sub>, <sup>14</sup>C, x<sup>a</sup>"),
        ("<i>E. coli</i> <script>x</script> <b>", "<i>E. coli</i> &lt;script&gt;x&lt;/script&gt; &lt;b&gt;"),
        (r"\href{https://x.org/a\_b}{here}", '<a href="https://x.org/a_b">here</a>'),
        (r"\url{javascript:alert(1)}", "javascript:alert(1)"),
        ("$n^2$", "<math><mrow><msup><mi>n</mi><mn>2</mn></msup></mrow></math>"),
        ("$x^$", "x"),
    ],
)
def test_html(tex, html):
    assert TexReader().read(tex).html() == html


@pytest.mark.parametrize(
    "tex", [r"$x\text{<img src=x onerror=a>}$", r"$x\href{javascript:a}{y}$", r"$x \text{&lt;img}$"]
)
def test_a_formula_cannot_carry_markup(tex):
    html = TexReader().read(tex).html()
    assert "<img" not in html
    assert "href=" not in html


def test_an_unknown_command_stays_readable_and_is_noted():
    reader = TexReader()
    assert reader.read(r"\Foo and \species{Vibrio}").plain == "Foo and Vibrio"
    assert reader.unknown_commands == ["Foo", "species"]


def test_preamble_macros():
    macros = read_macros(r"\newcommand{\gene}[1]{\emph{#1}} \def\lab{Brine Lab} \providecommand*\swap[2]{#2#1}")
    assert (
        TexReader(macros).read(r"\gene{lacZ} at \lab today \swap{a}{b}").html() == "<i>lacZ</i> at Brine Lab today ba"
    )


@pytest.mark.parametrize("tex", ["{" * 5000 + "\\x", r"\emph" * 5000, "$x" + "^{" * 5000 + "$", r"\loop", r"\twice{x}"])
def test_refuses_what_never_ends(tex):
    with pytest.raises(TexError):
        TexReader(read_macros(r"\def\loop{a\loop} \def\twice#1{\twice{#1#1}}")).read(tex)


@given(any_text)
def test_any_text_survives_being_written(text):
    assert TexReader().read(escape_tex(text)).plain == text
