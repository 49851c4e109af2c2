"""The live preview, as an author sees it in a browser."""

import signal
import subprocess
import sys
from pathlib import Path

from tests.support.command import write_files


def test_reloads_on_a_change_and_survives_an_error(folder, page):
    write_files({"content/a.bib": "@misc{a, title={Before}}", "site.yaml": "title: T"})
    command = [sys.executable, "-m", "coinsgen", "serve", "--port", "0"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as server:
        try:
            url = next(line for line in server.stderr if line.startswith("Serving")).split()[2]
            page.goto(url)
            write_files({"content/a.bib": "@misc{a, title={After}}"})
            page.wait_for_selector("cite:text('After')")
            write_files({"site.yaml": "titel: T"})
            assert "site.yaml:1: error: titel" in page.inner_text("#coinsgen-errors")
            write_files({"site.yaml": "title: Repaired"})
            page.wait_for_selector("h1:text('Repaired')")
            assert page.request.get(url, headers={"Host": "other.example"}).status == 403
        finally:
            server.send_signal(signal.SIGINT)
    assert server.returncode == 0
    assert not Path("output").exists()
