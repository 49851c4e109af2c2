"""What the page of results offers, and what the clerk is told."""

import re
from urllib.parse import parse_qs, urlsplit

import httpx
import pytest
from bs4 import BeautifulSoup

import coinsgen
from tests.support.command import write_files
from tests.support.desk import ARTICLE, csrf_token_in, submit, until
from tests.support.library import link360, result, shelved, sru
from tests.support.services import Reply, crossref_knowing

BOOK = "sid=Vendor:Base&genre=book&title=Tides&aulast=Quill&rft_id=info:oclcnum/77&req_id=mailto:me@example.edu"
ILLIAD = {"desk": "http://lib.example/desk/", "ill": {"system": "illiad", "base": "https://ill.example/"}}
MAIN_FORM = {
    "name": "request",
    "intro": "Loans are free.",
    "fields": [{"name": "card"}, {"name": "copyright", "checkbox": True, "required": True}],
}


def get(client, path):
    return BeautifulSoup(client.get(path).text, "html5lib")


def lines_of(message):
    return dict(re.findall(r"(?m)^([^:\n]+): (.*?)\r?$", message.get_body("plain").get_content()))


def test_a_free_copy_comes_before_the_shelf_and_the_loan_is_folded(open_desk, stage):
    stage.on("/360", link360(result()))
    stage.on("/sru", sru(shelved("J. Sea", **{"022": {"a": "0028-0836"}})))
    location = {"url": "https://www.repo.example/1", "version": "acceptedVersion"}
    stage.on("/unpaywall", {"is_oa": True, "best_oa_location": location})
    page = get(open_desk(site={"contact": "desk@example.edu"}), f"/resolve?{ARTICLE}&id=doi:10.5555/a")
    assert [" ".join(copy.text.split()) for copy in page.select("#outcome .holding, #outcome .notice")] == [
        "Free copy at repo.example accepted manuscript",
        "Journal on the shelf: Main Library, Stacks · QA76 .Q5 · available",
    ]
    assert page.select_one("details.loan #article")["value"] == "Tides"
    assert page.find(id="doi-link")["href"] == "https://doi.org/10.5555/a"
    assert coinsgen.parse_span(str(page.select_one(".Z3988"))).get_all("rft.atitle") == ["Tides"]


@pytest.mark.parametrize(
    ("year", "says", "form"),
    [
        (2010, "Full text at", None),
        (2000, "Perhaps in full text at", "details.loan form"),
        (1990, "no online copy", "form"),
    ],
)
def test_with_kbart_files_the_desk_is_a_resolver(open_desk, stage, year, says, form):
    rows = "publication_title\tprint_identifier\tdate_first_issue_online\nJ. Sea\t0028-0836\t2000-07-01\n"
    write_files({"sea.txt": rows})
    library = {"resolver_api": None, "kbart": ["sea.txt"], "kbart_complete": True, "proxy": "https://ez.example"}
    page = get(open_desk(library), f"/resolve?{ARTICLE.replace('2020', str(year))}&id=doi:10.5555/a")
    assert says in page.find(id="outcome").text
    assert page.select_one(form) if form else not page.form
    links = [link["href"] for link in page.select(".copies a")]
    assert links == ["https://ez.example/login?url=https://doi.org/10.5555/a"] * (year >= 2000)
    assert not stage.asked("/360")


def test_a_resolver_that_trickles_does_not_cost_the_shelf(open_desk, stage):
    stage.on("/360", Reply(link360(result()), byte_delay=0.1))
    stage.on("/sru", sru(shelved("Tides")))
    page = get(open_desk(timeout=2), f"/resolve?{BOOK}")
    assert page.find(id="outcome")["data-state"] == "no_answer"
    assert "QA76 .Q5" in page.select_one(".shelf").text


def test_a_mistyped_doi_is_not_found(open_desk, stage):
    stage.on("/crossref", crossref_knowing())
    stage.on("/360", link360(result("", title="")))
    page = get(open_desk(), "/resolve?id=doi:10.5555/typo")
    assert "No work was found" in page.find(id="outcome").text
    assert page.find(id="doi-link") is None


