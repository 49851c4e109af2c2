# Every visible string. Replace any of them under `strings:` in site.yaml. Words in {braces} are filled in.
# The files in languages/ translate these. An empty string is for other languages to use.
default_title: Publications  # of a site that sets no `title`
skip: Skip to the content
navigation: Site
home: All works
generated: Built with coinsgen. Zotero can save every reference here.
thousands: ","
four_digits: grouped  # or joined, for 1200 beside 12,000
zero: plural  # or singular, as in French
works: "{count} works"
works_one: "{count} work"
no_works: No works are listed here yet.

# Lists
browse: Browse
browse_lists: Lists
person_title: "{name}"
year_title: "{name}"
type_title: "{name}"
tag_title: Tagged “{name}”
people: People
people_former: Former members
years: Years
types: Types
tags: Tags
untagged: Other
other_works: Other works
jump: Jump to
no_author: No author
home_page: Home page
pagination: Pages
page_number: Page {number}
previous: Previous
next: Next
references: References
download_all: "Everything as"
download_these: These works as
feed: Atom feed

# Search
search: Search
search_placeholder: Title, author, venue…
search_filters: Filters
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
day_range: "{first}–{last}"
first_day: ""  # the first of a month, where it is not "1"
date_approximate: ca. {date}
date_open: "{date}–"
year_bce: "{year} BCE"
original_date: first published {date}
forthcoming: In press and forthcoming
undated: Undated

# An entry
untitled: Untitled
in: In {title}
et_al: et al.
more_authors: and {count} more
editor: (ed.)
editors: (eds.)
by: by {names}
edited_by: edited by {names}
translated_by: translated by {names}
edited_and_translated_by: edited and translated by {names}
directed_by: directed by {names}
name_list: "{names} and {last}"
name_list_before_i: ""  # Spanish has "e" for "y" before the sound of "i"
name_separator: ", "
edition: "{edition} ed."
# An edition's number. Those that end in 1, 2 or 3 have their own forms, except 11, 12 and 13.
ordinal: "{number}th"
ordinal_1: "{number}st"
ordinal_2: "{number}nd"
ordinal_3: "{number}rd"
ordinal_first: ""  # for 1 alone, where 21 differs from it
version: version {version}
volume: vol. {volume}
issue: no. {issue}
issue_title: “{title}”
page: p. {pages}
pages: pp. {pages}
page_count: "{pages} pp."
award: Award
peer_reviewed: Peer reviewed
cited: "Cited {count} times"
cited_one: Cited once
most_cited: Most cited first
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
link_press: Press
link_press_release: Press release
link_news: News
link_project: Project page
link_demo: Demo
link_talk: Talk
link_audio: Audio
link_dataset: Dataset
link_software: Software
link_appendix: Appendix
link_erratum: Erratum
link_postprint: Accepted manuscript
link_preregistration: Preregistration
link_fulltext: Full text
link_github: GitHub
link_gitlab: GitLab
link_youtube: YouTube
link_openreview: OpenReview
link_biorxiv: bioRxiv
link_medrxiv: medRxiv
link_osf: OSF
link_ssrn: SSRN
link_hal: HAL
link_pmc: PMC
link_dblp: DBLP
link_jstor: JSTOR
link_researchgate: ResearchGate
link_huggingface: Hugging Face
link_cran: CRAN
link_epub: EPUB

# Genres and statuses that sources give in English. Each name is the source's words; add others in the same way.
phrase_phd_thesis: ""
phrase_masters_thesis: ""
phrase_bachelors_thesis: ""
phrase_diploma_thesis: ""
phrase_habilitation_thesis: ""
phrase_candidate_thesis: ""
phrase_technical_report: ""
phrase_working_paper: ""
phrase_in_press: ""
phrase_forthcoming: ""
phrase_to_appear: ""
phrase_accepted: ""
phrase_submitted: ""
phrase_under_review: ""
phrase_in_preparation: ""

# The reader's library
find: Find it at my library
library: My library
library_intro: >-
  Choose your library once, and each link will lead to its copy of the work. Your choice is kept in this browser only.
library_name: Your library or university
library_name_hint: Type a few letters of its name.
library_matches: "Libraries found: {count}"
library_no_match: No library of that name is listed. Paste its address below.
library_credit: The list is derived from {source}. Its addresses have not been tried.
library_listed: Choose your library
library_other: Another library
library_address: Or paste the address of its search page or link resolver
library_hint: >-
  Search for anything on your library's website, and copy the address of the results. If that does not work, ask a
  librarian for the address of the link resolver.
library_not_resolver: This search page cannot take a reference. Ask a librarian for the address of the link resolver.
library_without: Other ways to this work
library_publisher: The publisher's page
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
holding_due: due {date}
holding_status_available: available
holding_status_unavailable: not available now
holding_status_check_holdings: see the catalogue for its volumes
holding_checked: Checked on {date}
holding_perhaps: Perhaps in full text at
holding_free: Free copy at
version_published: published version
version_accepted: accepted manuscript
version_submitted: preprint

