// The page's side of the worker: start it, stop it, and turn its outputs into elements.
let worker, abandon;

// Runs the last of the sources; `edited` has the places of those that the reader changed.
// Resolves to {results, without}, to {failure} or to {stopped}.
export function run(sources, edited = [], onProgress = () => {}) {
  return new Promise((resolve) => {
    abandon = (answer) => {
      worker?.terminate();
      worker = undefined;
      resolve(answer);
    };
    worker ??= new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    worker.onerror = (event) => abandon({ failure: event.message ?? "the worker did not start" });
    worker.onmessage = ({ data }) => {
      if (data.progress) onProgress(data.progress);
      else if (data.failure) abandon(data);
      else resolve(data);
    };
    worker.postMessage({ sources, edited });
  });
}

export const stop = () => abandon?.({ stopped: true });

const make = (tag, properties, ...children) => {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
};

const printed = (kind, text) =>
  make("div", { className: `output ${kind}` }, make("div", { className: "highlight" }, make("pre", {}, text)));

export function element(output) {
  switch (output.type) {
    case "html":
      return make("div", { className: "output text_html", innerHTML: output.text, tabIndex: 0 });
    case "image": {
      const image = make("img", { src: `data:image/png;base64,${output.data}`, width: output.width, alt: "The figure of your run" });
      const box = make("div", { className: output.width > 480 ? "wide-drawing" : "", tabIndex: 0 }, image);
      return make("figure", { className: "drawing" }, box);
    }
    case "file": {
      const bytes = Uint8Array.from(atob(output.data), (sign) => sign.charCodeAt(0));
      const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
      return make("p", { className: "written-file" }, make("a", { href, download: output.name }, `Download ${output.name}`));
    }
    case "error":
      return printed("traceback", output.text + (output.line ? `\n(in line ${output.line} of this cell)` : ""));
    case "stderr":
      return printed("stderr", output.text);
    default:
      return printed("stream", output.text);
  }
}
