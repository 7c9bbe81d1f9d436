// Folds every chunk down to its name, and remembers that from page to page.
{
  const { classList } = document.documentElement;

  function label() {
    const isHidden = classList.contains("no-code");
    for (const text of document.querySelectorAll(".btn-code-switch span")) {
      text.textContent = isHidden ? "Show code" : "Hide code";
    }
    for (const heading of document.querySelectorAll(".chunk-heading")) {
      heading.role = isHidden ? "button" : null;
      heading.tabIndex = isHidden ? 0 : -1;
      heading.ariaExpanded = isHidden ? heading.parentElement.matches(".opened") : null;
    }
  }

  // The first block on the screen, apart from those that the switch hides.
  function blockInView(top) {
    const blocks = "p, h1, h2, h3, summary, table, .chunk, .picture, div.math, .highlight, .live";
    return [
      ...document.querySelectorAll(`article :is(${blocks}):not(.code-note *, .chunk *)`),
    ].find((block) => block.checkVisibility() && block.getBoundingClientRect().bottom > top + 10);
  }

  window.switchCode = () => {
    const top = document.querySelector(".bd-header-article").getBoundingClientRect().bottom;
    const block = blockInView(top);
    const place = () => block?.getBoundingClientRect().top ?? 0;
    // Only the heading of a chunk will be left, so that must be on the screen.
    const before = block?.matches(".chunk") ? Math.max(top, place()) : place();
    localStorage.setItem("moonmaj-code", classList.toggle("no-code") ? "hidden" : "shown");
    label();
    scrollBy({ top: place() - before, behavior: "instant" });
  };

  classList.toggle("no-code", localStorage.getItem("moonmaj-code") === "hidden");
  addEventListener("DOMContentLoaded", label);
  addEventListener("click", ({ target }) => {
    target.closest?.(".no-code .chunk-heading")?.parentElement.classList.toggle("opened");
    label();
  });
  addEventListener("keydown", (event) => {
    if (event.target.matches?.(".chunk-heading") && ["Enter", " "].includes(event.key)) {
      event.preventDefault();
      event.target.click();
    }
  });
}
