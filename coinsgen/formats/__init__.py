"""Reading and writing bibliographies.

`sources` picks a file's reader. The reader finds each field's place with `fields`, reads it with `values` or `tex`,
and fills a `draft`. Then `privacy`, `keys` and `duplicates` make one list of what all the files hold.
"""
