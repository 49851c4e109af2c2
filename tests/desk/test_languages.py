"""The desk in the site's language."""

import re

import pytest
from bs4 import BeautifulSoup
from msgspec import structs

from coinsgen.services.catalogues import CatalogueItem
from tests.support.desk import submit

NAMES = {"DOI", "PMID", "ISBN", "ISSN", "Google", "Scholar", "example", "edu", "ivo"}


@pytest.mark.parametrize(
    "path", ["/", "/request", "/problem", "/link?title=縄", "/resolve?title=縄", "/nothing", "sent"]
)
def test_no_english_word_is_left(open_desk, path):
    client = open_desk(site={"language": "ja"})
    response = submit(client, article="縄", name="山田") if path == "sent" else client.get(path)
    page = BeautifulSoup(response.text, "html.parser")
    for url in page.select("pre"):
        url.decompose()
    assert "図書館" in page.title.text
    assert set(re.findall("[A-Za-z]{2,}", page.get_text(" "))) - NAMES == set()


def test_a_due_date(open_desk, monkeypatch):
    client = open_desk(site={"language": "de"})
    lookup = client.desk.availability
    on_loan = (CatalogueItem("Magazin", "QA 1", available=False, status="due 2030-01-02"),)
    look_up = lookup.look_up
    monkeypatch.setattr(lookup, "look_up", lambda *given: structs.replace(look_up(*given), shelved=on_loan))
    assert "Magazin · QA 1 · entliehen bis 2030-01-02" in client.get("/resolve?title=Seile").text
