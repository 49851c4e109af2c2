# Italian. Model-translated, and not reviewed by anyone.
default_title: Pubblicazioni
skip: Vai al contenuto
navigation: Sito
home: Tutte le pubblicazioni
generated: Creato con coinsgen. Zotero può salvare tutti questi riferimenti.
thousands: "."
four_digits: joined
works: "{count} pubblicazioni"
works_one: "{count} pubblicazione"
no_works: Qui non ci sono ancora pubblicazioni.

# Lists
browse: Sfoglia
browse_lists: Elenchi
tag_title: Parola chiave «{name}»
people: Persone
people_former: Ex membri
years: Anni
types: Tipologie
tags: Parole chiave
untagged: Altro
other_works: Altre pubblicazioni
jump: Vai a
no_author: Senza autore
home_page: Pagina personale
pagination: Pagine
page_number: Pagina {number}
previous: Precedente
next: Successiva
references: Bibliografia
download_all: Tutto in formato
download_these: Queste pubblicazioni in formato
feed: Feed Atom

# Search
search: Cerca
search_placeholder: Titolo, autore, rivista…
search_filters: Filtri
facet_year: Anno
facet_type: Tipologia
facet_person: Persona
facet_tag: Parola chiave
facet_all: Tutto
search_clear: Azzera
search_count: "{count} di {total} pubblicazioni"
search_none: Nessun risultato. Prova con meno parole o togli un filtro.
search_more: Mostra altro
search_failed: Impossibile caricare l’indice di ricerca.
export: Esporta come
chart: Pubblicazioni per anno, dal {first} al {last}

# Dates
months: gennaio, febbraio, marzo, aprile, maggio, giugno, luglio, agosto, settembre, ottobre, novembre, dicembre
seasons: primavera, estate, autunno, inverno
quarter: "{number}º trimestre"
date_month: "{month} {year}"
date_day: "{day} {month} {year}"
day_range: "{first}–{last}"
first_day: 1º
date_approximate: ca. {date}
year_bce: "{year} a.C."
original_date: "prima pubblicazione: {date}"
forthcoming: In corso di pubblicazione
undated: Senza data

# An entry
untitled: Senza titolo
in: In {title}
et_al: et al.
more_authors: e altri {count}
editor: (a cura di)
editors: (a cura di)
by: di {names}
edited_by: a cura di {names}
translated_by: traduzione di {names}
edited_and_translated_by: cura e traduzione di {names}
directed_by: regia di {names}
name_list: "{names} e {last}"
edition: "{edition} ed."
ordinal: "{number}ª"
version: versione {version}
volume: vol. {volume}
issue: n. {issue}
issue_title: «{title}»
page: p. {pages}
pages: pp. {pages}
page_count: "{pages} pp."
award: Premio
peer_reviewed: Sottoposto a revisione paritaria
cited: "Citato {count} volte"
cited_one: Citato una volta
most_cited: Prima i più citati
notice_retraction: Ritrattato
notice_concern: Avviso di criticità
notice_correction: Correzione
abstract: Abstract
cite: Cita
copy: Copia
copied: Copiato
download: Scarica
details: Dettagli
filed_under: Classificato in
link_url: Link
link_code: Codice
link_slides: Diapositive
link_poster: Poster
link_video: Video
link_data: Dati
link_website: Sito web
link_supp: Materiale supplementare
link_blog: Blog
link_free: Accesso aperto
link_paper: Articolo
link_published: Versione pubblicata
link_preprint: Preprint
link_press: Stampa
link_press_release: Comunicato stampa
link_news: Notizie
link_project: Pagina del progetto
link_demo: Demo
link_talk: Intervento
link_audio: Audio
link_dataset: Dataset
link_software: Software
link_appendix: Appendice
link_erratum: Errata corrige
link_postprint: Manoscritto accettato
link_preregistration: Preregistrazione
link_fulltext: Testo completo

# Genres and statuses that sources give in English
phrase_phd_thesis: Tesi di dottorato
phrase_masters_thesis: Tesi di laurea magistrale
phrase_bachelors_thesis: Tesi di laurea
phrase_diploma_thesis: Tesi di diploma
phrase_habilitation_thesis: Tesi di abilitazione
phrase_candidate_thesis: Tesi di candidatura
phrase_technical_report: Rapporto tecnico
phrase_working_paper: Documento di lavoro
phrase_in_press: in corso di stampa
phrase_forthcoming: di prossima pubblicazione
phrase_to_appear: di prossima pubblicazione
phrase_accepted: accettato
phrase_submitted: inviato
phrase_under_review: in revisione
phrase_in_preparation: in preparazione

