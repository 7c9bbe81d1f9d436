// The playground's board. It only edits text: Python decides what the text means.
(() => {
  const root = document.getElementById("sandbox");
  if (!root) return;
  const find = (selector) => root.querySelector(selector);
  const maxSide = Number(root.dataset.maxSide);
  const names = { ".": "no cell", 0: "empty", 1: "a 1" };
  let board = [];
  let latest = null; // the answer that is awaited, or was given last

  const rowsWithCells = () => {
    const lines = board.map((row) => row.join(""));
    const hasCell = (line) => /[01]/.test(line);
    return lines.slice(lines.findIndex(hasCell), lines.findLastIndex(hasCell) + 1);
  };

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
    find(".board").style.setProperty("--columns", board[0].length);
    const buttons = board.flatMap((row, i) =>
      row.map((entry, j) =>
        Object.assign(moonmaj.button(entry === "1" ? "1" : "", () => click(row, j)), {
          className: entry === "." ? "outside" : "cell",
          ariaLabel: `Square ${i}, ${j}: ${names[entry]}`,
        }),
      ),
    );
    find(".board").replaceChildren(...buttons);
    if (focusRow) buttons[(board.indexOf(focusRow) + 1) * focusRow.length - focusFromRight].focus();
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
    analyse(rowsWithCells().join("\n"));
  }

  async function analyse(text, replacesBoard = false) {
    const tell = (message) => (find(".status").textContent = message);
    const request = moonmaj.python
      .call("playground", "analyse", [text], tell)
      .catch((error) => ({ error: error.message }));
    latest = request;
    const found = await request;
    if (latest !== request) return;
    root.classList.toggle("stale", Boolean(found.error));
    tell(found.error ?? found.summary);
    find(".reading-notes").textContent = found.notes ?? "";
    if (found.error) return;
    if (replacesBoard) setBoard(found.grid);
    if (!found.notes) find("#typed").value = found.grid; // a note points into the text
    find(".findings").innerHTML = found.html;
    moonmaj.addSteppers(find(".findings"));
    history.replaceState(null, "", link(found.grid));
  }

  function link(grid) {
    const compact = grid.replaceAll(" ", "").replaceAll("\n", "/").replaceAll(".", "-");
    return new URL(`#grid=${compact}`, location).href;
  }

  async function copy(what) {
    if (!latest) analyse(root.dataset.grid);
    const found = await latest;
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
    analyse(location.hash.slice(6).replaceAll("/", "\n").replaceAll("-", "."), true);
  }

  find(".workbench").hidden = find(".copying").hidden = false;
  find(".read").onclick = () => analyse(find("#typed").value, true);
  for (const button of root.querySelectorAll("[data-copy]"))
    button.onclick = () => copy(button.dataset.copy);
  addEventListener("hashchange", followLink);
  setBoard(root.dataset.grid);
  followLink();
})();
