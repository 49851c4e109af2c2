# Portuguese, as written in Brazil. Model-translated, and not reviewed by anyone.
default_title: Publicações
skip: Ir para o conteúdo
navigation: Site
home: Todas as publicações
generated: Criado com o coinsgen. O Zotero pode salvar todas estas referências.
thousands: "."
works: "{count} publicações"
works_one: "{count} publicação"
no_works: Ainda não há publicações aqui.

# Lists
browse: Explorar
browse_lists: Listas
tag_title: Palavra-chave “{name}”
people: Pessoas
people_former: Ex-membros
years: Anos
types: Tipos
tags: Palavras-chave
untagged: Outras
other_works: Outras publicações
jump: Ir para
no_author: Sem autor
home_page: Página pessoal
pagination: Páginas
page_number: Página {number}
previous: Anterior
next: Próxima
references: Referências
download_all: Tudo em formato
download_these: Estas publicações em formato
feed: Feed Atom

# Search
search: Pesquisar
search_placeholder: Título, autor, revista…
search_filters: Filtros
facet_year: Ano
facet_type: Tipo
facet_person: Pessoa
facet_tag: Palavra-chave
facet_all: Tudo
search_clear: Limpar
search_count: "{count} de {total} publicações"
search_none: Nenhum resultado. Use menos palavras ou remova um filtro.
search_more: Mostrar mais
search_failed: Não foi possível carregar o índice de pesquisa.
export: Exportar como
chart: Publicações por ano, de {first} a {last}

# Dates
months: janeiro, fevereiro, março, abril, maio, junho, julho, agosto, setembro, outubro, novembro, dezembro
seasons: primavera, verão, outono, inverno
quarter: "{number}º trimestre"
date_month: "{month} de {year}"
date_day: "{day} de {month} de {year}"
day_range: "{first}–{last}"
first_day: 1º
date_approximate: c. {date}
year_bce: "{year} a.C."
original_date: "publicação original: {date}"
forthcoming: No prelo e a publicar
undated: Sem data

# An entry
untitled: Sem título
in: Em {title}
et_al: et al.
more_authors: e mais {count}
editor: (org.)
editors: (orgs.)
by: de {names}
edited_by: organizado por {names}
translated_by: traduzido por {names}
edited_and_translated_by: organizado e traduzido por {names}
directed_by: dirigido por {names}
name_list: "{names} e {last}"
edition: "{edition} ed."
ordinal: "{number}ª"
version: versão {version}
volume: vol. {volume}
issue: n. {issue}
issue_title: “{title}”
page: p. {pages}
pages: p. {pages}
page_count: "{pages} p."
award: Prêmio
peer_reviewed: Revisado por pares
cited: "Citado {count} vezes"
cited_one: Citado uma vez
most_cited: Mais citados primeiro
notice_retraction: Retratado
notice_concern: Manifestação de preocupação
notice_correction: Correção
abstract: Resumo
cite: Citar
copy: Copiar
copied: Copiado
download: Baixar
details: Detalhes
filed_under: Classificado em
link_url: Link
link_code: Código
link_slides: Slides
link_poster: Pôster
link_video: Vídeo
link_data: Dados
link_website: Site
link_supp: Material suplementar
link_blog: Blog
link_free: Acesso aberto
link_paper: Artigo
link_published: Versão publicada
link_preprint: Preprint
link_press: Imprensa
link_press_release: Comunicado de imprensa
link_news: Notícias
link_project: Página do projeto
link_demo: Demonstração
link_talk: Palestra
link_audio: Áudio
link_dataset: Conjunto de dados
link_software: Software
link_appendix: Apêndice
link_erratum: Errata
link_postprint: Manuscrito aceito
link_preregistration: Pré-registro
link_fulltext: Texto completo

# Genres and statuses that sources give in English
phrase_phd_thesis: Tese de doutorado
phrase_masters_thesis: Dissertação de mestrado
phrase_bachelors_thesis: Trabalho de conclusão de curso
phrase_diploma_thesis: Monografia de graduação
phrase_habilitation_thesis: Tese de livre-docência
phrase_candidate_thesis: Tese de candidatura
phrase_technical_report: Relatório técnico
phrase_working_paper: Documento de trabalho
phrase_in_press: no prelo
phrase_forthcoming: a publicar
phrase_to_appear: a publicar
phrase_accepted: aceito
phrase_submitted: submetido
phrase_under_review: em avaliação
phrase_in_preparation: em preparação