# The reader's library
find: Cerca nella mia biblioteca
library: La mia biblioteca
library_intro: >-
  Scegli una volta la tua biblioteca e ogni link porterà alla sua copia dell’opera. La scelta resta solo in questo
  browser.
library_name: La tua biblioteca o università
library_name_hint: Digita alcune lettere del nome.
library_matches: "Biblioteche trovate: {count}"
library_no_match: Nessuna biblioteca con questo nome è in elenco. Incolla qui sotto il suo indirizzo.
library_credit: L’elenco è ricavato da {source}. Gli indirizzi non sono stati verificati.
library_listed: Scegli la tua biblioteca
library_other: Un’altra biblioteca
library_address: Oppure incolla l’indirizzo della sua pagina di ricerca o del link resolver
library_hint: >-
  Fai una ricerca qualsiasi sul sito della tua biblioteca e copia l’indirizzo dei risultati. Se non funziona, chiedi
  in biblioteca l’indirizzo del link resolver.
library_not_resolver: >-
  Questa pagina di ricerca non accetta riferimenti. Chiedi in biblioteca l’indirizzo del link resolver.
library_without: Altri modi per arrivare a quest’opera
library_publisher: Pagina dell’editore
library_save: Usa questa biblioteca
library_continue: Salva e cerca
library_forget: Dimentica la mia biblioteca
library_invalid: Inserisci un indirizzo completo che inizi con https:// o http://.
library_current: Ora i link portano a {name}.
library_none: Nessuna biblioteca impostata.
library_looking_for: "Stai cercando:"
library_needs_script: >-
  Senza JavaScript, copia tutto ciò che segue «?» nell’indirizzo di questa pagina e aggiungilo all’indirizzo del link
  resolver della tua biblioteca.

# The site's own library
menu: Biblioteca
menu_catalogue: Cerca nel catalogo
menu_ill: Richiedi con prestito interbibliotecario
menu_refworks: Esporta in RefWorks
menu_problem: Segnala un problema
menu_persistent: Link permanente
holding_online: Testo completo tramite
holding_provider: la biblioteca
holding_shelf: "A scaffale:"
holding_journal: "Rivista a scaffale:"
holding_catalogued: vedi il catalogo
holding_due: in prestito fino al {date}
holding_status_available: disponibile
holding_status_unavailable: al momento non disponibile
holding_status_check_holdings: per i volumi vedi il catalogo
holding_checked: Verificato il {date}
holding_perhaps: Testo completo forse presso
holding_free: Copia gratuita su
version_published: versione pubblicata
version_accepted: manoscritto accettato
version_submitted: preprint

# The desk
desk_title: Biblioteca
desk_finder: Trova un riferimento
desk_by_identifier: Per identificativo
desk_identifier: DOI, PMID o ISBN
desk_look_up: Cerca
desk_by_citation: Per riferimento
desk_surname: Cognome dell’autore
desk_find: Trova
desk_bad_identifier: Non è un DOI, un PMID o un ISBN. Controllalo, oppure inserisci il riferimento qui sotto.
desk_no_work: Inserisci un titolo o un identificativo.
desk_full_text: Leggi online
desk_several: Quale di queste opere cerchi?
desk_no_full_text: La biblioteca non ha una copia online. Puoi richiederne una qui sotto.
desk_no_answer: >-
  Non è stato possibile verificare se esiste una copia online. Riprova tra poco, oppure richiedila qui sotto.
