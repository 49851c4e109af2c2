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

  function loadScript(path) {
    return new Promise((resolve, reject) => {
      const script = element("script", { src: new URL(path, site), charset: "utf-8" });
      script.onload = () => (script.remove(), resolve(script.coinsgenData));
      script.onerror = () => reject(new Error(`${script.src} could not be loaded`));
      document.head.append(script);
    });
  }

  function load(name) {
    window.coinsgenLoaded = (_, data) => (document.currentScript.coinsgenData = data);
    return loadScript(`search/${name}.js?${minute}`);
  }

  const parse = (html) => window.coinsgenData.parse(html, site);

  // Returns the first `limit` works under their headings.
  function firstOf(groups, limit) {
    const kept = [];
    for (const group of groups) {
      if (limit > 0) kept.push({ ...group, positions: group.positions.slice(0, limit) });
      limit -= group.positions.length;
    }
    return kept;
  }

  async function drawGroup({ heading, depth, parents, positions, numbers }, data, chunks) {
    const items = await Promise.all(positions.map(async (position, index) => {
      const chunk = Math.floor(position / data.htmlChunk);
      const html = (await (chunks[chunk] ??= load(`html-${chunk}`)))[position % data.htmlChunk];
      const item = element("li", { className: "work" }, parse(html));
      item.dataset.facets = JSON.stringify(data.facets[position]);
      if (numbers?.length) item.value = numbers[index];
      return item;
    }));
    const level = /^[1-6]$/.test(options.level) ? Number(options.level) : 2;
    const headingAt = (below, text) => element(`h${Math.min(level + below, 6)}`, {}, text);
    const parts = parents.map(([below, text]) => {
      const part = Object.assign(headingAt(below, text), { className: "part" });
      part.dataset.depth = below;
      return part;
    });
    const title = heading ? [headingAt(depth, heading)] : [];
    const works = element(numbers?.length ? "ol" : "ul", { className: "works" }, ...items);
    return [...parts, element("section", { className: depth ? "group inner" : "group" }, ...title, works)];
  }

  async function draw() {
    const [data] = await Promise.all([load("lists"), loadScript("static/search-data.js")]);
    const name = (options.list ?? options.coinsgenList ?? "").replace(/\.html$/, "") || "index";
    const stem = [name, `lists/${name}`].find((candidate) => Object.hasOwn(data.lists, candidate));
    if (!stem) throw new Error(`the site has no list "${name}"`);

    const { groups, hasRecord } = data.lists[stem];
    const limit = Number(options.limit) || MOST_WORKS;
    const isWhole = groups.flatMap((group) => group.positions).length <= limit;
    const list = parse(data.frame).firstElementChild;
    const chunks = {};
    list.append(...(await Promise.all(firstOf(groups, limit).map((group) => drawGroup(group, data, chunks)))).flat());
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
