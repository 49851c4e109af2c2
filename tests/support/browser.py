"""A real Chromium, a loopback server for it to visit, and Zotero's own translators."""

import os
import shutil
import threading
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest

NODE_MODULES = Path(__file__).resolve().parents[1] / "node_modules"

# ztractor declines a page with several works. These two changes make it select them all, as a reader could.
_SELECT_ALL = {
    "Object.keys(itemList).length === 1 ? itemList : null": "itemList",
    'if (itemType === "multiple") {': "if (false) {",
}
_CAPTURE = """async () => {
  const { extractMetadata } = await import("/_zotero/index.js");
  return extractMetadata({ url: location.href, document, timeout: 120000 });
}"""
_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


def node_package(name):
    if not (NODE_MODULES / name).is_dir():
        pytest.skip(f"{name} is not installed; run `npm install --prefix tests`")
    return NODE_MODULES / name


class _SiteHandler(SimpleHTTPRequestHandler):
    def translate_path(self, path):
        if path.startswith("/_zotero/"):
            return str(NODE_MODULES / "ztractor" / "dist" / path.removeprefix("/_zotero/"))
        return super().translate_path(path)

    def do_GET(self):
        if self.path != "/_zotero/index.js":
            super().do_GET()
            return
        script = Path(self.translate_path(self.path)).read_text("utf-8")
        for check, lifted in _SELECT_ALL.items():
            assert check in script
            script = script.replace(check, lifted)
        self.send_response(200)
        self.send_header("Content-Type", "text/javascript; charset=utf-8")
        self.end_headers()
        self.wfile.write(script.encode())

    def log_message(self, *_):
        pass


@contextmanager
def running(handler):
    """Serve on a free loopback port, and give its address."""
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=partial(server.serve_forever, 0.02), daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()


def serving(folder):
    return running(partial(_SiteHandler, directory=str(folder)))


@pytest.fixture
def served(folder):
    """The address at which `folder` is served, so that a site in `output` lies in a subfolder."""
    with serving(folder) as address:
        yield address


@pytest.fixture(scope="session")
def browser():
    playwright = pytest.importorskip("playwright.sync_api", reason="playwright is not installed")
    names = ("chromium", "chromium-browser", "google-chrome")
    executable = os.environ.get("COINSGEN_CHROMIUM") or next(filter(None, map(shutil.which, names)), None)
    if not executable:
        pytest.skip("Chromium is not on PATH, and COINSGEN_CHROMIUM does not name it")
    with playwright.sync_playwright() as driver:
        chromium = driver.chromium.launch(executable_path=executable, args=_QUIET)
        yield chromium
        chromium.close()


@pytest.fixture
def page(browser):
    """A page that reaches nothing but loopback and files. A script error fails the test."""
    context = browser.new_context()
    context.set_default_timeout(15000)
    context.route(lambda url: not url.startswith(("http://127.0.0.1:", "file:", "blob:")), lambda route: route.abort())
    tab, errors = context.new_page(), []
    tab.on("pageerror", errors.append)
    yield tab
    context.close()
    assert not errors


@pytest.fixture
def zotero(page):
    """Captures an address, and returns the translator's name and the items."""
    node_package("ztractor")

    def capture(address=None):
        if address:
            page.goto(address)
        result = page.evaluate(_CAPTURE)
        assert result["success"], result
        return result["translator"], result["items"]

    return capture


@pytest.fixture
def violations(page):
    """What axe-core finds against WCAG 2.2 AA on the open page."""
    script = (node_package("axe-core") / "axe.min.js").read_text("utf-8")

    def find():
        page.evaluate(script)
        tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]
        found = page.evaluate("tags => axe.run({runOnly: tags})", tags)["violations"]
        return [(item["id"], item["nodes"][0]["html"][:200], item["nodes"][0]["failureSummary"]) for item in found]

    return find
