format_version: 1
references:
  - key: venn2022
    type: thesis
    title: Salt marshes in winter
    authors: ["Venn, Ada"]
    school: Brine College
    degree: PhD thesis
    year: 2022
    links: {recipe: "https://example.org/marsh"}
  - key: survey2018
    type: article
    title: Mosses of the shore
    authors: ["Quill-Tarn, M.", {organization: Moss and Fern Survey Group}]
    Zeitschrift: Shore Letters
    issn: 1234-5679
    volume: 007
    date: 2018-03-09
    tags: [moss]
  - {key: quill2020copy, doi: 10.5555/brine.2020.1, title: Growth of Vibrio ficta in brine, author: Mara Quill, year: 2020, type: article}
  - doi: 10.5555/withdrawn
  - {key: almanac, isbn: 978-1-99999-000-8}
