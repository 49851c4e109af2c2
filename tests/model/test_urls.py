import pytest

from coinsgen.model import RichText
from coinsgen.model.richtext import Span, Style
from coinsgen.model.urls import contains_local_path, is_linkable


@pytest.mark.parametrize("url", ["javascript:alert(1)", " JavaScript:x", "java\tscript:x", "data:text/html,x", ""])
def test_scripts_are_not_linkable(url):
    assert not is_linkable(url)
    assert "<a" not in RichText.of([Span(Style.LINK, ("x",), url)]).html()


@pytest.mark.parametrize(
    ("text", "is_local"),
    [
        ("/Users/mq/a.pdf", True),
        (r"PDF:C\:\\Users\\mq\\a.pdf:application/pdf", True),
        (r"D:\papers\a.pdf", True),
        ("file:///a.pdf", True),
        ("~/papers/a.pdf", True),
        ("/assets/a.pdf", False),
        ("https://example.org/home/mq/~/a.pdf", False),
    ],
)
def test_local_paths(text, is_local):
    assert contains_local_path(text) is is_local
