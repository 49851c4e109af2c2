import pytest

from coinsgen.model import Name


@pytest.mark.parametrize(("given", "initials"), [("Jean-Paul Robert", "J.-P. R."), ("JR", "J. R."), ("J.R.", "J. R.")])
def test_initials(given, initials):
    assert Name(given=given).initials == initials
