import pytest

from coinsgen.config.library import ResolverApi
from coinsgen.config.settings import Config
from coinsgen.config.validation import convert_settings
from coinsgen.formats.options import Document
from coinsgen.formats.yaml.loader import load_yaml
from coinsgen.model import ConfigError, Diagnostics, Origin
from coinsgen.services.http import POLITE_INTERVAL


def read_config(text):
    (value,) = load_yaml(Document(text, "site.yaml"), Diagnostics())
    return convert_settings(value, Config, Origin("site.yaml"))


def test_short_and_loose_forms_are_accepted():
    config = read_config("Free-Copies: No\ngroup: TYPE\npeople: Mara Quill\nresolver: https://example.edu/openurl")
    assert config.free_copies is False
    assert config.group == "type"
    assert [person.name for person in config.people] == ["Mara Quill"]
    assert config.resolver.base == "https://example.edu/openurl"


@pytest.mark.parametrize(
    ("text", "line", "message"),
    [
        ("services:\n  orcid: https://example.org\n  zotero: nowhere", 3, "services: zotero must be a whole address"),
        ("services:\n  crosref: https://example.org", 2, "services.crosref: there is no such setting"),
        ("title: A\nmax_authors: many", 2, "max_authors: expected a whole number"),
        ("title: A\nzotero: {group: 1, user: 2}", 2, "give the number of one Zotero group or user"),
        ("people:\n- name: A\n  years: '-'", 3, 'years: "-" should be like 2020'),
    ],
)
def test_a_mistake_is_reported_on_its_line(text, line, message):
    with pytest.raises(ConfigError) as raised:
        read_config(text)
    assert message in raised.value.diagnostic.message
    assert raised.value.diagnostic.origin.line == line


def test_work_lists_are_the_zotero_libraries_and_then_the_synced_people():
    config = read_config("""
people:
  - {name: Mara Quill, orcid: "https://orcid.org/0000-0002-1825-0097"}
  - {name: Ada Venn, orcid: 0000-0002-1825-0097, sync: no}
  - {name: Ivo Tarn}
zotero: {user: 7, collection: ABCD2345}
""")
    assert [work_list.source.name for work_list in config.work_lists] == ["zotero", "orcid"]
    list_ids = [work_list.list_id for work_list in config.work_lists]
    assert list_ids == ["users/7/collections/ABCD2345", "0000-0002-1825-0097"]


def test_the_default_interval_is_that_of_the_clients():
    assert ResolverApi(base="https://example.edu/", system="sfx").interval == POLITE_INTERVAL
