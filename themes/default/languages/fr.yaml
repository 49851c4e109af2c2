# French. Model-translated, and not reviewed by anyone.
default_title: Publications
skip: Aller au contenu
navigation: Site
home: Toutes les publications
generated: Créé avec coinsgen. Zotero peut enregistrer chacune de ces références.
thousands: "\u202f"
zero: singular
works: "{count} publications"
works_one: "{count} publication"
no_works: Aucune publication ne figure encore ici.

# Lists
browse: Parcourir
browse_lists: Listes
tag_title: "Mot-clé «\u00a0{name}\u00a0»"
people: Personnes
people_former: Anciens membres
years: Années
types: Types
tags: Mots-clés
untagged: Autres
other_works: Autres publications
jump: Aller à
no_author: Sans auteur
home_page: Page personnelle
pagination: Pages
page_number: Page {number}
previous: Précédent
next: Suivant
references: Références
download_all: Tout au format
download_these: Ces publications au format
feed: Flux Atom

# Search
search: Rechercher
search_placeholder: Titre, auteur, revue…
search_filters: Filtres
facet_year: Année
facet_type: Type
facet_person: Personne
facet_tag: Mot-clé
facet_all: Tout
search_clear: Effacer
search_count: "Publications\u00a0: {count} sur {total}"
search_none: Aucun résultat. Essayez avec moins de mots, ou retirez un filtre.
search_more: Afficher plus
search_failed: L’index de recherche n’a pas pu être chargé.
export: Exporter en
chart: Publications par année, de {first} à {last}

# Dates
months: janvier, février, mars, avril, mai, juin, juillet, août, septembre, octobre, novembre, décembre
seasons: printemps, été, automne, hiver
quarter: T{number}
date_month: "{month} {year}"
date_day: "{day} {month} {year}"
day_range: "{first}–{last}"
first_day: 1er
date_approximate: vers {date}
year_bce: "{year} av. J.-C."
original_date: "première publication\u00a0: {date}"
forthcoming: Sous presse et à paraître
undated: Sans date

# An entry
untitled: Sans titre
in: Dans {title}
et_al: et al.
more_authors: et {count} autres
editor: (dir.)
editors: (dir.)
by: par {names}
edited_by: dirigé par {names}
translated_by: traduit par {names}
edited_and_translated_by: édité et traduit par {names}
directed_by: réalisé par {names}
name_list: "{names} et {last}"
edition: "{edition} éd."
ordinal: "{number}e"
ordinal_first: 1re
version: version {version}
volume: vol. {volume}
issue: nº {issue}
issue_title: "«\u00a0{title}\u00a0»"
page: p. {pages}
pages: p. {pages}
page_count: "{pages} p."
award: Prix
peer_reviewed: Évalué par les pairs
cited: "Cité {count} fois"
cited_one: Cité une fois
most_cited: Les plus cités d’abord
notice_retraction: Rétracté
notice_concern: Avis de réserves
notice_correction: Correction
abstract: Résumé
cite: Citer
copy: Copier
copied: Copié
download: Télécharger
details: Détails
filed_under: Classé sous
link_url: Lien
link_code: Code
link_slides: Diapositives
link_poster: Poster
link_video: Vidéo
link_data: Données
link_website: Site web
link_supp: Supplément
link_blog: Blog
link_free: Accès libre
link_paper: Article
link_published: Version publiée
link_preprint: Prépublication
link_press: Presse
link_press_release: Communiqué de presse
link_news: Actualités
link_project: Page du projet
link_demo: Démo
link_talk: Exposé
link_audio: Audio
link_dataset: Jeu de données
link_software: Logiciel
link_appendix: Annexe
link_erratum: Erratum
link_postprint: Manuscrit accepté
link_preregistration: Préenregistrement
link_fulltext: Texte intégral

# Genres and statuses that sources give in English
phrase_phd_thesis: Thèse de doctorat
phrase_masters_thesis: Mémoire de master
phrase_bachelors_thesis: Mémoire de licence
phrase_diploma_thesis: Mémoire de diplôme
phrase_habilitation_thesis: Habilitation à diriger des recherches
phrase_candidate_thesis: Thèse de candidat
phrase_technical_report: Rapport technique
phrase_working_paper: Document de travail
phrase_in_press: sous presse
phrase_forthcoming: à paraître
phrase_to_appear: à paraître
phrase_accepted: accepté
phrase_submitted: soumis
phrase_under_review: en cours d’évaluation
phrase_in_preparation: en préparation

# The reader's library
find: Trouver dans ma bibliothèque
library: Ma bibliothèque
library_intro: >-
  Choisissez une fois votre bibliothèque, et chaque lien mènera à son exemplaire. Votre choix n’est conservé que dans
  ce navigateur.
