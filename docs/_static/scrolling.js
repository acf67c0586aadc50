// A formula, table or output that is too wide scrolls inside itself. Let the keyboard reach it.
addEventListener("load", async () => {
  await window.MathJax?.startup?.promise;
  const observer = new ResizeObserver((entries) => {
    for (const { target } of entries) {
      const isTooWide = target.scrollWidth > target.clientWidth;
      if (isTooWide && getComputedStyle(target).overflowX === "auto") target.tabIndex = 0;
      else target.removeAttribute("tabindex");
    }
  });
  const boxes = ".bd-article :is(div, pre, p:has(.math))";
  for (const box of document.querySelectorAll(boxes)) observer.observe(box);
});
