"""Every diagnostic's stable code. docs/checks.md explains them, and `checks` in site.yaml sets their severity."""

#: The codes of problems in users' files. `check` reports them, and other commands report some of them too.
RULES = frozenset(
    """broken-entry bad-yaml not-text unknown-format no-header no-entries empty-entry too-deep too-large
    newer-format unreadable-file missing-at missing-comma unclosed-entry unclosed-quote extra-brace stray-text
    repeated-field undefined-macro unknown-command missing-parent circular-parent unknown-type unknown-field
    guessed-names guessed-encoding double-encoding lost-character doubtful-date doubtful-reference
    parsed-citation repeated-key repeated-entry merged possible-duplicate bad-doi bad-isbn bad-issn bad-orcid
    impossible-date bad-pages missing-alias missing-link unsafe-link outside-link local-path thin-entry
    unknown-key breaks-zotero bad-coins no-coins no-link not-html not-synced retracted corrected no-contact
    already-listed not-found service-failed left-alone mended-openurl holdings-unknown unread-bibliography
    kbart-row kbart-file
    work-not-found links-removed empty-list unread-file ambiguous-member broken-definition contradictory-correction
    damaged-cell surplus-cells joined-names possible-heading unread-sheet unread-row private-file
    email-address withheld unused-field heading-row guessed-link truncated-file unsafe-xml parsed-references
    unread-paragraph changed-case unpublished bad-placeholder unknown-option dropped-html
    needs-unicode-tex plain-formula incomplete-record budget-spent""".split()
)
