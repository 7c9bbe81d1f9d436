// Runs the moonmaj package under Pyodide. SymPy is fetched only when it is imported.
const folder = new URL("python/", import.meta.url);
let pyodide = null;
let queue = Promise.resolve();

async function fetchFile(name) {
  const response = await fetch(new URL(name, folder));
  if (!response.ok) throw new Error(`${name} is missing (status ${response.status})`);
  return response.arrayBuffer();
}

async function unpack(name) {
  pyodide.unpackArchive(await fetchFile(`${name}.zip`), "zip");
  pyodide.runPython("import importlib, json; importlib.invalidate_caches()");
}

async function start() {
  // Pyodide waits for ever if its binary is missing, so ask for that first.
  await fetchFile("pyodide.asm.wasm");
  // Streaming works only if the host calls the binary application/wasm.
  WebAssembly.instantiateStreaming = async (response, imports) =>
    WebAssembly.instantiate(await (await response).arrayBuffer(), imports);
  const { loadPyodide } = await import(new URL("pyodide.js", folder));
  const { default: createPyodideModule } = await import(new URL("pyodide.asm.js", folder));
  pyodide = await loadPyodide({ indexURL: folder.href, createPyodideModule });
  await unpack("moonmaj");
}

function run({ module, name, args }) {
  pyodide.globals.set("request", JSON.stringify([module, name, args]));
  return JSON.parse(
    pyodide.runPython(`
      module, name, args = json.loads(request)
      json.dumps(getattr(importlib.import_module(module), name)(*args))`),
  );
}

async function answer(request) {
  const tell = (news) => postMessage({ id: request.id, ...news });
  let stage = "Python cannot start";
  try {
    if (!pyodide) {
      tell({ progress: "Starting Python…" });
      await start();
    }
    stage = "Python has stopped";
    tell({ progress: "Running…" });
    let result = run(request);
    if (result.needs) {
      tell({ progress: "Loading SymPy…" });
      await unpack(result.needs);
      result = run(request);
    }
    tell({ result });
  } catch (error) {
    tell({ failure: `${stage}: ${error.message.trim().split("\n").pop()}` });
  }
}

onmessage = ({ data }) => {
  queue = queue.then(() => answer(data));
};
