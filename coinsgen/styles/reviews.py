"""Telling the title of a review from that of the work that it reviews."""

import re

from msgspec import structs

from coinsgen.model import Entry, RichText

#: Matches the start of a title that already says what is reviewed: "Review of Knots" or "[Book review] Knots".
_NAMES_ITS_SUBJECT = re.compile(r"\W*(?:(?:a |book )?review|rev\. of|rezension|compte rendu|reseña)\b", re.IGNORECASE)


def split_review(entry: Entry) -> tuple[Entry, RichText]:
    """Return the entry with only its own title, if it has one, and the title of the work that it reviews.

    Zotero has a field for the reviewed author and none for the reviewed title, so there that is the entry's title.
    The type alone proves nothing, since databases also call a survey article a review.
    """
    reviewed_title = entry.get_extra("reviewed-title")
    if not reviewed_title and not entry.names_with_role("reviewed-author"):
        return entry, RichText()
    if _NAMES_ITS_SUBJECT.match(entry.title.plain) and reviewed_title.casefold() in entry.title.plain.casefold():
        return entry, RichText()
    if reviewed_title and reviewed_title != entry.title.plain:
        return entry, RichText(reviewed_title)
    return structs.replace(entry, title=RichText()), entry.title
