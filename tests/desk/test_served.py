"""The desk as it is run: its own process, with a real browser, mail server and proxy."""

import itertools
import re
import subprocess
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from pathlib import Path

import httpx
import pytest

from coinsgen.desk.storage import Storage
from tests.support.command import REPOSITORY, write_files
from tests.support.desk import ARTICLE, csrf_token_in, free_port, is_listening, program, submit, until
from tests.support.library import DIAGNOSTIC, link360, result, shelved, sru
from tests.support.services import Reply

JOURNAL = sru(shelved("J. Sea", **{"022": {"a": "0028-0836"}}))
MANUAL = (REPOSITORY / "docs" / "desk.md").read_text("utf-8")


def stored_requests():
    with closing(Storage("desk.sqlite")) as storage:
        return storage.between()


def unfold_form(page):
    """Open the loan form, which is folded if the work is on the shelf."""
    page.wait_for_selector("#name", state="attached")
    for summary in page.locator("details.loan:not([open]) summary").all():
        summary.click()


def send_form(page):
    """Fill in the patron's details, preview, send with a double click, and return the reference number."""
    unfold_form(page)
    page.fill("#name", "Zoë van Tarn")
    page.fill("#email", "zoe@example.edu")
    page.click("button[value=preview]")
    page.dblclick("button[value=send]")
    return page.inner_text("#reference")


def test_all_four_outcomes_through_to_the_row_and_the_mail(configure, serve, stage, recorded, smtp, page, violations):
    smtp.start()
    configure(site={"peer_review": {"issns": ["0028-0836"]}, "colors": {"accent": "#802040"}}, **smtp.settings())
    stage.on("/sru", JOURNAL)
    desk, pages = serve(), itertools.count(1)

    def resolve(reply):
        stage.on("/360", reply)
        page.goto(f"{desk.url}/?{ARTICLE}&spage={next(pages)}")  # a new work each time, so that no cache answers
        assert violations() == []
        page.click("text=Find it")
        page.wait_for_selector("#outcome")
        assert violations() == []

    resolve(recorded("360link/article-direct-link.xml"))
    assert "docview" in page.get_attribute(".copies a", "href")
    assert page.evaluate("getComputedStyle(document.querySelector('.copies a')).color") == "rgb(128, 32, 64)"
    assert "QA76 .Q5" in page.inner_text(".shelf")
    assert page.inner_text(".reviewed") == "Peer reviewed"

    resolve(DIAGNOSTIC)
    assert "Not enough metadata" in page.inner_text("#outcome")
    assert "sersol/diagnostics/8" in desk.log.read_text()
    references = [send_form(page)]

    resolve(recorded("360link/several-results.xml"))
    assert page.locator("#outcome .work").count() == 4
    page.click("#outcome .lacking a")
    references.append(send_form(page))

    resolve(link360(result()))
    unfold_form(page)
    page.click("button[value=preview]")
    page.wait_for_selector(".alert")
    assert violations() == []
    page.fill("#name", "Zoë")
    page.fill("#email", "zoe@example.edu")
    page.click("button[value=preview]")
    page.wait_for_selector("button[value=send]")
    assert violations() == []
    page.click("button[value=edit]")
    references.append(send_form(page))
    assert violations() == []

    requests = stored_requests()
    assert [request.reference for request in requests] == references
    assert [request.get("container") for request in requests] == ["J. Sea", "Hamilton Spectator, The", "J. Sea"]
    assert [request.get("volume") for request in requests] == ["", "", "4"]
    until(lambda: len(smtp.messages) == 3)
    for message, reference in zip(smtp.messages, references, strict=True):
        assert reference in message["Subject"]
        assert all("Zoë van Tarn" in message.get_body(kind).get_content() for kind in ("plain", "html"))
    assert not re.search("zoe|Tarn|Tides", desk.log.read_text())


