"""The exports of reference managers and databases in the corpus."""

import re

import coinsgen


def test_real_exports_are_read_whole(corpus):
    starts = {
        ".ris": r"^ER  -",
        ".nbib": r"^PMID-",
        ".json": r'^ {2,4}"id":',
        ".csv": r"\n(?=.)",
        ".yml": r"^(?:- (?:title|key|\{name)|  - name|[\w-]+:\s*\n +(?!- ))",
    }
    for path in sorted((corpus / "other").iterdir()):
        works = coinsgen.read(path)
        assert len(works) == len(re.findall(starts[path.suffix], path.read_text("utf-8"), re.MULTILINE)), path
        assert all(work.title for work in works), path
