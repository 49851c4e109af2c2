import subprocess
import sys

import pytest

from coinsgen.config.fetching import ServiceUrls
from coinsgen.services.lookup import Services
from coinsgen.services.registry import SOURCES
from tests.support.command import REPOSITORY, write_files


@pytest.mark.parametrize("source", SOURCES, ids=lambda source: source.name)
def test_the_setting_wins_over_the_variable_and_that_over_the_usual_url(http, monkeypatch, source):
    def base_url(**settings):
        return Services(http, ServiceUrls(**settings)).clients[source.name].service.base

    variable = f"COINSGEN_{source.name.upper()}_URL"
    monkeypatch.delenv(variable, raising=False)
    assert base_url() == source.url
    monkeypatch.setenv(variable, "https://variable.example.org/")
    assert base_url() == "https://variable.example.org"
    assert base_url(**{source.name: "https://setting.example.org"}) == "https://setting.example.org"


def test_a_build_does_not_import_the_http_library(folder):
    write_files({"content/a.yaml": "- title: Tides", "site.yaml": "zotero: {group: 7}"})
    script = f"""
import sys
sys.path.insert(0, {str(REPOSITORY)!r})
from coinsgen.cli import main
try:
    main(["build"])
finally:
    print("httpx" in sys.modules)
"""
    result = subprocess.run([sys.executable, "-c", script], capture_output=True, check=True)
    assert result.stdout.split()[-1] == b"False"
