// Search and facets on a list's page. The state is in the address; the index loads on first use.
(() => {
  "use strict";

  const { element, match, offer, fromPage, fromFiles } = window.coinsgenData;
  const PAGE = 50;

  const form = document.getElementById("search");
  const [listing, results, more, status] = ["listing", "results", "more-results", "search-status"].map((id) =>
    document.getElementById(id));
  const facets = [...form.querySelectorAll("select")];
  const order = form.elements.sort;
  const bars = [...document.querySelectorAll(".chart [data-year]")];
  const listed = [...listing.children];
  const record = document.querySelector("abbr.unapi-id");
  const wholeCount = status.textContent;
  const drawn = new Map();
  let source, opening, settling, found = [], shown = 0;

  function whenReady(action) {
    if (source) return action();
    opening ??= form.dataset.index ? fromFiles(form.dataset.index, form.dataset.list) : Promise.resolve(fromPage(listing));
    return opening.then((opened) => ((source = opened), action()), () => {
      opening = null;
      status.textContent = form.dataset.failed;
    });
  }

  function state() {
    return [...new FormData(form)].filter(([, value]) => value.trim());
  }

  function filter() {
    const result = match(source.rows, form.elements.q.value, Object.fromEntries(facets.map((facet) => [facet.name, facet])));
    found = order?.checked ? result.found.sort((a, b) => b.citations - a.citations) : result.found;
    return result.counts;
  }

  function shadeChart(counts) {
    const year = form.elements.year.value;
    for (const bar of bars) {
      const count = year && year !== bar.dataset.year ? 0 : counts.get(bar.dataset.year) ?? 0;
      bar.style.setProperty("--matching", `${(100 * count) / bar.dataset.works}%`);
    }
  }

  function announceWorks() {
    results.dispatchEvent(new CustomEvent("coinsgen:works", { bubbles: true }));
    document.dispatchEvent(new Event("ZoteroItemUpdated", { bubbles: true }));
  }

  function showMore() {
    const first = found[shown];
    for (const row of found.slice(shown, (shown += PAGE))) {
      const year = order?.checked ? order.parentElement.textContent.trim() : row.year[0];
      if (results.lastChild?.firstChild.textContent !== year) {
        const className = /^\d{4}$/.test(year) ? "group gutter" : "group";
        results.append(element("section", className, element("h2", "", year), element("ul", "works")));
      }
      drawn.set(row, results.lastChild.lastChild.appendChild(source.draw(row)));
    }
    more.hidden = shown >= found.length;
    announceWorks();
    clearTimeout(settling);
    settling = setTimeout(() => source.complete(drawn).then(announceWorks, () => {}), 150);
    return drawn.get(first);
  }

  function update() {
    const counts = filter();
    const isSearching = state().length > 0;
    facets.forEach((facet) => offer(facet.name, facet, counts[facet.name]));
    shadeChart(counts.year);
    form.querySelector("[type=reset]").hidden = results.hidden = !isSearching;
    results.replaceChildren();
    drawn.clear();
    shown = 0;
    more.hidden = true;
    // The page's own works leave the document, or Zotero would go on offering them.
    if (isSearching === listing.hasChildNodes()) listing.replaceChildren(...(isSearching ? [] : listed));
    record?.classList.toggle("unapi-id", !isSearching);
    if (isSearching) showMore();
    else listing.dispatchEvent(new CustomEvent("coinsgen:works", { bubbles: true }));
    const count = form.dataset.count.replace("{count}", found.length).replace("{total}", source.rows.length);
    status.textContent = !isSearching ? wholeCount : found.length ? count : form.dataset.none;
  }

  function changed() {
    const query = new URLSearchParams(state()).toString();
    try {
      history.replaceState(null, "", query ? `?${query}` : location.pathname);
    } catch {
      // Safari limits how often the address may change.
    }
    whenReady(update);
  }

  function choose(facet, value) {
    if (value) facet.add(new Option(value, value));
    facet.value = value;
  }

  form.addEventListener("input", changed);
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("reset", () => setTimeout(() => (changed(), form.elements.q.focus())));
  for (const hint of ["focusin", "pointerenter"]) {
    form.addEventListener(hint, () => source || whenReady(update), { once: true });
  }
  more.addEventListener("click", () => Object.assign(showMore(), { tabIndex: -1 }).focus());
  for (const bar of bars) {
    bar.addEventListener("click", () => {
      const { year } = form.elements;
      choose(year, year.value === bar.dataset.year ? "" : bar.dataset.year);
      changed();
    });
  }
  for (const button of form.querySelectorAll("[data-export]")) {
    button.addEventListener("click", () => whenReady(async () => {
      const format = button.dataset.export;
      filter();
      window.coinsgenDownload(`publications.${format}`, (await source.exported(found, format)).join(format === "bib" ? "\n" : ""));
    }));
  }

  // On a narrow screen the facets wait behind a button, so that the first work is in sight.
  const toggle = form.querySelector(".facets-toggle");
  toggle?.addEventListener("click", () => (toggle.ariaExpanded = toggle.ariaExpanded !== "true"));
  if (toggle) toggle.hidden = false;

  const asked = new URLSearchParams(location.search);
  form.elements.q.value = asked.get("q") ?? "";
  if (order) order.checked = asked.get("sort") === order.value;
  facets.forEach((facet) => choose(facet, asked.get(facet.name) ?? ""));
  if (toggle && facets.some((facet) => facet.value)) toggle.ariaExpanded = true;
  form.hidden = false;
  document.querySelector(".chart")?.classList.add("live");
  if (state().length) whenReady(update);
})();
