# German. Model-translated, and not reviewed by anyone.
default_title: Publikationen
skip: Zum Inhalt springen
navigation: Website
home: Alle Publikationen
generated: Erstellt mit coinsgen. Zotero kann jeden Eintrag hier speichern.
thousands: "."
works: "{count} Publikationen"
works_one: "{count} Publikation"
no_works: Hier sind noch keine Publikationen verzeichnet.

# Lists
browse: Übersicht
browse_lists: Listen
tag_title: Schlagwort „{name}“
people: Personen
people_former: Ehemalige
years: Jahre
types: Publikationsarten
tags: Schlagwörter
untagged: Sonstiges
other_works: Weitere Publikationen
jump: Springen zu
no_author: Ohne Verfasserangabe
home_page: Homepage
pagination: Seiten
page_number: Seite {number}
previous: Zurück
next: Weiter
references: Literatur
download_all: Alles als
download_these: Diese Publikationen als
feed: Atom-Feed

# Search
search: Suche
search_placeholder: Titel, Person, Zeitschrift …
search_filters: Filter
facet_year: Jahr
facet_type: Art
facet_person: Person
facet_tag: Schlagwort
facet_all: Alle
search_clear: Zurücksetzen
search_count: "{count} von {total} Publikationen"
search_none: Keine Treffer. Verwenden Sie weniger Wörter oder entfernen Sie einen Filter.
search_more: Mehr anzeigen
search_failed: Der Suchindex konnte nicht geladen werden.
export: Exportieren als
chart: Publikationen pro Jahr von {first} bis {last}

# Dates
months: Januar, Februar, März, April, Mai, Juni, Juli, August, September, Oktober, November, Dezember
seasons: Frühjahr, Sommer, Herbst, Winter
quarter: "{number}. Quartal"
date_month: "{month} {year}"
date_day: "{day}. {month} {year}"
day_range: "{first}.–{last}"
date_approximate: ca. {date}
year_bce: "{year} v. Chr."
original_date: zuerst erschienen {date}
forthcoming: Im Druck und im Erscheinen
undated: Ohne Jahr

# An entry
untitled: Ohne Titel
in: "In: {title}"
et_al: et al.
more_authors: und {count} weitere
editor: (Hrsg.)
editors: (Hrsg.)
by: von {names}
edited_by: hrsg. von {names}
translated_by: übersetzt von {names}
edited_and_translated_by: hrsg. und übersetzt von {names}
directed_by: "Regie: {names}"
name_list: "{names} und {last}"
edition: "{edition} Aufl."
ordinal: "{number}."
version: Version {version}
volume: Bd. {volume}
issue: Nr. {issue}
issue_title: „{title}“
page: S. {pages}
pages: S. {pages}
page_count: "{pages} S."
award: Auszeichnung
peer_reviewed: Begutachtet
cited: "{count}-mal zitiert"
cited_one: Einmal zitiert
most_cited: Meistzitierte zuerst
notice_retraction: Zurückgezogen
notice_concern: Hinweis auf Bedenken
notice_correction: Korrektur
abstract: Zusammenfassung
cite: Zitieren
copy: Kopieren
copied: Kopiert
download: Download
details: Details
filed_under: Eingeordnet unter
link_url: Link
link_code: Code
link_slides: Folien
link_poster: Poster
link_video: Video
link_data: Daten
link_website: Website
link_supp: Zusatzmaterial
link_blog: Blog
link_free: Freie Fassung
link_paper: Artikel
link_published: Verlagsfassung
link_preprint: Preprint
link_press: Presse
link_press_release: Pressemitteilung
link_news: Nachrichten
link_project: Projektseite
link_demo: Demo
link_talk: Vortrag
link_audio: Audio
link_dataset: Datensatz
link_software: Software
link_appendix: Anhang
link_erratum: Erratum
link_postprint: Akzeptiertes Manuskript
link_preregistration: Präregistrierung
link_fulltext: Volltext