library_name: Votre bibliothèque ou université
library_name_hint: Saisissez quelques lettres de son nom.
library_matches: "Bibliothèques trouvées\u00a0: {count}"
library_no_match: Aucune bibliothèque de ce nom n’est répertoriée. Collez son adresse ci-dessous.
library_credit: La liste est tirée de {source}. Ses adresses n’ont pas été testées.
library_listed: Choisissez votre bibliothèque
library_other: Une autre bibliothèque
library_address: Ou collez l’adresse de sa page de recherche ou de son résolveur de liens
library_hint: >-
  Lancez une recherche quelconque sur le site de votre bibliothèque et copiez l’adresse des résultats. Si cela ne
  fonctionne pas, demandez à un bibliothécaire l’adresse du résolveur de liens.
library_not_resolver: >-
  Cette page de recherche ne peut pas recevoir de référence. Demandez à un bibliothécaire l’adresse du résolveur de
  liens.
library_without: Autres accès à cette publication
library_publisher: Page de l’éditeur
library_save: Utiliser cette bibliothèque
library_continue: Enregistrer et chercher
library_forget: Oublier ma bibliothèque
library_invalid: Saisissez une adresse complète commençant par https:// ou http://.
library_current: Les liens mènent désormais à {name}.
library_none: Aucune bibliothèque n’est choisie.
library_looking_for: "Vous cherchez\u00a0:"
library_needs_script: "Sans JavaScript, copiez tout ce qui suit le «\u00a0?\u00a0» dans l’adresse de cette page et ajoutez-le à l’adresse du résolveur de votre bibliothèque."

# The site's own library
menu: Bibliothèque
menu_catalogue: Chercher dans le catalogue
menu_ill: Demander en prêt entre bibliothèques
menu_refworks: Exporter vers RefWorks
menu_problem: Signaler un problème
menu_persistent: Lien permanent
holding_online: Texte intégral via
holding_provider: la bibliothèque
holding_shelf: "En rayon\u00a0:"
holding_journal: "Revue en rayon\u00a0:"
holding_catalogued: voir le catalogue
holding_due: retour prévu le {date}
holding_status_available: disponible
holding_status_unavailable: indisponible pour le moment
holding_status_check_holdings: voir les volumes dans le catalogue
holding_checked: Vérifié le {date}
holding_perhaps: Texte intégral peut-être chez
holding_free: Copie gratuite sur
version_published: version publiée
version_accepted: manuscrit accepté
version_submitted: prépublication

# The desk
desk_title: Bibliothèque
desk_finder: Trouver une référence
desk_by_identifier: Par identifiant
desk_identifier: DOI, PMID ou ISBN
desk_look_up: Rechercher
desk_by_citation: Par référence
desk_surname: Nom de l’auteur
desk_find: Trouver
desk_bad_identifier: Ce n’est ni un DOI, ni un PMID, ni un ISBN. Vérifiez-le, ou saisissez la référence ci-dessous.
desk_no_work: Saisissez un titre ou un identifiant.
desk_full_text: Lire en ligne
desk_several: "Lequel de ces documents cherchez-vous\u202f?"
desk_no_full_text: La bibliothèque n’a pas de version en ligne. Vous pouvez demander le document ci-dessous.
desk_no_answer: >-
  Nous n’avons pas pu vérifier s’il existe une version en ligne. Réessayez dans un instant, ou demandez le document
  ci-dessous.
