import json
import os
import signal
import subprocess
import sys
from contextlib import nullcontext
from pathlib import Path

import pytest

from coinsgen.model import ConfigError, OutputError
from coinsgen.site.manifest import MANIFEST
from coinsgen.site.output import OutputFolder
from tests.support.command import snapshot, write_files

OUT = Path("out")


def publish(files, **options):
    with OutputFolder(OUT, **options) as output:
        for name, content in files.items():
            output.write_all({name: lambda content=content: content})


def test_deletes_only_its_own_stale_files(folder):
    publish({"index.html": "1", "old/a.html": "a", "mixed/b.html": "b"})
    write_files({"CNAME": "x", ".git/HEAD": "y", "mixed/mine.txt": "z"}, OUT)
    publish({"index.html": "2"})
    assert snapshot(OUT).keys() == {"index.html", "CNAME", ".git/HEAD", "mixed/mine.txt", MANIFEST}
    assert not (OUT / "old").exists()


def test_an_unchanged_file_is_not_rewritten(folder):
    publish({"a.html": "a", "b.html": "b"})
    before = (OUT / "a.html").stat()
    publish({"a.html": "a", "b.html": "c"})
    assert (OUT / "a.html").stat().st_ino == before.st_ino


@pytest.mark.parametrize("content", ["same", "changed"])
def test_a_name_that_changes_only_in_case_gets_its_new_spelling(folder, content):
    publish({"Paper.pdf": "same", "Files/a.pdf": "same", "kept/A.pdf": "same", "kept/b.pdf": "same"})
    renamed = {"paper.pdf": content, "files/a.pdf": content, "kept/a.pdf": content, "kept/b.pdf": content}
    publish(renamed)
    assert {name: data.decode() for name, data in snapshot(OUT).items() if name != MANIFEST} == renamed


def test_a_foreign_file_is_replaced_only_on_request(folder):
    write_files({"index.html": "mine"}, OUT)
    with pytest.raises(ConfigError, match="--overwrite"):
        publish({"a.html": "a", "index.html": "new"})
    assert snapshot(OUT) == {"index.html": b"mine"}
    publish({"index.html": "new"}, overwrite=True)
    assert (OUT / "index.html").read_text() == "new"


@pytest.mark.parametrize("name", ["../x", "a/../../x", "/x", "C:/x", "a\\..\\x", ".git/config", "link/x"])
def test_a_name_that_leads_outside_fails_the_build_and_leaves_the_site(folder, symlink, name):
    publish({"index.html": "old"})
    if name.startswith("link"):
        (folder / "elsewhere").mkdir()
        symlink(OUT / "link", folder / "elsewhere")
    before = snapshot(folder)
    with pytest.raises(OutputError):
        publish({"index.html": "new", name: "x"})
    assert snapshot(folder) == before


@pytest.mark.parametrize("name", ["mine/x.html", "mine/deeper/x.html"])
def test_a_file_where_a_folder_belongs_fails_the_build_before_anything_moves(folder, name):
    publish({"index.html": "old"})
    write_files({"mine": "x"}, OUT)
    before = snapshot(OUT)
    with pytest.raises(OutputError, match="a file stands"):
        publish({"index.html": "new", "added/a.html": "a", name: "x"})
    assert snapshot(OUT) == before


def test_a_file_that_is_held_open_never_leaves_the_site_half_new(folder):
    publish({"a.html": "old", "z.pdf": "old"})
    with (OUT / "z.pdf").open("rb"):
        refusal = pytest.raises(OutputError, match=r"z\.pdf.*has this open") if os.name == "nt" else nullcontext()
        with refusal:
            publish({"a.html": "new", "z.pdf": "new"})
    assert (OUT / "a.html").read_bytes() == (OUT / "z.pdf").read_bytes() == (b"old" if os.name == "nt" else b"new")


def test_an_edited_manifest_cannot_delete_outside(folder):
    write_files({"precious": "x", f"out/{MANIFEST}": json.dumps({"files": ["../precious", str(folder / "precious")]})})
    publish({"index.html": "1"})
    assert Path("precious").exists()


@pytest.mark.skipif(sys.platform == "win32", reason="needs SIGKILL")
def test_a_killed_build_leaves_the_site_and_the_next_tidies_up(folder):
    publish({"index.html": "old"})
    script = (
        "import os, pathlib; from coinsgen.site.output import OutputFolder\n"
        "with OutputFolder(pathlib.Path('out')) as out: out.write_all({'index.html': str}); os.kill(os.getpid(), 9)"
    )
    assert subprocess.run([sys.executable, "-c", script]).returncode == -signal.SIGKILL
    assert (OUT / "index.html").read_text() == "old"
    publish({"index.html": "newer"})
    assert snapshot(OUT).keys() == {"index.html", MANIFEST}


@pytest.mark.parametrize("output", ["content", "content/site", "content/../content/a/b", "."])
def test_a_site_is_not_built_among_its_sources(cli, output):
    write_files({"site.yaml": "title: Ropes", "content/a.bib": "@book{a, title={Knots}}"})
    before = snapshot(Path())
    result = cli("build", "-o", output)
    assert result.exit_code == 2
    assert "bad-output" in result.stderr
    assert snapshot(Path()) == before


def test_a_site_may_stand_beside_a_lone_file_or_in_a_flat_project(cli):
    assert cli("build", "a.bib", "-o", ".", files={"a.bib": "@book{a, title={Knots}}"}).exit_code == 0
    files = {"flat/site.yaml": "content: .", "flat/a.bib": "@book{a, title={Knots}}"}
    assert cli("build", "-c", "flat/site.yaml", files=files).exit_code == 0