# Genres and statuses that sources give in English
phrase_phd_thesis: Dissertation
phrase_masters_thesis: Masterarbeit
phrase_bachelors_thesis: Bachelorarbeit
phrase_diploma_thesis: Diplomarbeit
phrase_habilitation_thesis: Habilitationsschrift
phrase_candidate_thesis: Kandidatendissertation
phrase_technical_report: Technischer Bericht
phrase_working_paper: Arbeitspapier
phrase_in_press: im Druck
phrase_forthcoming: im Erscheinen
phrase_to_appear: im Erscheinen
phrase_accepted: angenommen
phrase_submitted: eingereicht
phrase_under_review: in Begutachtung
phrase_in_preparation: in Vorbereitung

# The reader's library
find: In meiner Bibliothek suchen
library: Meine Bibliothek
library_intro: >-
  Wählen Sie einmal Ihre Bibliothek, dann führt jeder Link zu deren Exemplar. Ihre Wahl wird nur in diesem Browser
  gespeichert.
library_name: Ihre Bibliothek oder Hochschule
library_name_hint: Geben Sie einige Buchstaben des Namens ein.
library_matches: "Gefundene Bibliotheken: {count}"
library_no_match: Keine Bibliothek dieses Namens ist verzeichnet. Fügen Sie unten ihre Adresse ein.
library_credit: Die Liste beruht auf {source}. Ihre Adressen wurden nicht geprüft.
library_listed: Wählen Sie Ihre Bibliothek
library_other: Eine andere Bibliothek
library_address: Oder fügen Sie die Adresse ihrer Suchseite oder ihres Linkresolvers ein
library_hint: >-
  Suchen Sie auf der Website Ihrer Bibliothek nach etwas Beliebigem und kopieren Sie die Adresse der Trefferliste.
  Falls das nicht klappt, fragen Sie in der Bibliothek nach der Adresse des Linkresolvers.
library_not_resolver: >-
  Diese Suchseite kann keine Literaturangabe entgegennehmen. Fragen Sie in der Bibliothek nach der Adresse des
  Linkresolvers.
library_without: Andere Wege zu dieser Publikation
library_publisher: Seite des Verlags
library_save: Diese Bibliothek verwenden
library_continue: Speichern und suchen
library_forget: Meine Bibliothek entfernen
library_invalid: Geben Sie eine vollständige Adresse ein, die mit https:// oder http:// beginnt.
library_current: Die Links führen jetzt zu {name}.
library_none: Es ist keine Bibliothek festgelegt.
library_looking_for: "Sie suchen:"
library_needs_script: >-
  Ohne JavaScript kopieren Sie alles nach dem „?“ in der Adresse dieser Seite und hängen es an die Adresse des
  Linkresolvers Ihrer Bibliothek an.

# The site's own library
menu: Bibliothek
menu_catalogue: Im Katalog suchen
menu_ill: Per Fernleihe bestellen
menu_refworks: Nach RefWorks exportieren
menu_problem: Problem melden
menu_persistent: Permalink
holding_online: Volltext bei
holding_provider: der Bibliothek
holding_shelf: "Im Regal:"
holding_journal: "Zeitschrift im Regal:"
holding_catalogued: siehe Katalog
holding_due: entliehen bis {date}
holding_status_available: verfügbar
holding_status_unavailable: derzeit nicht verfügbar
holding_status_check_holdings: Bände siehe Katalog
holding_checked: Geprüft am {date}
holding_perhaps: Volltext möglicherweise bei
holding_free: Frei zugänglich bei
version_published: veröffentlichte Fassung
version_accepted: angenommenes Manuskript
version_submitted: Preprint

# The desk
desk_title: Bibliothek
desk_finder: Literatur finden
desk_by_identifier: Nach Kennung
desk_identifier: DOI, PMID oder ISBN
desk_look_up: Nachschlagen
desk_by_citation: Nach Literaturangabe
desk_surname: Nachname des Autors oder der Autorin
desk_find: Suchen
desk_bad_identifier: >-
  Das ist keine DOI, PMID oder ISBN. Prüfen Sie die Eingabe oder tragen Sie unten die Literaturangabe ein.
