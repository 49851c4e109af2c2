# Spanish. Model-translated, and not reviewed by anyone.
default_title: Publicaciones
skip: Saltar al contenido
navigation: Sitio
home: Todas las publicaciones
generated: Creado con coinsgen. Zotero puede guardar todas estas referencias.
thousands: "\u202f"
four_digits: joined
works: "{count} publicaciones"
works_one: "{count} publicación"
no_works: Todavía no hay publicaciones aquí.

# Lists
browse: Explorar
browse_lists: Listas
tag_title: Etiqueta «{name}»
people: Personas
people_former: Antiguos miembros
years: Años
types: Tipos
tags: Etiquetas
untagged: Otras
other_works: Otras publicaciones
jump: Ir a
no_author: Sin autor
home_page: Página personal
pagination: Páginas
page_number: Página {number}
previous: Anterior
next: Siguiente
references: Referencias
download_all: Todo en formato
download_these: Estas publicaciones en formato
feed: Canal Atom

# Search
search: Buscar
search_placeholder: Título, autor, revista…
search_filters: Filtros
facet_year: Año
facet_type: Tipo
facet_person: Persona
facet_tag: Etiqueta
facet_all: Todo
search_clear: Borrar
search_count: "{count} de {total} publicaciones"
search_none: No hay resultados. Pruebe con menos palabras o quite un filtro.
search_more: Mostrar más
search_failed: No se pudo cargar el índice de búsqueda.
export: Exportar como
chart: Publicaciones por año, de {first} a {last}

# Dates
months: enero, febrero, marzo, abril, mayo, junio, julio, agosto, septiembre, octubre, noviembre, diciembre
seasons: primavera, verano, otoño, invierno
quarter: T{number}
date_month: "{month} de {year}"
date_day: "{day} de {month} de {year}"
day_range: "{first}–{last}"
date_approximate: ca. {date}
year_bce: "{year} a. C."
original_date: "publicación original: {date}"
forthcoming: En prensa y de próxima aparición
undated: Sin fecha

# An entry
untitled: Sin título
in: En {title}
et_al: et al.
more_authors: y {count} más
editor: (ed.)
editors: (eds.)
by: de {names}
edited_by: editado por {names}
translated_by: traducido por {names}
edited_and_translated_by: editado y traducido por {names}
directed_by: dirigido por {names}
name_list: "{names} y {last}"
name_list_before_i: "{names} e {last}"
edition: "{edition} ed."
ordinal: "{number}.ª"
version: versión {version}
volume: vol. {volume}
issue: n.º {issue}
issue_title: «{title}»
page: p. {pages}
pages: pp. {pages}
page_count: "{pages} pp."
award: Premio
peer_reviewed: Revisado por pares
cited: "Citado {count} veces"
cited_one: Citado una vez
most_cited: Los más citados primero
notice_retraction: Retractado
notice_concern: Expresión de preocupación
notice_correction: Corrección
abstract: Resumen
cite: Citar
copy: Copiar
copied: Copiado
download: Descargar
details: Detalles
filed_under: Clasificado en
link_url: Enlace
link_code: Código
link_slides: Diapositivas
link_poster: Póster
link_video: Vídeo
link_data: Datos
link_website: Sitio web
link_supp: Material complementario
link_blog: Blog
link_free: Acceso abierto
link_paper: Artículo
link_published: Versión publicada
link_preprint: Preprint
link_press: Prensa
link_press_release: Nota de prensa
link_news: Noticias
link_project: Página del proyecto
link_demo: Demostración
link_talk: Charla
link_audio: Audio
link_dataset: Conjunto de datos
link_software: Software
link_appendix: Apéndice
link_erratum: Fe de erratas
link_postprint: Manuscrito aceptado
link_preregistration: Prerregistro
link_fulltext: Texto completo

# Genres and statuses that sources give in English
phrase_phd_thesis: Tesis doctoral
phrase_masters_thesis: Tesis de máster
phrase_bachelors_thesis: Tesis de grado
phrase_diploma_thesis: Tesis de licenciatura
phrase_habilitation_thesis: Tesis de habilitación
phrase_candidate_thesis: Tesis de candidatura
phrase_technical_report: Informe técnico
phrase_working_paper: Documento de trabajo
phrase_in_press: en prensa
phrase_forthcoming: de próxima aparición
phrase_to_appear: de próxima aparición
phrase_accepted: aceptado
phrase_submitted: enviado
phrase_under_review: en revisión
phrase_in_preparation: en preparación

