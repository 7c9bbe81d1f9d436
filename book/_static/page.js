// What the other scripts share.
window.moonmaj = {
  element(tag, properties = {}, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  },
  button(text, onclick) {
    return this.element("button", { type: "button", onclick }, text);
  },
  unfold(part) {
    for (let fold; (fold = part.closest("details:not([open])")); ) fold.open = true;
  },
};

// A page opened from a folder may not fetch other pages to quote them.
if (location.protocol === "file:") DOCUMENTATION_OPTIONS.SHOW_SEARCH_SUMMARY = false;

// Not every browser opens a folded block when a link leads into it.
{
  const unfold = (hash) => {
    const target = document.getElementById(hash.slice(1));
    if (!target?.closest("details:not([open])")) return;
    moonmaj.unfold(target);
    target.scrollIntoView();
  };
  addEventListener("hashchange", () => unfold(location.hash));
  // Following the same link again changes no hash.
  addEventListener("click", ({ target }) => {
    if (target.closest?.("a")?.href === location.href) unfold(location.hash);
  });
  unfold(location.hash);
}

// A selection cannot begin on a link, so a name in code is none while it is pressed.
addEventListener("mousedown", ({ target, button }) => {
  const link = button === 0 && target.closest?.("pre a[href]");
  if (!link) return;
  const address = link.getAttribute("href");
  link.removeAttribute("href");
  addEventListener("mouseup", () => link.setAttribute("href", address), { once: true });
});

// The button after the first line of a docstring shows the rest.
addEventListener("click", ({ target }) => {
  if (!target.matches?.(".unfold")) return;
  target.setAttribute("aria-expanded", target.getAttribute("aria-expanded") === "false");
});

// On a phone the contents are a drawer, which would cover the place that a link leads to.
addEventListener("click", ({ target }) => target.closest?.("dialog a[href]")?.closest("dialog").close());

for (const entries of document.querySelectorAll(".highlight-bibtex pre")) {
  const status = moonmaj.element("span", { role: "status" });
  const copy = async () => {
    getSelection().selectAllChildren(entries);
    try {
      await navigator.clipboard.writeText(entries.textContent);
      status.textContent = "Copied.";
    } catch {
      status.textContent = "Selected: now copy it."; // a page on plain http may not
    }
  };
  entries.closest(".highlight-bibtex").after(moonmaj.element("div", { className: "controls" }, moonmaj.button("Copy BibTeX", copy), status));
}