desk_no_work: Geben Sie einen Titel oder eine Kennung ein.
desk_full_text: Online lesen
desk_several: Welchen dieser Titel meinen Sie?
desk_no_full_text: Die Bibliothek hat keine Online-Ausgabe. Sie können den Titel unten bestellen.
desk_no_answer: >-
  Wir konnten gerade nicht prüfen, ob es eine Online-Ausgabe gibt. Versuchen Sie es gleich noch einmal oder bestellen
  Sie den Titel unten.
desk_diagnostic: "Wir konnten nicht prüfen, ob es eine Online-Ausgabe gibt, aber Sie können den Titel unten bestellen. Der Linkresolver meldet:"
desk_amend: Ergänzen Sie die Angaben und versuchen Sie es erneut.
desk_in_print: In der Bibliothek
desk_free: Kostenlos lesen
desk_not_found: Zu dieser Kennung wurde kein Werk gefunden. Prüfen Sie sie auf Tippfehler, oder beschreiben Sie das Werk unten.
desk_yes: Ja
desk_resolver: Linkresolver
desk_link_intro: >-
  Speichern oder teilen Sie diesen Link. Er funktioniert auch dann noch, wenn die Bibliothek ihre Systeme wechselt.
desk_request: Fernleihbestellung
desk_request_intro: Wir besorgen Ihnen den Titel aus einer anderen Bibliothek.
desk_problem_intro: Schildern Sie uns das Problem. Geben Sie eine E-Mail-Adresse an, wenn Sie eine Antwort wünschen.
desk_the_work: Die Publikation
desk_about_you: Ihre Angaben
desk_required: (Pflichtfeld)
desk_field_article: Aufsatz oder Kapitel
desk_field_container: Zeitschrift oder Buch
desk_field_author: Autor oder Autorin
desk_field_date: Datum
desk_field_volume: Band
desk_field_issue: Heft
desk_field_pages: Seiten
desk_field_number: ISSN oder ISBN
desk_field_details: Auflage, Verlag oder weitere Nummern
desk_field_openurl: Der Link, dem Sie gefolgt sind
desk_field_name: Name
desk_field_department: Einrichtung
desk_field_email: E-Mail
desk_field_need_by: Benötigt bis
desk_field_note: Anmerkung
desk_field_problem: Was nicht funktioniert hat
desk_mail_kind: Publikationstyp
desk_mail_service: Leihe oder Kopie
desk_mail_loan: Leihe
desk_mail_copy: Kopie
desk_mail_found: Ergebnis der Prüfung
desk_mail_no_online: Die Bibliothek hat keine Online-Ausgabe.
desk_mail_unchecked: Ob die Bibliothek eine Online-Ausgabe hat, ist nicht bekannt.
desk_mail_source: Herkunft der Anfrage
desk_mail_link: Link zu diesem Werk
desk_mail_loan_system: Ausgefüllte Bestellung
desk_faults: "Es wurde noch nichts gesendet. Bitte prüfen Sie:"
desk_fault_required: Füllen Sie dieses Feld aus.
desk_fault_no_work: Geben Sie einen Titel oder eine ISSN, ISBN, PMID oder DOI an.
desk_fault_long: Verwenden Sie höchstens {count} Zeichen.
desk_fault_choice: Wählen Sie einen Eintrag aus der Liste.
desk_fault_email: Geben Sie eine einzelne Adresse ein, etwa name@example.edu.
desk_fault_need_by: Geben Sie einen Tag, der nicht in der Vergangenheit liegt, als JJJJ-MM-TT ein.
desk_fault_doi: "Eine DOI sieht so aus: 10.1038/171737a0."
desk_fault_pmid: Eine PMID ist eine Zahl mit bis zu neun Ziffern.
desk_fault_number: Eine ISSN hat 8 Zeichen, eine ISBN 10 oder 13.
desk_preview: Vorschau
desk_check: Bitte vor dem Senden prüfen
desk_send: Senden
desk_edit: Ändern
desk_received: Vielen Dank. Ihre Nachricht ist eingegangen. Ihre Vorgangsnummer lautet
desk_next: Notieren Sie die Nummer, denn Sie erhalten keine Kopie. Wir melden uns unter der angegebenen Adresse.
desk_stale: >-
  Es wurde nichts gesendet, weil das Formular abgelaufen war. Erlauben Sie Cookies für diese Website und öffnen Sie
  die Vorschau erneut.
