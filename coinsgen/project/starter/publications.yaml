# One item for each work. Replace this example, or put a .bib file beside this one.
- key: shannon1948
  type: article
  title: A Mathematical Theory of Communication
  authors: ["Shannon, Claude E."]
  journal: Bell System Technical Journal
  volume: 27
  issue: 3
  pages: 379-423
  date: 1948-07
  doi: 10.1002/j.1538-7305.1948.tb01338.x
  tags: [information theory]
  selected: true
