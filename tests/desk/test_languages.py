"""The desk in the site's language."""

import re

import pytest
from bs4 import BeautifulSoup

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
