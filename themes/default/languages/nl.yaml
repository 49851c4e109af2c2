# Dutch. Model-translated, and not reviewed by anyone.
default_title: Publicaties
skip: Naar de inhoud
navigation: Website
home: Alle publicaties
generated: Gemaakt met coinsgen. Zotero kan elke referentie hier opslaan.
thousands: "."
works: "{count} publicaties"
works_one: "{count} publicatie"
no_works: Hier staan nog geen publicaties.

# Lists
browse: Bladeren
browse_lists: Lijsten
tag_title: Trefwoord ‘{name}’
people: Personen
people_former: Oud-leden
years: Jaren
types: Soorten
tags: Trefwoorden
untagged: Overig
other_works: Overige publicaties
jump: Ga naar
no_author: Zonder auteur
home_page: Homepage
pagination: Pagina’s
page_number: Pagina {number}
previous: Vorige
next: Volgende
references: Literatuur
download_all: Alles als
download_these: Deze publicaties als
feed: Atom-feed

# Search
search: Zoeken
search_placeholder: Titel, auteur, tijdschrift…
search_filters: Filters
facet_year: Jaar
facet_type: Soort
facet_person: Persoon
facet_tag: Trefwoord
facet_all: Alle
search_clear: Wissen
search_count: "{count} van {total} publicaties"
search_none: Niets gevonden. Gebruik minder woorden of wis een filter.
search_more: Meer tonen
search_failed: De zoekindex kon niet worden geladen.
export: Exporteren als
chart: Publicaties per jaar van {first} tot en met {last}

# Dates
months: januari, februari, maart, april, mei, juni, juli, augustus, september, oktober, november, december
seasons: voorjaar, zomer, najaar, winter
quarter: "{number}e kwartaal"
date_month: "{month} {year}"
date_day: "{day} {month} {year}"
day_range: "{first}–{last}"
date_approximate: ca. {date}
year_bce: "{year} v.Chr."
original_date: oorspronkelijk verschenen {date}
forthcoming: Ter perse en te verschijnen
undated: Zonder jaar

# An entry
untitled: Zonder titel
in: In {title}
et_al: et al.
more_authors: en nog {count}
editor: (red.)
editors: (red.)
by: door {names}
edited_by: onder redactie van {names}
translated_by: vertaald door {names}
edited_and_translated_by: geredigeerd en vertaald door {names}
directed_by: geregisseerd door {names}
name_list: "{names} en {last}"
edition: "{edition} druk"
ordinal: "{number}e"
version: versie {version}
volume: vol. {volume}
issue: nr. {issue}
issue_title: ‘{title}’
page: p. {pages}
pages: pp. {pages}
page_count: "{pages} blz."
award: Prijs
peer_reviewed: Peerreviewed
cited: "{count} keer geciteerd"
cited_one: Eén keer geciteerd
most_cited: Meest geciteerd eerst
notice_retraction: Ingetrokken
notice_concern: Uiting van zorg
notice_correction: Correctie
abstract: Samenvatting
cite: Citeren
copy: Kopiëren
copied: Gekopieerd
download: Download
details: Details
filed_under: Ingedeeld onder
link_url: Link
link_code: Code
link_slides: Dia’s
link_poster: Poster
link_video: Video
link_data: Data
link_website: Website
link_supp: Aanvullend materiaal
link_blog: Blog
link_free: Vrij toegankelijk
link_paper: Artikel
link_published: Gepubliceerde versie
link_preprint: Preprint
link_press: Pers
link_press_release: Persbericht
link_news: Nieuws
link_project: Projectpagina
link_demo: Demo
link_talk: Lezing
link_audio: Audio
link_dataset: Dataset
link_software: Software
link_appendix: Bijlage
link_erratum: Erratum
link_postprint: Geaccepteerd manuscript
link_preregistration: Preregistratie
link_fulltext: Volledige tekst

# Genres and statuses that sources give in English
phrase_phd_thesis: Proefschrift
phrase_masters_thesis: Masterscriptie
phrase_bachelors_thesis: Bachelorscriptie
phrase_diploma_thesis: Afstudeerscriptie
phrase_habilitation_thesis: Habilitatieschrift
phrase_candidate_thesis: Kandidaatsproefschrift
phrase_technical_report: Technisch rapport
phrase_working_paper: Werkdocument
phrase_in_press: ter perse
phrase_forthcoming: te verschijnen
phrase_to_appear: te verschijnen
phrase_accepted: geaccepteerd
phrase_submitted: ingediend
phrase_under_review: in beoordeling
phrase_in_preparation: in voorbereiding

