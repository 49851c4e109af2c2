"""`coinsgen embed`: what it changes, what it leaves, and where it puts the lists' files."""

import shutil
from pathlib import Path

import pytest
from bs4 import BeautifulSoup
from hypothesis import given
from hypothesis import strategies as st

import coinsgen
from coinsgen.embed.inert import inert
from tests.embed.samples import PLACEHOLDER, TITLES, WORKS, html_page, titles_in
from tests.support.command import parse_html, snapshot

pytestmark = pytest.mark.usefixtures("project")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_it_only_inserts_and_can_be_undone(cli, encoding):
    before = html_page("<p>Über</p>\r\n<DIV class=a\r\n data-coinsgen-list>Loading</DIV><?php echo 1 ?>").encode(
        encoding
    )
    assert cli("embed", "p.html", "--in-place", files={"p.html": before}).exit_code == 0
    after = Path("p.html").read_bytes()
    inserted = coinsgen.render_list(coinsgen.load_project())
    assert after.decode(encoding) == before.decode(encoding).replace("list>", f"list>{inserted}")

    assert cli("embed", "p.html", "--in-place").exit_code == cli("embed", "p.html", "--check").exit_code == 0
    assert Path("p.html").read_bytes() == after
    assert cli("embed", "p.html", "--remove", "--in-place").exit_code == 0
    assert Path("p.html").read_bytes() == before


def test_check_and_diff_see_a_new_work_and_write_nothing(cli):
    cli("embed", "p.html", "--in-place", files={"p.html": PLACEHOLDER})
    Path("_data/works.yaml").write_text(WORKS + "- {title: Knots, date: 2022}", "utf-8")
    before = snapshot(Path())
    assert cli("embed", "p.html", "--check").exit_code == 1
    assert "Knots" in cli("embed", "p.html", "--diff").stdout.partition("\n+<div")[2]
    assert snapshot(Path()) == before

    cli("embed", "p.html", "--in-place")
    assert titles_in(parse_html("p.html")) == ["Knots", *TITLES]
    assert len(list(Path("coinsgen/records").iterdir())) == 1
    shutil.rmtree("coinsgen")
    assert "missing or out of date" in cli("embed", "p.html", "--check").stderr


def test_a_list_that_a_formatter_rewrote_is_still_replaced(cli):
    cli("embed", "p.html", "--in-place", files={"p.html": html_page(PLACEHOLDER)})
    Path("p.html").write_text(parse_html("p.html").prettify(), "utf-8")
    assert cli("embed", "p.html", "--diff").stdout.startswith("--- p.html\n+++ p.html\n@@")
    cli("embed", "p.html", "--in-place")
    assert titles_in(parse_html("p.html")) == TITLES


@pytest.mark.parametrize(
    ("attributes", "expected"),
    [
        ('="selected"', [2]),
        ('="Selected" data-filter="tag: sea"', []),
        (' data-filter="{tag: sea}" data-sort="year asc, title"', [1, 0]),
        (" data-filter='type: book, years: 2020-' data-aos=fade", [1]),
        (" data-limit=1", [0]),
    ],
)
def test_attributes_choose_the_works(cli, attributes, expected):
    result = cli("embed", "p.html", files={"p.html": f"<div data-coinsgen-list{attributes}></div>"})
    assert titles_in(BeautifulSoup(result.stdout, "html5lib")) == [TITLES[number] for number in expected]
    assert ("warning" in result.stderr) == (not expected)


def test_several_lists_share_one_record_and_repeat_no_id(cli):
    second = "<div data-coinsgen-list data-style=apa data-group=type data-level=3></div>"
    cli("embed", "p.html", "--in-place", files={"p.html": "<div data-coinsgen-list=selected></div>" + second})
    page = parse_html("p.html")
    (record,) = page.select("link[rel=unapi-server]")
    assert Path(record["href"]).read_text("utf-8").count("#item-") == 3
    ids = [element["id"] for element in page.select("[id]")]
    assert len(ids) == len(set(ids))
    assert [heading.text for heading in page.select("h3")] == ["Journal articles", "Books"]
    assert "Quill, M. (2019)" in page.select(".coinsgen-list")[1].text


@pytest.mark.parametrize(
    ("placeholder", "message"),
    [
        ("<div data-coinsgen-list=selectd></div>", 'did you mean "selected"'),
        ("<div data-coinsgen-list data-group=yaer></div>", "group"),
        ("<div data-coinsgen-list data-filter='{tags: a}'></div>", 'did you mean "tag"'),
        ("<div data-coinsgen-list data-filter='sea'></div>", "tag: sea"),
        ("<div data-coinsgen-list data-style=apx></div>", "apx"),
        ("<div data-coinsgen-list />", "write this placeholder as"),
        ("<span data-coinsgen-list></span>", "write this placeholder as"),
    ],
)
def test_a_wrong_placeholder_is_named_and_other_pages_are_done(cli, placeholder, message):
    result = cli("embed", "web", "--in-place", files={"web/a.html": f"\n\n{placeholder}", "web/b.html": PLACEHOLDER})
    assert result.exit_code == 1
    assert "a.html:3: error" in result.stderr
    assert message in result.stderr
    assert Path("web/a.html").read_text() == f"\n\n{placeholder}"
    assert titles_in(parse_html("web/b.html")) == TITLES


