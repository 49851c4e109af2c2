from pathlib import Path

import pytest
from bs4 import BeautifulSoup

import coinsgen


class Result:
    def __init__(self, run):
        self.status, self.stderr = run.exit_code, run.stderr
        self.content = Path("out.html").read_bytes()
        self.soup = BeautifulSoup(self.content.removeprefix(b'<?xml version="1.0"?>'), "html5lib")
        self.spans = self.soup.select("span.Z3988")
        self.contexts = [coinsgen.parse_span(str(span)) for span in self.spans]
        self.titles = [c.get("rft.atitle") or c.get("rft.btitle") or c.get("rft.title") for c in self.contexts]


@pytest.fixture
def annotate(cli):
    def run(page, *flags, bib=None):
        files = {"page.html": page} | ({"refs.bib": bib} if bib else {})
        return Result(
            cli("annotate", "page.html", "-o", "out.html", *flags, *(["--bib", "refs.bib"] * bool(bib)), files=files)
        )

    return run
