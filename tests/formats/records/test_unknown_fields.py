def test_an_unknown_field_is_reported_once_and_can_be_mapped(cli):
    files = {"a.yaml": "- {title: A, wo: J. Sea}\n- {title: B, wo: J. Sea}"}
    result = cli("convert", "a.yaml", "--to", "yaml", files=files)
    assert result.stderr.count('"wo"') == 1
    assert result.stdout.count("wo: J. Sea") == 2
    result = cli(
        "convert",
        "a.yaml",
        "b.csv",
        "--to",
        "yaml",
        files={"site.yaml": "fields: {Wo: journal, Titel: title}", "b.csv": "Titel;Wo\nC;J. Sea"},
    )
    assert result.stderr == ""
    assert result.stdout.count("journal: J. Sea") == 3
