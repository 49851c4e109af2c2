"""The whole record, through Zotero's unAPI and RDF translators."""

import json
from collections import Counter

# The fields in which Zotero's translators may deliver each CSL variable.
FIELDS = {
    "title": "title",
    "title-short": "shortTitle",
    "abstract": "abstractNote",
    "container-title": "publicationTitle bookTitle proceedingsTitle",
    "journalAbbreviation": "journalAbbreviation",
    "collection-title": "series seriesTitle",
    "collection-number": "seriesNumber",
    "event-title": "conferenceName",
    "event-place": "place",
    "publisher-place": "place",
    "publisher": "publisher institution university repository",
    "genre": "type thesisType reportType genre",
    "number": "number reportNumber archiveID",
    "page": "pages",
    "number-of-pages": "numPages",
    "number-of-volumes": "numberOfVolumes",
    "URL": "url",
    "note": "extra",
    "license": "rights",
    "call-number": "callNumber",
    "archive_location": "archiveLocation",
    **{name: name for name in ("volume", "issue", "edition", "DOI", "ISBN", "ISSN", "language", "archive")},
}
ROLES = {"collection-editor": "seriesEditor", "container-author": "bookAuthor"}
TYPES = {
    "article-journal": "journalArticle",
    "chapter": "bookSection",
    "paper-conference": "conferencePaper",
    "article": "preprint",
}


def arrived(name, value, item):
    if name == "type":
        return item["itemType"] == TYPES.get(value, value)
    if name == "issued":
        parts = value.get("date-parts", [[]])[0]
        return item.get("date") == (value.get("literal") or "-".join(f"{int(part):02}" for part in parts))
    if isinstance(value, list):
        people = [person for person in item["creators"] if person["creatorType"] == ROLES.get(name, name)]
        expected = [
            (
                person.get("literal") or f"{person.get('non-dropping-particle', '')} {person['family']}".strip(),
                person.get("given", ""),
            )
            for person in value
        ]
        return [(person["lastName"], person.get("firstName") or "") for person in people] == expected
    return any(item.get(field) == value for field in FIELDS[name].split())


def test_real_records_arrive_whole(corpus, cli, served, zotero):
    source = corpus / "other" / "zotero-200.json"
    cli("build", source, "--single-page", files={"site.yaml": "sort: file\ngroup: none"})
    translator, items = zotero(f"{served}/output/")
    records = json.loads(source.read_bytes())
    assert (translator, len(items)) == ("unAPI", len(records))
    checks = [
        [(name, arrived(name, value, item)) for name, value in record.items() if name != "id"]
        for record, item in zip(records, items, strict=True)
    ]
    missed = Counter(name for work in checks for name, is_intact in work if not is_intact)
    total, whole = sum(map(len, checks)), sum(all(is_intact for _, is_intact in work) for work in checks)
    print(f"{total - missed.total()} of {total} fields and {whole} works arrive intact; changed: {dict(missed)}")
    assert missed.total() <= total * 0.03


def test_a_works_page_gives_editors_markup_tags_and_the_pdf(cli, served, zotero):
    bibtex = r"""@incollection{a, title={C++ \& {\em Vibrio} ]]>}, author={{Moss Group} and Ivo van Tarn},
      editor={Ada Venn}, booktitle={Ropes}, keywords={sea}, pdf={a.pdf}, doi={10.5555/a+b}, year=2020}"""
    files = {"content/a.bib": bibtex, "content/a.pdf": "%PDF", "site.yaml": f"url: {served}/output/"}
    cli("build", files=files)
    translator, (item,) = zotero(f"{served}/output/works/a.html")
    assert (translator, item["title"], item["DOI"]) == ("unAPI", "C++ & <i>Vibrio</i> ]]>", "10.5555/a+b")
    people = [(person["creatorType"], person["lastName"]) for person in item["creators"]]
    assert people == [("author", "Moss Group"), ("author", "van Tarn"), ("editor", "Venn")]
    assert (item["tags"][0]["tag"], item["attachments"][0]["url"]) == ("sea", f"{served}/output/a.pdf")


def test_during_a_search_zotero_offers_what_is_shown(cli, served, page, zotero):
    cli(
        "build",
        "a.bib",
        files={"a.bib": "@book{a, title={Tides}, author={A Venn}} @book{b, title={Ropes}, author={A Venn}}"},
    )
    page.goto(f"{served}/output/?q=ropes")
    page.wait_for_selector("#results .Z3988", state="attached")
    assert [item["title"] for item in zotero()[1]] == ["Ropes"]
