// Decides which example runs when: rules 3 and 4 of the contributing page.
(() => {
  const blocks = [
    ...document.querySelectorAll("article :is(.highlight-python, .picture > template)"),
  ].filter((block) => block.dataset.kind || block.textContent.startsWith(">>> "));
  // The browser's Python has no NumPy, and no threads.
  const canRun = (block) => block.dataset.kind || !/\barrays\b|Thread/.test(block.textContent);
  if (!blocks.length || !canRun(blocks[0])) {
    return;
  }
  const { call, interrupt } = moonmaj.python;
  const actions = { open: startPython, type, run: ask, restore, restorePage };
  const cells = blocks
    .filter(canRun)
    .map((block, place) => new moonmaj.Cell(block, place, actions));
  const drafts = moonmaj.drafts(cells);
  const above = (cell) => cells.slice(0, cell.place);
  const isBelowAnEdit = (cell) => above(cell).some((other) => other.isEdited);

  const asked = []; // the Runs that wait, each a cell and its text
  let next = 0; // Python has the names as they stand before each cell up to this one
  let running = null; // the cell whose output is awaited
  let working = null; // settles when Python has nothing more to do

  // While the reader types.
  function startPython() {
    call("start", {}).catch(() => {
      next = 0;
    });
  }

  async function work() {
    const goal = () => asked[0]?.cell ?? cells.find((cell) => cell.isOutdated);
    try {
      await call("start", {});
      while (goal()) {
        next = Math.min(next, goal().place);
        await advance(cells[next++]);
      }
    } catch (error) {
      noteStop(error.message);
    }
    working = null;
    markAll();
  }

  function advance(cell) {
    const { place, source } = cell;
    if (cell === asked[0]?.cell) {
      setText(cell, asked.shift().text);
      return show(cell, true);
    }
    if (cell.isStopped) {
      return call("run", { place, source: "" }); // Python was ended, so it left nothing
    }
    // Rule 3: only the book's own code, with no edit above it, runs unseen.
    if (cell.isEdited || cell.isOutdated || isBelowAnEdit(cell)) {
      return show(cell, false);
    }
    return call("pass_through", { place, source });
  }

  // Rule 4. Where no edit is left above, the book's own output is right again.
  function outdateFrom(place) {
    for (const cell of cells.slice(place)) {
      cell.isOutdated = !cell.isStopped && (cell.isEdited || isBelowAnEdit(cell));
      if (!cell.isEdited && !isBelowAnEdit(cell)) {
        cell.showBook();
      }
    }
  }

  // What was stopped gets another try, if it is this cell or the book's own code below.
  function setText(cell, text) {
    const isChange = text !== cell.ran;
    cell.ran = text;
    cell.isStopped = false;
    for (const below of cells.slice(cell.place + 1)) {
      below.isStopped &&= below.isEdited || !isChange;
    }
    if (isChange) {
      outdateFrom(cell.place + 1);
    }
  }

  // A reader's output shows as it comes, and the book's only if it has changed.
  async function show(cell, isAsked) {
    const isWatched = isAsked || cell.isEdited;
    const heard = [];
    if (cell.isEdited || isBelowAnEdit(cell)) {
      outdateFrom(cell.place);
    }
    running = cell;
    if (isWatched) {
      cell.begin();
    }
    markAll();
    const outcome = await call("run", { place: cell.place, source: cell.ran }, (kind, content) => {
      if (kind !== "progress") {
        heard.push([kind, content]);
        if (isWatched) {
          cell.print(kind, content);
        }
      }
    });
    running = null;
    cell.isOutdated = false;
    const isSame = cell.isAsInTheBook(heard, outcome.error);
    if (isSame && !isAsked && !cell.isOpened) {
      cell.showBook();
      return;
    }
    if (!isWatched) {
      cell.begin();
      for (const piece of heard) {
        cell.print(...piece);
      }
    }
    if (outcome.error && (cell.isEdited || cell.kind === "example")) {
      cell.print("traceback", outcome.traceback);
    }
    cell.hasFailed = outcome.error && !isSame && (cell.isEdited || cell.kind === "example");
    cell.verdict = verdict(cell, isSame, outcome);
  }

  function verdict(cell, isSame, { error, remark }) {
    const done = cell.isSilent ? "Done. Nothing was printed." : "";
    if (isSame) {
      return ["", done];
    }
    if (!error) {
      return ["yours", done, remark, "This is yours. The text speaks of the book’s example."];
    }
    const reason = error.replace(/^ValueError: /, "").replace(/\.?$/, ".");
    return ["yours", cell.isEdited ? "" : `Your example does not suit this one: ${reason}`];
  }

  // Python has been ended, and has forgotten everything.
  function noteStop(reason) {
    next = 0;
    if (running) {
      running.isStopped = running.isEdited || isBelowAnEdit(running);
      running.isOutdated = false;
      running.verdict = [running.isStopped ? "stale" : "", reason];
      running = null;
    }
    for (const { cell } of asked.splice(0)) {
      cell.notice = reason;
    }
  }

  // A link to each thing above that a result may be wrongly taken to rest on.
  function caveats(cell) {
    const first = (test, text) => above(cell).find(test)?.link(text);
    return [
      first((other) => other.isStopped, "An example above was stopped, and has set nothing."),
      first((other) => other.hasFailed, "An example above ends in an error."),
      first((other) => other.isUnrun, "An edit above has not been run."),
    ];
  }

  function mark(cell) {
    const isWaiting = asked.some((run) => run.cell === cell);
    if (cell === running && (cell.isEdited || cell.isOpened)) {
      cell.mark("busy", "Running…");
    } else if (isWaiting) {
      cell.mark("busy", "Waiting for Python…");
    } else if (cell.isUnrun) {
      cell.mark("stale", "This edit has not been run.");
    } else if (cell.isOutdated && working) {
      cell.mark("stale"); // its turn will come, and words would make the page jump
    } else if (cell.isOutdated) {
      cell.mark(
        "stale",
        "Out of date.",
        moonmaj.button("Bring up to date", () => ask(cell)),
      );
    } else if (cell.verdict) {
      cell.mark(...cell.verdict, ...caveats(cell));
    } else {
      cell.mark("");
    }
  }

  function markAll() {
    cells.forEach(mark);
  }

  function ask(cell) {
    cell.notice = "";
    asked.push({ cell, text: cell.text });
    working ??= work();
    markAll();
  }

  function type(cell, notice) {
    cell.notice = notice;
    drafts.save(cell);
    markAll();
  }

  async function restore(cell) {
    const wasEdited = cell.isEdited;
    if (wasEdited || cell === running || asked.some((run) => run.cell === cell)) {
      interrupt();
      await working;
    }
    setText(cell, cell.source);
    cell.reset();
    drafts.save(cell);
    cell.isOutdated = isBelowAnEdit(cell);
    if (wasEdited) {
      // From the top if no edit is above, since this one may have changed a list there.
      next = isBelowAnEdit(cell) ? Math.min(next, cell.place) : 0;
    }
    if (cells.some((other) => other.isOutdated)) {
      working ??= work();
    }
    markAll();
  }

  async function restorePage() {
    moonmaj.python.stop();
    await working;
    next = 0;
    for (const cell of cells) {
      cell.reset();
      drafts.save(cell);
    }
    markAll();
  }

  for (const [cell, text] of drafts.load()) {
    cell.open(text);
  }
  markAll();
})();