desk_too_many: >-
  Es wurde nichts gesendet, weil von Ihrer Adresse viele Anfragen kamen. Lassen Sie diese Seite offen und senden Sie
  sie später.
desk_not_stored: >-
  Es wurde nichts gesendet, weil wir die Angaben nicht speichern konnten. Lassen Sie diese Seite offen und versuchen
  Sie es in einigen Minuten erneut.
desk_error_title: Fehler
desk_error: Etwas ist schiefgegangen. Gehen Sie zurück und versuchen Sie es erneut.
desk_error_404: Diese Seite oder diesen Dienst gibt es hier nicht.
desk_error_413: Der Text war zu lang. Gehen Sie zurück und kürzen Sie ihn.
desk_error_429: Von Ihrer Adresse kamen viele Suchanfragen. Versuchen Sie es in einer Minute erneut.

# The e-mails that a reader's link starts. coinsgen/links/mail.py has them in English.
mail_loan: "Fernleihbestellung: {title}"
mail_problem: "Problem mit: {title}"
mail_what_went_wrong: "Was nicht funktioniert hat:"
mail_author: Autor oder Autorin
mail_title: Titel
mail_container: In
mail_date: Datum
mail_volume: Band
mail_issue: Heft
mail_pages: Seiten
mail_number: Nummer
mail_edition: Auflage
mail_publisher: Verlag

# Kinds of work, one and many
type_article_journal: Zeitschriftenartikel
types_article_journal: Zeitschriftenartikel
type_paper_conference: Konferenzbeitrag
types_paper_conference: Konferenzbeiträge
type_book: Buch
types_book: Bücher
type_chapter: Buchkapitel
types_chapter: Buchkapitel
type_article: Preprint
types_article: Preprints
type_thesis: Hochschulschrift
types_thesis: Hochschulschriften
type_report: Bericht
types_report: Berichte
type_patent: Patent
types_patent: Patente
type_software: Software
types_software: Software
type_dataset: Datensatz
types_dataset: Datensätze
type_standard: Norm
types_standard: Normen
type_speech: Vortrag
types_speech: Vorträge
type_article_magazine: Magazinartikel
types_article_magazine: Magazinartikel
type_article_newspaper: Zeitungsartikel
types_article_newspaper: Zeitungsartikel
type_post_weblog: Blogbeitrag
types_post_weblog: Blogbeiträge
type_webpage: Webseite
types_webpage: Webseiten
type_manuscript: Manuskript
types_manuscript: Manuskripte
type_motion_picture: Video
types_motion_picture: Videos
type_review: Rezension
types_review: Rezensionen
type_review_book: Buchbesprechung
types_review_book: Buchbesprechungen
type_periodical: Zeitschrift
types_periodical: Zeitschriften
type_entry_encyclopedia: Lexikonartikel
types_entry_encyclopedia: Lexikonartikel
type_entry_dictionary: Wörterbucheintrag
types_entry_dictionary: Wörterbucheinträge
type_entry: Eintrag in einem Nachschlagewerk
types_entry: Einträge in Nachschlagewerken
type_pamphlet: Broschüre
types_pamphlet: Broschüren
type_post: Online-Beitrag
types_post: Online-Beiträge
type_interview: Interview
types_interview: Interviews
type_broadcast: Sendung
types_broadcast: Sendungen
type_song: Tonaufnahme
types_song: Tonaufnahmen
type_musical_score: Partitur
types_musical_score: Partituren
type_performance: Aufführung
types_performance: Aufführungen
type_event: Veranstaltung
types_event: Veranstaltungen
type_graphic: Kunstwerk
types_graphic: Kunstwerke
type_figure: Abbildung
types_figure: Abbildungen
type_map: Karte
types_map: Karten
type_collection: Sammlung
types_collection: Sammlungen
type_classic: Klassisches Werk
types_classic: Klassische Werke
type_personal_communication: Korrespondenz
types_personal_communication: Korrespondenz
type_legal_case: Gerichtsentscheidung
types_legal_case: Gerichtsentscheidungen
type_legislation: Gesetz
types_legislation: Gesetze
type_bill: Gesetzentwurf
types_bill: Gesetzentwürfe
type_regulation: Verordnung
types_regulation: Verordnungen
type_hearing: Anhörung
types_hearing: Anhörungen
type_treaty: Abkommen
types_treaty: Abkommen
type_document: Sonstige Publikation
types_document: Sonstige Publikationen

