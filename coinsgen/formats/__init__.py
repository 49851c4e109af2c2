"""Reading and writing bibliographies, with one folder or module for each format.

`registry` lists the formats, and `reading` gives each file to its reader. A reader finds each field's place with
`fields`, reads its value with `values` or `tex`, and fills a `draft`, which becomes the entry. A reader that can turn
its input into named values leaves those steps to `records`.
"""
