import logging
import ssl
from pathlib import Path
from urllib.parse import quote, urlsplit

import pytest
import trustme
from aiosmtpd.smtp import AuthResult
from bs4 import BeautifulSoup

from coinsgen import parse_openurl
from tests.support.desk import ARTICLE, csrf_token_in, submit, until
from tests.support.library import link360, result
from tests.support.services import Reply, crossref_item, crossref_knowing

HOSTILE = '"><script>alert(1)</script>{{ 7*7 }} =?utf-8?q?=0D=0ABcc:_x@evil.example?=\r\nBcc: y@evil.example'
LAW = {
    "name": "law",
    "recipients": ["law@example.edu"],
    "fields": [{"name": "status", "required": True, "choices": ["Faculty", "Student"]}],
}


def soup(response):
    return BeautifulSoup(response.text, "html5lib")


def value(response, name):
    """Return the value of the page's input with this name."""
    return soup(response).find(id=name)["value"]


def test_an_openurl_fills_the_form_by_get_and_by_post(open_desk):
    client = open_desk()
    query = "atitle=Sea & Caf%E9&title=J&issn=00280836"
    for response in (
        client.get("/request", query_string=query),
        client.post("/request", data=query, content_type="application/x-www-form-urlencoded"),
        client.post("/request", data=parse_openurl(query).to_xml(), content_type="text/xml"),
    ):
        assert value(response, "article") == "Sea & Café"
        assert value(response, "container") == "J"
        assert value(response, "number") == "0028-0836"


def test_a_doi_is_completed_before_the_resolver_is_asked(open_desk, stage):
    stage.on("/crossref", crossref_knowing(crossref_item("10.5555/a")))
    stage.on("/360", link360(result()))
    response = open_desk().get("/resolve?lookup=https://doi.org/10.5555/a")
    assert value(response, "article") == "Tides of the northern sea"
    assert value(response, "volume") == "4"
    assert stage.asked("/360")[0].query["rft.jtitle"] == ["J. Sea"]


@pytest.mark.parametrize(
    "reply", [Reply(link360(result(url="https://full.example/")), delay=3), Reply(b"", 500), "<p>"]
)
def test_the_form_is_offered_whatever_happens_upstream(open_desk, stage, reply):
    stage.on("/", reply)
    response = open_desk(timeout=0.3).get("/resolve?id=doi:10.5555/a")
    assert soup(response).find(id="outcome")["data-state"] == "no_answer"
    assert value(response, "doi") == "10.5555/a"


@pytest.mark.parametrize(
    "invalid_value",
    [
        {"email": "a@b.example\nBcc: c@d.example"},
        {"name": ""},
        {"need_by": "2001-01-01"},
        {"doi": "x"},
        {"pages": "9" * 501},
    ],
)
def test_an_invalid_field_is_marked_and_the_input_is_kept(open_desk, invalid_value):
    client = open_desk()
    response = submit(client, department="Geology", **invalid_value)
    assert response.status_code == 422
    assert value(response, "department") == "Geology"
    assert [field["name"] for field in soup(response).select("[aria-invalid]")] == list(invalid_value)
    assert client.desk.storage.between() == []


def test_a_double_click_is_one_request_but_a_changed_one_is_new(open_desk):
    client = open_desk()
    csrf_token = csrf_token_in(client.get("/request"))
    sent = [submit(client, csrf_token=csrf_token, pages=pages) for pages in ("1", "1", "2")]
    assert [soup(response).find(id="reference").text for response in sent] == ["R000001", "R000001", "R000002"]


def test_another_visitors_csrf_token_is_refused(open_desk):
    client = open_desk()
    for csrf_token in (csrf_token_in(client.application.test_client().get("/request")), "x.é"):
        response = submit(client, csrf_token=csrf_token)
        assert response.status_code == 403
        assert value(response, "name") == "Ivo van Tarn"
    assert client.desk.storage.between() == []


def test_nothing_is_acknowledged_that_was_not_stored(open_desk):
    client = open_desk()
    Path("desk.sqlite").write_bytes(b"spoilt" * 999)
    response = submit(client)
    assert response.status_code == 503
    assert soup(response).find(id="reference") is None
    assert "Ivo" in response.text


def test_submissions_lookups_and_body_size_are_limited(open_desk):
    client = open_desk(submissions_per_hour=2, lookups_per_minute=1)
    forged = [submit(client, headers={"X-Forwarded-For": f"192.0.2.{number}"}, pages=number) for number in range(3)]
    assert [response.status_code for response in forged] == [200, 200, 429]
    assert [client.get(f"/resolve?{ARTICLE}").status_code for _ in range(2)] == [200, 429]
    assert submit(client, note="x" * 70_000).status_code == 413


@pytest.mark.parametrize(
    ("proxy", "name", "status"), [("127.0.0.1", "Zoë Quill", 200), ("192.0.2.1", "Ivo van Tarn", 429)]
)
def test_only_a_trusted_proxy_names_the_patron_and_the_client(open_desk, proxy, name, status):
    client = open_desk(trusted_proxies=[proxy], name_header="X-Name", submissions_per_hour=1)
    submit(client, headers={"X-Name": "Zoë Quill".encode().decode("latin-1"), "X-Forwarded-For": "192.0.2.7"})
    assert client.desk.storage.between()[0].get("name") == name
    assert submit(client, headers={"X-Forwarded-For": "192.0.2.7, 192.0.2.8"}, pages="2").status_code == status


