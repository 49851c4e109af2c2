import pytest

from coinsgen.model.identifiers import Identifier
from coinsgen.services.http import ServiceError
from tests.support.services import Reply, crossref_item, crossref_knowing, fetch_entry, fetch_records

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


def reply_with(field, text):
    return REPLY.replace("</entry>", f'<a:{field} xmlns:a="http://arxiv.org/schemas/atom">{text}</a:{field}></entry>')


@pytest.mark.parametrize(
    "reference",
    [
        "J. Brine 4 (2022) 10-19",
        "J. Brine 4, 10-19 (2022)",
        "J. Brine 4:10-19,2022",
        "J. Brine 4 (2022) no.2, 10-19",
        "J. Brine, vol. 4, no. 2, pp. 10-19, 2022",
    ],
)
def test_a_journal_reference_makes_an_article(services, stage, reference):
    stage.on("/arxiv", reply_with("journal_ref", reference))
    entry = fetch_entry(services.clients["arxiv"], "2101.00001")
    assert (entry.type, entry.container_title.plain, entry.publisher) == ("article-journal", "J. Brine", "")
    assert (entry.volume, entry.pages, entry.issued.iso) == ("4", "10-19", "2022")


@pytest.mark.parametrize("reference", ["The 3rd Knot Workshop, Tarnmouth", "KNOT 2020 (2020)"])
def test_an_unclear_reference_is_kept_as_a_note(services, stage, reference):
    stage.on("/arxiv", reply_with("journal_ref", reference))
    entry = fetch_entry(services.clients["arxiv"], "2101.00001")
    assert (entry.type, entry.note.plain) == ("article", reference)


def test_a_doi_leads_to_the_published_paper_unless_it_is_another_work(services, stage):
    stage.on("/arxiv", reply_with("doi", "10.5555/A 10.5555/erratum"))
    other = crossref_item("10.5555/a", "Ropes", author=[{"family": "Tarn"}])
    stage.on("/crossref", crossref_knowing(crossref_item("10.5555/a")), crossref_knowing(other), Reply(status=500))
    published, mistaken, failed = (next(services.look_up([Identifier("arxiv", "2101.00001")])) for _ in range(3))
    assert (published.entry.container_title.plain, published.entry.arxiv) == ("J. Sea", "2101.00001")
    assert (mistaken.entry.type, mistaken.entry.doi) == ("article", "")
    assert "Crossref answered with status 500" in str(failed.error)


def test_a_refused_id_fails_alone(services, stage):
    stage.on("/arxiv", Reply(ERROR.replace("bad id", "incorrect id format for x/0000001"), 400), REPLY)
    refused, sound = services.look_up([Identifier("arxiv", "x/0000001"), Identifier("arxiv", "2101.00001")])
    assert "incorrect id format" in str(refused.error)
    assert sound.entry.arxiv == "2101.00001"