# The reader's library
find: Buscar en mi biblioteca
library: Mi biblioteca
library_intro: >-
  Elija su biblioteca una vez y cada enlace llevará a su ejemplar de la obra. La elección solo se guarda en este
  navegador.
library_name: Su biblioteca o universidad
library_name_hint: Escriba algunas letras de su nombre.
library_matches: "Bibliotecas encontradas: {count}"
library_no_match: No figura ninguna biblioteca con ese nombre. Pegue su dirección abajo.
library_credit: La lista procede de {source}. Sus direcciones no se han comprobado.
library_listed: Elija su biblioteca
library_other: Otra biblioteca
library_address: O pegue la dirección de su buscador o de su servidor de enlaces
library_hint: >-
  Busque cualquier cosa en la web de su biblioteca y copie la dirección de los resultados. Si no funciona, pida en la
  biblioteca la dirección del servidor de enlaces.
library_not_resolver: Este buscador no admite referencias. Pida en la biblioteca la dirección del servidor de enlaces.
library_without: Otras vías de acceso a esta obra
library_publisher: Página de la editorial
library_save: Usar esta biblioteca
library_continue: Guardar y buscar
library_forget: Olvidar mi biblioteca
library_invalid: Escriba una dirección completa que empiece por https:// o http://.
library_current: Los enlaces llevan ahora a {name}.
library_none: No se ha elegido ninguna biblioteca.
library_looking_for: "Está buscando:"
library_needs_script: >-
  Sin JavaScript, copie todo lo que sigue a «?» en la dirección de esta página y añádalo a la dirección del servidor
  de enlaces de su biblioteca.

# The site's own library
menu: Biblioteca
menu_catalogue: Buscar en el catálogo
menu_ill: Pedir por préstamo interbibliotecario
menu_refworks: Exportar a RefWorks
menu_problem: Informar de un problema
menu_persistent: Enlace permanente
holding_online: Texto completo en
holding_provider: la biblioteca
holding_shelf: "En la estantería:"
holding_journal: "Revista en la estantería:"
holding_catalogued: consulte el catálogo
holding_due: prestado hasta el {date}
holding_status_available: disponible
holding_status_unavailable: no disponible ahora
holding_status_check_holdings: consulte los volúmenes en el catálogo
holding_checked: Comprobado el {date}
holding_perhaps: Posible texto completo en
holding_free: Copia gratuita en
version_published: versión publicada
version_accepted: manuscrito aceptado
version_submitted: preprint

# The desk
desk_title: Biblioteca
desk_finder: Buscar una referencia
desk_by_identifier: Por identificador
desk_identifier: DOI, PMID o ISBN
desk_look_up: Consultar
desk_by_citation: Por referencia
desk_surname: Apellido del autor
desk_find: Buscar
desk_bad_identifier: No es un DOI, un PMID ni un ISBN. Revíselo o escriba la referencia abajo.
desk_no_work: Escriba un título o un identificador.
desk_full_text: Leer en línea
desk_several: ¿A cuál de estas obras se refiere?
desk_no_full_text: La biblioteca no tiene una copia en línea. Puede solicitarla abajo.
desk_no_answer: No hemos podido comprobar si hay una copia en línea. Inténtelo de nuevo en breve o solicítela abajo.
desk_diagnostic: "No hemos podido comprobar si hay una copia en línea, pero puede solicitarla abajo. El servidor de enlaces respondió:"
desk_amend: Complete la referencia e inténtelo de nuevo.
desk_in_print: En la biblioteca
desk_free: Leer gratis
desk_not_found: No se encontró ninguna obra con este identificador. Compruébelo o describa la obra abajo.
desk_yes: Sí
desk_resolver: Servidor de enlaces
desk_link_intro: Guarde o comparta este enlace. Seguirá funcionando aunque la biblioteca cambie de sistema.
desk_request: Solicitud de préstamo interbibliotecario
desk_request_intro: Le conseguiremos un ejemplar de otra biblioteca.
desk_problem_intro: Cuéntenos qué ha fallado. Deje un correo electrónico si desea una respuesta.
desk_the_work: La obra
desk_about_you: Sus datos
desk_required: (obligatorio)
desk_field_article: Artículo o capítulo
desk_field_container: Revista o libro
desk_field_author: Autor
desk_field_date: Fecha
desk_field_volume: Volumen
desk_field_issue: Número
desk_field_pages: Páginas
desk_field_number: ISSN o ISBN
desk_field_details: Edición, editorial u otros números
desk_field_openurl: El enlace que siguió
desk_field_name: Nombre
desk_field_department: Departamento
desk_field_email: Correo electrónico
desk_field_need_by: Fecha límite
desk_field_note: Nota
desk_field_problem: Qué ha fallado
desk_mail_kind: Tipo de obra
desk_mail_service: Préstamo o copia
desk_mail_loan: Préstamo
desk_mail_copy: Copia
desk_mail_found: Resultado de la búsqueda
desk_mail_no_online: La biblioteca no tiene copia en línea.
desk_mail_unchecked: No se sabe si la biblioteca tiene copia en línea.
desk_mail_source: Origen de la solicitud
desk_mail_link: Enlace a esta obra
desk_mail_loan_system: Solicitud ya rellenada
desk_faults: "Aún no se ha enviado nada. Revise:"
desk_fault_required: Rellene este campo.
desk_fault_no_work: Indique un título, o un ISSN, ISBN, PMID o DOI.
desk_fault_long: Use como máximo {count} caracteres.
desk_fault_choice: Elija una opción de la lista.
desk_fault_email: Escriba una sola dirección, como nombre@example.edu.
desk_fault_need_by: Escriba una fecha que no haya pasado, como AAAA-MM-DD.
desk_fault_doi: Un DOI tiene la forma 10.1038/171737a0.
desk_fault_pmid: Un PMID es un número de hasta nueve cifras.
desk_fault_number: Un ISSN tiene 8 caracteres, y un ISBN, 10 o 13.
desk_preview: Vista previa
desk_check: Revise antes de enviar
desk_send: Enviar
desk_edit: Modificar
desk_received: Gracias. Lo hemos recibido, y su número de referencia es
desk_next: Anote el número, ya que no recibirá una copia. Le escribiremos a la dirección que indicó.
desk_stale: >-
  No se ha enviado nada porque el formulario había caducado. Permita las cookies de este sitio y abra de nuevo la
  vista previa.
