- id: coinsgen-check
  name: coinsgen check
  description: Check the bibliography, the settings and the pages of a coinsgen project.
  entry: coinsgen check
  language: python
  pass_filenames: false
  files: (?i)\.(bib|ya?ml|json|ris|nbib|csv|tsv|xlsx|md)$

- id: coinsgen-annotate
  name: coinsgen annotate --check
  description: Fail if a page's COinS are missing or out of date.
  entry: coinsgen annotate --check
  language: python
  types: [html]