# The reader's library
find: Encontrar na minha biblioteca
library: Minha biblioteca
library_intro: >-
  Escolha a sua biblioteca uma vez, e cada link levará ao exemplar dela. A escolha fica apenas neste navegador.
library_name: Sua biblioteca ou universidade
library_name_hint: Digite algumas letras do nome.
library_matches: "Bibliotecas encontradas: {count}"
library_no_match: Não há biblioteca com esse nome na lista. Cole o endereço dela abaixo.
library_credit: A lista é derivada de {source}. Os endereços não foram testados.
library_listed: Escolha a sua biblioteca
library_other: Outra biblioteca
library_address: Ou cole o endereço da página de pesquisa ou do resolvedor de links
library_hint: >-
  Pesquise qualquer coisa no site da sua biblioteca e copie o endereço dos resultados. Se não funcionar, peça à
  biblioteca o endereço do resolvedor de links.
library_not_resolver: >-
  Esta página de pesquisa não aceita referências. Peça à biblioteca o endereço do resolvedor de links.
library_without: Outras formas de chegar a esta obra
library_publisher: Página da editora
library_save: Usar esta biblioteca
library_continue: Salvar e procurar
library_forget: Esquecer a minha biblioteca
library_invalid: Informe um endereço completo que comece com https:// ou http://.
library_current: Os links agora levam a {name}.
library_none: Nenhuma biblioteca foi escolhida.
library_looking_for: "Você procura:"
library_needs_script: >-
  Sem JavaScript, copie tudo o que vem depois de “?” no endereço desta página e acrescente ao endereço do resolvedor
  da sua biblioteca.

# The site's own library
menu: Biblioteca
menu_catalogue: Pesquisar no catálogo
menu_ill: Pedir por empréstimo entre bibliotecas
menu_refworks: Exportar para o RefWorks
menu_problem: Comunicar um problema
menu_persistent: Link permanente
holding_online: Texto completo via
holding_provider: biblioteca
holding_shelf: "Na estante:"
holding_journal: "Revista na estante:"
holding_catalogued: consulte o catálogo
holding_due: emprestado até {date}
holding_status_available: disponível
holding_status_unavailable: indisponível no momento
holding_status_check_holdings: veja os volumes no catálogo
holding_checked: Verificado em {date}
holding_perhaps: Possível texto completo em
holding_free: Cópia gratuita em
version_published: versão publicada
version_accepted: manuscrito aceito
version_submitted: preprint

# The desk
desk_title: Biblioteca
desk_finder: Encontrar uma referência
desk_by_identifier: Por identificador
desk_identifier: DOI, PMID ou ISBN
desk_look_up: Consultar
desk_by_citation: Por referência
desk_surname: Sobrenome do autor
desk_find: Procurar
desk_bad_identifier: Isto não é um DOI, PMID ou ISBN. Verifique-o ou informe a referência abaixo.
desk_no_work: Informe um título ou um identificador.
desk_full_text: Ler on-line
desk_several: Qual destas obras você procura?
desk_no_full_text: A biblioteca não tem uma cópia on-line. Você pode pedir uma abaixo.
desk_no_answer: >-
  Não foi possível verificar agora se há uma cópia on-line. Tente novamente em breve ou faça o pedido abaixo.