desk_too_many: >-
  No se ha enviado nada porque han llegado muchas solicitudes desde su dirección. Conserve esta página y envíela más
  tarde.
desk_not_stored: >-
  No se ha enviado nada porque no hemos podido guardarlo. Conserve esta página e inténtelo de nuevo en unos minutos.
desk_error_title: Error
desk_error: Algo ha fallado. Vuelva atrás e inténtelo de nuevo.
desk_error_404: Esa página o servicio no existe aquí.
desk_error_413: El texto era demasiado largo. Vuelva atrás y acórtelo.
desk_error_429: Han llegado muchas búsquedas desde su dirección. Inténtelo de nuevo en un minuto.

# The e-mails that a reader's link starts. coinsgen/links/mail.py has them in English.
mail_loan: "Solicitud de préstamo interbibliotecario: {title}"
mail_problem: "Problema con: {title}"
mail_what_went_wrong: "Qué ha fallado:"
mail_author: Autor
mail_title: Título
mail_container: En
mail_date: Fecha
mail_volume: Volumen
mail_issue: Número
mail_pages: Páginas
mail_number: Número del documento
mail_edition: Edición
mail_publisher: Editorial

# Kinds of work, one and many
type_article_journal: Artículo de revista
types_article_journal: Artículos de revista
type_paper_conference: Comunicación en congreso
types_paper_conference: Comunicaciones en congresos
type_book: Libro
types_book: Libros
type_chapter: Capítulo
types_chapter: Capítulos
type_article: Preprint
types_article: Preprints
type_thesis: Tesis
types_thesis: Tesis
type_report: Informe
types_report: Informes
type_patent: Patente
types_patent: Patentes
type_software: Software
types_software: Software
type_dataset: Conjunto de datos
types_dataset: Conjuntos de datos
type_standard: Norma
types_standard: Normas
type_speech: Charla
types_speech: Charlas
type_article_magazine: Artículo de divulgación
types_article_magazine: Artículos de divulgación
type_article_newspaper: Artículo de prensa
types_article_newspaper: Artículos de prensa
type_post_weblog: Entrada de blog
types_post_weblog: Entradas de blog
type_webpage: Página web
types_webpage: Páginas web
type_manuscript: Manuscrito
types_manuscript: Manuscritos
type_motion_picture: Vídeo
types_motion_picture: Vídeos
type_review: Reseña
types_review: Reseñas
type_review_book: Reseña de libro
types_review_book: Reseñas de libros
type_periodical: Publicación periódica
types_periodical: Publicaciones periódicas
type_entry_encyclopedia: Entrada de enciclopedia
types_entry_encyclopedia: Entradas de enciclopedia
type_entry_dictionary: Entrada de diccionario
types_entry_dictionary: Entradas de diccionario
type_entry: Entrada de obra de consulta
types_entry: Entradas de obras de consulta
type_pamphlet: Folleto
types_pamphlet: Folletos
type_post: Mensaje en línea
types_post: Mensajes en línea
type_interview: Entrevista
types_interview: Entrevistas
type_broadcast: Emisión
types_broadcast: Emisiones
type_song: Grabación sonora
types_song: Grabaciones sonoras
type_musical_score: Partitura
types_musical_score: Partituras
type_performance: Actuación
types_performance: Actuaciones
type_event: Evento
types_event: Eventos
type_graphic: Obra de arte
types_graphic: Obras de arte
type_figure: Figura
types_figure: Figuras
type_map: Mapa
types_map: Mapas
type_collection: Colección
types_collection: Colecciones
type_classic: Obra clásica
types_classic: Obras clásicas
type_personal_communication: Correspondencia
types_personal_communication: Correspondencia
type_legal_case: Sentencia
types_legal_case: Sentencias
type_legislation: Legislación
types_legislation: Legislación
type_bill: Proyecto de ley
types_bill: Proyectos de ley
type_regulation: Reglamento
types_regulation: Reglamentos
type_hearing: Audiencia
types_hearing: Audiencias
type_treaty: Tratado
types_treaty: Tratados
type_document: Otra publicación
types_document: Otras publicaciones

