"""Machine-made inputs that once broke a parser, and the fuzzer's own seeds, so that its targets stay runnable."""

import runpy

import pytest

import coinsgen
from coinsgen.services.innovative import read_reply
from tests.support.command import REPOSITORY
from tests.support.reading import codes, read

TARGETS = runpy.run_path(str(REPOSITORY / "fuzz" / "targets.py"))["TARGETS"]


@pytest.mark.parametrize("target", TARGETS)
def test_each_target_accepts_its_seeds(target):
    check, seeds = TARGETS[target]
    for seed in seeds:
        check(seed.encode())


def test_a_name_that_ends_in_initials_and_two_suffixes_is_read():
    (entry,), _ = read("@book{a, author={Venn A. Jr Sr and Quill M}}", "bibtex")
    assert entry.authors[1].family == "Quill"


def test_a_run_of_backslashes_in_an_openurl_is_scanned_once():
    run = "\\" * 500_000
    assert coinsgen.parse_openurl(f'atitle=a{run}b{run}"').entry.title.plain == f'a{run}b"'


def test_unclosed_cdata_sections_do_not_swallow_a_catalogue_reply():
    count = "<PAGEINFO><ENTRYCOUNT><![CDATA[7]]></ENTRYCOUNT></PAGEINFO>"
    plain = read_reply(f"<WXROOT>{count}</WXROOT>".encode())
    assert read_reply(f"<WXROOT>{'<![CDATA[' * 10_000}{count}</WXROOT>".encode()) == plain


@pytest.mark.parametrize("opening", ['{"a":', '{"title":"A","parent":', '{"title":"A","issued":'])
def test_json_that_python_can_only_just_parse_costs_one_entry(opening):
    for depth in range(60, 1010):
        entries, diagnostics = read(opening * depth + '"x"' + "}" * depth + '\n{"title": "Kept"}', "csl-json")
        assert [entry.title.plain for entry in entries] == ["Kept"]
        assert codes(diagnostics) == ["broken-entry"]
