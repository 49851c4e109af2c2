// Shows one of this site's lists in any page, at the place of this script:
//   <script src="https://example.edu/publications/static/embed.js" data-list="people/mara-quill" async></script>
// Its data comes in scripts, which a page may load from another origin without CORS headers.
(() => {
  "use strict";

  const MOST_WORKS = 500;
  const tag = document.currentScript;
  const site = new URL("..", tag.src);
  const options = { ...Object.fromEntries(new URL(tag.src).searchParams), ...tag.dataset };
  // The files belong together, so none may come from a cache that is older than the others.
  const minute = Math.floor(Date.now() / 60000);

  function element(name, properties, ...children) {
    const made = Object.assign(document.createElement(name), properties);
    made.append(...children);
    return made;
  }

  function load(name) {
    window.coinsgenLoaded = (_, data) => (document.currentScript.coinsgenData = data);
    return new Promise((resolve, reject) => {
      const script = element("script", { src: new URL(`search/${name}.js?${minute}`, site) });
      script.onload = () => (script.remove(), resolve(script.coinsgenData));
      script.onerror = () => reject(new Error(`${script.src} could not be loaded`));
      document.head.append(script);
    });
  }

  // Links in the site's HTML start from its own top. A template loads no picture before they are corrected.
  function parse(html) {
    const { content } = element("template", { innerHTML: html });
    for (const attribute of ["href", "src", "action"]) {
      for (const node of content.querySelectorAll(`[${attribute}]`)) {
        const url = node.getAttribute(attribute);
        if (!/^[a-z][a-z\d+.-]*:/i.test(url)) node.setAttribute(attribute, new URL(url, site));
      }
    }
    return content;
  }

  // Returns the first `limit` works under their headings.
  function firstOf(groups, limit) {
    const kept = [];
    for (const [heading, positions, numbers] of groups) {
      if (limit > 0) kept.push({ heading, positions: positions.slice(0, limit), numbers });
      limit -= positions.length;
    }
    return kept;
  }

  async function drawGroup({ heading, positions, numbers }, data, chunks) {
    const items = await Promise.all(positions.map(async (position, index) => {
      const chunk = Math.floor(position / data.htmlChunk);
      const html = (await (chunks[chunk] ??= load(`html-${chunk}`)))[position % data.htmlChunk];
      const item = element("li", { className: "work" }, parse(html));
      item.dataset.facets = JSON.stringify(data.facets[position]);
      if (numbers?.length) item.value = numbers[index];
      return item;
    }));
    const level = /^[1-6]$/.test(options.level) ? options.level : 2;
    const title = heading ? [element(`h${level}`, {}, heading)] : [];
    const works = element(numbers?.length ? "ol" : "ul", { className: "works" }, ...items);
    return element("section", { className: "group" }, ...title, works);
  }

  async function draw() {
    const data = await load("lists");
    const name = (options.list ?? options.coinsgenList ?? "").replace(/\.html$/, "") || "index";
    const stem = [name, `lists/${name}`].find((candidate) => Object.hasOwn(data.lists, candidate));
    if (!stem) throw new Error(`the site has no list "${name}"`);

    const { groups, hasRecord } = data.lists[stem];
    const limit = Number(options.limit) || MOST_WORKS;
    const isWhole = groups.flatMap(([, positions]) => positions).length <= limit;
    const list = parse(data.frame).firstElementChild;
    const chunks = {};
    list.append(...await Promise.all(firstOf(groups, limit).map((group) => drawGroup(group, data, chunks))));
    if (options.limit || options.search === "false") list.querySelector(".work-search")?.remove();
    if (!isWhole) list.append(element("p", {}, element("a", { href: new URL(`${stem}.html`, site) }, data.more)));
    if (isWhole && hasRecord) {
      list.dataset.record = new URL(`${stem}.rdf`, site);
      list.prepend(element("link", { rel: "unapi-server", type: "application/xml", href: list.dataset.record }),
        element("abbr", { title: "page" }));
    }
    list.prepend(element("link", { rel: "stylesheet", href: new URL("static/list.css", site) }));
    tag.before(list);
    list.append(element("script", { src: new URL("static/list.js", site) }));
  }

  draw().catch((error) => {
    console.error(`coinsgen: ${error.message}`);
    tag.before(element("p", {}, element("a", { href: site }, site.href)));
  });
})();
