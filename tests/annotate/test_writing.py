import os
import re
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import coinsgen
from coinsgen.annotate.finder import ReferenceFinder
from coinsgen.annotate.matching import Matcher
from coinsgen.annotate.page import Annotator, remove_annotations
from tests.annotate.samples import BIB, PAGE, TITLES, listed
from tests.support.command import snapshot

RESOLVER = ("--resolver", "https://r.example/?a=1")


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("encoding", "head"),
    [
        ("utf-8-sig", ""),
        ("utf-16", ""),
        ("utf-16-be", "\ufeff"),
        ("cp1252", ""),
        ("gb18030", "<meta charset=gb2312>論文"),
    ],
)
def test_every_other_byte_stays(annotate, encoding, head, line_end):
    original = (head + PAGE).replace("\n", line_end).encode(encoding)
    result = annotate(original, *RESOLVER)
    assert result.titles == TITLES
    assert result.contexts[1].get("rft.au") == "Lévane, Odile"
    assert annotate(result.content, *RESOLVER).content == result.content
    assert annotate(result.content, "--remove").content == original


def test_templates_and_xhtml_are_left_as_they_are(annotate):
    from xml.etree import ElementTree

    item = (
        """<li><a href="<?php echo $a->b("x"); ?>{{{{ base }}}}">{a}. {t}</a>. {j}, {y}. <?= "</li>" ?>{{% x %}}</li>"""
    )
    result = annotate(listed(item), *RESOLVER, bib=BIB)
    assert result.content.count(b'</span> <?= "</li>" ?>{% x %}</li>') == 2
    xhtml = annotate(f'<?xml version="1.0"?>\n{PAGE}', *RESOLVER, bib=BIB).content
    assert len(ElementTree.fromstring(xhtml).findall(".//span[@class='Z3988']")) == 2


def test_a_change_of_data_or_resolver_updates_the_insertions(annotate):
    first = annotate(PAGE, *RESOLVER, bib=BIB)
    second = annotate(
        first.content, "--resolver", "https://new.example/", bib=BIB.replace("year=2020", "year=2020, volume=7")
    )
    assert len(second.spans) == 2
    assert second.contexts[0].get("rft.volume") == "7"
    assert b"r.example" not in second.content


def test_other_spans_are_kept_linked_and_checked(annotate):
    kev = "ctx_ver=Z39.88-2004&amp;rft_val_fmt=info:ofi/fmt:kev:mtx:journal&amp;rft.atitle={t}"
    page = listed(f'<div>{{a}}. {{t}}. {{j}}, {{y}}.</div>\n<span class="Z3988" title="{kev}&amp;"></span>')
    result = annotate(page, *RESOLVER, bib=BIB)
    assert len(result.spans) == 2
    assert "2 in all; -v shows them) [breaks-zotero]" in result.stderr
    assert "rft.atitle=Growth%20of" in result.spans[0].find_next_sibling("span").a["href"]


def test_a_card_that_is_one_link_gets_a_span_but_no_link(annotate):
    result = annotate(listed("<a href=x><div><p>{t}</p><p>{a}</p><p>{j}, {y}</p></div></a>"), *RESOLVER, bib=BIB)
    assert result.titles == TITLES
    assert result.soup.select(".coinsgen-find") == []
    assert "[no-link]" in result.stderr


_TAG_SOUP = [
    *'<p> </p> <li> <b> </b> <a> </a> <table> <td> <br> <!-- --> <script> <select> <svg> < & " <? ?> {{'.split(),
    PAGE,
]


@given(st.lists(st.sampled_from(_TAG_SOUP), max_size=12).map(lambda tags: f"<div>{''.join(tags)}".encode()))
def test_any_tag_soup_comes_back(page):
    annotator = Annotator(
        finder=ReferenceFinder(Matcher(coinsgen.read_text(BIB))), resolver=coinsgen.Resolver(base=RESOLVER[1])
    )
    annotated = annotator.annotate(page, "page.html", coinsgen.Diagnostics()).content
    assert remove_annotations(annotated, "page.html") == page
    assert annotator.annotate(annotated, "page.html", coinsgen.Diagnostics()).content == annotated


