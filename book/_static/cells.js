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
  const { call, stop } = moonmaj.python;
  const actions = { open: startPython, type, run: ask, restore, restorePage };
  const cells = blocks
    .filter(canRun)
    .map((block, place) => new moonmaj.Cell(block, place, actions));
  const drafts = moonmaj.drafts(cells);
  const above = (cell) => cells.slice(0, cell.place);
  const isBelowAnEdit = (cell) => above(cell).some((other) => other.isEdited);

  // A search or a finite check can take seconds, so the book's own are run only on request.
  const isSlow = (cell) =>
    !cell.isEdited && /\b(check|search|probe|verify|shrink)\(/.test(cell.source);
  // To import SymPy takes seconds too. That is done at the start, and not between two Runs.
  const sympy = cells.some(({ source }) =>
    /sympy|generating_function|distribution|product_form|\bq(\b|_)/.test(source),
  );

  let asked = []; // the Runs that wait, each a cell and its text
  let next = 0; // Python has the names as they stand before each cell up to this one
  let running = null; // the cell whose output is awaited
  let working = null; // settles when Python has nothing more to do
  const goal = () => asked[0]?.cell ?? cells.find((cell) => cell.isOutdated && !isSlow(cell));

  // While the reader types.
  function startPython() {
    call("start", { sympy }).catch(() => {
      next = 0;
    });
  }

  async function work() {
    try {
      await call("start", { sympy });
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

  function resume() {
    if (goal()) {
      working ??= work();
    }
    markAll();
  }

  function advance(cell) {
    const { place, source } = cell;
    if (cell === asked[0]?.cell) {
      setText(cell, asked.shift().text);
      return show(cell);
    }
    if (cell.isStopped) {
      return call("run", { place, source: "" }); // Python was ended, so it left nothing
    }
    // Rules 3 and 5: the book's code runs unseen if its output is right, or is marked out of date.
    if (isSlow(cell) || !(cell.isEdited || cell.isOutdated || isBelowAnEdit(cell))) {
      return call("pass_through", { place, source });
    }
    return show(cell);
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

  function setText(cell, text) {
    const isChange = text !== cell.ran;
    cell.ran = text;
    cell.isStopped = false;
    if (isChange) {
      outdateFrom(cell.place + 1);
    }
  }

  // A reader's output shows as it comes, and the book's only if it has changed.
  async function show(cell) {
    const isWatched = cell.isOpen;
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
    if (isSame && !cell.isOpen) {
      cell.showBook();
      return;
    }
    if (!isWatched) {
      cell.begin();
      for (const piece of heard) {
        cell.print(...piece);
      }
    }
    const origin = originOfNameError(cell, outcome.error);
    if (outcome.error && !origin && (cell.isEdited || cell.kind === "example")) {
      cell.print("traceback", outcome.traceback);
    }
    cell.hasFailed = outcome.error && !isSame;
    cell.verdict = origin ? ["yours", origin] : verdict(cell, isSame, outcome);
  }

  // If the book's code lacks a name, a link to the example above that should have set it.
  function originOfNameError(cell, error) {
    const name = !cell.isEdited && error?.match(/^NameError: name '(\w+)'/)?.[1];
    const shouldSetIt = (other) =>
      (other.hasFailed || other.isEdited) && other.source.split(/\W/).includes(name);
    return above(cell)
      .find(shouldSetIt)
      ?.link(`This needs ${name}, which an example above has not set.`);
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

  // Python has been ended, and has forgotten everything. A Restore gives no reason.
  // Only the reader's own code is left out from now on; the book's is tried again when needed.
  function noteStop(reason) {
    if (reason && running) {
      running.isStopped = running.isEdited;
      running.isOutdated &&= !running.isStopped;
      running.verdict = [running.isStopped ? "stale" : "", reason];
    }
    for (const { cell } of reason ? asked.splice(0) : []) {
      cell.notice = reason;
    }
    next = 0;
    running = null;
  }

  // A link to each thing above that a result may be wrongly taken to rest on.
  function caveats(cell) {
    const first = (test, text) => above(cell).find(test)?.link(text);
    return [
      first((other) => other.isStopped, "An example above was stopped, and has set nothing."),
      first((other) => other.hasFailed && other.isEdited, "An example above ends in an error."),
      first((other) => other.isUnrun, "An edit above has not been run."),
    ];
  }

  function mark(cell) {
    const isWaiting = asked.some((run) => run.cell === cell);
    if (cell === running && (cell.isOpen || isSlow(cell))) {
      cell.mark("busy", "Running…");
    } else if (isWaiting) {
      cell.mark("busy", "Waiting for Python…");
    } else if (cell.isUnrun) {
      cell.mark("stale", "This edit has not been run.");
    } else if (cell.isOutdated && working && !isSlow(cell)) {
      cell.mark("stale"); // its turn will come, and words would make the page jump
    } else if (cell.isOutdated) {
      cell.mark(
        "stale",
        isSlow(cell) ? "Out of date. A search is run again only when you ask." : "Out of date.",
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
    resume();
  }

  function type(cell, notice) {
    cell.notice = notice;
    drafts.save(cell);
    markAll();
  }

  // A run is ended only if it is this example's, or rests on this example's edit.
  async function restore(cell) {
    const wasEdited = cell.isEdited;
    asked = asked.filter((run) => run.cell !== cell);
    setText(cell, cell.source);
    cell.reset();
    drafts.save(cell);
    cell.isOutdated = isBelowAnEdit(cell);
    if (wasEdited) {
      // From the top if no edit is above, since this one may have changed a list there.
      next = isBelowAnEdit(cell) ? Math.min(next, cell.place) : 0;
    }
    if (running === cell || (wasEdited && running?.place > cell.place)) {
      stop("");
      await working;
    }
    resume();
  }

  function restorePage() {
    stop("");
    asked = [];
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
