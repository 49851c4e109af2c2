"""What pages call years, types and links."""

import pytest

OLD = "@book{a, title={Old}, date={-0343}}"


@pytest.mark.parametrize(
    ("path", "selector"),
    [
        ("index.html", ".group h2"),
        ("fragments/index.html", "h2"),
        ("years/-344.html", "h1"),
        ("browse.html", ".index-year li:last-child a"),
        ("works/a.html", ".labels a[href*=years]"),
        ("works/a.html", ".work-venue"),
    ],
)
def test_a_year_before_the_common_era(build, path, selector):
    assert build(OLD)(path).select_one(selector).text == "344 BCE"


def test_reviews_have_a_page_and_other_works_keep_theirs(build):
    links = build("@review{a, title={A}} @misc{b, title={B}}")("browse.html").select(".index-type a")
    assert {link["href"]: link.text for link in links} == {
        "types/review.html": "Reviews",
        "types/document.html": "Other works",
    }


@pytest.mark.parametrize(
    ("kind", "label"),
    [
        ("press_release", "Press release"),
        ("openreview", "OpenReview"),
        ("field_notes", "Field notes"),
        ("talk pdf", "Talk PDF"),
    ],
)
def test_the_label_of_a_link(build, kind, label):
    files = {"content/a.yaml": f"- {{title: A, links: {{{kind}: 'https://example.org/a'}}}}"}
    assert build("", "sources: [content/a.yaml]", files=files)().select_one(".work-links a:not(.find)").text == label
