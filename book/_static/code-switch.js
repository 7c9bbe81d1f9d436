// Folds every chunk down to its name, and remembers that from page to page.
{
  const { classList } = document.documentElement;
  let kept = {}; // the block that was held still last, and where the page then stood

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

  // The first statement on the screen, or else the first block there that will stay.
  function blockInView(top) {
    const first = (selector) =>
      [...document.querySelectorAll(selector)].find((block) => {
        const box = block.getBoundingClientRect();
        return box.bottom > top + 20 && box.top < innerHeight;
      });
    return first("article .statement") ?? first("article section > :not(section, .code-note)");
  }

  window.switchCode = () => {
    const top = document.querySelector(".bd-header-article").getBoundingClientRect().bottom;
    const block = kept.scrollY === scrollY ? kept.block : blockInView(top);
    const place = () => block?.getBoundingClientRect().top ?? 0;
    const before = block?.matches(".chunk") ? Math.max(top, place()) : place();
    localStorage.setItem("moonmaj-code", classList.toggle("no-code") ? "hidden" : "shown");
    label();
    scrollBy({ top: place() - before, behavior: "instant" });
    kept = { block, scrollY };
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
