"""Members' pages, and what a site can change without a theme."""

from pathlib import Path

BIB = "@book{a, title={Rope}, author={Quill, Mara}, year=2020} @book{b, title={Salt}, author={Venn, Ada}, year=2020}"
PEOPLE = """people:
- {name: Ivo Tarn, former: true}
- {name: Mara Quill, role: "<i>Head</i>", photo: mq.png, orcid: 0000-0002-1825-0097, bio: "On *rope*, [here](a.md)."}
"""


def test_a_members_page(build):
    page = build(BIB, PEOPLE, "--strict", files={"content/mq.png": ""})("people/mara-quill.html")
    assert (page.select_one(".portrait")["src"], page.select_one(".lede").text) == ("../mq.png", "<i>Head</i>")
    assert str(page.select_one(".prose p")) == '<p>On <em>rope</em>, <a href="../a.html">here</a>.</p>'
    assert page.find("a", string="ORCID")["href"] == "https://orcid.org/0000-0002-1825-0097"
    for link in page.select(".opening a[download]"):
        download = Path("output/people", link["href"]).read_text("utf-8")
        assert ("Rope" in download, "Salt" in download) == (True, False)
    assert len(page.select(".opening a[download]")) == 2


def test_the_people_page_has_present_and_then_former_members(build):
    site = build(BIB, PEOPLE, files={"content/mq.png": ""})
    page = site(site().find("a", string="People")["href"])
    assert [part.text for part in page.select("main :is(b, h2)")] == ["Mara Quill", "Former members", "Ivo Tarn"]
    assert page.select_one(".people a")["href"] == "../people/mara-quill.html"


def test_a_users_own_people_page_stays(build):
    site = build(BIB, "people: [Mara Quill, Ada Venn]", files={"content/people/index.md": "# Our team"})
    assert site("people/index.html").h1.text == "Our team"


def test_nav_footer_css_and_favicon(build):
    settings = """nav: [{title: Lab, url: "https://example.edu/"}, {title: CV, url: cv.pdf}]
footer: "© <script>a</script> [Imprint](imprint.md) [x](javascript:alert)"
css: [lab.css, "https://example.edu/a.css"]
favicon: icon.png"""
    page = build(BIB, settings, "--strict", files={"lab.css": "", "content/icon.png": ""})("works/a.html")
    assert [link["href"] for link in page.select("nav a")[:2]] == ["https://example.edu/", "../cv.pdf"]
    assert page.footer.p.text == "© <script>a</script> Imprint x"
    assert [link.get("href") for link in page.footer.p.select("a")] == ["../imprint.html", None]
    styles = [link["href"] for link in page.select("link[rel=stylesheet]")]
    assert styles == ["../static/style.css", "../lab.css", "https://example.edu/a.css"]
    assert (page.select_one("link[rel=icon]")["href"], Path("output/lab.css").exists()) == ("../icon.png", True)


def test_the_sites_name_appears_once_beside_a_logo(build):
    page = build(BIB, "title: Brine Lab\nlogo: a.png", files={"content/a.png": ""})()
    assert page.body.text.count("Brine Lab") == 1
