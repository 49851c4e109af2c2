from base64 import b64decode

PLACEHOLDER = "<div data-coinsgen-list></div>"
TITLES = [
    "1. Salt {{Org} and {% y %} at {{< x >}} -- @home :smile: | a_b_c",
    "Göttingen rope, C*-algebras and A* search",
    "Tides",
]
WORKS = f"""
- key: salt
  title: '{TITLES[0].replace("<", "&lt;")}'
  authors: ["A. Venn"]
  journal: Brine Letters
  date: 2021
  doi: 10.5555/salt
  abstract: "First {{{{ paragraph }}}}.\\n\\n    # Second [one](x) ~~here~~."
  tags: [sea]
  thumbnail: salt.png
  links: {{pdf: salt.pdf}}
- {{key: rope, title: '{TITLES[1]}', authors: ["Quill, Mara"], type: book,
   publisher: Elm, date: 2020, tags: [sea, rope]}}
- {{key: tides, title: Tides, authors: ["Quill, Mara"], journal: Brine Letters, date: 2019, selected: true}}
"""
PIXEL = b64decode("iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==")
FILES = {
    "site.yaml": "sources: [_data/works.yaml]\nlists: [{title: Selected, filter: {selected: true}}]",
    "_data/works.yaml": WORKS,
    "_data/salt.png": PIXEL,
    "_data/salt.pdf": b"%PDF-1.4",
}


def html_page(body, style=""):
    head = f"<meta charset=utf-8><title>Lab</title><style>{style}</style>"
    return f'<!doctype html><html lang="en">{head}<main><h1>Lab</h1>{body}</main></html>'


def titles_in(soup):
    return [cite.text for cite in soup.select(".coinsgen-list .work-title")]
