// Edit a cell and run it in place. Nothing more is fetched until the reader presses Run.
(() => {
  const SESSION = new URL("python/session.js", document.currentScript.src);
  const NO_PYTHON =
    "Python could not be loaded, so the page keeps its own results. Check your connection and try again, or download the notebook.";
  const NO_SERVER =
    "A browser runs Python only on a page that comes from a server. In the site's folder, start “python -m http.server”.";
  let running; // the cell whose button says Stop

  function add(parent, tag, properties = {}) {
    return parent.appendChild(Object.assign(document.createElement(tag), properties));
  }

  // Storage may be switched off or full. Edits then last until the page is left.
  function stored(action) {
    try {
      return action(localStorage);
    } catch {
      return null;
    }
  }

  class Cell {
    constructor(data, earlier) {
      const { page, source } = JSON.parse(data.textContent);
      Object.assign(this, { data, page, built: source, source, root: data.closest(".cell") });
      // A continuous page joins several pages, and each has variables of its own.
      this.chain = [...earlier.filter((cell) => cell.page === page), this];
      this.key = `eisenbeton-edit:${page}:${this.chain.length}`;
      this.code = this.root.querySelector(".cell_input pre");

      const bar = add(data.parentElement, "div", { className: "cell-tools" });
      const button = (textContent, onclick) => add(bar, "button", { type: "button", textContent, onclick });
      this.runButton = button("Run", () => (running === this ? this.stop() : this.run()));
      this.editButton = button("Edit", () => this.openEditor().focus());
      this.undoButton = button("Undo my changes", () => (this.restore(), refresh(), this.editButton.focus()));
      this.status = add(bar, "span", { role: "status" });

      const kept = stored((storage) => JSON.parse(storage.getItem(this.key)));
      if (kept?.built === this.built) {
        this.source = kept.source;
        this.openEditor();
      }
    }

    get isEdited() {
      return this.source !== this.built;
    }

    get sources() {
      return this.chain.map((cell) => cell.source);
    }

    openEditor() {
      this.editor = Object.assign(document.createElement("textarea"), {
        value: this.source, wrap: "off", spellcheck: false, autocapitalize: "off",
        ariaLabel: "The cell's Python code. Control and Enter run it.",
        oninput: () => this.change(this.editor.value),
        onkeydown: (event) => {
          if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey || event.shiftKey)) return;
          event.preventDefault();
          this.run();
        },
      });
      this.editor.setAttribute("autocorrect", "off");
      this.code.before(this.editor);
      this.show();
      return this.editor;
    }

    change(source) {
      this.source = source;
      const kept = JSON.stringify({ built: this.built, source });
      stored((storage) => (this.isEdited ? storage.setItem(this.key, kept) : storage.removeItem(this.key)));
      refresh();
    }

    restore() {
      this.editor?.remove();
      this.editor = undefined;
      this.clear();
      this.change(this.built);
    }

    clear() {
      for (const link of this.live?.querySelectorAll(".written-file a") ?? []) URL.revokeObjectURL(link.href);
      this.live?.remove();
      this.live = undefined;
      this.status.textContent = "";
    }

    stop() {
      this.isStopped = true;
      this.session?.stop();
    }

    async run() {
      if (running) return;
      running = this;
      this.isStopped = false;
      refresh();
      const say = (text) => (this.status.textContent = text);
      const { sources } = this;
      const edited = this.chain.flatMap((cell, place) => (cell.isEdited ? [place] : []));
      say("Starting…");
      try {
        this.session = await import(SESSION);
        const answer = this.isStopped ? { stopped: true } : await this.session.run(sources, edited, say);
        if (answer.failure) throw new Error(answer.failure);
        say(answer.stopped ? (this.isStopped === "reset" ? "" : "Stopped.") : this.take(answer, sources));
      } catch (error) {
        console.warn(error);
        say(location.protocol === "file:" ? NO_SERVER : NO_PYTHON);
      }
      running = undefined;
      refresh();
    }

    // Shows the results in their cells, and returns what the reader is to be told.
    take({ results, without }, sources) {
      const missing = (outputs) => outputs.find(({ type }) => type === "missing")?.name;
      for (const { place, outputs } of results) {
        const cell = this.chain[place];
        cell.clear();
        if (missing(outputs)) {
          cell.status.textContent = `This cell needs the package ${missing(outputs)}, which could not be loaded here. The page keeps its own result.`;
        } else {
          cell.display(outputs.map(this.session.element), sources.slice(0, place + 1));
        }
      }
      const { place, outputs } = results.at(-1), last = this.chain[place];
      const error = outputs.find(({ type }) => type === "error");
      if (last !== this) {
        this.clear();
        return error
          ? `A cell further up has failed, so this one did not run. ${error.text}`
          : `A cell further up needs the package ${missing(outputs)}, which could not be loaded here. The page keeps its own results.`;
      }
      if (missing(outputs)) return this.status.textContent;
      if (error) return "Failed.";
      const hasSheet = outputs.some(({ type, text }) => type === "file" || text?.includes("eb-sheet"));
      return hasSheet && without.includes("matplotlib") ? "Done. Sheets lack their figures, since matplotlib could not be loaded." : "Done.";
    }

    display(elements, sources) {
      this.ranWith = JSON.stringify(sources);
      if (!elements.length && !this.root.querySelector(".cell_output")) return;
      this.live = add(this.root, "div", { className: "cell_output live tex2jax_ignore mathjax_ignore" });
      this.label = add(this.live, "p", { className: "output-label" });
      this.live.append(...elements);
    }

    show() {
      const followsEdit = this.chain.some((cell) => cell.isEdited);
      const isStale = Boolean(this.live) && this.ranWith !== JSON.stringify(this.sources);
      this.root.classList.toggle("follows-edit", followsEdit);
      this.root.classList.toggle("is-edited", this.isEdited);
      this.root.classList.toggle("is-running", running === this);
      this.live?.classList.toggle("stale", isStale);
      if (this.live) {
        this.label.textContent = isStale
          ? "Out of date: the code has changed since this run. Run it again."
          : "Your run, in this browser. We have not checked it.";
      }
      if (this.ranWith !== JSON.stringify(this.sources) && this.status.textContent.startsWith("Done")) this.status.textContent = "";
      this.code.hidden = this.editButton.hidden = Boolean(this.editor);
      this.undoButton.hidden = !this.isEdited;
      if (this.editor) this.editor.rows = this.source.split("\n").length + 1;
      this.runButton.textContent = running === this ? "Stop" : "Run";
      this.runButton.disabled = Boolean(running) && running !== this;
      // For the copy button: the build's script knows nothing of edits.
      const own = this.chain.filter((cell) => cell === this || cell.isEdited || !cell.root.closest(".equation-call"));
      if (followsEdit) this.data.dataset.edited = own.map((cell) => cell.source).join("\n\n");
      else delete this.data.dataset.edited;
    }
  }

  const cells = [];
  for (const data of document.querySelectorAll(".cell_input > .code-data")) cells.push(new Cell(data, cells));

  const banner = add(document.querySelector("article"), "div", { className: "edit-banner", role: "region", ariaLabel: "Your changes" });
  const notice = add(banner, "span");
  add(banner, "button", { type: "button", textContent: "Reset", onclick: reset });

  function reset() {
    const first = cells.find((cell) => cell.isEdited || cell.live);
    if (running) {
      running.stop();
      running.isStopped = "reset";
    }
    for (const cell of cells) cell.restore();
    first?.runButton.focus({ preventScroll: true });
  }

  function refresh() {
    for (const cell of cells) cell.show();
    const isEdited = cells.some((cell) => cell.isEdited);
    banner.hidden = !isEdited && !cells.some((cell) => cell.live);
    notice.textContent = isEdited
      ? "You have changed the code. The text, with its numbers and verdicts, is still about our example."
      : "This page shows results of your own run.";
  }

  refresh();
})();