# The reader's library
find: Zoek in mijn bibliotheek
library: Mijn bibliotheek
library_intro: >-
  Kies één keer uw bibliotheek, dan leidt elke link naar haar exemplaar. Uw keuze wordt alleen in deze browser
  bewaard.
library_name: Uw bibliotheek of universiteit
library_name_hint: Typ een paar letters van de naam.
library_matches: "Gevonden bibliotheken: {count}"
library_no_match: Er staat geen bibliotheek met die naam in de lijst. Plak hieronder het adres.
library_credit: De lijst is afgeleid van {source}. De adressen zijn niet getest.
library_listed: Kies uw bibliotheek
library_other: Een andere bibliotheek
library_address: Of plak het adres van de zoekpagina of linkresolver
library_hint: >-
  Zoek iets op de website van uw bibliotheek en kopieer het adres van de resultaten. Lukt dat niet, vraag de
  bibliotheek dan om het adres van de linkresolver.
library_not_resolver: >-
  Deze zoekpagina kan geen referentie verwerken. Vraag de bibliotheek om het adres van de linkresolver.
library_without: Andere wegen naar deze publicatie
library_publisher: Pagina van de uitgever
library_save: Deze bibliotheek gebruiken
library_continue: Opslaan en zoeken
library_forget: Mijn bibliotheek vergeten
library_invalid: Voer een volledig adres in dat begint met https:// of http://.
library_current: De links leiden nu naar {name}.
library_none: Er is geen bibliotheek ingesteld.
library_looking_for: "U zoekt:"
library_needs_script: >-
  Kopieer zonder JavaScript alles na het ‘?’ in het adres van deze pagina en plak het achter het adres van de
  linkresolver van uw bibliotheek.

# The site's own library
menu: Bibliotheek
menu_catalogue: Zoeken in de catalogus
menu_ill: Aanvragen via interbibliothecair leenverkeer
menu_refworks: Exporteren naar RefWorks
menu_problem: Probleem melden
menu_persistent: Permanente link
holding_online: Volledige tekst bij
holding_provider: de bibliotheek
holding_shelf: "In de kast:"
holding_journal: "Tijdschrift in de kast:"
holding_catalogued: zie de catalogus
holding_due: uitgeleend tot {date}
holding_status_available: beschikbaar
holding_status_unavailable: nu niet beschikbaar
holding_status_check_holdings: zie de catalogus voor de delen
holding_checked: Gecontroleerd op {date}
holding_perhaps: Volledige tekst mogelijk bij
holding_free: Gratis exemplaar bij
version_published: gepubliceerde versie
version_accepted: geaccepteerd manuscript
version_submitted: preprint

# The desk
desk_title: Bibliotheek
desk_finder: Een publicatie zoeken
desk_by_identifier: Op identificatiecode
desk_identifier: DOI, PMID of ISBN
desk_look_up: Opzoeken
desk_by_citation: Op referentie
desk_surname: Achternaam van de auteur
desk_find: Zoeken
desk_bad_identifier: Dat is geen DOI, PMID of ISBN. Controleer het of vul hieronder de referentie in.
desk_no_work: Vul een titel of identificatiecode in.
desk_full_text: Online lezen
desk_several: Welke hiervan bedoelt u?
desk_no_full_text: De bibliotheek heeft geen online exemplaar. U kunt er hieronder een aanvragen.
desk_no_answer: >-
  We konden nu niet nagaan of er een online exemplaar is. Probeer het straks opnieuw of vraag het hieronder aan.
