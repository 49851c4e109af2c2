"""Builds the sdist and the wheel, installs one without extras, and uses it far from the checkout.

    python .ci/release_check.py [wheel|sdist|git]

"git" installs the last commit from the checkout's own git URL.
"""

import argparse
import os
import subprocess
import sys
import tarfile
import tempfile
import venv
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
# Each folder of the checkout that the wheel must hold, with its place there.
PACKAGED = {"coinsgen": "coinsgen", "themes/default": "coinsgen/themes/default"}
NOT_SOURCE = {"node_modules", "output", "__pycache__", ".venv", ".hypothesis"}
LOCALES = {
    "UTF-8": {"PYTHONUTF8": "1"},
    "ASCII": {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"},
}

BIBLIOGRAPHY = """@article{levane2020, author = {Lévane, Inès and Quill, Mara}, title = {Tides of the Århus Bight},
  journal = {Journal of Brine}, volume = 4, number = 2, pages = {10--19}, year = 2020, pdf = {Gezeiten-ü.pdf}}
"""
PAGE = """<!doctype html><meta charset="utf-8"><title>Bücher 書</title><h1>Publications</h1>
<ul><li>Lévane, I., &amp; Quill, M. (2020). Tides of the Århus Bight. <i>Journal of Brine</i>, 4(2), 10–19.</ul>
"""
TITLE_IN_SPAN = "rft.atitle=Tides%20of%20the%20%C3%85rhus%20Bight"


def require(condition: object, complaint: str) -> None:
    """Stop the check with this complaint unless the condition holds."""
    if not condition:
        sys.exit(f"release check: {complaint}")


def run(*command: str | Path, folder: Path, variables: dict[str, str] | None = None, status: int = 0) -> str:
    """Run a command without our own environment variables, require its exit status, and return its output."""
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "COINSGEN"))}
    result = subprocess.run(command, cwd=folder, env=environment | (variables or {}), capture_output=True)
    output = (result.stdout + result.stderr).decode("utf-8", "replace")
    went_as_expected = result.returncode == status and "Traceback" not in output
    require(went_as_expected, f"`{' '.join(map(str, command))}` exited with {result.returncode}:\n{output}")
    return output


def check_contents(wheel: Path, sdist: Path) -> None:
    """Require that the wheel has every file of the package and the theme, and the sdist nothing generated."""
    wanted = set()
    for source, target in PACKAGED.items():
        for path in (ROOT / source).rglob("*"):
            if path.is_file() and "__pycache__" not in path.parts:
                wanted.add(f"{target}/{path.relative_to(ROOT / source).as_posix()}")
    with zipfile.ZipFile(wheel) as archive:
        missing = wanted - set(archive.namelist())
    require(not missing, f"the wheel lacks {sorted(missing)}")
    with tarfile.open(sdist) as archive:
        stray = [name for name in archive.getnames() if NOT_SOURCE & set(name.split("/"))]
    require(not stray, f"the sdist holds {stray[:10]}")


def try_commands(program: Path, folder: Path, locale: dict[str, str]) -> None:
    """Use the installed program as a new user would, on files whose names are not ASCII."""
    project = folder / "Bücher 書"

    def coinsgen(*arguments: str, status: int = 0) -> str:
        variables = locale | {"PYTHONWARNDEFAULTENCODING": "1"}
        output = run(program, *arguments, folder=project, variables=variables, status=status)
        warnings = [line for line in output.splitlines() if "EncodingWarning" in line]
        our_warnings = [line for line in warnings if f"{os.sep}coinsgen{os.sep}" in line]
        require(not our_warnings, f"text is read or written without an encoding: {our_warnings}")
        return output

    (project / "content").mkdir(parents=True)
    files = {
        "../Aufsätze.bib": BIBLIOGRAPHY,
        "Seite-é.html": PAGE,
        "content/Über.md": "# Über uns\n\nSee [@levane2020].\n",
        "content/Gezeiten-ü.pdf": "%PDF",
    }
    for name, text in files.items():
        (project / name).write_text(text, "utf-8")

    # Before there is a project, whose sources would be matched: this needs the parser's model.
    require(TITLE_IN_SPAN in coinsgen("annotate", "Seite-é.html"), "annotate parsed no reference")
    coinsgen("annotate", "Seite-é.html", "--bib", "../Aufsätze.bib", "--in-place", "--report", "Bericht-ü.html")
    require(TITLE_IN_SPAN in (project / "Seite-é.html").read_text("utf-8"), "annotate matched no reference")

    coinsgen("init", "--from", "../Aufsätze.bib", "--ci", "github")
    coinsgen("check", "--strict")
    coinsgen("build", "--strict")
    require(TITLE_IN_SPAN in (project / "output/index.html").read_text("utf-8"), "the site has no span")
    for name in ("Über.html", "Gezeiten-ü.pdf", "static/style.css"):
        require((project / "output" / name).is_file(), f"the site lacks {name}")
    coinsgen("build", "--strict")  # this one reads the first's manifest
    coinsgen("check", "--strict", "output", "Seite-é.html")
    require("[desk]" in coinsgen("desk", "serve", "--port", "0", status=2), "the desk does not name its extra")


def main() -> None:
    """Build the distributions, install the chosen one, and try it in each locale."""
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("origin", nargs="?", choices=("wheel", "sdist", "git"), default="wheel")
    origin = parser.parse_args().origin
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        run(sys.executable, "-m", "build", "--outdir", folder, ROOT, folder=folder)
        (wheel,) = folder.glob("*.whl")
        (sdist,) = folder.glob("*.tar.gz")
        check_contents(wheel, sdist)
        venv.create(folder / "venv", with_pip=True)
        programs = folder / "venv" / ("Scripts" if os.name == "nt" else "bin")
        source = {"wheel": wheel, "sdist": sdist, "git": f"git+{ROOT.as_uri()}"}[origin]
        run(programs / "python", "-m", "pip", "install", source, folder=folder)
        for label, locale in LOCALES.items():
            try_commands(programs / "coinsgen", folder / label, locale)
            print(f"release check: installed from the {origin}, it works in the {label} locale")


if __name__ == "__main__":
    main()
