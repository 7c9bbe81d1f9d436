// A text area that grows, indents, and takes the prompts off a pasted session.
moonmaj.editor = (value, { run, leave, tell }) => {
  const area = moonmaj.element("textarea", {
    value,
    wrap: "off",
    spellcheck: false,
    autocapitalize: "off",
    ariaLabel: "Python code. Shift and Enter runs it, and Escape leaves it.",
  });
  const lineStart = () => area.value.slice(0, area.selectionStart).lastIndexOf("\n") + 1;

  function grow() {
    area.rows = area.value.split("\n").length + 1;
  }

  // Unlike a change of the value, this can be undone.
  function type(text) {
    if (text || area.selectionStart < area.selectionEnd) {
      document.execCommand(text ? "insertText" : "delete", false, text);
    }
  }

  function newLine() {
    const line = area.value.slice(lineStart(), area.selectionStart);
    type(`\n${line.match(/^ */)[0]}${/:\s*$/.test(line) ? "    " : ""}`);
  }

  // Replaces the pattern in each line that the selection touches.
  function shift(pattern, replacement) {
    const { selectionStart, selectionEnd } = area;
    const start = lineStart();
    const end = `${area.value}\n`.indexOf("\n", Math.max(selectionStart, selectionEnd - 1));
    const lines = area.value.slice(start, end);
    const moved = lines.replace(pattern, replacement);
    if (moved === lines) {
      return;
    }
    area.setSelectionRange(start, end);
    type(moved);
    const last = Math.max(start, selectionEnd + moved.length - lines.length);
    area.setSelectionRange(selectionStart === selectionEnd ? last : start, last);
  }

  function indent({ shiftKey }) {
    if (shiftKey) {
      shift(/^ {1,4}/gm, "");
    } else if (area.selectionStart === area.selectionEnd) {
      type("    ");
    } else {
      shift(/^(?=.)/gm, "    ");
    }
  }

  area.addEventListener("input", grow);
  area.addEventListener("keydown", (event) => {
    const isModified = event.shiftKey || event.ctrlKey || event.metaKey;
    const action = { Enter: isModified ? run : newLine, Tab: indent, Escape: leave }[event.key];
    if (action && !event.isComposing) {
      event.preventDefault();
      action(event);
    }
  });
  area.addEventListener("paste", (event) => {
    const { source, printed, prompts } = moonmaj.readSession(event.clipboardData.getData("text"));
    if (prompts && !moonmaj.endsInString(area.value.slice(0, area.selectionStart))) {
      event.preventDefault();
      type(source);
      tell(printed ? `Taken off as output:\n${printed}` : "");
    }
  });
  grow();
  return area;
};

moonmaj.endsInString = (source) => {
  // A comment, a string in triple quotes or one in single quotes; each string may lack its end.
  const tokens = /#.*|("""|''')(?:\\[\s\S]|[^\\])*?(?:\1|($))|("|')(?:\\.|[^\\\n])*?(?:\3|($))/g;
  const last = [...source.matchAll(tokens)].at(-1);
  return (last?.[2] ?? last?.[4]) !== undefined;
};

// What was typed, and what was printed: the lines that follow a prompt, up to an empty one.
// A `>>>` inside a string, as in a docstring, is no prompt.
moonmaj.readSession = (text) => {
  const typed = [];
  const printed = [];
  let prompts = 0;
  let last = null; // where the line before went, or null if it was no part of a session
  for (const line of text.split(/\r?\n/)) {
    // To look for an open string reads all the text so far, so it is done only where it matters.
    const mayBeSession = last !== null || line.includes(">>>");
    const isInString = mayBeSession && moonmaj.endsInString(`${typed.join("\n")}\n`);
    const prompt =
      (last === typed && line.match(/^\s*\.\.\.( |$)/)) ||
      (!isInString && line.match(/^\s*>>>( |$)/));
    if (prompt) {
      typed.push(line.slice(prompt[0].length));
      prompts += 1;
      last = typed;
    } else if (last && line.trim() && !isInString) {
      printed.push(line);
      last = printed;
    } else {
      typed.push(line);
      last = null;
    }
  }
  return { source: typed.join("\n").trimEnd(), printed: printed.join("\n"), prompts };
};