@pytest.mark.parametrize("is_allowed", [True, False])
def test_the_script_on_a_page_of_another_origin(configure, serve, stage, served, page, is_allowed):
    configure({"proxy": stage.url, "refworks": True}, allowed_origins=[served] if is_allowed else [])
    stage.on("/sru", JOURNAL)
    stage.on("/login", Reply("<title>RefWorks</title>", headers={"Content-Type": "text/html"}))
    desk, refworks = serve(), "https://www.refworks.com/express/expressimport.asp"
    write_files({"hosted.html": f'<script src="{desk.url}/header.js"></script><form action="{refworks}"></form>'})
    if is_allowed:
        page.goto(f"{served}/hosted.html?{ARTICLE}&local=1")
        assert "QA76 .Q5" in page.inner_text(".coinsgen-holding")
    else:
        with page.expect_console_message(lambda message: "no holdings" in message.text):
            page.goto(f"{served}/hosted.html?{ARTICLE}&local=1")
    assert page.get_attribute("form", "action") == f"{stage.url}/login?url={refworks}"
    assert page.get_attribute("text=Report a problem", "href") == f"{desk.url}/problem?{ARTICLE}&local=1"
    page.click("text=Export to RefWorks")
    page.wait_for_url(lambda url: url.startswith(stage.url))
    assert "T1 Tides" in stage.asked("/login")[0].query["ImportData"][0]


def test_no_acknowledged_request_is_lost_or_doubled(configure, serve, smtp):
    configure(submissions_per_hour=10_000, **smtp.settings())
    port, acknowledged, halfway = free_port(), {}, threading.Event()
    desk = serve(port)

    def answered(ask):
        """Repeat a request until the desk is back, as a patron would, and return the response."""

        def attempt():
            with suppress(httpx.TransportError):
                return ask().raise_for_status()

        return until(attempt)

    def patron(number):
        with httpx.Client(base_url=desk.url, timeout=60) as client:
            for title in (f"Work {number}-{count}" for count in range(25)):
                csrf_token = csrf_token_in(answered(lambda: client.get("/request")))
                reply = answered(
                    lambda csrf_token=csrf_token, title=title: submit(client, csrf_token=csrf_token, article=title)
                )
                acknowledged[title] = re.search(r'id="reference">(\w+)', reply.text)[1]
                if len(acknowledged) >= 250:
                    halfway.set()

    with ThreadPoolExecutor(20) as pool:
        patrons = pool.map(patron, range(20))
        assert halfway.wait(120)
        desk.kill()
        desk.wait()
        assert len(acknowledged) < 500
        second = serve(port)
        list(patrons)
    second.kill()
    assert len(acknowledged) == 500
    assert sorted((request.get("article"), request.reference) for request in stored_requests()) == sorted(
        acknowledged.items()
    )
    smtp.start()
    serve()
    until(lambda: len(smtp.messages) >= 500, 180)
    assert sorted(re.search(r"R\d+", message["Subject"])[0] for message in smtp.messages) == sorted(
        acknowledged.values()
    )


def test_it_starts_with_no_settings_and_works_behind_the_manuals_nginx(serve, page, tmp_path):
    desk, port = serve(), free_port()
    location = re.search(r"```nginx\n(.*?)```", MANUAL, re.DOTALL)[1].replace("http://127.0.0.1:8080", desk.url)
    folders = " ".join(f"{kind}_temp_path {tmp_path};" for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi"))
    server = f"access_log off; {folders} server {{ listen 127.0.0.1:{port}; {location} }}"
    (tmp_path / "conf").write_text(
        f"daemon off; master_process off; pid {tmp_path}/pid; events {{}} http {{ {server} }}"
    )
    with subprocess.Popen([program("nginx"), "-e", "stderr", "-c", tmp_path / "conf"]) as nginx:
        try:
            until(lambda: is_listening(port))
            page.goto(f"http://127.0.0.1:{port}/desk/go/ill?{ARTICLE}")
            assert send_form(page) == "R000001"
            assert page.url == f"http://127.0.0.1:{port}/desk/request"
        finally:
            nginx.kill()
    assert desk.url.startswith("http://127.0.0.1:")
    assert Path("desk.sqlite").stat().st_mode & 0o077 == 0


@pytest.mark.parametrize(
    ("proxy", "name", "second_status"), [("127.0.0.0/8", "Mara Quill", 200), ("192.0.2.0/24", "Ivo van Tarn", 429)]
)
def test_the_server_believes_only_a_trusted_proxys_headers(configure, serve, proxy, name, second_status):
    configure(trusted_proxies=["10.0.0.0/8", proxy], name_header="X-Name", submissions_per_hour=1)
    with httpx.Client(base_url=serve().url, timeout=60) as client:
        submit(client, headers={"X-Name": "Mara Quill", "X-Forwarded-For": "198.51.100.1, 10.1.1.1"})
        second = submit(client, headers={"X-Forwarded-For": "198.51.100.2, 10.1.1.1"}, pages="2")
    assert stored_requests()[0].get("name") == name
    assert second.status_code == second_status
