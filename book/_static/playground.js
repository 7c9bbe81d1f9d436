// The playground's board. Python decides whether it shows a moon.
(() => {
  const root = document.getElementById("sandbox");
  if (!root) return;
  const find = (selector) => root.querySelector(selector);
  const maxSide = Number(root.dataset.maxSide);
  const names = { ".": "no cell", 0: "empty", 1: "a 1" };
  let board = [];
  let latest = null; // the answer that is awaited, or was given last
  let question = [{ text: root.dataset.grid }]; // to ask again if Python was stopped

  // The browser shows a default value only until the reader types, so no typed text is lost.
  function suggest(grid) {
    find("#typed").defaultValue = grid;
  }

  function setBoard(grid) {
    board = grid.split("\n").map((line) => line.split(" "));
    showBoard();
  }

  // There is always a free row and column around the shape to grow into.
  function addMargins() {
    const isUsed = (entry) => entry !== ".";
    const room = (size) => size < maxSide + 2;
    const freeRow = () => board[0].map(() => ".");
    if (board[0].some(isUsed) && room(board.length)) board.unshift(freeRow());
    if (board.at(-1).some(isUsed) && room(board.length)) board.push(freeRow());
    if (board.some((row) => isUsed(row[0])) && room(board[0].length))
      board.forEach((row) => row.unshift("."));
    if (board.some((row) => isUsed(row.at(-1))) && room(board[0].length))
      board.forEach((row) => row.push("."));
  }

  function showBoard(focusRow, focusFromRight) {
    addMargins();
    // Rows and columns count from the first that has a cell, as Python's messages do.
    const isUsed = (entries) => entries.some((entry) => entry !== ".");
    const top = board.findIndex(isUsed) - 1;
    const left = board[0].findIndex((_, j) => isUsed(board.map((row) => row[j]))) - 1;
    const number = (n) => moonmaj.element("span", { ariaHidden: true }, n > 0 ? n : "");
    const squares = board.map((row, i) =>
      row.map((entry, j) =>
        Object.assign(moonmaj.button(entry === "1" ? "1" : "", () => click(row, j)), {
          className: entry === "." ? "outside" : "cell",
          ariaLabel: `Square ${i - top}, ${j - left}: ${names[entry]}`,
        }),
      ),
    );
    const heading = [number(0), ...board[0].map((_, j) => number(j - left))];
    find(".board").style.setProperty("--columns", board[0].length);
    find(".board").replaceChildren(...heading, ...squares.flatMap((row, i) => [number(i - top), ...row]));
    if (focusRow) squares[board.indexOf(focusRow)].at(-focusFromRight).focus();
  }

  function click(row, j) {
    if (find("[name=tool]:checked").value === "cell" || row[j] === ".") {
      row[j] = row[j] === "." ? "0" : ".";
    } else {
      const wasOne = row[j] === "1";
      row.forEach((entry, k) => (row[k] = entry === "1" ? "0" : entry));
      row[j] = wasOne ? "0" : "1";
    }
    const growsRight = j === row.length - 1 && row.length < maxSide + 2;
    showBoard(row, row.length - j + growsRight);
    analyse({ board: board.map((row) => row.join("")) });
  }

  async function analyse(given, replacesBoard = false) {
    const tell = (message) => (find(".status").textContent = message);
    const request = moonmaj.python
      .call("analyse", given, (kind, message) => tell(message))
      .catch((error) => ({ error: error.message, wasStopped: true }));
    latest = request;
    question = [given, replacesBoard];
    root.classList.add("stale");
    find(".copy-status").textContent = "";
    find(".copied").hidden = true;
    const found = await request;
    if (latest !== request) return;
    root.classList.toggle("stale", Boolean(found.error));
    root.classList.toggle("refused", Boolean(found.error));
    tell(found.error ?? found.summary);
    if (found.error) return;
    if (replacesBoard) setBoard(found.grid);
    suggest(found.grid);
    find(".findings").innerHTML = found.html;
    moonmaj.addSteppers(find(".findings"));
    addSaveButtons();
    moonmaj.typeset = moonmaj.typeset.then(() => window.MathJax?.typesetPromise?.([find(".findings")]));
    history.replaceState(null, "", link(found.grid));
  }

  async function answer() {
    if (!latest || (await latest).wasStopped) analyse(...question);
    return latest;
  }

  async function save(name) {
    const text = (await answer()).files?.[name];
    if (!text) return (find(".copy-status").textContent = "There is no filling to save.");
    const href = URL.createObjectURL(new Blob([text], { type: "image/svg+xml" }));
    moonmaj.element("a", { href, download: `${name}.svg` }).click();
  }

  function addSaveButtons() {
    for (const title of root.querySelectorAll(".finding"))
      title.append(" ", Object.assign(moonmaj.button("Save as SVG", () => save(title.dataset.file)), { className: "quiet" }));
  }

  function link(grid) {
    const compact = grid.replaceAll(" ", "").replaceAll("\n", "/").replaceAll(".", "-");
    return new URL(`#grid=${compact}`, location).href;
  }

  async function copy(what) {
    const found = await answer();
    const tell = (message) => (find(".copy-status").textContent = message);
    if (found.error) return tell("There is no filling to copy.");
    const value = what === "link" ? link(found.grid) : found[what];
    Object.assign(find(".copied"), { value, hidden: false });
    try {
      await navigator.clipboard.writeText(value);
      tell("Copied.");
    } catch {
      find(".copied").select();
      tell("Copy the text below.");
    }
  }

  function followLink() {
    if (!location.hash.startsWith("#grid=")) return;
    const rows = location.hash.slice(6).replaceAll("-", ".").split("/");
    const width = Math.max(...rows.map((row) => row.length));
    const isBoard = /^[01.]+$/.test(rows.join("")) && Math.max(width, rows.length) <= maxSide;
    if (isBoard) setBoard(rows.map((row) => [...row.padEnd(width, ".")].join(" ")).join("\n"));
    find(".findings").replaceChildren();
    suggest(rows.join("\n"));
    analyse(isBoard ? { board: rows } : { text: rows.join("\n") }, !isBoard);
  }

  find(".workbench").hidden = find(".copying").hidden = false;
  find(".read").onclick = () => analyse({ text: find("#typed").value }, true);
  find(".save").onclick = () => save("filling");
  for (const button of root.querySelectorAll("[data-copy]"))
    button.onclick = () => copy(button.dataset.copy);
  addEventListener("hashchange", followLink);
  setBoard(root.dataset.grid);
  addSaveButtons();
  followLink();
})();
