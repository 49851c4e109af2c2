"""Real parsers render the Markdown, and what they show is compared with what went in."""

import random
import re
import shutil
import subprocess

import markdown
import pytest
from bs4 import BeautifulSoup
from markdown_it import MarkdownIt

from coinsgen.model import Diagnostics
from coinsgen.model.richtext import Span, Style
from coinsgen.reports.markdown import write_markdown_report
from tests.support.reports import NUMBERED_LISTS, PROJECT, report_of

# Jekyll passes a page through Liquid, and then through kramdown.
JEKYLL = """require "liquid"; require "kramdown"; require "kramdown-parser-gfm"
page = Liquid::Template.parse(STDIN.read.force_encoding("UTF-8")).render
puts Kramdown::Document.new(page, input: "GFM").to_html"""
TITLES = [
    *("1. One", "1984. A year", "2) Two", "(a) First", "iv. Four", "IV. Four", "- Dash", "+ Plus", "* Star", "# Hash"),
    *("> Quote", ": Term", "---", "===", "```", "~~~", "!!! note", "[a]: https://example.org", "| a | b |", "% Title"),
    *("*a* _b_ **c** `d` ~~e~~ ^f^ ~g~ $h$ $$i$$", "[a](b) ![c](d) [^1] [@key] @key", "a\\*b \\(c\\) \\"),
    *("<script>alert(1)</script> <!-- a -->", "&amp; &#60; R&D &copy", "{{ site.title }} {% include a %} {: .b}"),
    *("{{< shortcode >}}", "a -- b --- c ... <<d>>", ":smile:", "See https://example.org/a and www.example.org"),
]


@pytest.fixture(params=["commonmark", "python-markdown", "jekyll", "pandoc-markdown", "pandoc-gfm"])
def render(request, pandoc):
    def run(command, text):
        return subprocess.run(command, input=text, capture_output=True, encoding="utf-8", check=True, timeout=60).stdout

    if request.param == "jekyll" and not shutil.which("jekyll"):
        pytest.skip("jekyll is not installed")
    parsers = {
        "commonmark": MarkdownIt().enable(["table", "strikethrough"]).render,
        "python-markdown": lambda text: markdown.markdown(text, extensions=["extra", "admonition"]),
        "jekyll": lambda text: run(["ruby", "-e", JEKYLL], text),
        "pandoc-markdown": lambda text: run([pandoc, "--from=markdown", "--wrap=none"], text),
        "pandoc-gfm": lambda text: run([pandoc, "--from=gfm", "--wrap=none"], text),
    }
    return lambda text: BeautifulSoup(parsers[request.param](text), "html5lib").body


def test_no_title_becomes_markup(render):
    chance = random.Random(1)
    mixed = ["".join(chance.choices("ab1 .:-+=!#%&()*<>[]\\^_`{|}~$;/", k=8)) for _ in range(400)]
    titles = [*TITLES, *(" ".join(title.split()) for title in mixed)]
    page = render(write_markdown_report(report_of(*titles, title="C# {#id} *a* #"), Diagnostics()))
    assert [(tag.name, tag.text) for tag in page.find_all()] == [("h1", "C# {#id} *a* #")] + [("p", t) for t in titles]


def test_styles_reach_exactly_their_own_characters(render):
    chance = random.Random(2)
    tags = {Style.ITALIC: "em", Style.BOLD: "strong", Style.SUBSCRIPT: "sub", Style.LINK: "a"}
    references, expected = [], []
    for _ in range(400):
        nodes, looks = ["x"], [("x", set())]
        for text in chance.choices(["a", " b", "c ", " ", ".", "(d)", "“e”", "海", "*", "!", ", "], k=5):
            node, styles = text, chance.sample(list(tags), chance.choice([0, 1, 1, 2]))
            for style in styles:
                node = Span(style, (node,), "https://example.org/" if style is Style.LINK else "")
            nodes.append(node)
            looks += [(character, {tags[style] for style in styles}) for character in text if character != " "]
        references.append(nodes)
        expected.append(looks)
    page = render(write_markdown_report(report_of(*references), Diagnostics()))
    for paragraph, looks in zip(page.select("p"), expected, strict=True):
        shown = [
            (character, {parent.name for parent in text.parents} & set(tags.values()))
            for text in paragraph.strings
            for character in text.replace(" ", "")
        ]
        assert shown == looks


@pytest.mark.parametrize(("name", "numbers"), NUMBERED_LISTS)
def test_a_reader_sees_the_right_numbers(cli, render, name, numbers):
    page = render(cli("convert", "--to", "markdown", "--list", name, files=PROJECT).stdout)
    counted = [number for items in page.select("ol") for number, _ in enumerate(items.select("li"), 1)]
    assert (counted or list(map(int, re.findall(r"(?m)^(\d)\. ", page.text)))) == numbers


def test_members_italics_and_dois_are_marked(cli, render):
    page = render(cli("convert", "--to", "markdown", "--filter", "years: 2020", files=PROJECT).stdout)
    assert [tag.text for tag in page.select("strong, em, sub")] == ["Quill, M.", "Vibrio", "2", "Brine"]
    assert [(a["href"], a.text) for a in page.select("a")] == [
        ("https://doi.org/10.5555/a_b%3C1%3E%232", "https://doi.org/10.5555/a_b<1>#2")
    ]


def test_only_a_whole_safe_address_is_linked(render):
    urls = ["javascript:alert(1)", "files/a.pdf", "//example.org", 'https://example.org/a b)"{{c}}?d&copy;']
    page = render(write_markdown_report(report_of(*([Span(Style.LINK, ("a",), url)] for url in urls)), Diagnostics()))
    assert [a["href"] for a in page.select("a")] == ["https://example.org/a%20b%29%22%7B%7Bc%7D%7D?d&copy;"]


def test_an_address_that_is_its_own_text_stays_readable(render):
    url = "https://doi.org/10.5555/_a_--b"
    text = write_markdown_report(report_of(["See ", Span(Style.LINK, (url,), url), "."]), Diagnostics())
    assert f"See <{url}>." in text
    assert [(a["href"], a.text) for a in render(text).select("a")] == [(url, url)]
