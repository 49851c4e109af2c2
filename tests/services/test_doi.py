"""doi.org and its redirects. Every server here is on loopback, and no other name is really resolved."""

import shutil
import socket
import ssl
import subprocess
import threading
from http.server import HTTPServer

import pytest

from coinsgen.config.fetching import ServiceUrls
from coinsgen.model.identifiers import Identifier
from coinsgen.services import doi
from coinsgen.services.addresses import is_public
from coinsgen.services.http import Http
from coinsgen.services.lookup import Services
from tests.support.services import Reply, handler_for

CSL = {
    "id": "chosen-by-the-agency",
    "type": "article-journal",
    "title": "Tides <script>x</script>",
    "author": [{"family": "Quill", "given": "Mara"}, {"literal": "Brine Institute"}],
    "container-title": "Rivista del mare",
    "issued": {"date-parts": [[2020, 5]]},
    "volume": 4,
    "pdf": "https://example.org/a.pdf",
}


def moved(location):
    return Reply(status=302, headers={"Location": location})


def look_up(services):
    (result,) = services.look_up([Identifier("doi", "10.5555/a")])
    return result


@pytest.fixture(autouse=True)
def resolved(monkeypatch):
    """The names that were resolved. Each leads to loopback, except one that leads nowhere."""
    names = []
    real = socket.getaddrinfo

    def resolve(host, port, *arguments, **options):
        names.append(host)
        if host == "nowhere.test":
            raise socket.gaierror
        return real("127.0.0.1", port, *arguments, **options)

    monkeypatch.setattr(socket, "getaddrinfo", resolve)
    for name in ("http_proxy", "https_proxy", "all_proxy"):
        monkeypatch.delenv(name, raising=False)
        monkeypatch.delenv(name.upper(), raising=False)
    return names


@pytest.fixture
def agency(stage, tmp_path, monkeypatch):
    """The URL of an https server for `stage` that is certified as agency.test, and passes for a public one."""
    if not shutil.which("openssl"):
        pytest.skip("openssl is not installed")
    key, certificate = tmp_path / "key.pem", tmp_path / "certificate.pem"
    options = "-x509 -newkey rsa:2048 -nodes -subj /CN=agency.test -addext subjectAltName=DNS:agency.test".split()
    subprocess.run(["openssl", "req", *options, "-keyout", key, "-out", certificate], check=True, capture_output=True)
    monkeypatch.setenv("SSL_CERT_FILE", str(certificate))
    monkeypatch.setattr(doi, "is_public", lambda address: address == "127.0.0.1")
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(certificate, key)
    with HTTPServer(("127.0.0.1", 0), handler_for(stage)) as server:
        server.socket = context.wrap_socket(server.socket, server_side=True)
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield f"https://agency.test:{server.server_port}"
        server.shutdown()


@pytest.fixture
def trusting(agency, stage, waits):
    """Clients that trust the agency's certificate, and have a password for doi.org's stand-in."""
    urls = stage.addresses | {"doi": stage.addresses["doi"].replace("//", "//mq:secret@")}
    with Http(timeout=5, retries=0) as http:
        yield Services(http, ServiceUrls(**urls))


def test_a_doi_of_another_agency_is_asked_for_last(services, stage):
    stage.on("/doi/", moved(f"{stage.url}/agency"))
    stage.on("/agency", CSL)
    result = look_up(services)
    entry = result.entry
    assert [request.path.split("/")[1] for request in stage.requests] == ["crossref", "datacite", "doi", "agency"]
    assert stage.requests[-1].headers["Accept"] == "application/vnd.citationstyles.csl+json"
    assert (result.source, entry.type, entry.title.plain) == ("doi.org", "article-journal", "Tides")
    assert [name.inverted for name in entry.authors] == ["Quill, Mara", "Brine Institute"]
    assert (entry.issued.iso, entry.volume, entry.doi) == ("2020-05", "4", "10.5555/a")
    assert (entry.key, entry.links) == ("", ())


@pytest.mark.parametrize("answer", ["<html>The paper</html>", Reply(status=204), Reply(status=406)])
def test_an_agency_without_metadata_gives_no_record(services, stage, answer):
    stage.on("/doi/", moved("/agency"))
    stage.on("/agency", answer)
    result = look_up(services)
    assert (result.entry, result.error) == (None, None)


@pytest.mark.parametrize("hops", [1, 2])
@pytest.mark.parametrize(
    ("server", "cause"),
    [
        ("http://agency.test", "not plain https"),
        ("https://mq:secret@agency.test", "not plain https"),
        ("https://127.0.0.1", "private address"),
        ("https://agency.test", "private address"),
        ("https://nowhere.test", "cannot be found"),
    ],
)
def test_an_unsafe_redirect_is_not_followed(services, stage, server, cause, hops):
    unsafe = moved(f"{server}:{stage.url.rpartition(':')[2]}/agency")
    stage.on("/doi/", unsafe if hops == 1 else moved("/hop"))
    stage.on("/hop", unsafe)
    assert cause in str(look_up(services).error)
    assert not stage.asked("/agency")


def test_a_circle_of_redirects_ends(services, stage):
    stage.on("/doi/", moved("/doi/again"))
    assert "in a circle" in str(look_up(services).error)


def test_a_public_agency_is_asked_at_the_checked_address_and_gets_no_password(trusting, stage, agency, resolved):
    stage.on("/doi/", moved(f"{agency}/agency"))
    stage.on("/agency", CSL)
    assert look_up(trusting).entry.title.plain == "Tides"
    assert resolved.count("agency.test") == 1  # a second answer could be a private address
    resolver, target = stage.requests[-2:]
    assert "Authorization" in resolver.headers
    assert "Authorization" not in target.headers
    assert target.headers["Host"] == agency.removeprefix("https://")


def test_the_certificate_must_be_that_of_the_agency(trusting, stage, agency):
    stage.on("/doi/", moved(f"{agency.replace('agency', 'other')}/agency"))
    assert "could not be reached" in str(look_up(trusting).error)
    assert not stage.asked("/agency")


def test_one_private_address_among_public_ones_is_refused(trusting, stage, agency, monkeypatch):
    monkeypatch.setattr(doi, "resolve_host", lambda host: ("127.0.0.1", "::1"))
    stage.on("/doi/", moved(f"{agency}/agency"))
    assert "private address" in str(look_up(trusting).error)


def test_a_dead_agency_does_not_suspend_the_resolver(services, stage):
    stage.on("/doi/", *[moved("/dead")] * 4, CSL)
    stage.on("/dead", Reply(status=500))
    assert [bool(look_up(services).entry) for _ in range(5)] == [False] * 4 + [True]


def test_which_addresses_are_public():
    private = "10.0.0.1 100.64.0.1 169.254.0.1 0.0.0.0 224.0.0.1 ::1 fd00::1 fe80::1%1 fec0::1"
    wrapped = "::ffff:10.0.0.1 64:ff9b::a00:1 2002:a00:1::1 ::10.0.0.1"
    assert list(filter(is_public, f"{private} {wrapped}".split())) == []
    assert all(map(is_public, ["93.184.216.34", "2606:2800::1", "64:ff9b::5db8:d822"]))
