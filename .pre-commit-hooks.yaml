- id: coinsgen-check
  name: coinsgen check
  description: Check the bibliography, the settings and the pages of a coinsgen project.
  entry: coinsgen check
  language: python
  pass_filenames: false
  files: (?i)\.(bib|bibtex|biblatex|ya?ml|jsonl?|ris|nbib|enw|ciw|isi|xml|txt|csv|tsv|xls[xb]?|ods|docx|md|markdown)$

- id: coinsgen-annotate
  name: coinsgen annotate --check
  description: Fail if a page's COinS are missing or out of date.
  entry: coinsgen annotate --check
  language: python
  types: [html]
