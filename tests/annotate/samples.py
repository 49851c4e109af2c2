WORKS = [
    (
        "Mara Quill, Ivo van Tarn, and Ada Venn",
        "Growth of marine bacteria in concentrated brine",
        "Journal of Brine Research",
        2020,
    ),
    (
        "Pell Osk and Odile Lévane",
        "Measuring the strength of wet rope at low temperatures",
        "Annals of Rope Science",
        2018,
    ),
]
TITLES = [work[1] for work in WORKS]
BIB = "".join(
    f"@article{{k{year}, author={{{authors.replace(', and', ',').replace(',', ' and')}}}, title={{{title}}}, "
    f"journal={{{journal}}}, year={year}}}\n"
    for authors, title, journal, year in WORKS
)


def listed(item, around="{}"):
    """Both works, each set in `item`, whose fields are {a}uthors, {t}itle, {j}ournal and {y}ear."""
    return around.replace("{}", "\n".join(item.format(a=a, t=t, j=j, y=y) for a, t, j, y in WORKS))


PAGE = listed("<li>{a}. {t}. <i>{j}</i>, {y}.</li>", "<html><body><ul>\n{}\n</ul></body></html>\n")
