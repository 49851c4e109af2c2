"""A stand-in for OpenAlex, with its cursors and its daily budget."""

from tests.support.services import Reply


def openalex_work(number, *, doi=True, authors=("Mara Quill",), **fields):
    """Return a journal article as OpenAlex describes it."""
    return {
        "id": f"https://openalex.org/W{number}",
        "doi": f"https://doi.org/10.5555/w{number}" if doi else None,
        "title": f"Listed work {number}",
        "type": "article",
        "publication_date": "2020-01-01",
        "authorships": [{"raw_author_name": name, "author": {"id": None}} for name in authors],
        "cited_by_count": number,
        **fields,
    }


class ReplayingOpenAlex:
    """An answer for the /openalex/works route. Each page takes one from `budget`."""

    def __init__(self, works, budget=1000):
        self.works = list(works)
        self.budget = budget

    def __call__(self, request):
        if self.budget == 0:
            return Reply({"error": "Rate limit exceeded"}, 429, {"X-RateLimit-Remaining": 0, "Retry-After": 40_000})
        cursor = request.query["cursor"][0]
        if cursor != "*" and not cursor.startswith("at+"):
            return Reply({"error": "Invalid cursor"}, 400)
        self.budget -= 1
        start = int(cursor.removeprefix("at+").replace("*", "0"))
        end = start + int(request.query["per_page"][0])
        meta = {"count": len(self.works), "next_cursor": f"at+{end}" if end < len(self.works) else None}
        return Reply({"meta": meta, "results": self.works[start:end]}, headers={"X-RateLimit-Remaining": self.budget})