def test_check_diff_and_in_place_on_a_folder(cli):
    files = {"site/a.html": PAGE, "site/sub/b.htm": PAGE, "site/c.css": "x", "site.yaml": "", "content/a.bib": BIB}
    checked = cli("annotate", "site", "--check", "--diff", files=files)
    assert checked.exit_code == 1
    assert checked.stdout.count("\n+<li>") == 4
    assert Path("site/a.html").read_text("utf-8") == PAGE
    assert cli("annotate", "site").exit_code == 2
    cli("annotate", "site", "-o", "copy")
    Path("site/a.html").chmod(0o640)
    cli("annotate", "site", "--in-place")
    assert snapshot("copy") | {"c.css": b"x"} == snapshot("site")
    assert os.name == "nt" or Path("site/a.html").stat().st_mode & 0o777 == 0o640
    assert cli("annotate", "site", "--check").exit_code == 0


@pytest.mark.parametrize(
    ("content", "code"),
    [
        (b"%PDF-1.4 <p>", "not-html"),
        (BIB.encode(), "not-html"),
        (b"<div>" * 100_000, "too-deep"),
        (b"<p>" + b"x" * 20_000_000, "too-large"),
        (b'<p><span data-coinsgen="2"></span>', "newer-format"),
    ],
    ids=range(5),
)
def test_refusals_touch_nothing_and_spare_the_rest(cli, content, code):
    result = cli("annotate", "a.html", "b.html", "--in-place", files={"a.html": content, "b.html": PAGE})
    assert result.exit_code == 1
    assert f"[{code}]" in result.stderr
    assert Path("a.html").read_bytes() == content
    assert "Z3988" in Path("b.html").read_text()


def test_a_page_becomes_a_bibliography(cli, annotate):
    for page in (PAGE, annotate(PAGE, bib=BIB).content):
        entries = coinsgen.read_text(cli("convert", "a.html", "--to", "bibtex", files={"a.html": page}).stdout)
        assert [(entry.key, len(entry.authors)) for entry in entries] == [
            ("quill2020growth", 3),
            ("osk2018measuring", 2),
        ]


def test_zotero_captures_an_annotated_page(annotate, served, zotero):
    annotate(PAGE, *RESOLVER)
    translator, items = zotero(f"{served}/out.html")
    assert translator == "COinS"
    assert [item["title"] for item in items] == TITLES


def test_real_pages(corpus, annotate):
    for path in sorted(corpus.glob("pages/*.bib")):
        result = annotate(path.with_suffix(".html").read_bytes(), bib=path.read_bytes())
        assert len(result.spans) >= len(coinsgen.read(path)) * 0.9, path
    for path in corpus.glob("pages-negative/*.html"):
        assert not annotate(path.read_bytes()).spans, path
    for path in corpus.glob("pages-coins/*.html"):
        result = annotate(original := path.read_bytes(), *RESOLVER)
        assert len(result.soup.select("li:has(.Z3988) .coinsgen-find")) >= len(re.findall(b"Z3988", original))
        assert annotate(result.content, "--remove").content == original


def test_a_run_without_the_resolver_says_that_it_removes_the_links(annotate):
    linked = annotate(PAGE, *RESOLVER)
    unlinked = annotate(linked.content)
    assert "[links-removed]" in unlinked.stderr
    assert b"coinsgen-find" not in unlinked.content
    assert "links-removed" not in annotate(linked.content, *RESOLVER).stderr + annotate(unlinked.content).stderr


def test_the_link_has_the_words_of_the_project(annotate):
    settings = "strings: {find: In meiner Bibliothek}\nresolver: {base: 'https://resolver.example.edu/openurl'}\n"
    Path("site.yaml").write_text(settings, "utf-8")
    links = annotate(PAGE, bib=BIB).soup.select(".coinsgen-find a")
    assert {link.text for link in links} == {"In meiner Bibliothek"}
