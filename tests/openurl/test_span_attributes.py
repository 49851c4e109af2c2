"""A span's ContextObject is in its `title` attribute and nowhere else."""

import pytest

from coinsgen.openurl.coins import parse_span


@pytest.mark.parametrize(
    "span",
    [
        '<span data-title="rft.btitle=Wrong" class="Z3988" title="rft.btitle=Tides"></span>',
        """<span data-note='a > b title="rft.btitle=Wrong"' title="rft.btitle=Tides"></span>""",
        "<SPAN hidden CLASS=Z3988 TITLE = 'rft.btitle=Tides'></SPAN>",
        "<span class=Z3988 title=rft.btitle=Tides></span>",
        '<li title="Wrong"><span class="Z3988" title="rft.btitle=Tides"></span></li>',
    ],
)
def test_the_title_attribute_is_read(span):
    assert parse_span(span).get("rft.btitle") == "Tides"


def test_a_span_with_only_a_data_title_has_no_pairs():
    assert parse_span('<span class="Z3988" data-title="rft.btitle=Wrong"></span>').pairs == ()
