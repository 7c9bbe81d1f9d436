// Calls Python in a worker, so that the page stays alive and a long run can be stopped.
moonmaj.python = (() => {
  const workerAddress = new URL("python-worker.js", document.currentScript.src);
  const waiting = new Map();
  let worker = null;
  let calls = 0;

  function obstacle() {
    if (window.MOONMAJ_LACKS_PYODIDE)
      return "this copy of the book was built without Pyodide. Install npm, and run `make book` again.";
    if (location.protocol === "file:")
      return "browsers do not load it from a folder. Run `make serve`, and open the address it prints.";
    if (!window.WebAssembly || !window.Worker)
      return "this browser has WebAssembly or workers turned off.";
    return null;
  }

  // Whenever Python is busy, this bar says so and can stop it.
  const doing = moonmaj.element("span", { role: "status" });
  const busy = moonmaj.element("span", { hidden: true }, doing, moonmaj.button("Stop", () => stop()));
  document.querySelector("article")?.append(moonmaj.element("div", { className: "controls python-bar" }, busy));

  function settle(id) {
    const call = waiting.get(id);
    waiting.delete(id);
    busy.hidden = !waiting.size;
    return call;
  }

  function stop(reason = "Stopped.") {
    worker?.terminate();
    worker = null;
    for (const id of [...waiting.keys()]) settle(id).reject(new Error(reason));
  }

  function start() {
    worker = new Worker(workerAddress, { type: "module" });
    worker.onerror = () => stop("Python cannot start: its script did not load.");
    worker.onmessage = ({ data: { id, kind, content } }) => {
      if (!waiting.has(id)) return;
      if (kind === "failure") return stop(content);
      if (kind === "result") return settle(id).resolve(content);
      if (kind === "progress") doing.textContent = content;
      waiting.get(id).hear(kind, content);
    };
  }

  function call(name, given, hear = () => {}) {
    if (obstacle()) return Promise.reject(new Error(`Python cannot start: ${obstacle()}`));
    if (!worker) start();
    busy.hidden = false;
    return new Promise((resolve, reject) => {
      waiting.set(++calls, { resolve, reject, hear });
      worker.postMessage({ id: calls, name, given });
    });
  }

  return { call, stop };
})();
