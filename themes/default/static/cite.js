// Copy and download buttons for a reference and its BibTeX. Without this script the text is still there to select.
(() => {
  "use strict";

  // The labels stand on the page's body, or on an embedded list. A panel that has none is not ours.
  const wordsFor = (element) => element.closest("[data-copied]")?.dataset;

  window.coinsgenDownload = (name, text) => {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([text], { type: "text/plain;charset=utf-8" }));
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 10000);
  };

  function button(label, action) {
    const element = Object.assign(document.createElement("button"), { type: "button", textContent: label });
    element.addEventListener("click", () => action(element));
    return element;
  }

  async function copy(source, trigger) {
    try {
      // A word processor keeps a reference's italics if it gets HTML too.
      const forms = { "text/plain": source.textContent, ...(source.matches("p") && { "text/html": source.innerHTML }) };
      const blobs = Object.entries(forms).map(([type, text]) => [type, new Blob([text], { type })]);
      await navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
    } catch {
      // The clipboard is closed to pages on plain http.
      getSelection().selectAllChildren(source);
      if (!document.execCommand("copy")) return;
    }
    const words = wordsFor(trigger);
    trigger.textContent = words.copied;
    setTimeout(() => (trigger.textContent = words.copy), 2000);
  }

  // A list in a citation style shows the reference already, so its panel gets a copy.
  function offerToCopy(reference, panel, words) {
    const shown = panel.contains(reference) ? reference : Object.assign(reference.cloneNode(true), { className: "cite-reference" });
    const tools = Object.assign(document.createElement("p"), { className: "cite-tools" });
    tools.append(button(words.copy, (trigger) => copy(shown, trigger)));
    tools.firstChild.setAttribute("aria-live", "polite");
    panel.querySelector("pre").before(shown, tools);
  }

  function addTools(panel) {
    const words = wordsFor(panel);
    if (!words || panel.querySelector("button")) return;
    const source = panel.querySelector("pre");
    let tools = panel.querySelector(".cite-tools");
    if (!tools) {
      tools = panel.appendChild(Object.assign(document.createElement("p"), { className: "cite-tools" }));
      const key = /\{([^,]*)/.exec(source.textContent)[1].replace(/[^\p{L}\p{N}_-]+/gu, "-");
      tools.append(button(words.download, () => window.coinsgenDownload(`${key}.bib`, source.textContent)));
    }
    const copier = button(words.copy, (trigger) => copy(source, trigger));
    copier.setAttribute("aria-live", "polite");
    tools.prepend(copier);
    const reference = panel.querySelector(".cite-reference") ?? panel.closest(".work")?.querySelector(".work-reference");
    if (reference) offerToCopy(reference, panel, words);
  }

  document.querySelectorAll("section.cite").forEach(addTools);
  document.addEventListener("toggle", (event) => event.target.matches("details.cite") && addTools(event.target), true);
})();
