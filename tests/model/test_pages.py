import pytest

from coinsgen.model.pages import page_bounds


@pytest.mark.parametrize(
    ("pages", "bounds"),
    [("10-19", ("10", "19")), ("545-7", ("545", "547")), ("e1002", ("e1002", "")), ("1-4, 9", ("1", ""))],
)
def test_page_bounds(pages, bounds):
    assert page_bounds(pages) == bounds
