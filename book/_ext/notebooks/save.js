// A browser would show a notebook from a folder as text, and lets a page read no file
// there but a script. So each notebook has a twin that hands over its text.
addEventListener("click", (event) => {
  const link = event.target.closest("a.btn-notebook");
  if (!link) return;
  link.download = link.pathname.split("/").pop();
  if (location.protocol !== "file:") return;
  event.preventDefault();
  window.saveNotebook = (text) => {
    const href = URL.createObjectURL(new Blob([text], { type: "application/x-ipynb+json" }));
    Object.assign(document.createElement("a"), { href, download: link.download }).click();
  };
  document.head.append(Object.assign(document.createElement("script"), { src: `${link.href}.js` }));
});
