# What European Portuguese changes in pt.yaml. Model-translated, and not reviewed by anyone.
thousands: "\u202f"
four_digits: joined
first_day: ""
ordinal: "{number}.ª"
issue: n.º {issue}
style_number: n.º {number}
style_quotes: «»“”
generated: Criado com o coinsgen. O Zotero pode guardar todas estas referências.
tag_title: Palavra-chave «{name}»
next: Seguinte
issue_title: «{title}»
award: Prémio
peer_reviewed: Revisto por pares
download: Descarregar
link_slides: Diapositivos
link_poster: Póster
link_postprint: Manuscrito aceite
link_preregistration: Pré-registo
phrase_phd_thesis: Tese de doutoramento
phrase_bachelors_thesis: Trabalho de licenciatura
phrase_habilitation_thesis: Provas de agregação
phrase_accepted: aceite
library: A minha biblioteca
library_name: A sua biblioteca ou universidade
library_name_hint: Escreva algumas letras do nome.
library_continue: Guardar e procurar
library_invalid: Indique um endereço completo que comece com https:// ou http://.
library_looking_for: "Procura:"
library_needs_script: >-
  Sem JavaScript, copie tudo o que vem depois de «?» no endereço desta página e acrescente ao endereço do resolvedor
  da sua biblioteca.
desk_surname: Apelido do autor
desk_bad_identifier: Isto não é um DOI, PMID ou ISBN. Verifique-o ou indique a referência abaixo.
desk_no_work: Indique um título ou um identificador.
desk_several: Qual destas obras procura?
desk_no_full_text: A biblioteca não tem uma cópia on-line. Pode pedir uma abaixo.
desk_diagnostic: "Não foi possível verificar se há uma cópia on-line, mas pode fazer o pedido abaixo. O resolvedor de links respondeu:"
desk_link_intro: Guarde ou partilhe este link. Continua a funcionar se a biblioteca mudar de sistema.
desk_about_you: Os seus dados
desk_field_openurl: O link que seguiu
desk_fault_no_work: Indique um título, ou um ISSN, ISBN, PMID ou DOI.
desk_fault_email: Indique um único endereço, como nome@example.edu.
desk_fault_need_by: Indique uma data que não tenha passado, como AAAA-MM-DD.
desk_check: Verifique antes de enviar
desk_error_429: Chegaram muitas pesquisas do seu endereço. Tente novamente dentro de um minuto.
type_post: Mensagem
types_post: Mensagens
style_quoted: «{title}»
style_accessed: Consultado em {date}
style_accessed_colon: "Consultado em: {date}"
style_post: Mensagem
