// Brings a list in another site's page to life: search, facets, Cite, the reader's library, and what Zotero sees.
// It may run more than once on a page, and changes nothing outside a list.
(() => {
  "use strict";

  const folder = new URL(".", document.currentScript.src);

  function loadScript(name) {
    return new Promise((resolve, reject) => {
      const script = Object.assign(document.createElement("script"), { src: new URL(name, folder), charset: "utf-8" });
      script.onload = () => (script.remove(), resolve());
      script.onerror = () => reject(new Error(`coinsgen could not load ${script.src}`));
      document.head.append(script);
    });
  }

  // Zotero prefers a record to COinS, and heeds only the first. So a record may stay only while it has just the
  // works that the page shows.
  function tellZotero() {
    const lists = [...document.querySelectorAll(".coinsgen-list")];
    const isWhole = new Set(lists.map((list) => list.dataset.record)).size === 1
      && !document.querySelector(".coinsgen-list .work[hidden]")
      && [...document.querySelectorAll("span.Z3988")].every((span) => span.closest(".coinsgen-list"));
    for (const id of document.querySelectorAll(".coinsgen-list > abbr")) id.classList.toggle("unapi-id", isWhole);
    document.dispatchEvent(new Event("ZoteroItemUpdated", { bubbles: true }));
  }

  // A work may stand under several headings. Its row has each of its elements.
  function rowsOf(list) {
    const rows = new Map();
    for (const node of list.querySelectorAll(".work[data-facets]")) {
      const span = node.querySelector("span.Z3988");
      const identity = span?.title ?? node;
      if (!rows.has(identity)) rows.set(identity, { ...window.coinsgenData.rowOf(node), places: [] });
      rows.get(identity).places.push({ node, span });
    }
    return [...rows.values()];
  }

  // The headings of a list with several levels stand beside their groups, so they are judged from the end backwards.
  function hideEmptyHeadings(list) {
    const hasWorks = [false, false]; // under the heading of each depth that is yet to be reached
    for (const node of [...list.querySelectorAll(".part, .group")].reverse()) {
      if (node.matches(".part")) {
        node.hidden = !hasWorks[node.dataset.depth];
        hasWorks.fill(false, node.dataset.depth);
      } else {
        node.hidden = !node.querySelector(".work:not([hidden])");
        if (!node.hidden && node.matches(".inner")) hasWorks.fill(true);
      }
    }
  }

  function addSearch(list, panel) {
    const { match, offer } = window.coinsgenData;
    const [query, status, clear] = ["input", "[role=status]", "[data-clear]"].map((part) => panel.querySelector(part));
    const facets = Object.fromEntries([...panel.querySelectorAll("select")].map((facet) => [facet.dataset.facet, facet]));
    const rows = rowsOf(list);
    let found = rows;

    function update() {
      const result = match(rows, query.value, facets);
      found = result.found;
      for (const [name, facet] of Object.entries(facets)) offer(name, facet, result.counts[name]);
      const shown = new Set(found);
      for (const row of rows) {
        for (const { node, span } of row.places) {
          node.hidden = !shown.has(row);
          span?.classList.toggle("Z3988", shown.has(row));
        }
      }
      hideEmptyHeadings(list);
      clear.hidden = ![query, ...Object.values(facets)].some((control) => control.value);
      const count = panel.dataset.count.replace("{count}", found.length).replace("{total}", rows.length);
      status.textContent = found.length ? count : panel.dataset.none;
    }

    update();
    for (const facet of Object.values(facets)) facet.closest("label").hidden = facet.options.length < 3;
    panel.addEventListener("input", () => (update(), tellZotero()));
    // Enter would send any form of the host that the list stands in.
    query.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());
    clear.addEventListener("click", () => {
      for (const control of [query, ...Object.values(facets)]) control.value = "";
      update();
      tellZotero();
      query.focus();
    });
    panel.querySelector("[data-export]").addEventListener("click", () => {
      const records = found.map((row) => row.node.querySelector(".cite pre")?.textContent);
      window.coinsgenDownload("publications.bib", records.join("\n"));
    });
    panel.hidden = false;
  }

  function start() {
    for (const list of document.querySelectorAll(".coinsgen-list:not([data-started])")) {
      list.dataset.started = "";
      const panel = list.querySelector(".work-search");
      if (panel) addSearch(list, panel);
      list.dispatchEvent(new CustomEvent("coinsgen:works", { bubbles: true }));
    }
    tellZotero();
  }

  window.coinsgenScripts ??= Promise.all(["search-data.js", "cite.js", "library.js"].map(loadScript));
  window.coinsgenScripts.then(start);
})();
