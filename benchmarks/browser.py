"""Measures what a reader and an author wait for, in Chromium.

    python benchmarks/browser.py large.bib small.bib

The large file's site is weighed and searched. The small file is edited under `coinsgen serve`.
"""

import gzip
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from playwright.sync_api import sync_playwright

COINSGEN = [sys.executable, "-m", "coinsgen"]
# Types a query, and returns the milliseconds from the input event to the frame after the results have changed.
KEYSTROKE = """async (text) => {
  const box = document.querySelector("#search input"), start = performance.now();
  const changed = new Promise((done) =>
    new MutationObserver(done).observe(document.querySelector("#results"), { childList: true, subtree: true }));
  box.value = text;
  box.dispatchEvent(new Event("input", { bubbles: true }));
  await changed;
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  return performance.now() - start;
}"""
QUERY = "computer systems"
EDITS = 5


def measure_reading(page, bibliography, folder):
    """Build a site, and print the size of its main list and the time that a search takes."""
    subprocess.run([*COINSGEN, "build", bibliography, "-o", "site"], cwd=folder, capture_output=True)
    site_url = (folder / "site").as_uri()
    requested = []
    page.on("request", lambda request: requested.append(request.url))
    page.goto(f"{site_url}/index.html", wait_until="networkidle")
    files = [folder / "site" / url.removeprefix(f"{site_url}/") for url in requested if url.startswith(site_url)]
    size = sum(len(gzip.compress(file.read_bytes())) for file in files)
    print(f"First load of the main list: {len(files)} files, {size / 1000:.0f} KB gzipped")
    print(f"First search, with loading the index: {page.evaluate(KEYSTROKE, 'x'):.0f} ms")

    prefixes = [QUERY[:end] for end in range(1, len(QUERY) + 1)]
    # A space changes no result, so there would be nothing to wait for.
    times = [page.evaluate(KEYSTROKE, prefix) for prefix in prefixes if not prefix.endswith(" ")]
    print(f"A keystroke: median {median(times):.0f} ms, slowest {max(times):.0f} ms")


def measure_editing(page, bibliography, folder):
    """Edit a copy of a bibliography under `coinsgen serve`, and print how long the page takes to show the edit."""
    copy = folder / "edited.bib"
    shutil.copyfile(bibliography, copy)
    times = []
    with subprocess.Popen([*COINSGEN, "serve", copy, "--port", "0"], cwd=folder, stderr=subprocess.PIPE) as server:
        try:
            announcement = next(line for line in server.stderr if line.startswith(b"Serving"))
            page.goto(announcement.split()[2].decode())
            for number in range(EDITS):
                time.sleep(1)
                title = f"Edit {number}"
                new_entry = f"\n@misc{{new, title={{{title}}}, year={{in press}}}}"  # so it is listed first
                start = time.perf_counter()
                copy.write_bytes(bibliography.read_bytes() + new_entry.encode())
                page.wait_for_function("text => document.querySelector('cite')?.textContent == text", arg=title)
                times.append(time.perf_counter() - start)
        finally:
            server.kill()
    print(f"From saving to the reloaded page: median {median(times):.2f} s")


def main():
    """Take both measurements, on the two files that the command line names."""
    large, small = (Path(name).resolve() for name in sys.argv[1:3])
    with sync_playwright() as driver, tempfile.TemporaryDirectory() as scratch:
        chromium = driver.chromium.launch(executable_path=shutil.which("chromium"))
        measure_reading(chromium.new_page(), large, Path(scratch))
        measure_editing(chromium.new_page(), small, Path(scratch))


if __name__ == "__main__":
    main()
