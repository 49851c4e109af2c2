// For the header of a hosted resolver page: adds the desk's services and the library's print holdings.
(() => {
  "use strict";

  const { services, proxy, words } = /* settings */ {};
  const desk = new URL(".", document.currentScript.src);

  function element(tag, properties = {}, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  }

  // A page that was reached by POST has its citation only in a COinS span.
  function openUrl() {
    return (location.search.slice(1) || (document.querySelector(".Z3988")?.title ?? "")).replaceAll("#", "%23");
  }

  function proxyRefWorks() {
    const [prefix, encode] = proxy;
    for (const target of prefix ? document.querySelectorAll("a[href], form[action]") : []) {
      const name = target.tagName === "A" ? "href" : "action";
      const address = target.getAttribute(name);
      if (/^https?:\/\/(?:[\w-]+\.)*refworks\.(?:proquest\.)?com[/?]/i.test(address)) {
        target.setAttribute(name, prefix + (encode ? encodeURIComponent(address) : address));
      }
    }
  }

  async function showHoldings(box, query) {
    const found = await (await fetch(`${desk}holdings.json?${query}`)).json();
    const lines = found.shelved.map((item) => [`${words.holding_shelf} ${item.place}`]);
    if (found.free) {
      const { provider, url, version } = found.free;
      const link = element("a", { href: url }, provider);
      lines.unshift([`${words.holding_free} `, link, version ? ` (${words[`version_${version}`]})` : ""]);
    }
    if (found.peer_reviewed) lines.push([words.peer_reviewed]);
    box.append(...lines.map((line) => element("p", { className: "coinsgen-holding" }, ...line)));
  }

  function run() {
    proxyRefWorks();
    const query = openUrl();
    if (!query) return;
    let box = document.getElementById("coinsgen-desk");
    if (!box) document.body.prepend((box = element("div", { id: "coinsgen-desk" })));
    const links = services.map(([label, path]) => element("a", { href: `${desk}${path}?${query}` }, label));
    box.append(element("nav", { ariaLabel: words.menu }, ...links.flatMap((link) => [" · ", link]).slice(1)));
    // Without the desk's answer, the page is still whole.
    showHoldings(box, query).catch((error) => console.warn("coinsgen: no holdings", error));
  }

  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", run);
  else run();
})();
