// Turns a strip of panels into one panel at a time.
moonmaj.addSteppers = (root) => {
  for (const strip of root.querySelectorAll(".panels.steps")) {
    const panels = [...strip.children];
    const last = panels.length - 1;
    let current = 0;
    let showsAll = false;

    const back = moonmaj.button("Back", () => show(current - 1));
    const next = moonmaj.button("Next", () => show(current + 1));
    const toggle = moonmaj.button("", () => show(current, !showsAll));
    const status = moonmaj.element("p", { className: "status", role: "status" });
    // Every note lies unseen under the status line, which so has the height of the longest.
    const notes = moonmaj.element("div", { className: "notes" }, status);
    for (const i of panels.keys())
      notes.append(moonmaj.element("p", { ariaHidden: true }, ...sentence(i)));
    const controls = moonmaj.element("div", { className: "controls" }, back, next, toggle);
    const stepper = moonmaj.element("div", {
      className: "stepper",
      tabIndex: 0,
      role: "group",
      ariaLabel: "Steps. Use the left and right arrow keys.",
    });

    function sentence(i) {
      const count = moonmaj.element("span", { className: "count" }, `Step ${i} of ${last}`);
      const { note } = panels[i].dataset;
      return note ? [count, `: ${note}`] : [count];
    }

    function show(index, all = showsAll) {
      current = Math.max(0, Math.min(last, index));
      showsAll = all;
      panels.forEach((panel, i) => panel.classList.toggle("current", i === current));
      strip.classList.toggle("one-at-a-time", !all);
      // Not `disabled`, which would take the keyboard's focus away.
      back.ariaDisabled = current === 0;
      next.ariaDisabled = current === last;
      toggle.textContent = all ? "Show one" : "Show all";
      status.replaceChildren(...sentence(current));
    }

    stepper.addEventListener("keydown", (event) => {
      const moves = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: last };
      if (!(event.key in moves) || event.altKey || event.metaKey) return;
      event.preventDefault();
      event.stopPropagation(); // the theme turns the page on these keys
      show(moves[event.key]);
    });
    strip.replaceWith(stepper);
    stepper.append(controls, strip, notes);
    show(0);
  }
};

moonmaj.addSteppers(document);
