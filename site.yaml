# The example site. Every key is optional; docs/configuration.md lists them all.
title: Landmarks of Science
sources: [content/*.bib, content/*.yaml]