# The terms of the built-in citation styles. coinsgen/styles/terms.py has them in English.
style_conventions: local
style_months_short: Jan., Feb., März, Apr., Mai, Juni, Juli, Aug., Sept., Okt., Nov., Dez.
style_day_and_month: "{day}. {month}"
style_quotes: „“‚‘
style_quoted: „{title}“
style_and: " und "
style_and_last: " und "
style_ampersand: " & "
style_ampersand_last: " & "
style_et_al: et al.
style_editor: Herausgeber
style_editors: Herausgeber
style_editor_short: Hrsg.
style_editors_short: Hrsg.
style_translator: Übersetzer
style_translators: Übersetzer
style_translator_short: Übers.
style_translators_short: Übers.
style_director: Regie
style_directors: Regie
style_director_short: Reg.
style_directors_short: Reg.
style_by: von {names}
style_with: mit {names}
style_edited_by: hrsg. von {names}
style_translated_by: übersetzt von {names}
style_edited_and_translated_by: hrsg. und übersetzt von {names}
style_directed_by: "Regie: {names}"
style_edition: "{number} Aufl."
style_version: Version {number}
style_version_short: V. {number}
style_volume: Bd. {number}
style_volumes: Bde. {number}
style_volume_count: "{number} Bde."
style_issue: Heft {number}
style_issues: Hefte {number}
style_number: Nr. {number}
style_numbers: Nr. {number}
style_report_number: Nr. {number}
style_report_numbers: Nr. {number}
style_page: S. {number}
style_pages: S. {number}
style_page_count: "{number} S."
style_chapter: Kap. {number}
style_chapter_short: Kap. {number}
style_article: Artikel {number}
style_article_short: Art.-Nr. {number}
style_in: in {title}
style_in_colon: "In: {title}"
style_special_issue: Sonderheft
style_special_issue_of: Sonderheft von {title}
style_review_of: Rezension zu {title}
style_review_of_book: Rezension des Buches {title}
style_review_of_colon: "Rezension zu: {title}"
style_presented_at: Vorgestellt bei {event}
style_presented_at_the: vorgestellt bei {event}
style_presented_at_colon: "Vorgestellt bei: {event}"
style_paper_presented_at: Vortrag bei {event}
style_no_date: o. J.
style_ahead_of_print: Online-Vorabveröffentlichung
style_original_date: Original erschienen {date}
style_issued: "erteilt: {date}"
style_released: "veröffentlicht: {date}"
style_accessed: Abgerufen am {date}
style_accessed_colon: "Abgerufen: {date}"
style_cited: zitiert am {date}
style_retrieved: Abgerufen von {url}
style_retrieved_on: Abgerufen am {date} von {url}
style_available: "Verfügbar unter: {url}"
style_available_from: "Verfügbar unter: {url}"
style_located_at: "Standort: {place}"
style_online: Online
style_internet: Internet
style_patent: Patent
style_preprint: Preprint
style_report: Bericht
style_publication: Veröffentlichung
style_manuscript: unveröffentlichtes Manuskript
style_video: Videoaufnahme
style_dataset: Datensatz
style_software: Software
style_post: Online-Beitrag
