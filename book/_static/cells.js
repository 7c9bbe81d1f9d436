// Lets the reader edit an example and run it after the examples above it.
(() => {
  const cells = [...document.querySelectorAll(".highlight-python")]
    .filter((block) => block.textContent.startsWith(">>> "))
    .map((block) => ({ block, source: withoutPrompts(block.textContent) }));

  function withoutPrompts(session) {
    const typed = session.split("\n").filter((line) => /^(>>>|\.\.\.)( |$)/.test(line));
    return typed.map((line) => line.slice(4)).join("\n");
  }

  function open(cell, opener) {
    const original = cell.source;
    const editor = moonmaj.element("textarea", {
      value: original,
      rows: original.split("\n").length + 1,
      wrap: "off",
      spellcheck: false,
      autocapitalize: "off",
      ariaLabel: "Python code. Control and Enter runs it.",
    });
    const output = moonmaj.element("pre", { className: "output", role: "status" });
    const pictures = moonmaj.element("div");
    const stop = moonmaj.button("Stop", () => moonmaj.python.stop());

    async function run() {
      const above = cells.slice(0, cells.indexOf(cell)).map(({ source }) => source);
      const tell = (text) => (output.textContent = text);
      cell.source = editor.value;
      stop.hidden = false;
      pictures.replaceChildren();
      try {
        const result = await moonmaj.python.call("live_cells", "run_cell", [above, cell.source], tell);
        tell(result.text || (result.html ? "" : "(Nothing was printed.)"));
        pictures.innerHTML = result.html;
        moonmaj.addSteppers(pictures);
      } catch (error) {
        tell(error.message);
      }
      stop.hidden = true;
    }

    function restore() {
      cell.source = original;
      live.remove();
      cell.block.hidden = false;
      opener.focus();
    }

    const buttons = [moonmaj.button("Run", run), moonmaj.button("Restore", restore), stop];
    const controls = moonmaj.element("div", { className: "controls" }, ...buttons);
    const live = moonmaj.element("div", { className: "live" }, editor, controls, output, pictures);
    editor.onkeydown = (event) => {
      if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) run();
    };
    stop.hidden = true;
    cell.block.hidden = true;
    cell.block.after(live);
    editor.focus();
  }

  // The browser's Python has no NumPy.
  const needsNumPy = ({ source }) => /\barrays\b/.test(source);

  for (const cell of cells) {
    if (needsNumPy(cells[0]) || needsNumPy(cell)) continue;
    const opener = moonmaj.button("Edit and run", () => open(cell, opener));
    opener.className = "open-cell";
    cell.block.append(opener);
  }
})();
