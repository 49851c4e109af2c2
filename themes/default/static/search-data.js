// How search matches works, and where it gets them: from files beside a whole site, or from a single page itself.
// Both give rows of {text, year, type, person, tag}, draw a row, and export rows.
window.coinsgenData = (() => {
  "use strict";

  const UNDECOMPOSED = { ø: "o", ł: "l", đ: "d", ð: "d", ħ: "h", ı: "i", æ: "ae", œ: "oe", þ: "th", ß: "ss", "’": "'" };
  const TWO_LETTERS = { ä: "ae", ö: "oe", ü: "ue", ø: "oe", å: "aa" };
  const UMLAUTS = /[äöüøå]/g;
  const MOST_CHOICES = 200;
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

  function makeRow(text, [year, type, person, tag, citations = -1], rest) {
    return { text: searchable(`${text} ${tag.join(" ")}`), year: [year], type: [type], person, tag, citations, ...rest };
  }

  function element(name, className, ...children) {
    const made = Object.assign(document.createElement(name), { className });
    made.append(...children);
    return made;
  }

  function rowOf(node) {
    const parts = node.querySelectorAll(".work-text > p, .work-authors, .abstract p");
    return makeRow([...parts].map((part) => part.textContent).join(" "), JSON.parse(node.dataset.facets), { node });
  }

  // `facets` has each <select> by its name. Each counts the works that meet everything but itself, so that its
  // other choices stay open.
  function match(rows, query, facets) {
    const words = query.normalize("NFKC").split(/[\s,;"]+/).filter(Boolean).map(spellings);
    const names = Object.keys(facets);
    const chosen = names.filter((name) => facets[name].value).map((name) => [name, facets[name].value]);
    const counts = Object.fromEntries(names.map((name) => [name, new Map()]));
    const found = [];
    for (const row of rows) {
      if (!words.every((word) => word.some((spelling) => row.text.includes(spelling)))) continue;
      const missed = chosen.filter(([name, value]) => !row[name].includes(value));
      if (missed.length > 1) continue;
      if (!missed.length) found.push(row);
      for (const name of missed.length ? [missed[0][0]] : names) {
        for (const value of row[name]) counts[name].set(value, (counts[name].get(value) ?? 0) + 1);
      }
    }
    return { found, counts };
  }

  // Fills a facet's <select> with its choices and their counts.
  function offer(name, facet, counts) {
    const chosen = facet.value;
    const collator = new Intl.Collator(facet.closest("[lang]").lang, { numeric: true });
    let choices = [...counts];
    if (name !== "year") choices = choices.sort((a, b) => b[1] - a[1]).slice(0, MOST_CHOICES);
    if (chosen && !choices.some(([value]) => value === chosen)) choices.push([chosen, counts.get(chosen) ?? 0]);
    if (name === "person" || name === "tag") choices.sort((a, b) => collator.compare(a[0], b[0]));
    facet.replaceChildren(facet.options[0], ...choices.map(([value, count]) => new Option(`${value} (${count})`, value)));
    facet.value = chosen;
  }

  // Results stand under their years. A list with other headings has each year in several places, and is sorted.
  function withYearsTogether(rows) {
    const years = rows.map((row) => row.year[0]);
    const runs = years.filter((year, index) => year !== years[index - 1]);
    return runs.length === new Set(runs).size ? rows : rows.sort((a, b) => (Number(b.year) || 0) - (Number(a.year) || 0));
  }

  function fromPage(listing) {
    return {
      rows: withYearsTogether([...listing.querySelectorAll(".work[id]")].map(rowOf)),
      draw: (row) => row.node.cloneNode(true),
      complete: async () => {},
      exported: async (chosen) => chosen.map((row) => row.node.querySelector(".cite pre").textContent),
    };
  }

  // Links in the site's HTML start from its top. A template loads no picture before they are corrected.
  function parse(html, top) {
    const { content } = Object.assign(document.createElement("template"), { innerHTML: html });
    for (const attribute of top ? ["href", "src", "action"] : []) {
      for (const node of content.querySelectorAll(`[${attribute}]`)) {
        const url = node.getAttribute(attribute);
        if (!/^[a-z][a-z\d+.-]*:/i.test(url)) node.setAttribute(attribute, new URL(url, new URL(top, document.baseURI)));
      }
    }
    return content;
  }

  // `list` is the path of the list to search, unless that is the main one.
  async function fromFiles(folder, list) {
    const top = folder.slice(0, -"search/".length);
    const loading = new Map();
    const loaded = new Map();
    window.coinsgenLoaded = (_, data) => (document.currentScript.coinsgenData = data);

    function load(name) {
      if (!loading.has(name)) {
        const script = Object.assign(document.createElement("script"), { src: `${folder}${name}.js` });
        loading.set(name, new Promise((resolve, reject) => {
          script.onload = () => (loaded.set(name, script.coinsgenData), resolve(script.coinsgenData));
          script.onerror = () => (loading.delete(name), reject(new Error(name)));
        }));
        document.head.append(script);
      }
      return loading.get(name);
    }

    const [index, lists] = await Promise.all([load("index"), list && load("lists")]);
    const positions = list && new Set(lists.lists[list].groups.flatMap((group) => group.positions));
    const htmlFile = (row) => `html-${Math.floor(row.position / index.htmlChunk)}`;

    // A plain version shows at once; the whole entry takes its place when its file has arrived.
    function draw(row, item = element("li", "work")) {
      const html = loaded.get(htmlFile(row))?.[row.position % index.htmlChunk];
      item.toggleAttribute("data-plain", !html);
      if (html) item.replaceChildren(parse(html, top));
      else {
        const link = Object.assign(element("a", "", element("cite", "", row.title)), { href: `${top}works/${row.slug}.html` });
        const authors = row.authors.length > 300 ? `${row.authors.slice(0, 300)}…` : row.authors;
        item.append(element("div", "work-text", element("p", "work-title", link),
          element("div", "work-authors", authors), element("p", "work-venue", row.venue)));
        for (const field of item.querySelectorAll("cite, .work-authors, .work-venue")) field.dir = "auto";
      }
      return item;
    }

    return {
      rows: index.rows.map(([slug, title, authors, venue, unseen, ...facets], position) =>
        makeRow(`${title} ${authors} ${venue} ${unseen}`, facets, { slug, title, authors, venue, position }))
        .filter((row) => (list ? positions.has(row.position) : row.position < index.ownCount)),
      draw,
      complete: (drawn) => Promise.all([...drawn].map(async ([row, item]) => {
        await load(htmlFile(row));
        if (item.isConnected && item.hasAttribute("data-plain")) draw(row, item);
      })),
      exported: (chosen, format) => Promise.all(chosen.map(async ({ position }) =>
        (await load(`export-${Math.floor(position / index.exportChunk)}`))[position % index.exportChunk][format])),
    };
  }

  return { spellings, element, rowOf, match, offer, parse, fromPage, fromFiles };
})();