desk_diagnostic: "Não foi possível verificar se há uma cópia on-line, mas você pode fazer o pedido abaixo. O resolvedor de links respondeu:"
desk_amend: Complete a referência e tente novamente.
desk_in_print: Na biblioteca
desk_free: Ler gratuitamente
desk_not_found: Nenhuma obra foi encontrada com este identificador. Verifique-o ou descreva a obra abaixo.
desk_yes: Sim
desk_resolver: Resolvedor de links
desk_link_intro: Guarde ou compartilhe este link. Ele continua funcionando se a biblioteca mudar de sistema.
desk_request: Pedido de empréstimo entre bibliotecas
desk_request_intro: Vamos obter um exemplar de outra biblioteca.
desk_problem_intro: Conte-nos o que aconteceu. Deixe um e-mail se quiser uma resposta.
desk_the_work: A obra
desk_about_you: Seus dados
desk_required: (obrigatório)
desk_field_article: Artigo ou capítulo
desk_field_container: Revista ou livro
desk_field_author: Autor
desk_field_date: Data
desk_field_volume: Volume
desk_field_issue: Número
desk_field_pages: Páginas
desk_field_number: ISSN ou ISBN
desk_field_details: Edição, editora ou outros números
desk_field_openurl: O link que você seguiu
desk_field_name: Nome
desk_field_department: Departamento
desk_field_email: E-mail
desk_field_need_by: Data limite
desk_field_note: Observação
desk_field_problem: O que aconteceu
desk_mail_kind: Tipo de obra
desk_mail_service: Empréstimo ou cópia
desk_mail_loan: Empréstimo
desk_mail_copy: Cópia
desk_mail_found: Resultado da busca
desk_mail_no_online: A biblioteca não tem cópia on-line.
desk_mail_unchecked: Não se sabe se a biblioteca tem cópia on-line.
desk_mail_source: Origem do pedido
desk_mail_link: Link para esta obra
desk_mail_loan_system: Pedido já preenchido
desk_faults: "Nada foi enviado ainda. Verifique:"
desk_fault_required: Preencha este campo.
desk_fault_no_work: Informe um título, ou um ISSN, ISBN, PMID ou DOI.
desk_fault_long: Use no máximo {count} caracteres.
desk_fault_choice: Escolha uma opção da lista.
desk_fault_email: Informe um único endereço, como nome@example.edu.
desk_fault_need_by: Informe uma data que não tenha passado, como AAAA-MM-DD.
desk_fault_doi: Um DOI tem a forma 10.1038/171737a0.
desk_fault_pmid: Um PMID é um número de até nove dígitos.
desk_fault_number: Um ISSN tem 8 caracteres, e um ISBN, 10 ou 13.
desk_preview: Pré-visualizar
desk_check: Confira antes de enviar
desk_send: Enviar
desk_edit: Alterar
desk_received: Agradecemos o envio. O seu número de referência é
desk_next: Anote o número, pois não será enviada uma cópia. Escreveremos para o endereço indicado.
desk_stale: Nada foi enviado, pois o formulário expirou. Permita cookies neste site e pré-visualize novamente.
desk_too_many: >-
  Nada foi enviado, pois chegaram muitos pedidos do seu endereço. Mantenha esta página aberta e envie mais tarde.
desk_not_stored: >-
  Nada foi enviado, pois não foi possível guardar os dados. Mantenha esta página aberta e tente novamente em alguns
  minutos.
desk_error_title: Erro
desk_error: Ocorreu um erro. Volte e tente novamente.
desk_error_404: Essa página ou serviço não existe aqui.
desk_error_413: O texto era longo demais. Volte e encurte-o.
desk_error_429: Chegaram muitas pesquisas do seu endereço. Tente novamente em um minuto.

# The e-mails that a reader's link starts. coinsgen/links/mail.py has them in English.
mail_loan: "Pedido de empréstimo entre bibliotecas: {title}"
mail_problem: "Problema com: {title}"
mail_what_went_wrong: "O que aconteceu:"
mail_author: Autor
mail_title: Título
mail_container: Em
mail_date: Data
mail_volume: Volume
mail_issue: Número
mail_pages: Páginas
mail_number: Número do documento
mail_edition: Edição
mail_publisher: Editora