desk_diagnostic: "We konden niet nagaan of er een online exemplaar is, maar u kunt het hieronder aanvragen. De linkresolver meldde:"
desk_amend: Vul de referentie aan en probeer het opnieuw.
desk_in_print: In de bibliotheek
desk_free: Gratis lezen
desk_not_found: Er is geen werk met deze identificatiecode gevonden. Controleer de code of beschrijf het werk hieronder.
desk_yes: Ja
desk_resolver: Linkresolver
desk_link_intro: Bewaar of deel deze link. Hij blijft werken als de bibliotheek van systeem verandert.
desk_request: IBL-aanvraag
desk_request_intro: Wij vragen voor u een exemplaar op bij een andere bibliotheek.
desk_problem_intro: Vertel ons wat er misging. Laat een e-mailadres achter als u antwoord wilt.
desk_the_work: De publicatie
desk_about_you: Uw gegevens
desk_required: (verplicht)
desk_field_article: Artikel of hoofdstuk
desk_field_container: Tijdschrift of boek
desk_field_author: Auteur
desk_field_date: Datum
desk_field_volume: Jaargang
desk_field_issue: Nummer
desk_field_pages: Pagina’s
desk_field_number: ISSN of ISBN
desk_field_details: Druk, uitgever of andere nummers
desk_field_openurl: De link die u hebt gevolgd
desk_field_name: Naam
desk_field_department: Afdeling
desk_field_email: E-mail
desk_field_need_by: Nodig vóór
desk_field_note: Opmerking
desk_field_problem: Wat er misging
desk_mail_kind: Soort werk
desk_mail_service: Lening of kopie
desk_mail_loan: Lening
desk_mail_copy: Kopie
desk_mail_found: Resultaat van de controle
desk_mail_no_online: De bibliotheek heeft geen online exemplaar.
desk_mail_unchecked: Het is niet bekend of de bibliotheek een online exemplaar heeft.
desk_mail_source: Herkomst van de aanvraag
desk_mail_link: Link naar dit werk
desk_mail_loan_system: Ingevulde aanvraag
desk_faults: "Er is nog niets verzonden. Controleer:"
desk_fault_required: Vul dit veld in.
desk_fault_no_work: Geef een titel, of een ISSN, ISBN, PMID of DOI.
desk_fault_long: Gebruik hoogstens {count} tekens.
desk_fault_choice: Maak een keuze uit de lijst.
desk_fault_email: Vul één adres in, zoals naam@example.edu.
desk_fault_need_by: Vul een datum in die nog niet voorbij is, als JJJJ-MM-DD.
desk_fault_doi: Een DOI ziet eruit als 10.1038/171737a0.
desk_fault_pmid: Een PMID is een getal van hoogstens negen cijfers.
desk_fault_number: Een ISSN heeft 8 tekens, een ISBN 10 of 13.
desk_preview: Controleren
desk_check: Controleer voor het verzenden
desk_send: Verzenden
desk_edit: Wijzigen
desk_received: Dank u. We hebben het ontvangen. Uw referentienummer is
desk_next: Noteer het nummer, want u ontvangt geen kopie. We schrijven u op het opgegeven adres.
desk_stale: >-
  Er is niets verzonden, omdat het formulier was verlopen. Sta cookies toe voor deze site en controleer het opnieuw.
desk_too_many: >-
  Er is niets verzonden, omdat er veel aanvragen van uw adres zijn gekomen. Houd deze pagina open en verzend later.
desk_not_stored: >-
  Er is niets verzonden, omdat we het niet konden opslaan. Houd deze pagina open en probeer het over enkele minuten
  opnieuw.
desk_error_title: Fout
desk_error: Er is iets misgegaan. Ga terug en probeer het opnieuw.
desk_error_404: Deze pagina of dienst bestaat hier niet.
desk_error_413: De tekst was te lang. Ga terug en kort hem in.
desk_error_429: Er zijn veel zoekopdrachten van uw adres gekomen. Probeer het over een minuut opnieuw.

# The e-mails that a reader's link starts. coinsgen/links/mail.py has them in English.
mail_loan: "IBL-aanvraag: {title}"
mail_problem: "Probleem met: {title}"
mail_what_went_wrong: "Wat er misging:"
mail_author: Auteur
mail_title: Titel
mail_container: In
mail_date: Datum
mail_volume: Jaargang
mail_issue: Nummer
mail_pages: Pagina’s
mail_number: Documentnummer
mail_edition: Druk
mail_publisher: Uitgever

