import pytest

from coinsgen.bibliography.collation import collation


@pytest.fixture
def order(build):
    """Gives the positions of books with these fields, in the order in which the main list shows them."""

    def run(fields, settings):
        bibtex = "".join(f"@book{{k{number}, {text}, year=2020}}\n" for number, text in enumerate(fields))
        page = build(bibtex, f"group: none\nmerge_duplicates: false\n{settings}")()
        return [int(item["id"].removeprefix("work-k")) for item in page.select("#listing .work")]

    return run


def by(*authors):
    return [f"author={{{author}}}, title={{Knots}}" for author in authors]


PARTICLES = by("van Inwa, Pia", "al-Hakim, Sam", "Brown, Al", "Mard, Jo")


@pytest.mark.parametrize("style", ["web", "apa", "mla", "ieee", "vancouver"])
def test_a_particle_that_is_shown_first_counts(order, style):
    assert order(PARTICLES, f"sort: author\nstyle: {style}") == [1, 2, 3, 0]


def test_chicago_files_a_name_after_its_particle(order):
    assert order(PARTICLES, "sort: author\nstyle: chicago") == [2, 1, 0, 3]


def test_chicago_has_headings_as_it_files_them(build):
    bibtex = "".join(f"@book{{k{number}, {text}}}" for number, text in enumerate(PARTICLES))
    page = build(bibtex, "group: author\nstyle: chicago")()
    surnames = [heading.text.strip().partition(",")[0] for heading in page.select("#listing h2")]
    assert surnames == ["Brown", "Hakim", "Inwa", "Mard"]


def test_swedish_names(order):
    names = by("Åkesson, Bo", "ʿAbduh, Mo", "Zuth, Jo", "Singh Sid, Al", "Singh, Yu")
    assert order(names, "sort: author\nlanguage: sv") == [1, 4, 3, 2, 0]


def test_one_author_precedes_the_same_with_others(order):
    assert order(by("Tarn, Ivo R.", "Tarn, Ivo and Venn, Una", "Tarn, Ivo"), "sort: author") == [2, 1, 0]


def test_apa_goes_letter_by_letter(order):
    assert order(by("de Onís, Jo", "Devlin, Al", "Denzin, Bo"), "sort: author\nstyle: apa") == [2, 0, 1]


def test_a_work_without_authors_is_filed_under_its_first_significant_word(order):
    assert order([*by("Mard, Jo"), "title={The knot}"], "sort: author\nstyle: apa") == [1, 0]


@pytest.mark.parametrize(
    ("fields", "key"),
    [
        ("author={Zuth, Jo}, title={Z}, sortname={Abel, Jo}", "author"),
        ("author={{The Alder Trust}}, title={Z}, sortname={{Alder Trust}}", "author"),
        ("author={Zuth, Jo}, title={Z}, sortkey={a}", "author"),
        ("title={Z}, sorttitle={A}", "author"),
        ("author={Zuth, Jo}, title={Z}, sorttitle={A}", "title"),
    ],
)
def test_biblatex_says_where_a_work_goes(order, fields, key):
    assert order([*by("Mard, Jo"), fields], f"sort: {key}") == [1, 0]


@pytest.mark.parametrize(("field", "key"), [("title", "title"), ("journal", "venue")])
def test_titles_and_venues_follow_the_language(order, field, key):
    texts = [f"{field}={{{text}}}, note={{x}}" for text in ("Öl", "Zink", "¿Pil?")]
    assert order(texts, f"sort: {key}\nlanguage: sv") == [2, 1, 0]


def test_tags_follow_the_language(build):
    page = build("@book{a, title={T}, keywords={ägg, zink}}", "group: tag\nlanguage: sv")()
    assert [heading.text.split()[0] for heading in page.select("#listing h2")] == ["zink", "ägg"]


@pytest.mark.parametrize("others", ["", " Яр"], ids=["latin", "with other scripts"])
@pytest.mark.parametrize(
    ("language", "words"),
    [
        ("en", "ʿAbduh Åkesson Alm Olson O’Neil Öst Zuth"),
        ("sv-FI", "Tysk Über Zuth Åkesson Ärm Öst"),
        ("fi", "Zuth Åke Äijä Öst"),
        ("da", "Abel Zuth Ærø Øst Aabye Ås"),
        ("nb", "Zuth Ærø Øst Aas"),
        ("is", "Axel Ása Zuth Þór Ægir Örn"),
        ("et", "Suur Šokk Zuth Tamm Õun Äär Öö Üks Xe"),
        ("es", "Nuez Ñandú Oca"),
        ("pl", "Lwów Łata Zysk Źle Żak"),
        ("cs", "Cukr Čap Hus Chata Ihned"),
        ("sk", "Azyl Äro Hus Chata Ozon Ôsmy"),
        ("hu", "Cukor Csak Kasza Kassza Kaszt Ozon Öt"),
        ("tr", "Cuma Çam Irmak İnce Ozan Ödül"),
        ("ro", "Azi Ăla Âncă Suc Şarpe Ștef"),
        ("hr", "Cvet Čas Ćup Dva Džep Đak Luk Ljut"),
        ("sl", "Cvet Čas Svet Šal"),
        ("lt", "Ieva Yla Ima Jonas"),
        ("lv", "Cukurs Čaks Kurs Ķēde"),
    ],
)
def test_alphabets(language, words, others):
    expected = (words + others).split()
    backwards = expected[::-1]  # so that words which tie come out wrong
    assert sorted(backwards, key=collation(expected, language)) == expected
