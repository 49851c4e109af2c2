import pytest

BIB = r"""
@article{quill:1, author={Quill, Mara and M{\"u}ller, Jo}, title={Knots}, subtitle={A sailor's guide},
  journal={Rope \& Sail}, year=2020, month=may, day=4, number=3, pages={10--19}, selected={true}, langid={english},
  doi={10.5555/knots}, eprint={2001.00001}, eprinttype={arxiv}, keywords={sea, rope}, refereed={yes},
  file={knots.pdf}, grant={ERC}}
@phdthesis{tarn, author={Tarn, Ivo}, title={Tides}, school={Fen University}, date={2019-10-14}}
@mastersthesis{venn, author={Venn, Una}, title={Brine}, school={Moss College}, year=2018, month={Spring},
  isbn={978-0-306-40615-7}}
"""


@pytest.fixture
def chosen(build):
    def run(fields, settings=""):
        page = build(BIB, f"{settings}\nlists: [{{name: some, filter: {{fields: {{{fields}}}}}}}]")("lists/some.html")
        return [item["id"].removeprefix("work-").partition("-")[0] for item in page.select(".work")]

    return run


@pytest.mark.parametrize(
    "fields",
    [
        *("month: may", "month: May", "month: 5", "month: 05", "day: 4", "year: 2020", "date: May 2020"),
        *("key: 'quill:1'", "id: quill", "type: article", "subtitle: sailor's", "number: 3", "langid: english"),
        *("pages: 10--19", "pages: 10–19", "pages: 10-19", "selected: true", "selected: yes", "refereed: true"),
        *("author: 'Quill, Mara'", "author: Mara Quill", r"""author: 'M{\"u}ller'""", r"journal: 'Rope \& Sail'"),
        *("doi: 'https://doi.org/10.5555/knots'", "eprint: 2001.00001", "eprinttype: arXiv", "keywords: 'sea, rope'"),
        *("grant: erc", "doi: ''"),
    ],
)
def test_a_filter_matches_what_the_source_says(chosen, fields):
    assert chosen(fields) == ["quill"]


@pytest.mark.parametrize(
    ("fields", "keys"),
    [
        ("month: oct", ["tarn"]),
        ("month: spring", ["venn"]),
        ("month: 1", []),
        ("day: 1", []),
        ("type: phdthesis", ["tarn"]),
        ("type: thesis", ["tarn", "venn"]),
        ("selected: false", ["tarn", "venn"]),
        ("school: fen", ["tarn"]),
        ("isbn: 9780306406157", ["venn"]),
        ("title: sample", []),
        ("subtitle: other", []),
        ("file: knots", []),
        ("origin: refs", []),
    ],
)
def test_a_filter_matches_nothing_else(chosen, fields, keys):
    assert chosen(fields) == keys


def test_a_filter_takes_the_users_own_name_for_a_field(chosen):
    assert chosen("Zeitschrift: rope", "fields: {Zeitschrift: journal}") == ["quill"]


def test_a_private_field_matches_nothing(chosen):
    assert chosen("grant: ERC", "private_fields: [grant]") == []
