// The find page: choosing a library by its name, and the ways to a work that need no library.
(() => {
  "use strict";

  const MOST_MATCHES = 8;
  const { spellings, element } = window.coinsgenData;
  const form = document.getElementById("library-form");

  function addPicker(input) {
    const matches = document.getElementById("library-matches");
    const status = document.getElementById("library-count");
    const countries = new Intl.DisplayNames([document.documentElement.lang, "en"], { type: "region" });
    const libraries = (window.coinsgenLibraries ?? []).map(([name, country, base]) => {
      const initials = name.match(/\p{Lu}/gu)?.join("") ?? "";
      const words = `${name} ${initials} ${countries.of(country)}`.split(/[\s,()/-]+/).flatMap(spellings);
      return { name, base, words, country: countries.of(country) };
    });

    function choice({ name, base, country }) {
      const button = Object.assign(element("button", "", name, " ", element("span", "hint", country)), { type: "button" });
      button.addEventListener("click", () => {
        if (form.elements.listed) form.elements.listed.value = "";
        form.elements.address.value = base;
        Object.assign(form.elements.address.dataset, { name, base });
        input.value = name;
        matches.replaceChildren();
        status.textContent = "";
        form.elements.save.focus();
        form.requestSubmit();
      });
      return element("li", "", button);
    }

    input.addEventListener("input", () => {
      const typed = input.value.split(/[\s,()/-]+/).filter(Boolean).map(spellings);
      const starts = (library, word) => library.words.some((own) => word.some((spelling) => own.startsWith(spelling)));
      const found = typed.length ? libraries.filter((library) => typed.every((word) => starts(library, word))) : [];
      found.sort((a, b) => a.name.length - b.name.length);
      matches.replaceChildren(...found.slice(0, MOST_MATCHES).map(choice));
      const message = found.length ? input.dataset.count.replace("{count}", found.length) : input.dataset.none;
      status.textContent = typed.length ? message : "";
    });
    input.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" && event.key !== "ArrowDown") return;
      event.preventDefault();
      const first = matches.querySelector("button");
      if (event.key === "Enter" && matches.children.length === 1) first.click();
      else first?.focus();
    });
    matches.addEventListener("keydown", (event) => {
      const item = event.target.closest("li");
      if (event.key === "ArrowDown") (item.nextElementSibling ?? item).firstChild.focus();
      else if (event.key === "ArrowUp") (item.previousElementSibling?.firstChild ?? input).focus();
      else return;
      event.preventDefault();
    });
  }

  // What an OpenURL of version 1.0 or 0.1 says of its work.
  function describedWork(keys) {
    const first = (...names) => names.flatMap((name) => [keys.get(`rft.${name}`), keys.get(name)]).find(Boolean) ?? "";
    const ids = [...keys.getAll("rft_id"), ...keys.getAll("id")];
    const id = (pattern) => ids.map((each) => pattern.exec(each)?.[1]).find(Boolean) ?? "";
    return {
      doi: id(/^(?:info:doi\/|doi:)(10\..+)/i) || first("doi"),
      pmid: id(/^(?:info:pmid\/|pmid:)(\d+)/i) || first("pmid"),
      arxiv: id(/(?:arxiv[/:]|arxiv\.org\/abs\/)([\w./-]+)/i) || (/arxiv\.(\d+\.\d+)/i.exec(ids.join(" "))?.[1] ?? ""),
      isbn: first("isbn"),
      title: first("atitle", "btitle", "title"),
      wholeTitle: first("btitle", "title", "jtitle"),
      author: first("aulast"),
      isPart: Boolean(first("atitle")),
    };
  }

  // Each link is built here from identifiers and words. None is taken from this page's own URL.
  function otherWays({ doi, pmid, arxiv, isbn, title, wholeTitle, author, isPart }) {
    const path = (text) => text.split("/").map(encodeURIComponent).join("/");
    const search = (base, query) => `${base}?q=${encodeURIComponent(query)}`;
    const known = new Map(Object.entries(window.coinsgenFreeCopies ?? {})).get(doi.toLowerCase());
    const inCatalogue = isbn ? `bn:${isbn}` : wholeTitle && `ti:${wholeTitle}${author && !isPart ? ` au:${author}` : ""}`;
    return {
      free: known ?? (arxiv ? `https://arxiv.org/abs/${path(arxiv)}` : doi && `https://unpaywall.org/${path(doi)}`),
      doi: doi && `https://doi.org/${path(doi)}`,
      libkey: (doi || pmid) && `https://libkey.io/${path(doi || pmid)}`,
      worldcat: inCatalogue && search("https://search.worldcat.org/search", inCatalogue),
      scholar: (title || doi) && search("https://scholar.google.com/scholar", title ? `"${title.replaceAll('"', " ")}" ${author}`.trim() : doi),
    };
  }

  addPicker(document.getElementById("library-name"));
  const ways = document.getElementById("other-ways");
  for (const [name, url] of Object.entries(otherWays(describedWork(new URLSearchParams(location.search))))) {
    const link = ways.querySelector(`[data-way=${name}]`);
    if (url) link.href = url;
    else link.parentElement.remove();
    if (url.startsWith("https://unpaywall.org/")) link.append(" (Unpaywall)"); // which only looks for one
  }
  ways.hidden = !ways.querySelector("a");
})();
