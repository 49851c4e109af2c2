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
# Zotero's names for CSL's roles and types, where they differ.
ROLES = {"collection-editor": "seriesEditor", "container-author": "bookAuthor"}
TYPES = {
    "article-journal": "journalArticle",
    "chapter": "bookSection",
    "paper-conference": "conferencePaper",
    "article": "preprint",
}


def zotero_date(date):
    """Return a CSL date as Zotero writes it, such as "2020-05"."""
    if date.get("literal"):
        return date["literal"]
    parts = date.get("date-parts", [[]])[0]
    return "-".join(f"{int(part):02}" for part in parts)


def zotero_name(person):
    """Return the last and first name that Zotero should have for a CSL name."""
    last_name = person.get("literal") or f"{person.get('non-dropping-particle', '')} {person['family']}".strip()
    return last_name, person.get("given", "")


def is_intact(variable, value, item):
    """Return whether a Zotero item holds this value of a CSL variable, unchanged."""
    if variable == "type":
        return item["itemType"] == TYPES.get(value, value)
    if variable == "issued":
        return item.get("date") == zotero_date(value)
    if isinstance(value, list):
        role = ROLES.get(variable, variable)
        creators = [person for person in item["creators"] if person["creatorType"] == role]
        names = [(person["lastName"], person.get("firstName") or "") for person in creators]
        return names == [zotero_name(person) for person in value]
    return any(item.get(field) == value for field in FIELDS[variable].split())


def withheld_variables(cli, source):
    """Yield for each record the variables that a site does not publish as they are, such as a library's call number."""
    whole, public = (
        json.loads(cli("convert", source, "--to", "csl-json", *flag).stdout) for flag in ([], ["--public"])
    )
    for before, after in zip(whole, public, strict=True):
        yield {variable for variable in before if before[variable] != after.get(variable)}


def test_real_records_arrive_whole(corpus, cli, served, zotero):
    source = corpus / "other" / "zotero-200.json"
    cli("build", source, "--single-page", files={"site.yaml": "sort: file\ngroup: none"})
    translator, items = zotero(f"{served}/output/")
    records = json.loads(source.read_bytes())
    assert translator == "unAPI"
    assert len(items) == len(records)
    changes = Counter()
    field_count = 0
    intact_works = 0
    for record, item, withheld in zip(records, items, withheld_variables(cli, source), strict=True):
        variables = [variable for variable in record if variable != "id" and variable not in withheld]
        changed = [variable for variable in variables if not is_intact(variable, record[variable], item)]
        field_count += len(variables)
        changes.update(changed)
        if not changed:
            intact_works += 1
    intact_fields = field_count - changes.total()
    print(f"{intact_fields} of {field_count} fields and {intact_works} works arrive intact; changed: {dict(changes)}")
    assert changes.total() <= field_count * 0.03


def test_a_works_page_gives_editors_markup_tags_and_the_pdf(cli, served, zotero):
    bibtex = r"""@incollection{a, title={C++ \& {\em Vibrio} ]]>}, author={{Moss Group} and Ivo van Tarn},
      editor={Ada Venn}, booktitle={Ropes}, keywords={sea}, pdf={a.pdf}, doi={10.5555/a+b}, year=2020}"""
    files = {"content/a.bib": bibtex, "content/a.pdf": "%PDF", "site.yaml": f"url: {served}/output/"}
    cli("build", files=files)
    translator, (item,) = zotero(f"{served}/output/works/a.html")
    assert translator == "unAPI"
    assert item["title"] == "C++ & <i>Vibrio</i> ]]>"
    assert item["DOI"] == "10.5555/a+b"
    people = [(person["creatorType"], person["lastName"]) for person in item["creators"]]
    assert people == [("author", "Moss Group"), ("author", "van Tarn"), ("editor", "Venn")]
    assert item["tags"][0]["tag"] == "sea"
    assert item["attachments"][0]["url"] == f"{served}/output/a.pdf"


def test_during_a_search_zotero_offers_what_is_shown(cli, served, page, zotero):
    bibtex = "@book{a, title={Tides}, author={A Venn}} @book{b, title={Ropes}, author={A Venn}}"
    cli("build", "a.bib", files={"a.bib": bibtex})
    page.goto(f"{served}/output/?q=ropes")
    page.wait_for_selector("#results .Z3988", state="attached")
    _, items = zotero()
    assert [item["title"] for item in items] == ["Ropes"]
