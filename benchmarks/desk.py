"""Measure the desk when a class of 60 asks it for 20 different DOIs at once.

    python benchmarks/desk.py

This runs `coinsgen desk serve` with its default timeout, with and without `contact`. Every outside service is a
stand-in on loopback. The one for Crossref answers 429 to a request beyond Crossref's published limits.
"""

import json
import re
import subprocess
import sys
import tempfile
import threading
import time
from collections import Counter, defaultdict
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import parse_qs, unquote, urlsplit

import httpx

from coinsgen.services.registry import SOURCES

PATRONS = 60
DOIS = [f"10.5555/work{number}" for number in range(20)]
LATENCY = 0.2  # the seconds that every service takes to answer
# Crossref's limits, without a contact and with one: requests a second of each kind, and requests at once.
CROSSREF_LIMITS = {False: {"work": 5, "list": 1, "at once": 1}, True: {"work": 10, "list": 3, "at once": 3}}
# Requests that are sent a second apart may arrive a little closer together.
RATE_WINDOW = 0.95

NO_FULL_TEXT = (
    '<openURLResponse><results><result format="journal"><citation><source>J. Sea</source></citation></result>'
    "</results></openURLResponse>"
)
OTHER_REPLIES = {
    "resolver": NO_FULL_TEXT,
    "catalogue": "<searchRetrieveResponse><numberOfRecords>0</numberOfRecords></searchRetrieveResponse>",
    "unpaywall": '{"is_oa": false}',
    "doaj": '{"results": []}',
}


def crossref_item(doi: str) -> dict[str, object]:
    """Return an article in a journal of its own, so that no two works share a search of the catalogue."""
    return {
        "DOI": doi,
        "type": "journal-article",
        "title": [f"Tides in {doi}"],
        "author": [{"given": "Mara", "family": "Quill"}],
        "container-title": [f"Annals of {doi.partition('/')[2]}"],
        "issued": {"date-parts": [[2020]]},
    }


class StandIns(ThreadingHTTPServer):
    """All outside services, each under a path of its name. `requests` counts what they were sent."""

    request_queue_size = 128

    def __init__(self, has_contact: bool) -> None:
        super().__init__(("127.0.0.1", 0), StandInHandler)
        self.requests: Counter[str] = Counter()
        self._limits = CROSSREF_LIMITS[has_contact]
        self._arrivals: dict[str, list[float]] = defaultdict(list)
        self._lock = threading.Lock()

    def answer(self, target: str) -> tuple[int, str]:
        """Return the status and the body for a request."""
        url = urlsplit(target)
        service = url.path.split("/")[1]
        doi = unquote(url.path.partition("/works/")[2])
        with self._lock:
            self.requests[service] += 1
            if service == "crossref" and not self._admit("work" if doi else "list"):
                self.requests["of which over Crossref's limits"] += 1
                return 429, ""
        time.sleep(LATENCY)
        if service != "crossref":
            return (200, OTHER_REPLIES[service]) if service in OTHER_REPLIES else (404, "")
        if doi:
            return 200, json.dumps({"message": crossref_item(doi)})
        dois = parse_qs(url.query)["filter"][0].replace("doi:", "").split(",")
        return 200, json.dumps({"message": {"items": list(map(crossref_item, dois))}})

    def _admit(self, kind: str) -> bool:
        now = time.monotonic()
        recent = sum(now - arrival < RATE_WINDOW for arrival in self._arrivals[kind])
        under_way = sum(now - arrival < LATENCY for arrivals in self._arrivals.values() for arrival in arrivals)
        if recent >= self._limits[kind] or under_way >= self._limits["at once"]:
            return False
        self._arrivals[kind].append(now)
        return True


class StandInHandler(BaseHTTPRequestHandler):
    """Sends the answers of `StandIns`."""

    server: StandIns

    def do_GET(self) -> None:
        """Answer one request."""
        status, body = self.server.answer(self.path)
        self.send_response(status)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body.encode())

    def log_message(self, *_: object) -> None:
        """Log nothing."""


@contextmanager
def running_desk(services_url: str, has_contact: bool) -> Iterator[str]:
    """Run a desk that knows only the stand-ins, and yield its URL."""
    settings = {
        "contact": "desk@example.edu" if has_contact else "",
        "services": {source.name: f"{services_url}/{source.name}" for source in SOURCES},
        "library": {
            "resolver_api": {"system": "360link", "base": f"{services_url}/resolver"},
            "catalogue_api": {"system": "alma", "base": f"{services_url}/catalogue"},
        },
        # The class and the lone patron all have one address here.
        "desk": {"lookups_per_minute": 2 * PATRONS},
    }
    with tempfile.TemporaryDirectory() as folder, Path(folder, "desk.log").open("w") as log:
        Path(folder, "site.yaml").write_text(json.dumps(settings))
        command = [sys.executable, "-m", "coinsgen", "desk", "serve", "--port", "0"]
        with subprocess.Popen(command, cwd=folder, stderr=log) as process:
            try:
                while not (address := re.search(r"is at (\S+)/", Path(log.name).read_text())):
                    if process.poll() is not None:
                        sys.exit(Path(log.name).read_text())
                    time.sleep(0.1)
                yield address[1]
            finally:
                process.terminate()


def measure(has_contact: bool) -> bool:
    """Print the figures of one run, and return whether every form was filled."""
    with StandIns(has_contact) as services, httpx.Client(timeout=60, trust_env=False) as browser:
        threading.Thread(target=services.serve_forever, daemon=True).start()
        with running_desk(f"http://127.0.0.1:{services.server_port}", has_contact) as desk:

            def visit(doi: str, patron: int = 0) -> tuple[bool, float]:
                start = time.monotonic()
                page = browser.get(f"{desk}/resolve?id=doi:{doi}&sid=base:{patron}")
                return f'value="Tides in {doi}"' in page.text, time.monotonic() - start

            visit("10.5555/first")  # compiles the templates
            _, lone_seconds = visit("10.5555/lone")
            time.sleep(1)  # so that these two leave no trace in the rate limits
            services.requests.clear()
            with ThreadPoolExecutor(PATRONS) as pool:
                visits = list(pool.map(lambda patron: visit(DOIS[patron % len(DOIS)], patron), range(PATRONS)))
        services.shutdown()

    filled = sum(is_filled for is_filled, _ in visits)
    slowest = max(seconds for _, seconds in visits)
    print("With a contact" if has_contact else "Without a contact")
    print(f"  filled forms: {filled} of {PATRONS}")
    print(f"  upstream requests: {', '.join(f'{name} {count}' for name, count in services.requests.items())}")
    print(f"  slowest page: {slowest / lone_seconds:.1f} times a lone patron's ({slowest:.2f} s, {lone_seconds:.2f} s)")
    return filled == PATRONS


if __name__ == "__main__":
    sys.exit(0 if all([measure(has_contact=False), measure(has_contact=True)]) else 1)