desk_diagnostic: "Nous n’avons pas pu vérifier s’il existe une version en ligne, mais vous pouvez demander le document ci-dessous. Le résolveur de liens a répondu\u00a0:"
desk_amend: Complétez la référence et réessayez.
desk_in_print: À la bibliothèque
desk_free: Lire gratuitement
desk_not_found: Aucun document ne correspond à cet identifiant. Vérifiez-le, ou décrivez le document ci-dessous.
desk_yes: Oui
desk_resolver: Résolveur de liens
desk_link_intro: Enregistrez ou partagez ce lien. Il restera valable si la bibliothèque change de système.
desk_request: Demande de prêt entre bibliothèques
desk_request_intro: Nous vous procurerons le document auprès d’une autre bibliothèque.
desk_problem_intro: Décrivez-nous le problème. Laissez une adresse électronique si vous souhaitez une réponse.
desk_the_work: Le document
desk_about_you: Vos coordonnées
desk_required: (obligatoire)
desk_field_article: Article ou chapitre
desk_field_container: Revue ou livre
desk_field_author: Auteur
desk_field_date: Date
desk_field_volume: Volume
desk_field_issue: Numéro
desk_field_pages: Pages
desk_field_number: ISSN ou ISBN
desk_field_details: Édition, éditeur ou autres numéros
desk_field_openurl: Le lien que vous avez suivi
desk_field_name: Nom
desk_field_department: Département
desk_field_email: Adresse électronique
desk_field_need_by: Date limite
desk_field_note: Remarque
desk_field_problem: Le problème rencontré
desk_mail_kind: Type de document
desk_mail_service: Prêt ou copie
desk_mail_loan: Prêt
desk_mail_copy: Copie
desk_mail_found: Résultat de la recherche
desk_mail_no_online: La bibliothèque n’a pas de version en ligne.
desk_mail_unchecked: On ne sait pas si la bibliothèque a une version en ligne.
desk_mail_source: Provenance de la demande
desk_mail_link: Lien vers ce document
desk_mail_loan_system: Demande préremplie
desk_faults: "Rien n’a encore été envoyé. Veuillez vérifier\u00a0:"
desk_fault_required: Remplissez ce champ.
desk_fault_no_work: Indiquez un titre, ou un ISSN, ISBN, PMID ou DOI.
desk_fault_long: Utilisez au plus {count} caractères.
desk_fault_choice: Choisissez un élément de la liste.
desk_fault_email: Saisissez une seule adresse, par exemple nom@example.edu.
desk_fault_need_by: Saisissez une date non passée, au format AAAA-MM-JJ.
desk_fault_doi: Un DOI ressemble à 10.1038/171737a0.
desk_fault_pmid: Un PMID est un nombre de neuf chiffres au plus.
desk_fault_number: Un ISSN compte 8 caractères, et un ISBN 10 ou 13.
desk_preview: Aperçu
desk_check: Vérifiez avant d’envoyer
desk_send: Envoyer
desk_edit: Modifier
desk_received: Merci. Nous avons bien reçu votre envoi, dont le numéro de suivi est
desk_next: Notez ce numéro, car aucune copie ne vous est envoyée. Nous vous écrirons à l’adresse indiquée.
desk_stale: >-
  Rien n’a été envoyé, car ce formulaire avait expiré. Autorisez les cookies pour ce site et relancez l’aperçu.
desk_too_many: >-
  Rien n’a été envoyé, car de nombreuses demandes proviennent de votre adresse. Gardez cette page et envoyez-la plus
  tard.
desk_not_stored: >-
  Rien n’a été envoyé, car l’enregistrement a échoué. Gardez cette page et réessayez dans quelques minutes.
desk_error_title: Erreur
desk_error: Une erreur s’est produite. Revenez en arrière et réessayez.
desk_error_404: Cette page ou ce service n’existe pas ici.
desk_error_413: Le texte était trop long. Revenez en arrière et raccourcissez-le.
desk_error_429: De nombreuses recherches proviennent de votre adresse. Réessayez dans une minute.

# The e-mails that a reader's link starts. coinsgen/links/mail.py has them in English.
mail_loan: "Demande de prêt entre bibliothèques\u00a0: {title}"
mail_problem: "Problème avec\u00a0: {title}"
mail_what_went_wrong: "Le problème rencontré\u00a0:"
mail_author: Auteur
mail_title: Titre
mail_container: Dans
mail_date: Date
mail_volume: Volume
mail_issue: Numéro
mail_pages: Pages
mail_number: Référence
mail_edition: Édition
mail_publisher: Éditeur

