from pathlib import Path

import pytest

BIB = """
@article{b_2*, author={Venn, Ada}, title={Second}, journal={J}, year=2020}
@article{a:1, author={Venn, Ada}, title={First}, journal={J}, year=2020, keywords={sea}}
@book{c, author={Osk, Pell}, title={Third}, year=1999}
"""
PAGE = """---
title: Reading
layout: from-another-generator
---
- See [@b_2*].

Then [see @a:1; @c, p. 3], [@b_2*], `[@code]`, [@handle](https://example.org) and [more](sub/more.md#top). {{ 7*7 }}

```works
filter: {tag: sea}
group: none
```
"""


@pytest.mark.parametrize(
    ("style", "citations", "order"),
    [
        ("web", ["[1]", "[see 2; 3, p. 3]", "[1]"], ["Second", "First", "Third"]),
        ("apa", ["(Venn, 2020b)", "(see Venn, 2020a; Osk, 1999, p. 3)", "(Venn, 2020b)"], ["Third", "First", "Second"]),
    ],
)
def test_citations_and_their_list(build, style, citations, order):
    page = build(BIB, f"style: {style}", files={"content/reading.md": PAGE})("reading.html")
    assert [citation.text for citation in page.select(".citation")] == citations
    references = page.select("#ref-list .work")
    assert all(title in item.text and item.select(".Z3988") for title, item in zip(order, references, strict=True))
    assert all(page.select_one(link["href"]) for link in page.select(".citation a"))


def test_the_rest_of_a_page(build):
    pages = build(
        BIB, files={"content/reading.md": PAGE, "content/sub/more.md": "# More\ntext", "content/index.md": "Hello"}
    )
    page = pages("reading.html")
    assert [cite.text for cite in page.select(".group:not(#ref-list) cite")] == ["First"]
    assert page.code.text == "[@code]"
    assert page.find("a", string="more")["href"] == "sub/more.html#top"
    assert "{{ 7*7 }}" in page.text
    assert [link.text for link in pages("sub/more.html").select("nav a")][1:3] == ["Reading", "More"]
    assert pages().select_one(".prose").text.strip() == "Hello"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            "---\ntitle: T\n---\n`[@a:2]`\n\nSee [@c; @a:2].",
            'p.md:6: error: no work has the key "a:2"; did you mean "a:1"?',
        ),
        (
            "Text\n\n```works\ngroup: none\nfiltr: x\n```\n",
            'p.md:5: error: filtr: there is no such setting; did you mean "filter"?',
        ),
        ("---\nnav: perhaps\n---\n", "p.md:2: error: nav:"),
    ],
)
def test_mistakes_have_a_file_and_line(build, text, message):
    assert message in build(BIB, files={"content/p.md": text}, status=1).stderr
    assert Path("output/index.html").exists()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_page_as_windows_saves_it(build, encoding):
    text = "---\r\ntitle: Bücher\r\n---\r\nSee [@c].\r\n".encode(encoding)
    page = build(BIB, files={"content/p.md": text})("p.html")
    assert page.h1.text == "Bücher"
    assert page.select_one(".citation").text == "[1]"


def test_drafts_and_clashes(build):
    build(BIB, files={"content/p.md": "---\ndraft: true\n---\n"})
    assert not Path("output/p.html").exists()
    assert "[same-address]" in build(BIB, files={"content/Browse.md": "x"}, status=2).stderr


@pytest.mark.parametrize(
    ("style", "shown"), [("apa", "(1999, p. 3)"), ("chicago", "(1999, 3)"), ("mla", "(3)"), ("ieee", "[1, p. 3]")]
)
def test_a_citation_can_leave_out_its_authors(build, style, shown):
    page = build(BIB, f"style: {style}", files={"content/a.md": "Osk [-@c, p. 3] agrees."})("a.html")
    assert page.select_one(".citation").text == shown


FILES_FROM_MEMBERS = {
    "content/members/a.bib": "@book{m, title={Knots}}",
    "content/members/savedrecs.txt": "@book{n, title={Ropes}, annote={private}}",
    "content/members/list.csv": "Title,Authors\nTides,Venn",
    "content/members/cv.docx": "private",
    "content/data/salinity.csv": "depth,salt\n1,2",
}


def test_a_bibliography_that_is_not_a_source_is_reported_and_not_copied(build):
    stderr = build(BIB, "", "-v", files=FILES_FROM_MEMBERS).stderr
    assert sorted(Path(line.partition(":")[0]).name for line in stderr.splitlines() if "[unread-bib" in line) == [
        "a.bib",
        "list.csv",
        "savedrecs.txt",
    ]
    assert [path.name for path in Path("output/members").iterdir()] == ["cv.docx"]


def test_a_folder_of_sources_is_not_copied(build):
    build(BIB, "sources: [content, content/members]", files=FILES_FROM_MEMBERS)
    assert not Path("output/members").exists()
    assert Path("output/data/salinity.csv").exists()


@pytest.mark.parametrize("settings", ["sources: [., content]", "content: .\nsources: [content/refs.bib]"])
def test_settings_and_prose_are_not_taken_for_bibliographies(build, settings):
    files = {"content/call.txt": "Title: Call for papers\nAuthor: the editors"}
    assert "warning" not in build(BIB, f"title: Ropes\nsort: author\n{settings}", files=files).stderr
    # The project's own folder is not meant for publishing, so `content: .` copies no text file.
    assert Path("output/call.txt").exists() == ("content: ." not in settings)