# Kinds of work, one and many
type_article_journal: Artigo de periódico
types_article_journal: Artigos de periódico
type_paper_conference: Trabalho em congresso
types_paper_conference: Trabalhos em congressos
type_book: Livro
types_book: Livros
type_chapter: Capítulo
types_chapter: Capítulos
type_article: Preprint
types_article: Preprints
type_thesis: Tese ou dissertação
types_thesis: Teses e dissertações
type_report: Relatório
types_report: Relatórios
type_patent: Patente
types_patent: Patentes
type_software: Software
types_software: Software
type_dataset: Conjunto de dados
types_dataset: Conjuntos de dados
type_standard: Norma
types_standard: Normas
type_speech: Palestra
types_speech: Palestras
type_article_magazine: Artigo de revista
types_article_magazine: Artigos de revista
type_article_newspaper: Artigo de jornal
types_article_newspaper: Artigos de jornal
type_post_weblog: Texto de blog
types_post_weblog: Textos de blog
type_webpage: Página web
types_webpage: Páginas web
type_manuscript: Manuscrito
types_manuscript: Manuscritos
type_motion_picture: Vídeo
types_motion_picture: Vídeos
type_review: Resenha
types_review: Resenhas
type_review_book: Resenha de livro
types_review_book: Resenhas de livros
type_periodical: Periódico
types_periodical: Periódicos
type_entry_encyclopedia: Verbete de enciclopédia
types_entry_encyclopedia: Verbetes de enciclopédia
type_entry_dictionary: Verbete de dicionário
types_entry_dictionary: Verbetes de dicionário
type_entry: Verbete
types_entry: Verbetes
type_pamphlet: Folheto
types_pamphlet: Folhetos
type_post: Postagem
types_post: Postagens
type_interview: Entrevista
types_interview: Entrevistas
type_broadcast: Transmissão
types_broadcast: Transmissões
type_song: Gravação de áudio
types_song: Gravações de áudio
type_musical_score: Partitura
types_musical_score: Partituras
type_performance: Espetáculo
types_performance: Espetáculos
type_event: Evento
types_event: Eventos
type_graphic: Obra de arte
types_graphic: Obras de arte
type_figure: Figura
types_figure: Figuras
type_map: Mapa
types_map: Mapas
type_collection: Coleção
types_collection: Coleções
type_classic: Obra clássica
types_classic: Obras clássicas
type_personal_communication: Correspondência
types_personal_communication: Correspondência
type_legal_case: Decisão judicial
types_legal_case: Decisões judiciais
type_legislation: Legislação
types_legislation: Legislação
type_bill: Projeto de lei
types_bill: Projetos de lei
type_regulation: Regulamento
types_regulation: Regulamentos
type_hearing: Audiência
types_hearing: Audiências
type_treaty: Tratado
types_treaty: Tratados
type_document: Outra publicação
types_document: Outras publicações

# The terms of the built-in citation styles. coinsgen/styles/terms.py has them in English.
style_conventions: local
style_months_short: jan., fev., mar., abr., maio, jun., jul., ago., set., out., nov., dez.
style_day_and_month: "{day} de {month}"
style_quotes: “”‘’
style_quoted: “{title}”
style_and: " e "
style_and_last: " e "
style_ampersand: " & "
style_ampersand_last: " & "
style_et_al: et al.
style_editor: organizador
style_editors: organizadores
style_editor_short: org.
style_editors_short: orgs.
style_translator: tradutor
style_translators: tradutores
style_translator_short: trad.
style_translators_short: trads.
style_director: diretor
style_directors: diretores
style_director_short: dir.
style_directors_short: dirs.
style_by: de {names}
style_with: com {names}
style_edited_by: organizado por {names}
style_translated_by: traduzido por {names}
style_edited_and_translated_by: organizado e traduzido por {names}
style_directed_by: dirigido por {names}
style_edition: "{number} ed."
style_version: versão {number}
style_version_short: v. {number}
style_volume: vol. {number}
style_volumes: vols. {number}
style_volume_count: "{number} vols."
style_issue: número {number}
style_issues: números {number}
style_number: n. {number}
style_numbers: n. {number}
style_report_number: n. {number}
style_report_numbers: n. {number}
style_page: p. {number}
style_pages: p. {number}
style_page_count: "{number} p."
style_chapter: cap. {number}
style_chapter_short: cap. {number}
style_article: Artigo {number}
style_article_short: art. n. {number}
style_in: em {title}
style_in_colon: "Em: {title}"
style_special_issue: número especial
style_special_issue_of: número especial de {title}
style_review_of: Resenha de {title}
style_review_of_book: Resenha do livro {title}
style_review_of_colon: "Resenha de: {title}"
style_presented_at: Apresentado em {event}
style_presented_at_the: apresentado em {event}
style_presented_at_colon: "Apresentado em: {event}"
style_paper_presented_at: Trabalho apresentado em {event}
style_no_date: s.d.
style_ahead_of_print: publicação antecipada on-line
style_original_date: Obra original publicada em {date}
style_issued: "concessão: {date}"
style_released: "lançamento: {date}"
style_accessed: Acesso em {date}
style_accessed_colon: "Acesso em: {date}"
style_cited: citado em {date}
style_retrieved: Recuperado de {url}
style_retrieved_on: Recuperado em {date}, de {url}
style_available: "Disponível em: {url}"
style_available_from: "Disponível em: {url}"
style_located_at: "Localizado em: {place}"
style_online: On-line
style_internet: Internet
style_patent: Patente
style_preprint: Preprint
style_report: Relatório
style_publication: Publicação
style_manuscript: manuscrito inédito
style_video: Gravação de vídeo
style_dataset: Conjunto de dados
style_software: Software
style_post: Postagem
