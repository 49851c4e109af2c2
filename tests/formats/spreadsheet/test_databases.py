"""One article, in the columns and habits of each database. Whatever must stay private holds the word "secret"."""

import csv
import io

import pytest

from tests.support.reading import codes, one, read

EXPORTS = {
    "scopus": """Authors=Quill M.; Venn O.|Author full names=Quill, Mara (1); Venn, Otto (2)|Author(s) ID=secret
        |Title=Rope
        |Year=2020|Source title=Knots|Volume=4|Issue=2|Page start=10|Page end=19|Cited by=secret|DOI=10.5555/a
        |Link=https://example.org/secret|Affiliations=secret|References=secret|Funding Details=secret
        |Document Type=Short survey|Source=secret|EID=2-s2.0-secret""",
    "web-of-science": """Publication Type=J|Authors=Quill, M; Venn, O|Group Authors=secret|Article Title=Rope
        |Source Title=Knots|Document Type=Review|Addresses=secret|Cited References=secret|Publication Year=2020|Volume=4
        |Issue=2|Supplement=secret|Start Page=10|End Page=19|DOI=10.5555/a|UT (Unique WOS ID)=secret""",
    "dimensions": """Rank=secret|Publication ID=secret|DOI=10.5555/a|Title=Rope|Source title/Anthology title=Knots
        |Publication date=2019-12-30|PubYear=2020|Volume=4|Issue=2|Pagination=10-19|Publication Type=Article
        |Document Type=Research Article|Authors=Quill, Mara; Venn, Otto|Corresponding Authors=secret
        |Dimensions URL=https://example.org/secret""",
    "lens": """Lens ID=secret|Title=Rope|Date Published=2020-01-01|Publication Year=2020
        |Publication Type=journal article
        |Source Title=Knots|Source Country=secret|Author/s=Mara Quill; Otto Venn|Volume=4|Issue Number=2|Start Page=10
        |End Page=19|Funding=secret|DOI=10.5555/a|References=secret|Citing Works Count=secret""",
    "embase": """Title=Rope|Author Names=Quill M., Venn O.|Author Addresses=secret|Correspondence Address=secret
        |Source=Knots (2020) 4:2 (10-19). Date of Publication: 2020|Source title=Knots|Publication Year=2020|Volume=4
        |Issue=2|First Page=10|Last Page=19|Date of Publication=2020|Publication Type=Article in Press
        |Embase Accession ID=secret|DOI=10.5555/a|Embase Link=https://example.org/secret|Copyright=secret""",
    "openalex": """id=https://openalex.org/secret|doi=https://doi.org/10.5555/a|title=Rope|display_name=Rope
        |publication_year=2020|publication_date=2020-01-01|type=article|cited_by_count=secret
        |primary_location.source.display_name=Knots|primary_location.source.type=journal|biblio.volume=4|biblio.issue=2
        |biblio.first_page=10|biblio.last_page=19|authorships.author.display_name=Mara Quill¦Otto Venn
        |authorships.raw_affiliation_strings=secret|referenced_works=secret""",
    "springer": """Item Title=Rope|Publication Title=Knots|Book Series Title=|Journal Volume=4|Journal Issue=2
        |Item DOI=10.5555/a|Authors=Mara QuillOtto Venn|Publication Year=2020|Content Type=Article|Pages=10-19""",
    "ieee": """Document Title=Rope|Authors=M. Quill; O. Venn|Author Affiliations=secret|Publication Title=Knots
        |Date Added To Xplore=secret|Publication Year=2020|Volume=4|Issue=2|Start Page=10|End Page=19|DOI=10.5555/a
        |PDF Link=https://example.org/secret|IEEE Terms=secret|License=secret|Document Identifier=IEEE Journals""",
    "proquest": """Title=Rope|StoreId=secret|ArticleType=Scholarly Journals|Authors=Quill, Mara;Venn, Otto
        |digitalObjectIdentifier=10.5555/a|documentType=Feature|issue=2|pages=10-19|pubdate=2020|pubtitle=Knots
        |year=2020|startPage=10|volume=4|DocumentURL=https://example.org/secret|FindACopy=secret""",
    "ebsco": """longDBName=secret|an=secret|title=Rope.|publicationDate=20200101|contributors=Quill, Mara ; Venn, Otto
        |docTypes=Article|pubTypes=Academic Journal|source=Knots|pageEnd=19|pageStart=10|volume=4|issue=2|doi=10.5555/a
        |notes=secret|plink=https://example.org/secret""",
    "publish-or-perish": """Cites=secret|Authors=M Quill, O Venn|Title=Rope|Year=2020|Source=Knots
        |CitesURL=https://example.org/secret|GSRank=1|Type=PDF|DOI=10.5555/a|Volume=4|Issue=2|StartPage=10|EndPage=19
        |Abstract=… secret …""",
    "google-scholar": """Authors=Quill, Mara; Venn, Otto; |Title=Rope|Publication=Knots|Volume=4|Number=2|Pages=10-19
        |Year=2020|Publisher=Fen|DOI=10.5555/a""",
    "pure": """Organisations > Organisational unit-0=secret|ID-1=secret
        |Title of the contribution in original language-2=Rope|Current publication status > Date-3=2020
        |Type-4=Contribution to journal - Review article|Contributors-5=Quill, M., Venn, O.|Journal > Journal-6=Knots
        |Volume-7=4|Issue number-8=2|Pages (from-to)-9=10-19
        |Electronic version(s) of this work > DOI (Digital Object Identifier)-10=10.5555/a""",
}


