// Where search gets its works: from files beside a whole site, or from a single page itself.
// Both give rows of {text, year, type, person, tag}, draw a row, and export rows.
window.coinsgenData = (() => {
  "use strict";

  const UNDECOMPOSED = { ø: "o", ł: "l", đ: "d", ð: "d", ħ: "h", ı: "i", æ: "ae", œ: "oe", þ: "th", ß: "ss", "’": "'" };
  const TWO_LETTERS = { ä: "ae", ö: "oe", ü: "ue", ø: "oe", å: "aa" };
  const UMLAUTS = /[äöüøå]/g;
  const NOT_ASCII = /[^\0-\x7f]/;

  function fold(text) {
    const lower = text.toLowerCase();
    if (!NOT_ASCII.test(lower)) return lower;
    const bare = lower.normalize("NFKD").replace(/[\u0300-\u036f]/g, "").replace(/[\u2010-\u2015]/g, "-");
    return bare.replace(/[øłđðħıæœþß’]/g, (letter) => UNDECOMPOSED[letter]);
  }

  // The ways in which a word is typed without its accents: "muller" and "mueller" for "Müller".
  function spellings(word) {
    const respelled = word.normalize("NFC").toLowerCase().replace(UMLAUTS, (letter) => TWO_LETTERS[letter]);
    return [...new Set([fold(word), fold(respelled)])];
  }

  // The text that is searched, which has both spellings of each word with an umlaut.
  function searchable(text) {
    if (!/[äöüøå]/i.test(text)) return fold(text);
    const words = text.split(" ").filter((word) => /[äöüøå]/i.test(word));
    return `${fold(text)} ${words.flatMap(spellings).join(" ")}`;
  }

  function makeRow(text, [year, type, person, tag], rest) {
    return { text: searchable(`${text} ${tag.join(" ")}`), year: [year], type: [type], person, tag, ...rest };
  }

  function element(name, className, ...children) {
    const made = Object.assign(document.createElement(name), { className });
    made.append(...children);
    return made;
  }

  function fromPage(listing) {
    const rows = new Map();
    for (const node of listing.querySelectorAll(".work[id]")) {
      const parts = node.querySelectorAll(".work-text > p, .work-authors, .abstract p");
      const text = [...parts].map((part) => part.textContent).join(" ");
      rows.set(node.id, makeRow(text, JSON.parse(node.dataset.facets), { node }));
    }
    return {
      rows: [...rows.values()],
      draw: (row) => row.node.cloneNode(true),
      complete: async () => {},
      exported: async (chosen) => chosen.map((row) => row.node.querySelector(".cite pre").textContent),
    };
  }

  async function fromFiles(folder) {
    const loading = new Map();
    const loaded = new Map();
    window.coinsgenLoaded = (name, data) => loaded.set(name, data);

    function load(name) {
      if (!loading.has(name)) {
        const script = Object.assign(document.createElement("script"), { src: `${folder}${name}.js` });
        loading.set(name, new Promise((resolve, reject) => {
          script.onload = () => resolve(loaded.get(name));
          script.onerror = () => (loading.delete(name), reject(new Error(name)));
        }));
        document.head.append(script);
      }
      return loading.get(name);
    }

    const index = await load("index");
    const htmlFile = (row) => `html-${Math.floor(row.position / index.htmlChunk)}`;

    // A plain version shows at once; the whole entry takes its place when its file has arrived.
    function draw(row, item = element("li", "work")) {
      const html = loaded.get(htmlFile(row))?.[row.position % index.htmlChunk];
      item.toggleAttribute("data-plain", !html);
      if (html) item.innerHTML = html;
      else {
        const link = Object.assign(element("a", "", element("cite", "", row.title)), { href: `works/${row.slug}.html` });
        const authors = row.authors.length > 300 ? `${row.authors.slice(0, 300)}…` : row.authors;
        item.append(element("div", "work-text", element("p", "work-title", link),
          element("div", "work-authors", authors), element("p", "work-venue", row.venue)));
        for (const field of item.querySelectorAll("cite, .work-authors, .work-venue")) field.dir = "auto";
      }
      return item;
    }

    return {
      rows: index.rows.map(([slug, title, authors, venue, unseen, ...facets], position) =>
        makeRow(`${title} ${authors} ${venue} ${unseen}`, facets, { slug, title, authors, venue, position })),
      draw,
      complete: (drawn) => Promise.all([...drawn].map(async ([row, item]) => {
        await load(htmlFile(row));
        if (item.isConnected && item.hasAttribute("data-plain")) draw(row, item);
      })),
      exported: (chosen, format) => Promise.all(chosen.map(async ({ position }) =>
        (await load(`export-${Math.floor(position / index.exportChunk)}`))[position % index.exportChunk][format])),
    };
  }

  return { spellings, element, fromPage, fromFiles };
})();
