// Paper is white, and cannot scroll: print in the light theme, and tell print.css what must shrink.
(() => {
  const root = document.documentElement;
  let screenTheme;

  // The width that each formula and table cannot do without, in units of its own font size.
  function measure() {
    const tables = [...document.querySelectorAll(".bd-article table")];
    for (const table of tables) table.classList.add("being-measured");
    const widths = [...tables, ...document.querySelectorAll(".bd-article div.math")].map((box) => {
      const { width } = (box.matches("table") ? box : box.querySelector("mjx-math") ?? box).getBoundingClientRect();
      return [box, width / parseFloat(getComputedStyle(box).fontSize)];
    });
    for (const [box, ems] of widths) {
      box.classList.remove("being-measured");
      if (ems) box.style.setProperty("--least-ems", ems);
    }
  }

  addEventListener("beforeprint", () => {
    screenTheme ??= root.dataset.theme;
    root.dataset.theme = "light";
    measure();
  });
  addEventListener("afterprint", () => {
    root.dataset.theme = screenTheme ?? root.dataset.theme;
    screenTheme = undefined;
  });
})();
