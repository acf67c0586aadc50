// Python, under Pyodide. It answers a list of cells with their results, and reports its progress.
const SITE = new URL("../../", import.meta.url);
const report = (progress) => postMessage({ progress });
const failed = new Set();
let started;

async function fetched(address, options) {
  const response = await fetch(new URL(address, import.meta.url), options);
  if (!response.ok) throw new Error(`${response.url} answered with ${response.status}`);
  return response;
}

const download = (wheels) => Promise.all(wheels.map(async (wheel) => (await fetched(wheel)).arrayBuffer()));

function install(pyodide, archives) {
  const extractDir = pyodide.runPython("import site; site.getsitepackages()[0]");
  for (const archive of archives) pyodide.unpackArchive(archive, "zip", { extractDir });
  pyodide.runPython("import importlib; importlib.invalidate_caches()");
}

// loadPackage tells of a failed download only through its callback.
async function loadFromRuntime(pyodide, name) {
  const errors = [];
  await pyodide.loadPackage(name, { messageCallback() {}, errorCallback: (error) => errors.push(error) });
  if (errors.length) throw new Error(errors.join(" "));
}

// If its WebAssembly cannot be had, Pyodide only writes a warning, and then waits for ever.
const noWebAssembly = new Promise((_, reject) => {
  const warn = console.warn;
  console.warn = (text, ...more) => (/wasm instantiation failed/.test(text) ? reject(new Error(text)) : warn(text, ...more));
});

async function start() {
  report("Loading Python and NumPy (step 1 of 2)…");
  const manifest = await (await fetched("manifest.json", { cache: "no-cache" })).json();
  const indexURL = new URL(manifest.runtime, SITE).href;
  const env = { MPLBACKEND: "module://runner.backend" };
  const [pyodide, archives] = await Promise.all([
    import(`${indexURL}pyodide.mjs`).then(({ loadPyodide }) => loadPyodide({ indexURL, env, packages: ["numpy"] })),
    download(manifest.atStart),
  ]);
  if (!pyodide.loadedPackages.numpy) throw new Error("NumPy could not be loaded");
  report("Starting eisenbeton (step 2 of 2)…");
  install(pyodide, archives);

  const loaders = new Map(); // by the name under which a package is imported
  for (const { name, imports } of Object.values(pyodide.lockfile.packages)) {
    for (const module of imports) loaders.set(module, () => loadFromRuntime(pyodide, name));
  }
  for (const [module, wheels] of Object.entries(manifest.onDemand)) {
    loaders.set(module, async () => install(pyodide, await download(wheels)));
  }
  return { loaders, answer: pyodide.pyimport("runner.packages").answer };
}

async function run(cells) {
  const { loaders, answer } = await (started ??= Promise.race([start(), noWebAssembly]));
  const tried = new Set(failed);
  for (;;) {
    report("Running…");
    const request = { ...cells, onOffer: [...loaders.keys()].filter((name) => !tried.has(name)) };
    const { results, wants } = JSON.parse(answer(JSON.stringify(request)));
    if (results) {
      // A package that a cell cannot do without gets another try next time.
      for (const { outputs } of results) for (const { type, name } of outputs) if (type === "missing") failed.delete(name);
      return { results, without: [...failed] };
    }
    report(`Loading ${wants}…`);
    tried.add(wants);
    await loaders.get(wants)().catch(() => failed.add(wants));
  }
}

onmessage = ({ data }) => run(data).then(postMessage, (error) => postMessage({ failure: String(error.message ?? error) }));
