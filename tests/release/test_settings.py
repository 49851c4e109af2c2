"""Every value that site.yaml took remains valid. The project in v1/ has every key."""

import json

import pytest

# Settings with a CHOICE in them, and the values that may stand there.
CHOICES = {
    "{group: CHOICE, lists: [{name: a, group: CHOICE}]}": "year type tag author none",
    "{numbering: CHOICE, lists: [{name: a, numbering: CHOICE}]}": "none continuous reverse group",
    "sort: [CHOICE, CHOICE asc, CHOICE desc]": "date year author title type venue key file",
    "type_order: CHOICE": "article book chapter conference thesis report preprint patent software dataset webpage talk",
    "lists: {name: a, filter: {years: CHOICE}}": "2020 2015-2020 2015- -2020",
    "checks: {merged: CHOICE}": "error warning note off",
    "merge_duplicates: CHOICE": "true false yes no on off",
    "resolver: {base: 'https://example.edu/', version: CHOICE}": "1.0 0.1",
    "library: {catalogue: {base: 'https://example.edu/?vid=a', system: CHOICE}}": (
        "voyager webpac primo koha vufind blacklight"
    ),
    "library: {catalogue: {base: 'https://example.edu/?q={CHOICE}', system: template}}": "query title author issn isbn",
    "library: {ill: {base: 'https://example.edu/', system: CHOICE}}": "relais illiad",
    "library: {ill: {base: ill@example.edu, system: CHOICE}}": "email",
    "library: {resolver_api: {base: 'https://example.edu/', system: CHOICE}}": "360link sfx alma",
    "library: {catalogue_api: {base: 'https://example.edu/', system: CHOICE}}": "innovative alma koha sru",
    "desk: {recipients: a@example.edu, mail: {host: example.edu, sender: b@example.edu, security: CHOICE}}": (
        "starttls tls none"
    ),
}
SHORT_FORMS = """
resolver: https://resolver.example.edu/openurl
sources: content/a.yaml
people: Mara Quill
zotero: {group: 7}
library: {catalogue: "https://example.edu/find?q={query}", ill: ill@example.edu}
"""
CODES = """already-listed bad-coins bad-doi bad-isbn bad-issn bad-orcid bad-pages bad-yaml breaks-zotero broken-entry
    circular-parent corrected double-encoding doubtful-date doubtful-reference empty-entry empty-list extra-brace
    guessed-encoding guessed-names holdings-unknown impossible-date left-alone links-removed local-path lost-character
    mended-openurl merged missing-alias missing-at missing-comma missing-link missing-parent newer-format no-coins
    no-contact no-entries no-header no-link not-found not-html not-synced not-text outside-link parsed-citation
    possible-duplicate repeated-entry repeated-field repeated-key retracted service-failed stray-text thin-entry
    too-deep too-large unclosed-entry unclosed-quote undefined-macro unknown-command unknown-field unknown-format
    unknown-key unknown-type unread-bibliography unreadable-file unsafe-link""".split()


@pytest.fixture
def check(cli):
    """Return a function that runs `coinsgen check` on one book with the given settings."""
    book = "- {type: book, title: Rope, author: Mara Quill, year: 2020}"
    return lambda settings: cli("check", files={"site.yaml": settings, "content/a.yaml": book})


@pytest.mark.parametrize("settings", CHOICES)
def test_each_choice_is_taken(check, settings):
    for choice in CHOICES[settings].split():
        result = check(settings.replace("CHOICE", choice))
        assert result.exit_code == 0, result.stderr


def test_one_value_stands_for_a_list_or_a_section(check):
    result = check(SHORT_FORMS)
    assert result.exit_code == 0, result.stderr


def test_checks_takes_every_code(check):
    result = check(json.dumps({"checks": dict.fromkeys(CODES, "note")}))
    assert result.exit_code == 0, result.stderr
    assert check("checks: {no-such-code: note}").exit_code == 2
