// How one example or figure looks: as the book has it, or with an editor and new output.
//
// Only the reader opens an editor, and only `reset` closes one. Nothing else can reach its text.
moonmaj.Cell = class {
  #live = moonmaj.element("div", { className: "live", hidden: true });
  #output = moonmaj.element("div", { className: "output" });
  #note = moonmaj.element("p", { className: "note controls", role: "status" });
  #opener = this.#newOpener();
  #listing = moonmaj.element("div", { className: "listing" }); // the code, without its output
  #editor = null;
  #printed = "";

  // `block` is a session, or the template that holds a figure's code.
  constructor(block, place, actions) {
    this.place = place;
    this.actions = actions;
    this.kind = block.dataset.kind ?? "example";
    if (this.kind === "example") {
      const { source, printed } = moonmaj.readSession(
        block.querySelector("pre").textContent.replace(/\n+/g, "\n"),
      );
      this.source = source;
      this.#printed = printed.replace(/^(Traceback.*\n( .*\n)*|<Picture .*\n?)/gm, "");
      this.#listing.append(moonmaj.element("pre", {}, source), this.#newOpener());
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

  #newOpener() {
    const button = moonmaj.button("Edit and run", () => this.link().click());
    return Object.assign(button, { className: "quiet open-cell" });
  }

  get text() {
    return this.#editor?.value ?? this.source;
  }

  get isOpen() {
    return this.#editor !== null;
  }

  get isEdited() {
    return this.ran !== this.source;
  }

  get isUnrun() {
    return this.text !== this.ran;
  }

  reset() {
    this.ran = this.source; // the text that was run last
    this.isOutdated = false;
    this.isStopped = false;
    this.notice = "";
    this.#editor = null;
    this.#opener.hidden = false;
    this.#live.replaceChildren(this.#output, this.#note);
    this.showBook();
  }

  showBook() {
    this.verdict = null;
    this.hasFailed = false;
    this.#output.replaceChildren();
    this.#listing.remove();
    this.book.hidden = this.isOpen && this.kind === "example";
  }

  open(text = this.source) {
    moonmaj.unfold(this.#live);
    if (this.isOpen) {
      return;
    }
    const { run, restore, restorePage, type } = this.actions;
    const runner = moonmaj.button("Run", () => run(this));
    this.#editor = moonmaj.editor(text, {
      run: () => run(this),
      leave: () => runner.focus(),
      tell: (notice) => type(this, notice),
    });
    this.#editor.oninput = () => type(this, "");
    const undoing = (label, undo) =>
      moonmaj.button(label, () => {
        undo(this);
        this.#opener.focus();
      });
    const buttons = [runner, undoing("Restore", restore), undoing("Restore the page", restorePage)];
    this.#live.prepend(this.#editor, moonmaj.element("div", { className: "controls" }, ...buttons));
    this.#listing.remove();
    this.#opener.hidden = true;
    this.book.hidden ||= this.kind === "example";
    this.#live.hidden = false;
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
    this.#live.hidden = !(this.isOpen || parts.length || this.book.hidden);
  }

  // From here on, the output stands in place of the book's.
  begin() {
    if (!this.isOpen) {
      this.#live.prepend(this.#listing);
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