desk_diagnostic: "Non è stato possibile verificare se esiste una copia online, ma puoi richiederla qui sotto. Il link resolver ha risposto:"
desk_amend: Completa il riferimento e riprova.
desk_in_print: In biblioteca
desk_free: Leggi gratis
desk_not_found: Nessuna opera corrisponde a questo identificativo. Controllalo, oppure descrivi l’opera qui sotto.
desk_yes: Sì
desk_resolver: Link resolver
desk_link_intro: Salva o condividi questo link. Continuerà a funzionare anche se la biblioteca cambia sistema.
desk_request: Richiesta di prestito interbibliotecario
desk_request_intro: Ti procureremo una copia da un’altra biblioteca.
desk_problem_intro: Descrivi il problema. Lascia un indirizzo e-mail se desideri una risposta.
desk_the_work: L’opera
desk_about_you: I tuoi dati
desk_required: (obbligatorio)
desk_field_article: Articolo o capitolo
desk_field_container: Rivista o libro
desk_field_author: Autore
desk_field_date: Data
desk_field_volume: Volume
desk_field_issue: Fascicolo
desk_field_pages: Pagine
desk_field_number: ISSN o ISBN
desk_field_details: Edizione, editore o altri numeri
desk_field_openurl: Il link che hai seguito
desk_field_name: Nome
desk_field_department: Dipartimento
desk_field_email: E-mail
desk_field_need_by: Entro il
desk_field_note: Nota
desk_field_problem: Che cosa non ha funzionato
desk_mail_kind: Tipo di opera
desk_mail_service: Prestito o copia
desk_mail_loan: Prestito
desk_mail_copy: Copia
desk_mail_found: Esito della ricerca
desk_mail_no_online: La biblioteca non ha una copia online.
desk_mail_unchecked: Non è noto se la biblioteca abbia una copia online.
desk_mail_source: Provenienza della richiesta
desk_mail_link: Link a quest’opera
desk_mail_loan_system: Richiesta precompilata
desk_faults: "Non è stato ancora inviato nulla. Controlla:"
desk_fault_required: Compila questo campo.
desk_fault_no_work: Indica un titolo, oppure un ISSN, ISBN, PMID o DOI.
desk_fault_long: Usa al massimo {count} caratteri.
desk_fault_choice: Scegli una voce dall’elenco.
desk_fault_email: Inserisci un solo indirizzo, ad esempio nome@example.edu.
desk_fault_need_by: Inserisci una data non passata, nel formato AAAA-MM-GG.
desk_fault_doi: Un DOI ha la forma 10.1038/171737a0.
desk_fault_pmid: Un PMID è un numero di nove cifre al massimo.
desk_fault_number: Un ISSN ha 8 caratteri, un ISBN 10 o 13.
desk_preview: Anteprima
desk_check: Controlla prima di inviare
desk_send: Invia
desk_edit: Modifica
desk_received: Grazie. Abbiamo ricevuto la richiesta, con il numero di riferimento
desk_next: Annota il numero, perché non riceverai una copia. Ti scriveremo all’indirizzo indicato.
desk_stale: >-
  Non è stato inviato nulla perché il modulo era scaduto. Consenti i cookie per questo sito e riapri l’anteprima.
desk_too_many: >-
  Non è stato inviato nulla perché dal tuo indirizzo sono arrivate molte richieste. Tieni aperta la pagina e invia più
  tardi.
desk_not_stored: >-
  Non è stato inviato nulla perché il salvataggio non è riuscito. Tieni aperta la pagina e riprova tra qualche minuto.
desk_error_title: Errore
desk_error: Qualcosa non ha funzionato. Torna indietro e riprova.
desk_error_404: Questa pagina o questo servizio non esiste.
desk_error_413: Il testo era troppo lungo. Torna indietro e accorcialo.
desk_error_429: Dal tuo indirizzo sono arrivate molte ricerche. Riprova tra un minuto.

# The e-mails that a reader's link starts. coinsgen/links/mail.py has them in English.
mail_loan: "Richiesta di prestito interbibliotecario: {title}"
mail_problem: "Problema con: {title}"
mail_what_went_wrong: "Che cosa non ha funzionato:"
mail_author: Autore
mail_title: Titolo
mail_container: In
mail_date: Data
mail_volume: Volume
mail_issue: Fascicolo
mail_pages: Pagine
mail_number: Numero
mail_edition: Edizione
mail_publisher: Editore