def export(name, **changes):
    """Return an export as CSV. Each change gives a cell by its heading, with "_" for a space."""
    cells = dict(cell.rstrip("\n ").replace("¦", "|").split("=", 1) for cell in EXPORTS[name].split("|"))
    cells |= {heading.replace("_", " "): cell for heading, cell in changes.items()}
    text = io.StringIO()
    csv.writer(text).writerows([cells.keys(), cells.values()])
    return text.getvalue()


@pytest.mark.parametrize("name", EXPORTS)
def test_each_export_is_read_quietly(name):
    (entry,), diagnostics = read(export(name), "csv")
    assert entry.type == "article-journal"
    assert entry.title.plain == "Rope"
    assert [author.family for author in entry.authors] == ["Quill", "Venn"]
    assert entry.container_title.plain == "Knots"
    assert entry.issued.iso == "2020"
    assert entry.volume == "4"
    assert entry.issue == "2"
    assert entry.pages == "10-19"
    assert entry.doi == "10.5555/a"
    assert diagnostics == []


@pytest.mark.parametrize("name", EXPORTS)
def test_housekeeping_is_not_published(cli, name):
    result = cli("convert", "a.csv", "--to", "yaml", "--public", files={"a.csv": export(name)})
    assert "Rope" in result.stdout
    assert "secret" not in result.stdout


def test_housekeeping_is_kept_under_a_private_name():
    assert ("export-affiliations", "secret") in one(export("scopus"), "csv").extra


@pytest.mark.parametrize("heading", ["Author(s) ID", "Cited by", "Link", "EID"])
def test_a_private_column_can_be_mapped_by_its_heading(cli, heading):
    files = {"site.yaml": f"fields: {{{heading}: note}}", "a.csv": export("scopus")}
    assert "secret" in cli("convert", "a.csv", "--to", "yaml", "--public", files=files).stdout


def test_a_known_field_that_is_added_to_an_export_is_read():
    assert one(export("scopus", Tags="hemp"), "csv").tags == ("hemp",)


def test_a_column_of_a_list_kept_by_hand_keeps_its_name():
    (entry,), diagnostics = read("Title,Funding,Shelf\nRope,Fen Trust,4", "csv")
    assert dict(entry.extra) == {"funding": "Fen Trust", "shelf": "4"}
    assert codes(diagnostics) == ["unknown-field"]


@pytest.mark.parametrize(
    ("name", "changes", "entry_type"),
    [
        ("ieee", {"Document_Identifier": "IEEE Conferences"}, "paper-conference"),
        ("dimensions", {"Publication_Type": "Proceeding"}, "paper-conference"),
        ("dimensions", {"Publication_Type": "Edited Book"}, "book"),
        ("lens", {"Publication_Type": "conference proceedings article"}, "paper-conference"),
        ("openalex", {"primary_location.source.type": "x", "type": "book-chapter"}, "chapter"),
        ("springer", {"Content_Type": "Reference work entry"}, "entry-encyclopedia"),
        ("proquest", {"documentType": "Dissertation/Thesis"}, "thesis"),
    ],
)
def test_the_types_of_databases(name, changes, entry_type):
    assert one(export(name, **changes), "csv").type == entry_type


@pytest.mark.parametrize(
    ("authors", "surnames", "warnings"),
    [
        ("Mara J. McQuillÉmile van VennIvo DeTarn", ["McQuill", "Venn", "DeTarn"], []),
        ("Wei DuJun Li", ["Du", "Li"], []),
        ("Mara QuillYoungJae Tarn", ["Quill", "Tarn"], ["joined-names"]),
    ],
)
def test_authors_that_springer_runs_together(authors, surnames, warnings):
    (entry,), diagnostics = read(export("springer", Authors=authors), "csv")
    assert [author.family for author in entry.authors] == surnames
    assert codes(diagnostics) == warnings


def test_authors_that_google_scholar_cuts_short():
    entry = one(export("publish-or-perish", Authors="MJ Quill, O Venn, ..."), "csv")
    assert [author.inverted for author in entry.authors] == ["Quill, M. J.", "Venn, O."]
    assert entry.more_authors


def test_embase_with_a_row_for_each_field():
    work = '"TITLE","{}"\n"AUTHOR NAMES","Quill M.","Venn O."\n"SOURCE","Knots (2020) 4:2 (10-19). Date"\n\n'
    (first, second), diagnostics = read(work.format("Rope") + work.format("Salt"), "csv")
    assert [author.family for author in first.authors] == ["Quill", "Venn"]
    assert first.pages == "10-19"
    assert second.title.plain == "Salt"
    assert diagnostics == []
