import pytest

from tests.support.command import parse_html


@pytest.fixture
def build(cli):
    """Builds a project from a bibliography and settings, and gives a function that opens its pages."""

    def run(bibtex, settings="", *flags, files=None, status=0):
        result = cli("build", *flags, files={"content/refs.bib": bibtex, "site.yaml": settings, **(files or {})})
        assert result.exit_code == status, result.stderr

        def open_page(path="index.html"):
            return parse_html(f"output/{path}")

        open_page.stderr = result.stderr
        return open_page

    return run
