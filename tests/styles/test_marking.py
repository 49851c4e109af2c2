"""Marking a member's name in a reference that pandoc formatted."""

import pytest

from coinsgen import Name, RichText
from coinsgen.model.richtext import Span, Style
from coinsgen.styles.marking import with_marked_names

MEMBER = Name(family="Quill", given="Mara J.")


@pytest.mark.parametrize(
    "expected",
    [
        "Venn, M., <b>Quill, M. J.</b>, Tarn, I. Tides",
        "A. Venn, <b>M.J. Quill</b>, M. Tarn. Tides",
        "Venn A, <b>Quill MJ</b>, Tarn I. Tides",
        "<b>QUILL, Mara J.</b>; VENN, Ada. Tides",
        "Quill, Ivo, and <b>Mara J. Quill</b>. Tides",
        "Venn and <b>Quill</b> (2020). Quills",
        "Venn, A., et al. Tides",
    ],
)
def test_the_members_whole_name_and_no_other_is_marked(expected):
    def mark(name, text):
        return Span(Style.BOLD, (text,)) if name == MEMBER else text

    reference = RichText(expected.replace("<b>", "").replace("</b>", ""))
    assert with_marked_names(reference, [Name(family="Venn"), MEMBER], mark).html() == expected
