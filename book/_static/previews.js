// Shows what a mention such as Lemma 5.2 refers to, beside the mention.
(() => {
  const folder = new URL("previews/", document.currentScript.src);
  const root = new URL("../", document.currentScript.src);
  const pages = new Map();
  let mention = null; // the one whose preview is shown, or is on its way
  let preview = null;
  let timer = null;

  function itemsOf(link) {
    const page = link.pathname.slice(root.pathname.length).replace(/\.html$/, "");
    const src = new URL(`${page.replace(/(^|\/)$/, "$1index")}.js`, folder);
    const load = (resolve) => {
      const script = moonmaj.element("script", { src });
      script.onload = script.onerror = () => resolve(script.items ?? {});
      document.head.append(script);
    };
    if (!pages.has(page)) pages.set(page, new Promise(load));
    return pages.get(page);
  }

  function quote(html, link) {
    const item = moonmaj.element("div", { className: "quoted", innerHTML: html });
    for (const part of item.querySelectorAll("[id]")) part.removeAttribute("id");
    for (const a of item.querySelectorAll("a[href]"))
      a.href = new URL(a.getAttribute("href"), link.href);
    moonmaj.addSteppers(item);
    const go = moonmaj.element("a", { className: "go", href: link.href }, "Go to it");
    return moonmaj.element("div", { id: "preview", role: "tooltip" }, item, go);
  }

  // Below the mention if there is room, and otherwise on the side that has more.
  function place() {
    const line = mention.getBoundingClientRect();
    const page = preview.offsetParent.getBoundingClientRect();
    const header = document.querySelector(".bd-header-article")?.offsetHeight ?? 0;
    const [above, below] = [line.top - header - 12, innerHeight - line.bottom - 12];
    const isBelow = preview.offsetHeight <= below || below >= above;
    preview.style.maxHeight = `${isBelow ? below : above}px`;
    const top = isBelow ? line.bottom + 4 : line.top - 4 - preview.offsetHeight;
    const left = Math.min(line.left - page.left - 40, page.width - preview.offsetWidth - 6);
    Object.assign(preview.style, { top: `${top - page.top}px`, left: `${Math.max(6, left)}px` });
  }

  // Resolves to false if there is nothing to show.
  async function show(link) {
    clearTimeout(timer);
    if (link === mention) return;
    hide();
    mention = link;
    const [items] = await Promise.all([itemsOf(link), moonmaj.typeset]);
    if (link !== mention || preview) return;
    const html = items[link.hash.slice(1)];
    if (!html) return false;
    preview = quote(html, link);
    preview.onpointerenter = () => clearTimeout(timer);
    preview.onpointerleave = byMouse(() => soon(hide));
    link.closest("article").append(preview);
    link.setAttribute("aria-describedby", preview.id);
    place();
    await window.MathJax?.typesetPromise?.([preview]);
    if (preview) place();
  }

  function hide() {
    clearTimeout(timer);
    if (preview) window.MathJax?.typesetClear?.([preview]);
    preview?.remove();
    mention?.removeAttribute("aria-describedby");
    mention = preview = null;
  }

  // The delay lets the pointer pass over a mention, or cross from it to the preview.
  function soon(action) {
    clearTimeout(timer);
    timer = setTimeout(action, 200);
  }

  const byMouse = (action) => (event) => event.pointerType !== "touch" && action();

  for (const link of document.querySelectorAll("article a.mention")) {
    let isFirstTap = false;
    link.onpointerenter = byMouse(() => soon(() => show(link)));
    link.onpointerleave = byMouse(() => soon(hide));
    link.onfocus = () => link.matches(":focus-visible") && show(link);
    link.onpointerdown = (event) => (isFirstTap = event.pointerType === "touch" && link !== mention);
    link.onclick = async (event) => {
      if (!isFirstTap) return hide();
      isFirstTap = false;
      event.preventDefault();
      if ((await show(link)) === false) location.assign(link.href);
    };
  }

  const hideIfElsewhere = ({ target }) =>
    mention && !mention.contains(target) && !preview?.contains(target) && hide();
  document.addEventListener("pointerup", hideIfElsewhere);
  document.addEventListener("focusin", hideIfElsewhere);
  addEventListener("keydown", ({ key }) => key === "Escape" && hide());
  addEventListener("hashchange", hide);
  addEventListener("resize", () => preview && place());
})();
