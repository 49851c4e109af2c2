import pytest
from flask import Flask

from coinsgen.config.desk import DeskSettings
from coinsgen.desk.proxies import ProxyMiddleware, client_key, sign_on_values

SETTINGS = DeskSettings(
    trusted_proxies=("127.0.0.1", "10.0.0.0/8", "fd00::/8"), name_header="X-Name", email_header="X-Email"
)


def identify(peer, headers):
    """Return the "client" and the "patron" that the desk sees in a request from the IP address `peer`."""
    app = Flask(__name__)
    app.wsgi_app = ProxyMiddleware(app.wsgi_app, SETTINGS.trusted_proxies)
    app.add_url_rule("/", "identify", lambda: {"client": client_key(), "patron": sign_on_values(SETTINGS)})
    return app.test_client().get("/", headers=headers, environ_base={"REMOTE_ADDR": peer}).json


@pytest.mark.parametrize(
    ("peer", "forwarded_for", "client"),
    [
        pytest.param("127.0.0.1", "192.0.2.7", "192.0.2.7", id="one proxy"),
        pytest.param("10.2.3.4", "192.0.2.7", "192.0.2.7", id="a proxy in a network"),
        pytest.param("fd00::1", "192.0.2.7, 10.0.0.1, 10.0.0.2", "192.0.2.7", id="a chain of proxies"),
        pytest.param("127.0.0.1", "10.0.0.5, 10.0.0.1", "10.0.0.5", id="a client in a trusted network"),
        pytest.param("127.0.0.1", "", "127.0.0.1", id="an empty header"),
        pytest.param("198.51.100.1", "192.0.2.7", "198.51.100.1", id="no trusted proxy"),
        pytest.param("127.0.0.1", "198.51.100.9, 10.0.0.1, 192.0.2.7", "192.0.2.7", id="forged entries"),
        pytest.param("127.0.0.1", '"broken, 192.0.2.7', "192.0.2.7", id="a malformed forged entry"),
        pytest.param("127.0.0.1", "192.0.2.7:50123", "192.0.2.7", id="a port"),
        pytest.param("127.0.0.1", "2001:db8::7", "2001:db8::/64", id="IPv6"),
        pytest.param("127.0.0.1", "::ffff:192.0.2.7", "192.0.2.7", id="IPv4 written as IPv6"),
    ],
)
def test_the_client_is_the_nearest_hop_that_is_not_a_trusted_proxy(peer, forwarded_for, client):
    assert identify(peer, {"X-Forwarded-For": forwarded_for})["client"] == client


def test_only_a_trusted_proxy_names_the_patron():
    headers = {"X-Name": "Mara Quill", "X-Email": "mq@example.edu"}
    through_proxy = identify("10.0.0.1", headers | {"X-Forwarded-For": "192.0.2.7"})
    assert through_proxy["patron"] == {"name": "Mara Quill", "email": "mq@example.edu"}
    assert identify("192.0.2.7", headers | {"X-Forwarded-For": "10.0.0.1"})["patron"] == {}
