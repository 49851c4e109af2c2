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
# These flags keep Chromium from contacting outside services by itself.
_OFFLINE_FLAGS = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
_LOCAL_URLS = ("http://127.0.0.1:", "file:", "blob:")


def node_package(name):
    """Return the folder of an npm package, or skip the test if it is not installed."""
    if not (NODE_MODULES / name).is_dir():
        pytest.skip(f"{name} is not installed; run `npm install --prefix tests`")
    return NODE_MODULES / name


class _SiteHandler(SimpleHTTPRequestHandler):
    """Serves a folder, and Zotero's translators under /_zotero/."""

    def translate_path(self, path):
        if path.startswith("/_zotero/"):
            return str(NODE_MODULES / "ztractor" / "dist" / path.removeprefix("/_zotero/"))
        return super().translate_path(path)

    def do_GET(self):
        if self.path != "/_zotero/index.js":
            super().do_GET()
            return
        script = Path(self.translate_path(self.path)).read_text("utf-8")
        for original, replacement in _SELECT_ALL.items():
            assert original in script
            script = script.replace(original, replacement)
        self.send_response(200)
        self.send_header("Content-Type", "text/javascript; charset=utf-8")
        self.end_headers()
        self.wfile.write(script.encode())

    def log_message(self, *_):
        pass


@contextmanager
def running(handler):
    """Serve with this request handler on a free loopback port, and yield the server's URL."""
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        # A short poll lets the server stop quickly at the end of each test.
        threading.Thread(target=partial(server.serve_forever, poll_interval=0.02), daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()


def serving(folder):
    """Return a context manager that serves a folder on loopback and yields its URL."""
    return running(partial(_SiteHandler, directory=str(folder)))


@pytest.fixture
def served(folder):
    """Serve `folder` and yield its URL. A site built into `output` then lies in a subfolder."""
    with serving(folder) as url:
        yield url


def _chromium_on_path():
    for name in ("chromium", "chromium-browser", "google-chrome"):
        if path := shutil.which(name):
            return path
    return None


@pytest.fixture(scope="session")
def browser():
    """Start the system's Chromium, or skip the test if there is none."""
    playwright = pytest.importorskip("playwright.sync_api", reason="playwright is not installed")
    executable = os.environ.get("COINSGEN_CHROMIUM") or _chromium_on_path()
    if not executable:
        pytest.skip("Chromium is not on PATH, and COINSGEN_CHROMIUM does not name it")
    with playwright.sync_playwright() as driver:
        chromium = driver.chromium.launch(executable_path=executable, args=_OFFLINE_FLAGS)
        yield chromium
        chromium.close()


@pytest.fixture
def page(browser):
    """Open a page that reaches nothing but loopback and files. A script error fails the test."""
    context = browser.new_context()
    context.set_default_timeout(15000)
    context.route(lambda url: not url.startswith(_LOCAL_URLS), lambda route: route.abort())
    tab = context.new_page()
    errors = []
    tab.on("pageerror", errors.append)
    yield tab
    context.close()
    assert not errors


@pytest.fixture
def zotero(page):
    """Return a function that runs Zotero on a URL or the open page, and returns the translator's name and items."""
    node_package("ztractor")

    def capture(url=None):
        if url:
            page.goto(url)
        result = page.evaluate(_CAPTURE)
        assert result["success"], result
        return result["translator"], result["items"]

    return capture


@pytest.fixture
def violations(page):
    """Return a function that lists what axe-core finds against WCAG 2.2 AA on the open page."""
    script = (node_package("axe-core") / "axe.min.js").read_text("utf-8")

    def find():
        page.evaluate(script)
        tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]
        report = page.evaluate("tags => axe.run({runOnly: tags})", tags)
        return [_describe_violation(violation) for violation in report["violations"]]

    return find


def _describe_violation(violation):
    """Name the rule that is broken, the first element that breaks it, and axe-core's advice."""
    element = violation["nodes"][0]
    return f"{violation['id']} in {element['html'][:200]}: {element['failureSummary']}"
