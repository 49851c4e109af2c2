"""Every setting of site.yaml, with its validation and its JSON Schema.

`settings.Config` is the whole file, and the other modules hold its sections by topic. Only the settings of the link
builders are elsewhere, in `coinsgen.links`, because they are part of the Python API.
"""
