# Settings for coinsgen. Every key is optional; remove the "#" before one to use it.
format_version: 1
title: Publications

# en, de, fr, es, pt, it, nl, ja or zh.
language: en

# Where the site will be published. The sitemap, the feed and CMS fragments need it.
# url: https://example.edu/publications/

# Files, folders or patterns. Where two describe one work, the earlier wins.
sources: [SOURCES]

# web, apa, chicago, mla, ieee, vancouver, or the path of a .csl file.
style: web

# The main list: by year, type, tag, author or none; numbered continuous, reverse or none.
group: year
numbering: none

# Your library's OpenURL resolver. Without one, readers are asked once for their own.
# resolver:
#   base: https://example.primo.exlibrisgroup.com/discovery/openurl?institution=EX&vid=EX:VU1
#   label: Find it at my library

# Members are highlighted, and each gets a page.
# people:
#   - name: Quill, Mara
#     aliases: ["Quill-Tarn, M."]
#     role: Professor

# Further lists, each with its own page.
# lists:
#   - title: Selected works
#     filter: {selected: true}
#     group: none

# Fields that must never be published, beyond file, owner, timestamp and their kind.
# private_fields: [abstract]
