"""Inputs that no real bibliography holds, and failing machines, through the real command under a memory cap."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.command import REPOSITORY, snapshot, write_files

pytest.importorskip("resource", reason="this system cannot limit a process's memory or file size")

DEEP = 100_000  # levels of nesting, far past Python's recursion limit
HUGE = "brine " * 500_000  # three times the longest field that is allowed
GOOD = (
    "@article{good, author = {Quill, Mara}, title = {Growth of cells in cold brine}, journal = {Brine}, year = 2020}\n"
)
PAGE = "<ul><li>Quill, M. (2020). Growth of cells in cold brine. Brine.</ul>"
# Each definition doubles the one before, so the last would fill any memory.
DOUBLING = '@string{s0 = "ab"}' + "".join(f"@string{{s{n + 1} = s{n} # s{n}}}\n" for n in range(60))
ALIASES = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(60))

# Python code that runs in the command's process before it starts.
MEMORY_CAP = "import resource\nif sys.platform == 'linux': resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))"
FULL_DISK = "resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))"
# A real signal, at the worst moment: the new content is written and about to be moved into place.
CTRL_C = """import signal
signal.signal(signal.SIGINT, signal.default_int_handler)
sent = []
def interrupt(event, arguments):
    if event == "os.rename" and not sent:
        sent.append(True)
        signal.raise_signal(signal.SIGINT)
