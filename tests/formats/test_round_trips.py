import pytest
from hypothesis import given
from msgspec import structs

import coinsgen
from coinsgen.model import RichText
from tests.support.command import REPOSITORY
from tests.support.reading import read, without_origins
from tests.support.strategies import entries

FORMATS = ["bibtex", "yaml", "csl-json"]


def unstyled(entry):
    """Writers add and drop case protection, and CSL has no formulas, so titles are compared as text."""
    return structs.replace(entry, title=RichText(entry.title.plain))


@pytest.mark.parametrize("format", FORMATS)
@given(entry=entries())
def test_any_entry_comes_back(format, entry):
    back, _ = read(coinsgen.write([entry], format), format)
    assert [unstyled(item) for item in without_origins(back)] == [entry]


@pytest.mark.parametrize("format", ["bibtex", "yaml"])
def test_the_example_comes_back_with_its_markup(format):
    example = coinsgen.read(*sorted((REPOSITORY / "content").glob("classics.*")))
    back, diagnostics = read(coinsgen.write(example, format), format)
    assert [*map(unstyled, without_origins(back))] == [*map(unstyled, without_origins(example))]
    assert [entry.title.html() for entry in back] == [entry.title.html() for entry in example]
    assert not diagnostics
