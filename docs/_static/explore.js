// Figures with sliders. Every number was calculated when the site was built: this only looks it up.
(() => {
  const WIDTH = 340, HEIGHT = 250, LEFT = 70, RIGHT = 10, TOP = 8, BOTTOM = 44;

  function add(parent, tag, attributes = {}, text = "") {
    const inSvg = tag === "svg" || parent instanceof SVGElement;
    const element = inSvg ? document.createElementNS("http://www.w3.org/2000/svg", tag) : document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    element.textContent = text;
    return parent.appendChild(element);
  }

  // A table has one row along each slider on which its values do not depend.
  const rowAt = (shape, at) => shape.reduce((row, size, i) => row * size + Math.min(at[i], size - 1), 0);
  const scale = ([from, to], start, end) => (value) => start + ((value - from) / (to - from)) * (end - start);

  function draw(svg, panel, at, units) {
    const x = scale(panel.x.ends, LEFT, WIDTH - RIGHT), y = scale(panel.y.ends, HEIGHT - BOTTOM, TOP);
    svg.replaceChildren();
    for (const [value, text] of panel.x.ticks[units]) {
      add(svg, "path", { d: `M${x(value)} ${TOP}V${HEIGHT - BOTTOM}`, class: text === "0" ? "zero" : "grid" });
      add(svg, "text", { x: x(value), y: HEIGHT - BOTTOM + 16 }, text);
    }
    for (const [value, text] of panel.y.ticks[units]) {
      add(svg, "path", { d: `M${LEFT} ${y(value)}H${WIDTH - RIGHT}`, class: text === "0" ? "zero" : "grid" });
      add(svg, "text", { x: LEFT - 5, y: y(value) + 4, class: "beside" }, text);
    }
    add(svg, "text", { x: (LEFT + WIDTH - RIGHT) / 2, y: HEIGHT - 6 }, panel.x.labels[units]);
    add(svg, "text", { transform: `translate(12 ${(TOP + HEIGHT - BOTTOM) / 2}) rotate(-90)` }, panel.y.labels[units]);
    for (const series of panel.series) {
      const [xs, ys] = [series.x, series.y].map((table) => table.rows[rowAt(table.shape, at)]);
      const points = xs.map((value, i) => [x(value), y(ys[i])]);
      add(svg, "polyline", { points: points.join(" "), class: `${series.colour} ${series.filled ? "filled" : ""}` });
      if (series.along === null) continue;
      const [cx, cy] = points[at[series.along]];
      add(svg, "circle", { cx, cy, r: 4.5, class: series.colour });
    }
  }

  for (const root of document.querySelectorAll(".explorer")) {
    const data = JSON.parse(root.querySelector("script").textContent);
    const call = root.querySelector("pre");
    const [controls, panels, numbers] = [["div", "sliders"], ["div", "panels"], ["dl", "readouts"]].map(
      ([tag, name]) => root.insertBefore(add(root, tag, { class: name }), call.parentElement));
    const sliders = data.sliders.map((slider) => {
      const label = add(controls, "label");
      add(label, "span", {}, slider.label);
      const shown = add(label, "b", { "aria-hidden": "true" });
      return { shown, input: add(label, "input", { type: "range", max: slider.code[0].length - 1, value: slider.start }) };
    });
    const drawings = data.panels.map((panel) => {
      const box = add(panels, "div"), legend = add(box, "p");
      for (const series of panel.series) add(legend, "span", { class: series.colour }, series.label);
      return add(box, "svg", { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": data.alt });
    });
    const readouts = data.readouts.map((readout) => (add(numbers, "dt", {}, readout.label), add(numbers, "dd")));

    function update() {
      const at = sliders.map(({ input }) => Number(input.value));
      const units = document.documentElement.dataset.units === "si" ? 1 : 0;
      sliders.forEach(({ input, shown }, i) => {
        shown.textContent = data.sliders[i].texts[units][at[i]];
        input.setAttribute("aria-valuetext", shown.textContent);
      });
      data.panels.forEach((panel, i) => draw(drawings[i], panel, at, units));
      data.readouts.forEach((readout, i) => (readouts[i].textContent = readout.texts[units][rowAt(readout.shape, at)]));
      call.textContent = data.code[units].join(data.sliders.map((slider, i) => slider.code[units][at[i]]).join("\n"));
    }

    controls.addEventListener("input", update);
    new MutationObserver(update).observe(document.documentElement, { attributeFilter: ["data-units"] });
    update();
    root.closest(".cell_output").querySelector("figure.drawing").classList.add("replaced-by-sliders");
  }
})();