# Kinds of work, one and many
type_article_journal: Articolo in rivista
types_article_journal: Articoli in rivista
type_paper_conference: Contributo in atti di convegno
types_paper_conference: Contributi in atti di convegno
type_book: Libro
types_book: Libri
type_chapter: Capitolo
types_chapter: Capitoli
type_article: Preprint
types_article: Preprint
type_thesis: Tesi
types_thesis: Tesi
type_report: Rapporto
types_report: Rapporti
type_patent: Brevetto
types_patent: Brevetti
type_software: Software
types_software: Software
type_dataset: Dataset
types_dataset: Dataset
type_standard: Norma tecnica
types_standard: Norme tecniche
type_speech: Intervento
types_speech: Interventi
type_article_magazine: Articolo di periodico
types_article_magazine: Articoli di periodico
type_article_newspaper: Articolo di giornale
types_article_newspaper: Articoli di giornale
type_post_weblog: Articolo di blog
types_post_weblog: Articoli di blog
type_webpage: Pagina web
types_webpage: Pagine web
type_manuscript: Manoscritto
types_manuscript: Manoscritti
type_motion_picture: Video
types_motion_picture: Video
type_review: Recensione
types_review: Recensioni
type_review_book: Recensione di libro
types_review_book: Recensioni di libri
type_periodical: Periodico
types_periodical: Periodici
type_entry_encyclopedia: Voce di enciclopedia
types_entry_encyclopedia: Voci di enciclopedia
type_entry_dictionary: Voce di dizionario
types_entry_dictionary: Voci di dizionario
type_entry: Voce
types_entry: Voci
type_pamphlet: Opuscolo
types_pamphlet: Opuscoli
type_post: Post
types_post: Post
type_interview: Intervista
types_interview: Interviste
type_broadcast: Trasmissione
types_broadcast: Trasmissioni
type_song: Registrazione audio
types_song: Registrazioni audio
type_musical_score: Partitura
types_musical_score: Partiture
type_performance: Spettacolo
types_performance: Spettacoli
type_event: Evento
types_event: Eventi
type_graphic: Opera d’arte
types_graphic: Opere d’arte
type_figure: Figura
types_figure: Figure
type_map: Mappa
types_map: Mappe
type_collection: Raccolta
types_collection: Raccolte
type_classic: Opera classica
types_classic: Opere classiche
type_personal_communication: Corrispondenza
types_personal_communication: Corrispondenza
type_legal_case: Sentenza
types_legal_case: Sentenze
type_legislation: Legislazione
types_legislation: Legislazione
type_bill: Disegno di legge
types_bill: Disegni di legge
type_regulation: Regolamento
types_regulation: Regolamenti
type_hearing: Audizione
types_hearing: Audizioni
type_treaty: Trattato
types_treaty: Trattati
type_document: Altra pubblicazione
types_document: Altre pubblicazioni

# The terms of the built-in citation styles. coinsgen/styles/terms.py has them in English.
style_conventions: local
style_months_short: gen., feb., mar., apr., mag., giu., lug., ago., set., ott., nov., dic.
style_day_and_month: "{day} {month}"
style_quotes: «»“”
style_quoted: «{title}»
style_and: " e "
style_and_last: " e "
style_ampersand: " & "
style_ampersand_last: " & "
style_et_al: et al.
style_editor: curatore
style_editors: curatori
style_editor_short: cur.
style_editors_short: cur.
style_translator: traduttore
style_translators: traduttori
style_translator_short: trad.
style_translators_short: trad.
style_director: regista
style_directors: registi
style_director_short: reg.
style_directors_short: reg.
style_by: di {names}
style_with: con {names}
style_edited_by: a cura di {names}
style_translated_by: traduzione di {names}
style_edited_and_translated_by: cura e traduzione di {names}
style_directed_by: regia di {names}
style_edition: "{number} ed."
style_version: versione {number}
style_version_short: v. {number}
style_volume: vol. {number}
style_volumes: voll. {number}
style_volume_count: "{number} voll."
style_issue: fascicolo {number}
style_issues: fascicoli {number}
style_number: n. {number}
style_numbers: nn. {number}
style_report_number: n. {number}
style_report_numbers: nn. {number}
style_page: p. {number}
style_pages: pp. {number}
style_page_count: "{number} pp."
style_chapter: cap. {number}
style_chapter_short: cap. {number}
style_article: Articolo {number}
style_article_short: art. n. {number}
style_in: in {title}
style_in_colon: "In: {title}"
style_special_issue: numero speciale
style_special_issue_of: numero speciale di {title}
style_review_of: Recensione di {title}
style_review_of_book: Recensione del libro {title}
style_review_of_colon: "Recensione di: {title}"
style_presented_at: Presentato a {event}
style_presented_at_the: presentato a {event}
style_presented_at_colon: "Presentato a: {event}"
style_paper_presented_at: Relazione presentata a {event}
style_no_date: s.d.
style_ahead_of_print: pubblicazione online anticipata
style_original_date: Opera originale pubblicata nel {date}
style_issued: "rilascio: {date}"
style_released: "rilascio: {date}"
style_accessed: Consultato il {date}
style_accessed_colon: "Consultato: {date}"
style_cited: citato il {date}
style_retrieved: Consultato su {url}
style_retrieved_on: Consultato il {date} su {url}
style_available: "Disponibile su: {url}"
style_available_from: "Disponibile su: {url}"
style_located_at: "Conservato presso: {place}"
style_online: Online
style_internet: Internet
style_patent: Brevetto
style_preprint: Preprint
style_report: Rapporto
style_publication: Pubblicazione
style_manuscript: manoscritto inedito
style_video: Registrazione video
style_dataset: Dataset
style_software: Software
style_post: Post
