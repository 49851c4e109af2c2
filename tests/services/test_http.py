import pytest

from coinsgen.services import http as http_module
from coinsgen.services.http import Http, Service, ServiceError
from tests.support.services import Reply


def test_retries_obey_retry_after_and_name_the_user(stage, http, waits):
    stage.on("/", Reply("<html>Slow down</html>", 429, {"Retry-After": 7}), "fine")
    assert http.request(Service("S", stage.url)).body == b"fine"
    assert waits == [7]
    assert stage.requests[0].headers["User-Agent"].endswith("(mailto:mq@example.org)")


@pytest.mark.parametrize(
    ("headers", "pause"),
    [({"Backoff": 30}, 30), ({"x-rate-limit-limit": 1, "x-rate-limit-interval": "5s"}, 5), ({}, 2)],
)
def test_keeps_to_the_pace_that_is_asked(stage, http, waits, headers, pause):
    stage.on("/", Reply("fine", headers=headers))
    for _ in range(3):
        http.request(Service("S", stage.url, 2))
    assert waits[-1] - waits[-2] == pytest.approx(2 if "Backoff" in headers else pause, abs=1)
    assert waits[-1] > pause


def test_gives_up_on_a_long_pause_and_on_a_dead_service(stage, http):
    stage.on("/pause", Reply(status=503, headers={"Retry-After": 86400}))
    stage.on("/dead", Reply(status=500))
    for name in ("pause", "dead") * 10:
        with pytest.raises(ServiceError):
            http.request(Service(name, f"{stage.url}/{name}"))
    assert len(stage.asked("/pause")) == 1
    assert len(stage.asked("/dead")) == 6


def test_a_reply_is_capped(stage, http, monkeypatch):
    monkeypatch.setattr(http_module, "MAX_REPLY_BYTES", 1000)
    stage.on("/", b"x" * 2000)
    with pytest.raises(ServiceError, match="sent more than"):
        http.request(Service("S", stage.url))


def test_a_redirect_stays_with_the_service(stage, http):
    stage.on("/", Reply(status=302, headers={"Location": stage.url.replace("127.0.0.1", "localhost")}))
    with pytest.raises(ServiceError, match="another host"):
        http.request(Service("S", stage.url))
    assert len(stage.requests) == 1


def test_keeping_to_the_pace_is_no_failure_of_the_service(stage):
    stage.on("/", "fine")
    service = Service("Slow", stage.url, interval=1000)
    with Http(max_wait=1) as client:
        client.request(service)
        for _ in range(5):
            with pytest.raises(ServiceError, match="asks for a pause"):
                client.request(service)
