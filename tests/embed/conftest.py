import pytest

from tests.embed.samples import FILES
from tests.support.command import write_files


@pytest.fixture
def project(folder):
    """Write a project with three works, whose titles have every generator's syntax in them."""
    write_files(FILES)
    return folder