sys.addaudithook(interrupt)"""


def run(*arguments, failure=""):
    """Run coinsgen in a process of its own, after the code in `failure`, and check that it complains briefly."""
    script = f"import sys\n{MEMORY_CAP}\n{failure}\nfrom coinsgen.cli import main\nmain()"
    result = subprocess.run(
        [sys.executable, "-B", "-c", script, *arguments],
        env=os.environ | {"PYTHONPATH": str(REPOSITORY)},
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        timeout=60,
        check=False,
    )
    assert "Traceback" not in result.stderr
    assert len(result.stderr) < 5000
    return result


def bad_then_good(title):
    """Return BibTeX for one entry with this raw title, followed by a sound entry."""
    return f"@book{{bad, title = {title}}}\n{GOOD}"


# By file name: the content, and some words that the message must have.
ONE_BAD_ENTRY = {
    "braces.bib": (bad_then_good("{" * DEEP + "a" + "}" * DEEP), "deep"),
    "own-string.bib": ("@string{a = a # a}" + bad_then_good("a"), "warning"),
    "doubling.bib": (DOUBLING + bad_then_good("s60"), "1,000,000"),
    "macro.bib": (r'@preamble{"\newcommand{\loop}{\loop\loop}"}' + bad_then_good(r"{\loop}"), "never finishes"),
    "crossref.bib": ("@book{a, title={A}, crossref={b}} @book{b, title={B}, crossref={a}}\n" + GOOD, "circle"),
    "field.bib": (bad_then_good(f"{{{HUGE}}}"), "1,000,000"),
    "field.yaml": (f"- title: {HUGE}\n- title: Growth in cold brine\n", "1,000,000"),
    "field.json": (f'[{{"title": "{HUGE}"}},\n{{"title": "Growth in cold brine"}}]', "1,000,000"),
    "field.ris": (f"TY  - BOOK\nTI  - {HUGE}\nER  - \nTY  - BOOK\nTI  - Growth in cold brine\nER  - \n", "1,000,000"),
    "field.nbib": (f"PMID- 1\nTI  - {HUGE * 20}\n\nPMID- 2\nTI  - Growth in cold brine\n", "1,000,000"),
    "wrapped.ris": (
        "TY  - BOOK\nTI  - " + "brine and salt\n" * 500_000 + "TY  - BOOK\nTI  - In cold brine",
        "1,000,000",
    ),
    "line.openurl": (f"title={HUGE}\ntitle=Growth in cold brine", "1,000,000"),
    "line.text": (f"{HUGE}\nQuill, M. (2020). Growth in cold brine. Brine, 4, 1-9.", "1,000,000"),
    "lists.json": ('{"title": ' + "[" * DEEP + "]" * DEEP + '}\n{"title": "Growth in cold brine"}', "deep"),
}
BAD_FILES = {
    "aliases.yaml": (ALIASES, "aliases expand"),
    "nested.yaml": ("- title: " + "[" * DEEP + "]" * DEEP, "nest"),
}
WRITING_COMMANDS = {
    "build": ["build", "refs.bib", "-o", "site"],
    "convert": ["convert", "refs.bib", "--to", "ris", "-o", "refs.ris"],
    "annotate": ["annotate", "page.html", "--bib", "refs.bib", "--in-place"],
}


@pytest.mark.parametrize("name", ONE_BAD_ENTRY)
def test_an_absurd_entry_is_reported_and_the_next_is_read(folder, name):
    content, reason = ONE_BAD_ENTRY[name]
    write_files({name: content})
    arguments = ["convert", name, "--to", "ris"]
    if name.startswith("line."):  # the suffix is the name of the format
        arguments += ["--from", name.removeprefix("line.")]
    result = run(*arguments)
    assert reason in result.stderr
    assert "cold brine" in result.stdout[-1000:]
    assert len(result.stdout) < 1_000_000


@pytest.mark.parametrize("name", BAD_FILES)
def test_absurd_yaml_is_refused_as_a_bibliography(folder, name):
    content, reason = BAD_FILES[name]
    write_files({name: content})
    result = run("convert", name, "--to", "ris")
    assert result.returncode == 1
    assert reason in result.stderr.partition("error:")[2]


@pytest.mark.parametrize("name", BAD_FILES)
def test_absurd_yaml_is_refused_as_settings(folder, name):
    content, reason = BAD_FILES[name]
    write_files({"site.yaml": content})
    result = run("build")
    assert result.returncode == 2
    assert reason in result.stderr.partition("error:")[2]


def test_a_page_nested_too_deep_is_left_alone(folder):
    write_files({"page.html": "<div>" * DEEP + PAGE, "refs.bib": GOOD})
    before = snapshot(folder)
    result = run(*WRITING_COMMANDS["annotate"])
    assert result.returncode == 1
    assert snapshot(folder) == before
    assert "[too-deep]" in result.stderr


@pytest.mark.parametrize("command", WRITING_COMMANDS)
@pytest.mark.parametrize(
    ("failure", "status", "reason"),
    [(FULL_DISK, 1, "[cannot-write]"), (CTRL_C, 130, "interrupted")],
    ids=["full", "stop"],
)
def test_a_failed_write_is_one_line_and_loses_nothing(cli, folder, command, failure, status, reason):
    assert cli(*WRITING_COMMANDS[command], files={"refs.bib": GOOD, "page.html": PAGE}).exit_code == 0
    write_files({"refs.bib": GOOD.replace("good,", "better, volume = 4,")})
    before = snapshot(folder)
    result = run(*WRITING_COMMANDS[command], failure=failure)
    (line,) = result.stderr.splitlines()
    assert reason in line
    assert result.returncode == status
    assert snapshot(folder) == before


def test_ctrl_c_waits_until_a_site_that_is_being_moved_into_place_is_whole(cli, folder):
    assert cli(*WRITING_COMMANDS["build"], files={"refs.bib": GOOD}).exit_code == 0
    assert cli("build", "refs.bib", "-o", "new", files={"refs.bib": GOOD.replace("good", "better")}).exit_code == 0
    result = run(
        *WRITING_COMMANDS["build"], failure=CTRL_C.replace("not sent", "not sent and 'index.html' in str(arguments[0])")
    )
    assert result.returncode == 130
    assert snapshot(Path("site")) == snapshot(Path("new"))


@pytest.mark.parametrize("name", ["loop.bib", "x" * 300 + ".bib"], ids=["loop", "long"])
@pytest.mark.parametrize("command", ["build NAME", "build refs.bib -o NAME", "check NAME", "annotate NAME"])
def test_a_path_that_the_system_refuses_is_an_error_with_its_name(cli, command, name):
    Path("loop.bib").symlink_to("loop.bib")
    result = cli(*command.replace("NAME", name).split(), files={"refs.bib": GOOD})
    assert result.exit_code > 0
    assert f"{name}: error:" in result.stderr


@pytest.mark.parametrize("command", WRITING_COMMANDS)
def test_an_unwritable_folder_is_one_line(folder, command):
    # Permissions do not stop root, but nobody can make a folder under a file.
    write_files({"refs.bib": GOOD, "page.html": PAGE, "file": "kept"})
    result = run(*[word for word in WRITING_COMMANDS[command] if word != "--in-place"], "-o", "file/out")
    (line,) = result.stderr.splitlines()
    assert "[cannot-write]" in line
    assert result.returncode == 1
    assert Path("file").read_text("utf-8") == "kept"
