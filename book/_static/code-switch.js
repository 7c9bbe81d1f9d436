// Folds every chunk down to its name, and remembers that from page to page.
{
  const { classList } = document.documentElement;
  const label = () => {
    const text = document.querySelector(".btn-code-switch span");
    if (text) text.textContent = classList.contains("no-code") ? "Show code" : "Hide code";
  };
  // A browser may forbid storage, and then the choice lasts for one page.
  const stored = (action) => {
    try {
      return action(localStorage);
    } catch {}
  };

  window.switchCode = () => {
    const isHidden = classList.toggle("no-code");
    stored((storage) => storage.setItem("moonmaj-code", isHidden ? "hidden" : "shown"));
    label();
  };
  classList.toggle("no-code", stored((storage) => storage.getItem("moonmaj-code")) === "hidden");
  addEventListener("DOMContentLoaded", label);
  addEventListener("click", ({ target }) => {
    target.closest?.(".no-code .chunk-heading")?.parentElement.classList.toggle("opened");
  });
}
