"""The XML that publishers leave in titles."""

import pytest

from tests.support.reading import bib, one


def mathml(content):
    return f'<math xmlns="http://www.w3.org/1998/Math/MathML">{content}</math>'


@pytest.mark.parametrize(
    ("typed", "plain"),
    [
        ("<mml:math><mml:msub><mml:mi>WSe</mml:mi><mml:mn>2</mml:mn></mml:msub></mml:math> films", "WSe2 films"),
        (mathml("<mmultiscripts><mi>Ca</mi><mprescripts/><none/><mn>48</mn></mmultiscripts>"), "48Ca"),
        (mathml("<msqrt><mi>s</mi></msqrt><mo>&lt;</mo><mfrac><mn>1</mn><mn>2</mn></mfrac>"), "√s<1/2"),
        (mathml("<semantics><mover><mi>a</mi><mo>¯</mo></mover><annotation>a bar</annotation></semantics>"), "ā"),
        (r'3-<inline-formula> <tex-math notation="LaTeX">$\mu$ </tex-math></inline-formula>m', "3-μm"),
        (r'<formula formulatype="inline"><tex Notation="TeX">\pi</tex></formula> rope', "π rope"),
        (f"<inline-formula><tex-math>$x$</tex-math>{mathml('<mi>x</mi>')}</inline-formula> rays", "x rays"),
        ("<jats:italic>Vibrio</jats:italic>", "Vibrio"),
        ("<jats:sec><jats:p>Rope</jats:p></jats:sec>", "Rope"),
        ("The <math> element and <x:y>z</x:y>", "The <math> element and <x:y>z</x:y>"),
    ],
)
def test_publishers_xml(typed, plain):
    entries = bib(f"title={{{typed}}}"), one(f"TY  - JOUR\nTI  - {typed}\nER  -")
    assert [entry.title.plain for entry in entries] == [plain, plain]


def test_mathml_carries_no_markup_to_the_page():
    typed = mathml('<mi onclick="x">a</mi><mtext>&lt;script&gt;</mtext><img src="x"/>')
    html = bib(f"title={{{typed}}}").title.html()
    assert not any(word in html for word in ("<script", "<img", "onclick"))
