// A formula, table or output that is too wide scrolls inside itself. Let the keyboard reach it.
addEventListener("load", async () => {
  await window.MathJax?.startup?.promise;
  const observer = new ResizeObserver((entries) => {
    for (const { target } of entries) {
      const scrolls = target.scrollWidth > target.clientWidth;
      if (scrolls) target.tabIndex = 0;
      else target.removeAttribute("tabindex");
    }
  });
  const boxes = "div, pre, p:has(.math), dt.sig";
  for (const box of document.querySelectorAll(`.bd-article :is(${boxes})`)) {
    if (getComputedStyle(box).overflowX === "auto") observer.observe(box);
  }
});
