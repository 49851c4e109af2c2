"""Where the files of the first release lie. README.md describes them."""

from pathlib import Path

V1 = Path(__file__).parent / "v1"
PROJECT = V1 / "project"
DEFAULT_THEME = V1 / "default-theme"
