# Every visible string. Replace any of them under `strings:` in site.yaml. Words in {braces} are filled in.
skip: Skip to the content
navigation: Site
home: Publications
generated: Built with coinsgen. Zotero can save every reference here.
thousands: ","
works: "{count} works"
works_one: 1 work
no_works: No works are listed here yet.

# Lists
browse: Browse
browse_lists: Lists
person_title: "{name}"
year_title: "{name}"
type_title: "{name}"
tag_title: Tagged “{name}”
people: People
years: Years
types: Types
tags: Tags
untagged: Other
no_author: No author
home_page: Home page
pagination: Pages
page_number: Page {number}
previous: Previous
next: Next
references: References
download_all: "Everything as"
feed: Atom feed

# Search
search: Search
search_placeholder: Title, author, venue…
facet_year: Year
facet_type: Type
facet_person: Person
facet_tag: Tag
facet_all: All
search_clear: Clear
search_count: "{count} of {total} works"
search_none: No work matches. Try fewer words, or clear a filter.
search_more: Show more
search_failed: The search index could not be loaded.
export: Export as
chart: Works in each year from {first} to {last}

# Dates
months: January, February, March, April, May, June, July, August, September, October, November, December
seasons: Spring, Summer, Fall, Winter
quarter: Q{number}
date_month: "{month} {year}"
date_day: "{day} {month} {year}"
forthcoming: In press and forthcoming
undated: Undated

# An entry
untitled: Untitled
in: In {title}
et_al: et al.
more_authors: and {count} more
editor: (ed.)
editors: (eds.)
edited_by: edited by {names}
translated_by: translated by {names}
edition: "{edition} ed."
version: version {version}
volume: vol. {volume}
page: p. {pages}
pages: pp. {pages}
award: Award
peer_reviewed: Peer reviewed
notice_retraction: Retracted
notice_concern: Expression of concern
notice_correction: Correction
abstract: Abstract
cite: Cite
copy: Copy
copied: Copied
download: Download
details: Details
filed_under: Filed under
link_doi: DOI
link_arxiv: arXiv
link_pubmed: PubMed
link_url: Link
link_pdf: PDF
link_html: HTML
link_code: Code
link_slides: Slides
link_poster: Poster
link_video: Video
link_data: Data
link_website: Website
link_supp: Supplement
link_blog: Blog
link_free: Free copy
link_ulrichs: Ulrich's
link_paper: Paper
link_published: Published version
link_preprint: Preprint

# The reader's library
find: Find it at my library
library: My library
library_intro: >-
  Your library has an OpenURL resolver that leads from a reference to the full text or to a loan form.
  Enter its address once. It is kept in this browser only.
library_listed: Choose your library
library_other: Another library
library_address: Address of your library's resolver
library_hint: Look for "OpenURL", "link resolver" or "Zotero" on the library's website, or ask a librarian.
library_save: Use this library
library_continue: Save and find it
library_forget: Forget my library
library_invalid: Enter a whole address that starts with https:// or http://.
library_current: "Links now lead to {name}."
library_none: No library is set.
library_looking_for: "You are looking for:"
library_needs_script: >-
  Without JavaScript, copy everything after the "?" in this page's address and add it to the address of
  your library's resolver.

# The site's own library
menu: Library
menu_catalogue: Search the catalogue
menu_ill: Request via interlibrary loan
menu_scholar: Google Scholar
menu_refworks: Export to RefWorks
menu_problem: Report a problem
menu_persistent: Persistent link
holding_online: Full text at
holding_provider: the library
holding_shelf: "On the shelf:"
holding_journal: "Journal on the shelf:"
holding_catalogued: see the catalogue
holding_checked: Checked on {date}

# Kinds of work, one and many
type_article_journal: Journal article
types_article_journal: Journal articles
type_paper_conference: Conference paper
types_paper_conference: Conference papers
type_book: Book
types_book: Books
type_chapter: Chapter
types_chapter: Chapters
type_article: Preprint
types_article: Preprints
type_thesis: Thesis
types_thesis: Theses
type_report: Report
types_report: Reports
type_patent: Patent
types_patent: Patents
type_software: Software
types_software: Software
type_dataset: Dataset
types_dataset: Datasets
type_standard: Standard
types_standard: Standards
type_speech: Talk
types_speech: Talks
type_article_magazine: Magazine article
types_article_magazine: Magazine articles
type_article_newspaper: Newspaper article
types_article_newspaper: Newspaper articles
type_post_weblog: Blog post
types_post_weblog: Blog posts
type_webpage: Web page
types_webpage: Web pages
type_manuscript: Manuscript
types_manuscript: Manuscripts
type_motion_picture: Video
types_motion_picture: Videos
type_document: Other work
types_document: Other works
