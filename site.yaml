# The example site. Every key is optional; docs/configuration.md lists them all.
title: Landmarks of Science
description: Papers, books and data that shaped their fields. An example of what coinsgen builds.
sources: [content/*.bib, content/*.yaml]
max_authors: 5
people:
  - Shannon, Claude E.
  - {name: "Turing, Alan M.", aliases: ["Turing, A."]}
  - Knuth, Donald E.
  - Karp, Richard M.
lists:
  - title: Selected
    filter: {selected: true}
    group: none
    numbering: reverse
