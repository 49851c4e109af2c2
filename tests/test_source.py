"""Rules for the package's source that no linter checks."""

import ast
import re
from collections import Counter

from tests.support.command import REPOSITORY

MODULES = {path: path.read_text("utf-8") for path in (REPOSITORY / "coinsgen").rglob("*.py")}
# A group that is followed by "*+", "++", "?+" or "{1,4}+". In an f-string the braces are doubled.
POSSESSIVE_GROUP = re.compile(r"(?<!\\)\)(?:[*+?]|\{+[\d,]+\}+)\+")


def test_no_two_classes_share_a_name():
    nodes = (node for text in MODULES.values() for node in ast.parse(text).body)
    names = Counter(node.name for node in nodes if isinstance(node, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1] == []


def test_no_pattern_has_a_possessive_group_which_early_pythons_match_wrongly():
    assert [path.name for path, text in MODULES.items() if POSSESSIVE_GROUP.search(text)] == []
