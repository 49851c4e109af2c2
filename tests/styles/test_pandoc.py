import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.command import parse_html

STYLE = """<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0">
<info><title>T</title><id>t</id><category citation-format="numeric"/><updated>2020-01-01T00:00:00Z</updated></info>
<citation><layout><text variable="citation-number"/></layout></citation>
<bibliography subsequent-author-substitute="---"><layout>
  <text variable="citation-number" suffix=") "/>
  <names variable="author" suffix=" / "><name form="short"/></names><text variable="title" font-style="italic"/>
</layout></bibliography></style>"""
BIB = "".join(f"@book{{k{n}, author={{Ada Venn}}, title={{Rope {n} <script>}}, year=2020}}\n" for n in range(150))


def test_a_csl_file_is_used_in_batches_and_cached(cli, pandoc, monkeypatch):
    runs = []
    real_run = subprocess.run

    def recording_run(command, **options):
        runs.append(command)
        return real_run(command, **options)

    monkeypatch.setattr(subprocess, "run", recording_run)
    files = {"content/a.bib": BIB, "my.csl": STYLE, "site.yaml": "style: my.csl"}
    assert cli("build", "--single-page", files=files).exit_code == 0
    references = parse_html("output/index.html").select(".work-reference")
    assert references[1].decode_contents() == "Venn / <i>Rope 1 &lt;script&gt;</i>"
    assert len(references) == 150
    batches = [command for command in runs if "--citeproc" in command]
    assert len(batches) == 2
    runs.clear()
    cli("build", "--single-page")
    assert not any("--citeproc" in command for command in runs)


def test_without_pandoc_the_error_says_what_to_install(cli, monkeypatch):
    monkeypatch.setenv("PATH", "")
    monkeypatch.setitem(sys.modules, "pypandoc", None)
    result = cli("build", "a.bib", "--style", "my.csl", files={"a.bib": BIB, "my.csl": STYLE})
    assert result.exit_code == 2
    assert not Path("output").exists()
    assert "pip install pypandoc-binary" in result.stderr


@pytest.mark.parametrize(
    ("style", "message"),
    [
        ("<style", "not CSL"),
        (STYLE.replace("<id>", '<link rel="independent-parent" href="p"/><id>'), "only points to p"),
    ],
)
def test_a_style_that_cannot_be_used(cli, style, message):
    assert message in cli("build", "a.bib", "--style", "my.csl", files={"a.bib": BIB, "my.csl": style}).stderr
