import json
from pathlib import Path

import pytest

BIB = "@misc{z, title={Zed}, year=1999, owner={mq}}\n@misc{a, title={Ay}, year=2020}\n"


def test_keeps_the_order_and_reads_standard_input(cli):
    result = cli("convert", "-", "--to", "csl-json", stdin=BIB)
    assert [item["id"] for item in json.loads(result.stdout)] == ["z", "a"]


@pytest.mark.parametrize(("target", "start"), [("coins", '<span class="Z3988"'), ("openurl", "url_ver=Z39.88-2004&")])
def test_one_a_line(cli, target, start):
    lines = cli("convert", "a.bib", "--to", target, files={"a.bib": BIB}).stdout.splitlines()
    assert [line[: len(start)] for line in lines] == [start, start]


def test_private_fields_are_kept_unless_asked(cli):
    assert "owner: mq" in cli("convert", "a.bib", "--to", "yaml", files={"a.bib": BIB}).stdout
    assert "owner" not in cli("convert", "a.bib", "--to", "yaml", "--public").stdout


def test_content_overrules_a_wrong_extension(cli):
    assert "key: z" in cli("convert", "a.json", "--to", "yaml", files={"a.json": BIB}).stdout


def test_a_source_is_not_replaced_by_less_than_it_held(cli):
    broken = BIB + "@misc{b, title {B}}"
    assert cli("convert", "a.bib", "--to", "bibtex", "-o", "a.bib", files={"a.bib": broken}).exit_code == 1
    assert Path("a.bib").read_text() == broken
