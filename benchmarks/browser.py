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
# From the input event to the frame after the results have changed.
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


def read_the_site(page, file, folder):
    subprocess.run([*COINSGEN, "build", file, "-o", "site"], cwd=folder, capture_output=True)
    site, loaded = (folder / "site").as_uri(), []
    page.on("request", lambda request: loaded.append(request.url))
    page.goto(f"{site}/index.html", wait_until="networkidle")
    files = [folder / "site" / url.removeprefix(f"{site}/") for url in loaded if url.startswith(site)]
    size = sum(len(gzip.compress(file.read_bytes())) for file in files)
    print(f"First load of the main list: {len(files)} files, {size / 1000:.0f} KB gzipped")
    print(f"First search, with loading the index: {page.evaluate(KEYSTROKE, 'x'):.0f} ms")
    typed = "computer systems"
    times = [page.evaluate(KEYSTROKE, typed[:end]) for end in range(1, len(typed) + 1) if typed[end - 1] != " "]
    print(f"A keystroke: median {median(times):.0f} ms, slowest {max(times):.0f} ms")


def edit_under_serve(page, file, folder):
    copy, times = folder / "edited.bib", []
    shutil.copyfile(file, copy)
    with subprocess.Popen([*COINSGEN, "serve", copy, "--port", "0"], cwd=folder, stderr=subprocess.PIPE) as server:
        try:
            page.goto(next(line for line in server.stderr if line.startswith(b"Serving")).split()[2].decode())
            for number in range(5):
                time.sleep(1)
                start = time.perf_counter()
                copy.write_bytes(file.read_bytes() + b"\n@misc{new, title={Edit %d}, year={in press}}" % number)
                page.wait_for_function(
                    "text => document.querySelector('cite')?.textContent == text", arg=f"Edit {number}"
                )
                times.append(time.perf_counter() - start)
        finally:
            server.kill()
    print(f"From saving to the reloaded page: median {median(times):.2f} s")


if __name__ == "__main__":
    large, small = (Path(name).resolve() for name in sys.argv[1:3])
    with sync_playwright() as driver, tempfile.TemporaryDirectory() as scratch:
        chromium = driver.chromium.launch(executable_path=shutil.which("chromium"))
        read_the_site(chromium.new_page(), large, Path(scratch))
        edit_under_serve(chromium.new_page(), small, Path(scratch))
