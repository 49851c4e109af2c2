import pytest

from coinsgen.services.http import ServiceError
from tests.support.services import fetch_entry, fetch_records

REPLY = """<?xml version="1.0" encoding="UTF-8"?>
<feed xmlns="http://www.w3.org/2005/Atom">
  <entry>
    <id>http://arxiv.org/abs/2101.00001v2</id>
    <updated>2021-06-01T08:00:00Z</updated>
    <published>2021-01-04T08:00:00Z</published>
    <title>Tides of the
      northern sea</title>
    <summary>  They rise and fall.
    </summary>
    <author><name>Mara Quill</name></author>
    <author><name>Ada Venn</name></author>
  </entry>
</feed>"""
ERROR = """<feed xmlns="http://www.w3.org/2005/Atom">
  <entry><id>http://arxiv.org/api/errors#bad_id</id><title>Error</title><summary>bad id</summary></entry>
</feed>"""


def test_a_preprint(services, stage):
    stage.on("/arxiv/query", REPLY)
    entry = fetch_entry(services.clients["arxiv"], "2101.00001")
    assert entry.type == "article"
    assert entry.title.plain == "Tides of the northern sea"
    assert [name.inverted for name in entry.authors] == ["Quill, Mara", "Venn, Ada"]
    assert entry.issued.iso == "2021-01-04"
    assert entry.arxiv == "2101.00001"
    assert entry.abstract.plain == "They rise and fall."
    assert stage.requests[0].query == {"id_list": ["2101.00001"], "max_results": ["1"]}


def test_an_error_in_the_feed_is_not_a_preprint(services, stage):
    stage.on("/arxiv/query", ERROR)
    with pytest.raises(ServiceError, match="reports an error: bad id"):
        fetch_records(services.clients["arxiv"], "abc")