# Kinds of work, one and many
type_article_journal: Tijdschriftartikel
types_article_journal: Tijdschriftartikelen
type_paper_conference: Congresbijdrage
types_paper_conference: Congresbijdragen
type_book: Boek
types_book: Boeken
type_chapter: Hoofdstuk
types_chapter: Hoofdstukken
type_article: Preprint
types_article: Preprints
type_thesis: Proefschrift of scriptie
types_thesis: Proefschriften en scripties
type_report: Rapport
types_report: Rapporten
type_patent: Octrooi
types_patent: Octrooien
type_software: Software
types_software: Software
type_dataset: Dataset
types_dataset: Datasets
type_standard: Norm
types_standard: Normen
type_speech: Lezing
types_speech: Lezingen
type_article_magazine: Magazineartikel
types_article_magazine: Magazineartikelen
type_article_newspaper: Krantenartikel
types_article_newspaper: Krantenartikelen
type_post_weblog: Blogbericht
types_post_weblog: Blogberichten
type_webpage: Webpagina
types_webpage: Webpagina’s
type_manuscript: Manuscript
types_manuscript: Manuscripten
type_motion_picture: Video
types_motion_picture: Video’s
type_review: Recensie
types_review: Recensies
type_review_book: Boekbespreking
types_review_book: Boekbesprekingen
type_periodical: Tijdschrift
types_periodical: Tijdschriften
type_entry_encyclopedia: Encyclopedieartikel
types_entry_encyclopedia: Encyclopedieartikelen
type_entry_dictionary: Woordenboeklemma
types_entry_dictionary: Woordenboeklemma’s
type_entry: Lemma
types_entry: Lemma’s
type_pamphlet: Brochure
types_pamphlet: Brochures
type_post: Bericht
types_post: Berichten
type_interview: Interview
types_interview: Interviews
type_broadcast: Uitzending
types_broadcast: Uitzendingen
type_song: Geluidsopname
types_song: Geluidsopnamen
type_musical_score: Partituur
types_musical_score: Partituren
type_performance: Voorstelling
types_performance: Voorstellingen
type_event: Evenement
types_event: Evenementen
type_graphic: Kunstwerk
types_graphic: Kunstwerken
type_figure: Figuur
types_figure: Figuren
type_map: Kaart
types_map: Kaarten
type_collection: Collectie
types_collection: Collecties
type_classic: Klassiek werk
types_classic: Klassieke werken
type_personal_communication: Correspondentie
types_personal_communication: Correspondentie
type_legal_case: Rechtszaak
types_legal_case: Rechtszaken
type_legislation: Wetgeving
types_legislation: Wetgeving
type_bill: Wetsvoorstel
types_bill: Wetsvoorstellen
type_regulation: Verordening
types_regulation: Verordeningen
type_hearing: Hoorzitting
types_hearing: Hoorzittingen
type_treaty: Verdrag
types_treaty: Verdragen
type_document: Overige publicatie
types_document: Overige publicaties

# The terms of the built-in citation styles. coinsgen/styles/terms.py has them in English.
style_conventions: local
style_months_short: jan., feb., mrt., apr., mei, jun., jul., aug., sep., okt., nov., dec.
style_day_and_month: "{day} {month}"
style_quotes: ‘’“”
style_quoted: ‘{title}’
style_and: " en "
style_and_last: " en "
style_ampersand: " & "
style_ampersand_last: ", & "
style_et_al: et al.
style_editor: redacteur
style_editors: redacteuren
style_editor_short: red.
style_editors_short: red.
style_translator: vertaler
style_translators: vertalers
style_translator_short: vert.
style_translators_short: vert.
style_director: regisseur
style_directors: regisseurs
style_director_short: reg.
style_directors_short: reg.
style_by: door {names}
style_with: met {names}
style_edited_by: onder redactie van {names}
style_translated_by: vertaald door {names}
style_edited_and_translated_by: geredigeerd en vertaald door {names}
style_directed_by: geregisseerd door {names}
style_edition: "{number} druk"
style_version: versie {number}
style_version_short: v. {number}
style_volume: vol. {number}
style_volumes: vols. {number}
style_volume_count: "{number} dln."
style_issue: nummer {number}
style_issues: nummers {number}
style_number: nr. {number}
style_numbers: nrs. {number}
style_report_number: nr. {number}
style_report_numbers: nrs. {number}
style_page: p. {number}
style_pages: pp. {number}
style_page_count: "{number} blz."
style_chapter: hfst. {number}
style_chapter_short: hfst. {number}
style_article: Artikel {number}
style_article_short: art.nr. {number}
style_in: in {title}
style_in_colon: "In: {title}"
style_special_issue: themanummer
style_special_issue_of: themanummer van {title}
style_review_of: Recensie van {title}
style_review_of_book: Recensie van het boek {title}
style_review_of_colon: "Recensie van: {title}"
style_presented_at: Gepresenteerd op {event}
style_presented_at_the: gepresenteerd op {event}
style_presented_at_colon: "Gepresenteerd op: {event}"
style_paper_presented_at: Paper gepresenteerd op {event}
style_no_date: z.d.
style_ahead_of_print: online voorpublicatie
style_original_date: Oorspronkelijk gepubliceerd in {date}
style_issued: verleend {date}
style_released: uitgebracht {date}
style_accessed: Geraadpleegd op {date}
style_accessed_colon: "Geraadpleegd: {date}"
style_cited: geciteerd op {date}
style_retrieved: Geraadpleegd van {url}
style_retrieved_on: Geraadpleegd op {date}, van {url}
style_available: "Beschikbaar op: {url}"
style_available_from: "Beschikbaar op: {url}"
style_located_at: "Vindplaats: {place}"
style_online: Online
style_internet: Internet
style_patent: Octrooi
style_preprint: Preprint
style_report: Rapport
style_publication: Publicatie
style_manuscript: ongepubliceerd manuscript
style_video: Video-opname
style_dataset: Dataset
style_software: Software
style_post: Bericht