def test_a_reader_over_the_limit_still_gets_the_form(open_desk, caplog):
    client = open_desk(lookups_per_minute=1)
    client.get(f"/resolve?{ARTICLE}")
    assert get(client, f"/resolve?{ARTICLE}").select_one("form #article")["value"] == "Tides"
    assert "lookups_per_minute" in caplog.text


def test_a_problem_report_has_the_link_as_it_came(open_desk):
    client, query = open_desk(), f"{ARTICLE}&sid=Vendor:Base&pid=%3Cid%3E7"
    link = get(client, f"/resolve?{query}").find("a", string="Report a problem")["href"]
    assert get(client, link.removeprefix(".")).find(id="openurl").text == query


@pytest.mark.parametrize("path", ["/request", "/resolve"])
def test_the_main_form_takes_a_notice_and_fields_wherever_it_appears(open_desk, path):
    client = open_desk(forms=[MAIN_FORM])
    page = get(client, f"{path}?{ARTICLE}")
    assert page.select_one(".lede").text == "Loans are free."
    assert page.find(id="x_copyright")["type"] == "checkbox"
    assert submit(client, x_card="12").status_code == 422
    submit(client, x_card="12", x_copyright="Yes")
    assert client.desk.storage.between()[0].get("x_card") == "12"


def test_the_same_request_from_a_form_opened_anew_is_stored_once(open_desk):
    client = open_desk()
    for browser in (client, client, client.application.test_client()):
        submit(browser)
    assert len(client.desk.storage.between()) == 2


@pytest.mark.parametrize(("title", "oclc"), [("Tides", ["77"]), ("Another book", None)])
def test_the_mail_says_all_that_the_desk_knows_of_the_work_that_was_sent(open_desk, stage, smtp, title, oclc):
    stage.on("/360", link360(result()))
    stage.on("/sru", sru(shelved("Tides")))
    smtp.start()
    client = open_desk(ILLIAD, **smtp.settings())
    token = csrf_token_in(client.get(f"/request?{BOOK}"))
    submit(client, csrf_token=token, article="", container=title, author="Quill", date="1999", number="0201134489")
    (message,) = until(lambda: smtp.messages)
    lines = lines_of(message)
    assert (lines["Kind of work"], lines["Loan or copy"]) == ("Book", "Loan")
    assert lines["The patron came from"] == "Vendor:Base"
    assert lines["What the desk found"].startswith("On the shelf: Main Library") is (title == "Tides")
    assert lines["Link to this work"].startswith("http://lib.example/desk/resolve?")
    filled_in = parse_qs(urlsplit(lines["Filled-in request"]).query)
    assert (filled_in["title"], filled_in["year"], filled_in["isbn"]) == ([title], ["1999"], ["0201134489"])
    assert filled_in.get("rfe_dat") == oclc
    assert "me%40" not in str(client.desk.storage.between())


def test_a_recipient_who_is_put_off_gets_the_mail_later_and_nobody_twice(open_desk, smtp, caplog):
    smtp.put_off.add("law@example.edu")
    smtp.start()
    client = open_desk(**smtp.settings() | {"recipients": ["ill@example.edu", "law@example.edu"]})
    submit(client)
    until(lambda: "put off" in caplog.text)
    smtp.put_off.clear()
    client.desk.storage.make_all_due()
    client.desk.outbox.wake()
    until(lambda: client.desk.storage.between()[0].mail_due is None)
    assert [message.recipients for message in smtp.messages] == [["ill@example.edu"], ["law@example.edu"]]


def test_a_body_that_is_too_long_gets_a_page_of_the_desk(configure, serve):
    configure()
    response = httpx.post(f"{serve().url}/request", data={"note": "x" * 70_000})
    assert response.status_code == 413
    assert "too much text" in response.text


def test_a_catalogues_status_is_given_in_words(open_desk, stage):
    stage.on("/sru", sru(shelved("Tides", AVA={"q": "Annex", "e": "check_holdings"})))
    (item,) = open_desk().get(f"/holdings.json?{BOOK}").json["shelved"]
    assert item["place"] == "Annex · see the catalogue for its volumes"
