// "My library": the reader's own OpenURL resolver, kept in this browser and applied to every link.
(() => {
  "use strict";

  const STORAGE_KEY = "coinsgen:library";
  const FORMAT_VERSION = 1;

  function isWebAddress(text) {
    try {
      return /^https?:\/\/\S+$/i.test(text) && Boolean(new URL(text).hostname);
    } catch {
      return false;
    }
  }

  // A library is {name, base, proxy, encode}: its proxy prefix, and whether that wants an encoded target.
  function savedLibrary() {
    try {
      const library = JSON.parse(localStorage.getItem(STORAGE_KEY));
      return isWebAddress(library.base) && (!library.proxy || isWebAddress(library.proxy)) ? library : null;
    } catch {
      return null;
    }
  }

  function saveLibrary(library) {
    try {
      if (library) localStorage.setItem(STORAGE_KEY, JSON.stringify({ format_version: FORMAT_VERSION, ...library }));
      else localStorage.removeItem(STORAGE_KEY);
    } catch {
      // Storage is switched off. The reader is still sent on, and is asked again next time.
    }
  }

  function linkAt(library, query) {
    const base = library.base.split("#")[0];
    const separator = /[?&]$/.test(base) ? "" : base.includes("?") ? "&" : "?";
    const address = base + separator + query;
    return library.proxy ? library.proxy + (library.encode ? encodeURIComponent(address) : address) : address;
  }

  function applyLibrary(scope = document) {
    const library = savedLibrary();
    for (const link of scope.querySelectorAll(library ? "a.find:is([href*='url_ver='], [data-openurl], [data-site-link])" : "a.find[data-site-link]")) {
      const siteLink = (link.dataset.siteLink ??= link.getAttribute("href"));
      const query = link.dataset.openurl ?? siteLink.slice(siteLink.indexOf("url_ver="));
      link.setAttribute("href", library ? linkAt(library, query) : siteLink);
    }
  }

  // Returns the resolver that goes with a page of a library's search, the same URL if it may be a resolver itself, or
  // null for a search from which none follows.
  function resolverFor(address) {
    const { origin, hostname, pathname, searchParams } = new URL(address);
    const view = searchParams.get("vid");
    const primo = /^\/(discovery|nde|primo-explore|primo_library\/libweb\/action)\//.exec(pathname)?.[1];
    if (primo && view) {
      const institution = searchParams.get("institution") ?? (view.includes(":") ? view.split(":")[0] : "");
      const query = new URLSearchParams({ ...(institution && { institution }), vid: view }).toString();
      return `${origin}/${primo === "nde" ? "discovery" : primo}/openurl?${query.replaceAll("%3A", ":")}`;
    }
    if (hostname.endsWith(".on.worldcat.org")) return `${origin}/atoztitles/link`;
    if (["q", "query", "lookfor", "bquery", "s.q"].some((key) => searchParams.has(key))) return null;
    return address.replace(/[?&](?:url_ver|ctx_ver)=.*/, ""); // without any reference that it was copied with
  }

  function showWanted(query) {
    const keys = new URLSearchParams(query);
    const title = ["rft.atitle", "rft.btitle", "rft.title", "atitle", "title"].map((key) => keys.get(key)).find(Boolean);
    const wanted = document.getElementById("wanted");
    wanted.querySelector("cite").textContent = title ?? "";
    wanted.hidden = !title;
  }

  function runForm(form) {
    const { address, listed, save, forget } = form.elements;
    const status = document.getElementById("library-status");
    const siteLibrary = JSON.parse(form.dataset.siteLibrary ?? "null");
    // The page's own address only ever supplies the reference, never where it is sent.
    const query = location.search.slice(1);
    const current = () => savedLibrary() ?? siteLibrary;
    const sendOn = (library) => query && library && (location.replace(linkAt(library, query)), true);

    function show() {
      const library = current();
      status.textContent = library ? form.dataset.current.replace("{name}", () => library.name) : form.dataset.none;
      forget.hidden = !savedLibrary();
      address.removeAttribute("aria-invalid");
    }

    if (sendOn(current())) return;
    showWanted(query);
    if (query) save.textContent = form.dataset.continue;
    const option = [...(listed?.options ?? [])].find((option) => option.text === savedLibrary()?.name);
    if (option) option.selected = true;
    else address.value = savedLibrary()?.base ?? "";
    form.hidden = false;
    show();

    listed?.addEventListener("change", () => (address.value = ""));
    address.addEventListener("input", () => listed && (listed.value = ""));
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      const typed = address.value.trim();
      const base = isWebAddress(typed) && resolverFor(typed);
      if (!listed?.value && !base) {
        status.textContent = (base === null && form.dataset.notResolver) || form.dataset.invalid;
        address.setAttribute("aria-invalid", "true");
        address.focus();
        return;
      }
      // find.js names the library whose address it has filled in.
      const name = base && (address.dataset.base === typed ? address.dataset.name : new URL(base).hostname);
      const library = listed?.value ? JSON.parse(listed.value) : { name, base };
      saveLibrary(library);
      if (!sendOn(library)) show();
    });
    forget.addEventListener("click", () => {
      saveLibrary(null);
      form.reset();
      show();
      address.focus();
    });
  }

  applyLibrary();
  document.addEventListener("coinsgen:works", (event) => applyLibrary(event.target));
  window.addEventListener("storage", () => applyLibrary());
  window.addEventListener("pageshow", (event) => event.persisted && applyLibrary());
  const form = document.getElementById("library-form");
  if (form?.dataset.invalid) runForm(form);
})();
