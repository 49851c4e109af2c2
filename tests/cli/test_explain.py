import re


def test_explain_shows_elements_repairs_and_links(cli):
    settings = "resolver: https://r.example/\nlibrary: {ill: loans@example.edu}"
    shown = cli("explain", "title=J&atitle=Tides%1B[2J&issn=00280836&x=1", files={"site.yaml": settings}).stdout
    for part in (r"Journal \(jtitle\) +J", "became .0028-0836", r"https://r.example/\?url_ver.*x=1", "mailto:loans@"):
        assert re.search(part, shown)
    assert "\x1b" not in shown
    assert cli("explain", "sid=x").exit_code == 1