# The desk
desk_title: Library
desk_finder: Find a citation
desk_by_identifier: By identifier
desk_identifier: DOI, PMID or ISBN
desk_look_up: Look it up
desk_by_citation: By citation
desk_surname: Author's surname
desk_find: Find it
desk_bad_identifier: That is not a DOI, PMID or ISBN. Check it, or enter the citation below.
desk_no_work: Enter a title or an identifier.
desk_full_text: Read it online
desk_several: Which of these do you mean?
desk_no_full_text: The library has no online copy. You can request one below.
desk_no_answer: We could not check for an online copy just now. Try again shortly, or request it below.
desk_diagnostic: "We could not check for an online copy, but you can request it below. The link resolver said:"
desk_amend: Add to the citation and try again.
desk_in_print: In the library
desk_free: Read it for free
desk_not_found: No work was found with this identifier. Check it for a typing mistake, or describe the work below.
desk_yes: Yes
desk_resolver: Link resolver
desk_link_intro: Save or share this link. It keeps working when the library changes its systems.
desk_request: Interlibrary loan request
desk_request_intro: We will get you a copy from another library.
desk_problem_intro: Tell us what went wrong. Leave an e-mail address if you would like an answer.
desk_the_work: The work
desk_about_you: Your details
desk_required: (required)
desk_field_article: Article or chapter
desk_field_container: Journal or book
desk_field_author: Author
desk_field_date: Date
desk_field_volume: Volume
desk_field_issue: Issue
desk_field_pages: Pages
desk_field_number: ISSN or ISBN
desk_field_pmid: PMID
desk_field_doi: DOI
desk_field_details: Edition, publisher or other numbers
desk_field_openurl: The link that you followed
desk_field_name: Name
desk_field_department: Department
desk_field_email: E-mail
desk_field_need_by: Needed by
desk_field_note: Note
desk_field_problem: What went wrong
desk_mail_kind: Kind of work
desk_mail_service: Loan or copy
desk_mail_loan: Loan
desk_mail_copy: Copy
desk_mail_found: What the desk found
desk_mail_no_online: The library has no online copy.
desk_mail_unchecked: It is not known whether the library has an online copy.
desk_mail_source: The patron came from
desk_mail_link: Link to this work
desk_mail_loan_system: Filled-in request
desk_faults: "Nothing has been sent yet. Please check:"
desk_fault_required: Fill this in.
desk_fault_no_work: Give a title, or an ISSN, ISBN, PMID or DOI.
desk_fault_long: Use at most {count} characters.
desk_fault_choice: Choose one from the list.
desk_fault_email: Enter one address, such as name@example.edu.
desk_fault_need_by: Enter a day that has not passed, as YYYY-MM-DD.
desk_fault_doi: A DOI looks like 10.1038/171737a0.
desk_fault_pmid: A PMID is a number of up to nine digits.
desk_fault_number: An ISSN has 8 characters, and an ISBN 10 or 13.
desk_preview: Preview
desk_check: Check before you send
desk_send: Send
desk_edit: Change something
desk_received: Thank you. We have received it, and your reference number is
desk_next: Note the number, since no copy is sent to you. Staff will write to the address that you gave.
desk_stale: Nothing has been sent, since this form had expired. Allow cookies for this site, and preview it again.
desk_too_many: Nothing has been sent, since many requests have come from your address. Keep this page and send it later.
desk_not_stored: Nothing has been sent, since we could not store it. Keep this page and try again in a few minutes.
desk_error_title: ""  # in place of HTTP's English names, such as "Not Found"
desk_error: Something went wrong. Go back and try again.
desk_error_404: There is no such page or service here.
desk_error_413: That was too much text. Go back and shorten it.
desk_error_429: Many searches have come from your address. Try again in a minute.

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
type_review: Review
types_review: Reviews
type_review_book: Book review
types_review_book: Book reviews
type_periodical: Periodical
types_periodical: Periodicals
type_entry_encyclopedia: Encyclopedia entry
types_entry_encyclopedia: Encyclopedia entries
type_entry_dictionary: Dictionary entry
types_entry_dictionary: Dictionary entries
type_entry: Reference entry
types_entry: Reference entries
type_pamphlet: Booklet
types_pamphlet: Booklets
type_post: Post
types_post: Posts
type_interview: Interview
types_interview: Interviews
type_broadcast: Broadcast
types_broadcast: Broadcasts
type_song: Audio recording
types_song: Audio recordings
type_musical_score: Score
types_musical_score: Scores
type_performance: Performance
types_performance: Performances
type_event: Event
types_event: Events
type_graphic: Artwork
types_graphic: Artworks
type_figure: Figure
types_figure: Figures
type_map: Map
types_map: Maps
type_collection: Collection
types_collection: Collections
type_classic: Classical work
types_classic: Classical works
type_personal_communication: Correspondence
types_personal_communication: Correspondence
type_legal_case: Legal case
types_legal_case: Legal cases
type_legislation: Legislation
types_legislation: Legislation
type_bill: Bill
types_bill: Bills
type_regulation: Regulation
types_regulation: Regulations
type_hearing: Hearing
types_hearing: Hearings
type_treaty: Treaty
types_treaty: Treaties
type_document: Other work
types_document: Other works