@pytest.mark.parametrize(
    ("path", "host"),
    [
        ("catalogue", "cat.example"),
        ("ill", "ill.example"),
        ("scholar", "scholar.google.com"),
        ("resolver", "r.example"),
    ],
)
def test_readers_are_sent_only_to_configured_hosts(open_desk, stage, path, host):
    library = {"catalogue": "https://cat.example/{query}", "ill": {"system": "illiad", "base": "https://ill.example/"}}
    client = open_desk(library, {"resolver": "https://r.example/"})
    elsewhere = "&".join(f"{key}={stage.url}/bait" for key in ("url", "res_id", "rft_id", "url_ctx_ref", "rft_ref"))
    query = f"genre=book&title=//evil.example/%0D%0A&{elsewhere}"
    assert urlsplit(client.get(f"/go/{path}?{query}").location).netloc == host
    client.get(f"/resolve?{query}")
    assert not stage.asked("/bait")


def test_the_persistent_link_is_the_desks_own_and_names_no_reader(open_desk):
    response = open_desk({"desk": "https://lib.example/desk/"}).get(f"/link?{ARTICLE}&req_id=mailto:me@example.edu")
    link = soup(response).find(id="persistent")["href"]
    assert link.partition("?")[0] == "https://lib.example/desk/go/resolver"
    assert "Tides" in link
    assert "req_id" not in link


@pytest.mark.parametrize("path", ["", "resolve", "request", "problem", "link", "go/refworks", "nowhere"])
def test_text_stays_text_in_pages(open_desk, path):
    response = open_desk().get(
        f"/{path}?" + "&".join(f"{key}={quote(HOSTILE)}" for key in ("atitle", "title", "aulast", "date", "volume"))
    )
    assert response.status_code == (404 if path == "nowhere" else 200)
    assert all(script.get("src") for script in soup(response).find_all("script"))
    assert "default-src 'none'" in response.headers["Content-Security-Policy"]


def test_text_stays_text_in_mail_and_out_of_the_log(open_desk, smtp, caplog):
    caplog.set_level(logging.INFO, "coinsgen")
    smtp.start()
    client = open_desk(forms=[LAW], **smtp.settings())
    assert submit(client, "/request/law", x_status="Dean").status_code == 422
    submit(client, "/request/law", article=HOSTILE[30:], note=HOSTILE, x_status="Student")
    (message,) = until(lambda: smtp.messages)
    assert message.recipients == ["law@example.edu"]
    assert message["Bcc"] is None
    assert message["Reply-To"] == "ivo@example.edu"
    assert "\n" not in message["Subject"]
    assert "Status: Student" in message.get_body("plain").get_content()
    assert "&lt;script&gt;" in message.get_body("html").get_content()
    logged = " ".join(record.getMessage() for record in caplog.records if record.name.startswith("coinsgen"))
    assert "R000001" in logged
    assert "ivo" not in logged.lower()


def test_mail_waits_for_the_server_and_a_refused_message_holds_up_no_other(open_desk, smtp, caplog):
    client = open_desk(problem_recipients=["help@example.edu"], **smtp.settings())
    submit(client)
    submit(client, "/problem", problem="Dead link")
    until(lambda: "mail is delayed" in caplog.text)
    smtp.refusals.append("451 Later")
    smtp.start()
    assert until(lambda: smtp.messages)[0].recipients == ["help@example.edu"]
    client.desk.storage.make_all_due()
    client.desk.outbox.wake()
    until(lambda: any("R000001" in message["Subject"] for message in smtp.messages))


@pytest.mark.parametrize("is_trusted", [True, False])
def test_mail_uses_tls_and_a_password_and_checks_the_certificate(open_desk, smtp, monkeypatch, caplog, is_trusted):
    authority, context = trustme.CA(), ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    authority.issue_cert("127.0.0.1").configure_cert(context)
    (authority if is_trusted else trustme.CA()).cert_pem.write_to_path("ca.pem")
    monkeypatch.setenv("SSL_CERT_FILE", "ca.pem")
    monkeypatch.setenv("COINSGEN_SMTP_PASSWORD", "hunter2")

    def authenticate(*arguments):
        return AuthResult(success=arguments[-1].password == b"hunter2")

    smtp.start(tls_context=context, require_starttls=True, auth_required=True, authenticator=authenticate)
    submit(open_desk(**smtp.settings(security="starttls", user="desk")))
    until(lambda: smtp.messages or "SSLCertVerificationError" in caplog.text)
    assert bool(smtp.messages) is is_trusted


def test_staff_get_the_edition_and_the_link_that_went_wrong(open_desk):
    query = "sid=Vendor:Base&genre=book&title=Tides&edition=41&rft_id=info:oclcnum/77"
    response = open_desk().get(f"/problem?{query}")
    assert value(response, "details") == "Edition 41; OCLC 77"
    assert soup(response).find(id="openurl").text == query


def test_a_form_that_was_opened_before_a_restart_can_be_sent_after_it(open_desk):
    before, after = open_desk(), open_desk()
    csrf_token = csrf_token_in(before.get("/request"))
    after.set_cookie("coinsgen_desk", before.get_cookie("coinsgen_desk").value)
    assert submit(after, csrf_token=csrf_token).status_code == 200
