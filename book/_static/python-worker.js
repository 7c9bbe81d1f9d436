// Runs the moonmaj package under Pyodide. SymPy is fetched only when it is imported.
const folder = new URL("python/", import.meta.url);
const missing = (name, { status }) => new Error(`${name} is missing (status ${status})`);
let calls = null;
let queue = Promise.resolve();

// An import cannot wait for a promise, and a worker may wait for a file.
function fetchFile(name) {
  const request = new XMLHttpRequest();
  request.responseType = "arraybuffer";
  request.open("GET", new URL(name, folder), false);
  request.send();
  if (request.status !== 200) {
    throw missing(name, request);
  }
  return request.response;
}

// Pyodide would wait for ever if its binary is missing. And streaming works only
// if the host calls the binary application/wasm.
function loadBinaryOr(fail) {
  async function instantiate(pending, imports) {
    const response = await pending;
    if (!response.ok) {
      throw missing("pyodide.asm.wasm", response);
    }
    return WebAssembly.instantiate(await response.arrayBuffer(), imports);
  }
  WebAssembly.instantiateStreaming = (...given) => instantiate(...given).catch(fail);
}

async function start() {
  const { loadPyodide } = await import(new URL("pyodide.js", folder));
  const { default: createPyodideModule } = await import(new URL("pyodide.asm.js", folder));
  const pyodide = await new Promise((resolve, reject) => {
    loadBinaryOr(reject);
    loadPyodide({ indexURL: folder.href, createPyodideModule }).then(resolve, reject);
  });
  const unpack = (name) => pyodide.unpackArchive(fetchFile(`${name}.zip`), "zip");
  unpack("moonmaj");
  calls = pyodide.pyimport("live.start").start(unpack);
}

async function answer({ id, name, given }) {
  const tell = (kind, content) => postMessage({ id, kind, content });
  try {
    if (!calls) {
      tell("progress", "Starting Python…");
      await start();
    }
    tell("progress", "Running…");
    tell("result", JSON.parse(calls.answer(name, JSON.stringify(given), tell)));
  } catch (error) {
    const isTooDeep = /call stack|too much recursion/.test(error.message);
    const reason = isTooDeep
      ? "the recursion went deeper than a browser allows. Use a loop, or fill the cache from the small cases up."
      : error.message.trim().split("\n").pop();
    tell("failure", `Python ${calls ? "has stopped" : "cannot start"}: ${reason}`);
  }
}

self.onmessage = ({ data }) => {
  queue = queue.then(() => answer(data));
};
