"""The workflows that `init --ci` writes, and the hooks for pre-commit."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from coinsgen.formats.registry import SOURCE_SUFFIXES
from tests.support.command import REPOSITORY, validate_schema

GITHUB_SYNC = ".github/workflows/sync-publications.yml"
# Stands in for GitHub's program: it records what it is asked, and lists a pull request once one is made.
GH = """#!/bin/sh
case "$2" in
  list) cat "$RUNNER_TEMP/open" 2>/dev/null ;;
  *) echo 7 > "$RUNNER_TEMP/open"; echo "$2" >> "$RUNNER_TEMP/calls" ;;
esac
"""


@pytest.mark.parametrize(
    ("service", "schema", "files"),
    [
        ("github", "github-workflows", [".github/workflows/publications.yml", GITHUB_SYNC]),
        ("gitlab", "gitlab-ci", [".gitlab-ci.yml", ".gitlab/sync-publications.yml"]),
    ],
)
def test_workflows_meet_their_published_schemas(cli, service, schema, files):
    cli("init")
    assert cli("init", "--ci", service, "--sync").exit_code == 0
    result = validate_schema("--builtin-schema", f"vendor.{schema}", *files)
    assert result.returncode == 0, result.stdout
    commands = re.findall(r"- (?:run: )?coinsgen (.*)", Path(files[0]).read_text("utf-8"))
    assert {cli(*command.split()).exit_code for command in commands} == {0}


def test_the_weekly_sync_can_be_added_later(cli):
    cli("init", "--ci", "github")
    assert not Path(GITHUB_SYNC).exists()
    assert cli("init", "--sync").exit_code == 2
    assert cli("init", "--ci", "github", "--sync").exit_code == 0
    assert Path(GITHUB_SYNC).exists()


@pytest.mark.skipif(sys.platform == "win32", reason="the workflow runs on Linux")
def test_the_weekly_sync_keeps_one_pull_request_and_none_without_changes(cli, folder):
    cli("init", "site", "--ci", "github", "--sync", files={"bin/gh": GH})
    (folder / "bin/gh").chmod(0o755)
    environment = os.environ | {"PATH": f"{folder}/bin:{os.environ['PATH']}", "RUNNER_TEMP": str(folder)}

    def shell(script):
        done = subprocess.run(["bash", "-ec", script], cwd="site", env=environment, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return done.stdout

    propose = yaml.safe_load(Path("site", GITHUB_SYNC).read_bytes())["jobs"]["sync"]["steps"][-1]["run"]
    shell("git init -q --bare ../origin; git init -qb main; git remote add origin ../origin; git add --all")
    shell("git -c user.name=A -c user.email=a@example.org commit -qm Start")
    shell(propose)
    assert not Path("calls").exists()
    for week in ("first", "second"):
        shell(f"git switch -q main; echo {week} > fetched.json; {propose}")
    assert Path("calls").read_text().split() == ["create", "edit"]
    assert shell("git -C ../origin show sync-publications:fetched.json") == "second\n"
    assert shell("git -C ../origin branch").split() == ["sync-publications"]


def test_the_pre_commit_hook_runs_for_every_kind_of_source():
    check, *_ = yaml.safe_load((REPOSITORY / ".pre-commit-hooks.yaml").read_bytes())
    assert [suffix for suffix in SOURCE_SUFFIXES if not re.search(check["files"], f"works{suffix}")] == []
