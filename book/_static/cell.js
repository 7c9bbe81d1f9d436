// How one example or figure looks: as the book has it, or with an editor and new output.
moonmaj.Cell = class {
  #live = moonmaj.element("div", { className: "live", hidden: true });
  #output = moonmaj.element("div", { className: "output" });
  #note = moonmaj.element("p", { className: "note controls", role: "status" });
  #opener = moonmaj.button("Edit and run", () => this.link().click());
  #editor = null;
  #printed = "";

  // `block` is a session, or the template that holds a figure's code.
  constructor(block, place, actions) {
    this.place = place;
    this.actions = actions;
    this.kind = block.dataset.kind ?? "example";
    this.#opener.className = "quiet open-cell";
    if (this.kind === "example") {
      const { source, printed } = moonmaj.readSession(
        block.querySelector("pre").textContent.replace(/\n+/g, "\n"),
      );
      this.source = source;
      this.#printed = printed.replace(/^(Traceback.*\n( .*\n)*|<Picture .*\n?)/gm, "");
      this.book = block;
      block.append(this.#opener);
    } else {
      this.source = block.content.textContent;
      this.book = block.previousElementSibling;
      block.parentElement.append(this.#opener);
    }
    this.book.after(this.#live);
    this.reset();
  }

  get text() {
    return this.#editor?.value ?? this.source;
  }

  get isEdited() {
    return this.ran !== this.source;
  }

  get isUnrun() {
    return this.text !== this.ran;
  }

  reset() {
    this.ran = this.source; // the text that was run last
    this.isOpened = false; // by the reader
    this.isOutdated = false;
    this.isStopped = false;
    this.notice = "";
    this.#editor = null;
    this.showBook();
  }

  // An editor that the reader has opened stays, unless there is nothing to see in it.
  showBook() {
    this.verdict = null;
    this.hasFailed = false;
    this.#output.replaceChildren();
    if (!this.isOpened) {
      this.#editor = null;
      this.#live.replaceChildren(this.#output, this.#note);
    }
    this.#opener.hidden = this.isOpened;
    this.book.hidden = this.isOpened && this.kind === "example";
  }

  #edit(text) {
    const { run, restore, restorePage, type } = this.actions;
    const runner = moonmaj.button("Run", () => run(this));
    this.#editor = moonmaj.editor(text, {
      run: () => run(this),
      leave: () => runner.focus(),
      tell: (notice) => type(this, notice),
    });
    this.#editor.oninput = () => type(this, "");
    const undoing = (label, undo) =>
      moonmaj.button(label, async () => {
        await undo(this);
        this.#opener.focus();
      });
    const buttons = [runner, undoing("Restore", restore), undoing("Restore the page", restorePage)];
    this.#live.prepend(this.#editor, moonmaj.element("div", { className: "controls" }, ...buttons));
    this.#opener.hidden = true;
    this.book.hidden ||= this.kind === "example";
    this.#live.hidden = false;
  }

  open(text = this.source) {
    this.isOpened = true;
    if (!this.#editor) {
      this.#edit(text);
    }
    for (const fold of document.querySelectorAll("details")) {
      fold.open ||= fold.contains(this.#live);
    }
  }

  link(text = "") {
    const button = moonmaj.button(text, () => {
      this.open();
      this.#editor.focus();
      this.actions.open();
    });
    return Object.assign(button, { className: "quiet", value: this.place });
  }

  // `state` is "", "yours", "stale" or "busy".
  mark(state, ...note) {
    const parts = [...note, this.notice].filter(Boolean);
    this.#live.dataset.state = state;
    for (const part of [this.book, this.#output]) {
      part.classList.toggle("stale", state === "stale");
    }
    // A note that has not changed must stay, or a click on it could be lost.
    const fresh = moonmaj.element(
      "p",
      {},
      ...parts.map((part) => moonmaj.element("span", {}, part)),
    );
    if (fresh.innerHTML !== this.#note.innerHTML) {
      this.#note.replaceChildren(...fresh.children);
    }
    this.#live.hidden = !(this.#editor || parts.length || this.#output.hasChildNodes());
  }

  // From here on, the output stands in place of the book's.
  begin() {
    if (!this.#editor && this.kind === "example") {
      this.#edit(this.source);
    }
    this.#output.replaceChildren();
    this.book.hidden = true;
  }

  print(kind, content) {
    const last = this.#output.lastElementChild;
    if (kind === "html") {
      const picture = moonmaj.element("div", { innerHTML: content });
      if (this.kind === "steps") {
        picture.firstChild.classList.add("steps");
      }
      this.#output.append(picture);
      moonmaj.addSteppers(picture);
    } else if (last?.className === kind) {
      last.firstChild.appendData(content);
    } else {
      this.#output.append(moonmaj.element("pre", { className: kind }, content));
    }
  }

  get isSilent() {
    return !this.#output.hasChildNodes();
  }

  // `heard` lists the kind and the content of each piece of output.
  isAsInTheBook(heard, error = "") {
    const joined = (...kinds) =>
      heard.flatMap(([kind, content]) => (kinds.includes(kind) ? content : [])).join("");
    const drawn = (part) => [...part.querySelectorAll("svg")].map((svg) => svg.innerHTML).join();
    const text = `${joined("stdout", "stderr")}${error}`.replace(/\n+/g, "\n");
    if (this.isEdited || text.trim() !== this.#printed.trim()) {
      return false;
    }
    const pictures = moonmaj.element("div", { innerHTML: joined("html") });
    return this.kind === "example" || drawn(pictures) === drawn(this.book);
  }
};