# Kinds of work, one and many
type_article_journal: Article de revue
types_article_journal: Articles de revue
type_paper_conference: Article de conférence
types_paper_conference: Articles de conférence
type_book: Livre
types_book: Livres
type_chapter: Chapitre
types_chapter: Chapitres
type_article: Prépublication
types_article: Prépublications
type_thesis: Thèse ou mémoire
types_thesis: Thèses et mémoires
type_report: Rapport
types_report: Rapports
type_patent: Brevet
types_patent: Brevets
type_software: Logiciel
types_software: Logiciels
type_dataset: Jeu de données
types_dataset: Jeux de données
type_standard: Norme
types_standard: Normes
type_speech: Exposé
types_speech: Exposés
type_article_magazine: Article de magazine
types_article_magazine: Articles de magazine
type_article_newspaper: Article de presse
types_article_newspaper: Articles de presse
type_post_weblog: Billet de blog
types_post_weblog: Billets de blog
type_webpage: Page web
types_webpage: Pages web
type_manuscript: Manuscrit
types_manuscript: Manuscrits
type_motion_picture: Vidéo
types_motion_picture: Vidéos
type_review: Compte rendu
types_review: Comptes rendus
type_review_book: Compte rendu d’ouvrage
types_review_book: Comptes rendus d’ouvrages
type_periodical: Périodique
types_periodical: Périodiques
type_entry_encyclopedia: Article d’encyclopédie
types_entry_encyclopedia: Articles d’encyclopédie
type_entry_dictionary: Entrée de dictionnaire
types_entry_dictionary: Entrées de dictionnaire
type_entry: Notice
types_entry: Notices
type_pamphlet: Brochure
types_pamphlet: Brochures
type_post: Message en ligne
types_post: Messages en ligne
type_interview: Entretien
types_interview: Entretiens
type_broadcast: Émission
types_broadcast: Émissions
type_song: Enregistrement sonore
types_song: Enregistrements sonores
type_musical_score: Partition
types_musical_score: Partitions
type_performance: Spectacle
types_performance: Spectacles
type_event: Événement
types_event: Événements
type_graphic: Œuvre d’art
types_graphic: Œuvres d’art
type_figure: Figure
types_figure: Figures
type_map: Carte
types_map: Cartes
type_collection: Collection
types_collection: Collections
type_classic: Œuvre classique
types_classic: Œuvres classiques
type_personal_communication: Correspondance
types_personal_communication: Correspondance
type_legal_case: Décision de justice
types_legal_case: Décisions de justice
type_legislation: Législation
types_legislation: Législation
type_bill: Projet de loi
types_bill: Projets de loi
type_regulation: Règlement
types_regulation: Règlements
type_hearing: Audition
types_hearing: Auditions
type_treaty: Traité
types_treaty: Traités
type_document: Autre publication
types_document: Autres publications

# The terms of the built-in citation styles. coinsgen/styles/terms.py has them in English.
style_conventions: local
style_months_short: janv., févr., mars, avr., mai, juin, juill., août, sept., oct., nov., déc.
style_day_and_month: "{day} {month}"
style_quotes: “”“”
style_quoted: "«\u00a0{title}\u00a0»"
style_and: " et "
style_and_last: " et "
style_ampersand: " et "
style_ampersand_last: " et "
style_et_al: et al.
style_editor: éditeur
style_editors: éditeurs
style_editor_short: dir.
style_editors_short: dir.
style_translator: traducteur
style_translators: traducteurs
style_translator_short: trad.
style_translators_short: trad.
style_director: réalisateur
style_directors: réalisateurs
style_director_short: réal.
style_directors_short: réal.
style_by: par {names}
style_with: avec {names}
style_edited_by: dirigé par {names}
style_translated_by: traduit par {names}
style_edited_and_translated_by: édité et traduit par {names}
style_directed_by: réalisé par {names}
style_edition: "{number} éd."
style_version: version {number}
style_version_short: v. {number}
style_volume: vol. {number}
style_volumes: vol. {number}
style_volume_count: "{number} vol."
style_issue: numéro {number}
style_issues: numéros {number}
style_number: nº {number}
style_numbers: nº {number}
style_report_number: nº {number}
style_report_numbers: nº {number}
style_page: p. {number}
style_pages: p. {number}
style_page_count: "{number} p."
style_chapter: chap. {number}
style_chapter_short: chap. {number}
style_article: article {number}
style_article_short: art. nº {number}
style_in: dans {title}
style_in_colon: "Dans\u00a0: {title}"
style_special_issue: numéro spécial
style_special_issue_of: numéro spécial de {title}
style_review_of: Compte rendu de {title}
style_review_of_book: Compte rendu du livre {title}
style_review_of_colon: "Compte rendu de\u00a0: {title}"
style_presented_at: Présenté à {event}
style_presented_at_the: présenté à {event}
style_presented_at_colon: "Présenté à\u00a0: {event}"
style_paper_presented_at: Communication présentée à {event}
style_no_date: s. d.
style_ahead_of_print: publication anticipée en ligne
style_original_date: Œuvre originale publiée en {date}
style_issued: "délivrance\u00a0: {date}"
style_released: "publication\u00a0: {date}"
style_accessed: Consulté le {date}
style_accessed_colon: "Consulté le\u00a0: {date}"
style_cited: cité le {date}
style_retrieved: Consulté sur {url}
style_retrieved_on: Consulté le {date} sur {url}
style_available: "Disponible sur\u00a0: {url}"
style_available_from: "Disponible sur\u00a0: {url}"
style_located_at: "Conservé à\u00a0: {place}"
style_online: En ligne
style_internet: Internet
style_patent: Brevet
style_preprint: Prépublication
style_report: Rapport
style_publication: Publication
style_manuscript: manuscrit inédit
style_video: Enregistrement vidéo
style_dataset: Jeu de données
style_software: Logiciel
style_post: Message en ligne
