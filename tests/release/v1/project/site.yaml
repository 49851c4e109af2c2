format_version: 1
title: Brine Laboratory
description: Salt, rope and tides
url: https://brine.example.edu/publications/
language: en-GB
sources: [content/*.bib, content/*.yaml, content/members]
encoding: cp1252
private_fields: [internal*]
fields: {Zeitschrift: journal, grant: grant}
merge_duplicates: true
checks: {retracted: note, corrected: note, merged: note, missing-link: error, guessed-names: "off"}
content: content
output: public
style: web
max_authors: 2
zotero_records: true

group: year
sort: [date desc, title asc]
numbering: continuous
type_order: [book, article]
page_size: 2
lists:
  - title: Chosen works
    name: chosen
    nav: true
    group: none
    sort: title
    numbering: reverse
    limit: 5
    filter:
      author: Quill
      years: 2015-2021
      type: article
      tag: brine
      key: [quill2020, tarn2021]
      selected: true
      fields: {grant: SALT}
  - {title: Theses, nav: false, filter: {type: thesis}}
people:
  - name: Quill, Mara
    aliases: ["Quill-Tarn, M."]
    orcid: 0000-0002-1825-0097
    url: https://brine.example.edu/~mq
    sync: true
    years: 2015-
    exclude: [10.5555/not.hers]
  - {name: "van Tarn, Ivo", sync: false}

resolver:
  base: https://resolver.example.edu/openurl?site=brine
  label: Find it at Brine
  version: "1.0"
  proxy: https://proxy.example.edu/login?url=
resolvers:
  - {name: Harbour College, base: "https://harbour.example.edu/openurl", proxy: "https://proxy.harbour.example.edu/login?qurl="}
library:
  catalogue: {system: koha, base: https://catalogue.example.edu}
  ill: {system: illiad, base: https://ill.example.edu/illiad.dll/OpenURL}
  scholar: true
  refworks: true
  proxy: https://export-proxy.example.edu/login?url=
  problems: eresources@example.edu
  persistent_link: true
  desk: http://library.example.edu/desk/
  resolver_api: {system: 360link, base: "http://127.0.0.1:18765/360", interval: 0}
  catalogue_api: {system: alma, base: "http://127.0.0.1:18765/sru", interval: 0}

contact: webmaster@example.edu
zotero: [{group: 12345, collection: ABCD2345}, {user: 678}]
free_copies: true
peer_review: {issns: [1234-5679], doaj: true, ulrichs: true}
services:
  crossref: http://127.0.0.1:18765/crossref
  datacite: http://127.0.0.1:18765/datacite
  pubmed: http://127.0.0.1:18765/pubmed
  arxiv: http://127.0.0.1:18765/arxiv
  openlibrary: http://127.0.0.1:18765/openlibrary
  orcid: http://127.0.0.1:18765/orcid
  zotero: http://127.0.0.1:18765/zotero
  unpaywall: http://127.0.0.1:18765/unpaywall
  doaj: http://127.0.0.1:18765/doaj

desk:
  database: requests.sqlite
  recipients: [ill@example.edu]
  problem_recipients: [eresources@example.edu]
  mail: {host: 127.0.0.1, port: 18766, sender: desk@example.edu, user: desk, security: starttls}
  forms:
    - name: law
      title: Law library loan
      intro: For members of the law school.
      recipients: [law@example.edu]
      fields:
        - {name: status, label: You are, required: true, choices: [Faculty, Student]}
        - {name: address, label: Deliver to, multiline: true}
  trusted_proxies: [127.0.0.1]
  name_header: X-Patron-Name
  email_header: X-Patron-Email
  allowed_origins: [https://resolver.example.edu]
  timeout: 30
  submissions_per_hour: 50
  lookups_per_minute: 200

theme: lab
logo: logo.svg
colors:
  accent: "#7a1f3d"
  background: "#fffefa"
  text: "#111122"
  dark_accent: "#f0a3bb"
  dark_background: "#101018"
  dark_text: "#eeeeff"
strings: {cite: Quote it, link_recipe: Recipe}