def test_examples_in_markdown_are_left_alone(cli):
    examples = f"Write `{PLACEHOLDER}`:\n\n    {PLACEHOLDER}\n\n```html\n{PLACEHOLDER}\n```\n<!-- {PLACEHOLDER} -->\n"
    result = cli("embed", "p.md", "--in-place", files={"p.md": examples})
    assert (result.exit_code, "no-placeholder" in result.stderr) == (1, True)
    result = cli("embed", "p.md", files={"p.md": f"{examples}\nIf a <b then:\n\n{PLACEHOLDER}\n"})
    assert result.stdout.startswith(examples)
    assert result.stdout.count("data-coinsgen-embed") == 1


def test_a_newer_list_is_refused(cli):
    page = '<div data-coinsgen-list><div data-coinsgen-embed="2"></div></div>'
    assert "newer-format" in cli("embed", "p.html", "--in-place", files={"p.html": page}).stderr
    assert Path("p.html").read_text() == page


@pytest.mark.parametrize(
    ("settings", "arguments", "source", "assets", "url"),
    [
        ({}, ["web"], "web/a/b.html", "web/coinsgen", "../coinsgen/"),
        ({}, ["web"], "web/a/b.md", "web/coinsgen", "/coinsgen/"),
        ({}, ["web", "--assets", "web/x y"], "web/b.html", "web/x y", "x%20y/"),
        ({}, ["b.md", "--assets", "s", "--assets-url", "https://example.org/s"], "b.md", "s", "https://example.org/s/"),
        ({"_config.yml": 'baseurl: "/lab" # a'}, ["."], "_pages/b.md", "assets/coinsgen", "/lab/assets/coinsgen/"),
        ({"_config.yml": ""}, ["_site"], "_site/b/index.html", "_site/coinsgen", "../coinsgen/"),
        (
            {"hugo.toml": 'baseURL = "https://a.example/lab/"'},
            ["."],
            "layouts/a.html",
            "static/coinsgen",
            "/lab/coinsgen/",
        ),
        ({"mkdocs.yml": ""}, ["docs/a/b.md"], "docs/a/b.md", "docs/coinsgen", "../../coinsgen/"),
        ({"mkdocs.yml": ""}, ["docs"], "docs/a/index.md", "docs/coinsgen", "../coinsgen/"),
        ({"mkdocs.yml": "use_directory_urls: false"}, ["docs"], "docs/b.md", "docs/coinsgen", "coinsgen/"),
    ],
)
def test_where_the_files_go(cli, settings, arguments, source, assets, url):
    assert cli("embed", *arguments, "--in-place", "--strict", files=settings | {source: PLACEHOLDER}).exit_code == 0
    assert parse_html(source).select_one("img")["src"] == f"{url}files/salt.png"
    assert Path(assets, "files/salt.png").exists()


def test_with_an_output_folder_the_files_go_there(cli):
    cli("embed", "web", "-o", "out", files={"web/a/b.html": PLACEHOLDER})
    assert parse_html("out/a/b.html").select_one("img")["src"] == "../coinsgen/files/salt.png"
    assert (Path("out/coinsgen/files/salt.png").exists(), Path("web/coinsgen").exists()) == (True, False)


def test_a_file_of_the_users_is_not_replaced(cli):
    result = cli(
        "embed", "p.html", "--in-place", "--assets", ".", files={"p.html": PLACEHOLDER, "static/style.css": "a"}
    )
    assert (result.exit_code, Path("static/style.css").read_text(), Path("p.html").read_text()) == (1, "a", PLACEHOLDER)


def test_hugo_without_unsafe_gets_a_warning(cli):
    assert (
        "dropped-html"
        in cli("embed", "content", "--in-place", files={"hugo.toml": "", "content/a.md": PLACEHOLDER}).stderr
    )


def test_annotate_leaves_an_embedded_list_as_it_is(cli):
    cli("embed", "p.html", "--in-place", files={"p.html": html_page(PLACEHOLDER)})
    assert cli("annotate", "p.html", "--check", "--resolver", "https://resolver.example.edu/").exit_code == 0


@given(st.text(st.characters(exclude_categories=("Cc", "Cs", "Cn")) | st.sampled_from("{%*_`-.:1\n "), min_size=1))
def test_inert_html_says_the_same_on_one_line_of_ascii(text):
    soup = BeautifulSoup("<pre title=''></pre>", "html.parser")
    soup.pre.string, soup.pre["title"] = f"a{text}", " ".join(text.split())
    html = inert(str(soup))
    assert html.isascii()
    assert set(html).isdisjoint("{}`\n")
    parsed = BeautifulSoup(html, "html5lib").pre
    assert (parsed.text, parsed["title"]) == (soup.pre.text, soup.pre["title"])
