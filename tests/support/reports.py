"""A small project to make reports of, and reports made directly from rich text."""

from coinsgen.model import Entry, RichText
from coinsgen.reports.report import Report, ReportItem, ReportPart

PROJECT = {
    "site.yaml": """
title: Brine Lab
people: [{name: "Quill, Mara"}]
filter: {not: {tag: cited}}
lists:
  - {title: Annual list, filter: {years: 2021}, group: [year, type], numbering: continuous}
  - {name: down, numbering: reverse}
  - {name: up, numbering: continuous}
  - {name: each, numbering: group}
""",
    "content/works.bib": r"""
@article{brine, author={Quill, Mara and Tarn, Ivo}, title={Growth of \emph{Vibrio} in CO$_2$}, journal={Brine},
  year=2020, doi={10.5555/a_b<1>#2}, file={/home/mq/secret.pdf}, abstract={An abstract.}}
@book{rope, author={Tarn, Ivo}, title={Rope}, publisher={Knot Press}, date={2021-03}}
@article{tides, author={Venn, Ada and Quill, M.}, title={Tides}, journal={Sea}, date={2021-07}}
@book{theirs, author={Moss, Eli}, title={Cited only}, publisher={Fern}, year=2021, keywords={cited}}
""",
}
#: Each numbered list of the project, with the numbers of its three works.
NUMBERED_LISTS = [("down", [3, 2, 1]), ("up", [1, 2, 3]), ("each", [1, 2, 1])]


def report_of(*references, title="Works", language="en"):
    """Return a report without numbers or headings. Each reference is a string or a list of nodes."""
    texts = [RichText(each) if isinstance(each, str) else RichText.of(each) for each in references]
    return Report(title, language, [ReportPart((), [ReportItem(Entry(key="a"), text) for text in texts])])