# The terms of the built-in citation styles. coinsgen/styles/terms.py has them in English.
style_conventions: local
style_months_short: ene., feb., mar., abr., mayo, jun., jul., ago., sept., oct., nov., dic.
style_day_and_month: "{day} de {month}"
style_quotes: «»“”
style_quoted: «{title}»
style_and: " y "
style_and_last: " y "
style_ampersand: " y "
style_ampersand_last: " y "
style_and_before_i: " e "
style_et_al: et al.
style_editor: editor
style_editors: editores
style_editor_short: ed.
style_editors_short: eds.
style_translator: traductor
style_translators: traductores
style_translator_short: trad.
style_translators_short: trads.
style_director: director
style_directors: directores
style_director_short: dir.
style_directors_short: dirs.
style_by: de {names}
style_with: con {names}
style_edited_by: editado por {names}
style_translated_by: traducido por {names}
style_edited_and_translated_by: editado y traducido por {names}
style_directed_by: dirigido por {names}
style_edition: "{number} ed."
style_version: versión {number}
style_version_short: v. {number}
style_volume: vol. {number}
style_volumes: vols. {number}
style_volume_count: "{number} vols."
style_issue: número {number}
style_issues: números {number}
style_number: n.º {number}
style_numbers: núms. {number}
style_report_number: n.º {number}
style_report_numbers: núms. {number}
style_page: p. {number}
style_pages: pp. {number}
style_page_count: "{number} pp."
style_chapter: cap. {number}
style_chapter_short: cap. {number}
style_article: Artículo {number}
style_article_short: art. n.º {number}
style_in: en {title}
style_in_colon: "En: {title}"
style_special_issue: número especial
style_special_issue_of: número especial de {title}
style_review_of: Reseña de {title}
style_review_of_book: Reseña del libro {title}
style_review_of_colon: "Reseña de: {title}"
style_presented_at: Presentado en {event}
style_presented_at_the: presentado en {event}
style_presented_at_colon: "Presentado en: {event}"
style_paper_presented_at: Comunicación presentada en {event}
style_no_date: s. f.
style_ahead_of_print: publicación anticipada en línea
style_original_date: Obra original publicada en {date}
style_issued: "concesión: {date}"
style_released: "publicación: {date}"
style_accessed: Consultado el {date}
style_accessed_colon: "Consultado: {date}"
style_cited: citado el {date}
style_retrieved: Recuperado de {url}
style_retrieved_on: Recuperado el {date} de {url}
style_available: "Disponible en: {url}"
style_available_from: "Disponible en: {url}"
style_located_at: "Localizado en: {place}"
style_online: En línea
style_internet: Internet
style_patent: Patente
style_preprint: Preprint
style_report: Informe
style_publication: Publicación
style_manuscript: manuscrito inédito
style_video: Grabación de vídeo
style_dataset: Conjunto de datos
style_software: Software
style_post: Mensaje en línea
