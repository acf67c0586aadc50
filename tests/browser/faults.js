// Looks for faults in the page as it is shown. Each function returns a list of them.
window.faults = (() => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const brief = (element) => element.textContent.trim().replace(/\s+/g, " ").slice(0, 100);
  const RAW = /\\[a-zA-Z]{2,}|\\[([]|\$|[_^]\{|\{[a-z-]+\}`|:::|\]\{\.|\{\.[a-z]|⇄|\*\*\S/;

  function rawMarkup() {
    const found = [];
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const { data, parentElement } = walker.currentNode;
      const isProse = !parentElement.closest("pre, code, script, style, mjx-container, .sig, .onlyprint");
      if (isProse && RAW.test(data)) found.push(`raw markup: ${data.trim().slice(0, 100)}`);
    }
    return found;
  }

  function scrollsInside(element) {
    for (let box = element.parentElement; !box.matches("article"); box = box.parentElement) {
      if (["auto", "scroll"].includes(getComputedStyle(box).overflowX)) return true;
    }
    return false;
  }

  return {
    content: () => [
      ...all(".math:not(:has(mjx-container))").map((e) => `not typeset: ${brief(e)}`),
      ...all("mjx-merror, mjx-mtext[style*='red']").map(
        (e) => `broken TeX: ${e.dataset.mjxError ?? ""} ${brief(e.closest("mjx-container"))}`,
      ),
      ...all("article img")
        .filter((e) => !e.naturalWidth || !e.alt)
        .map((e) => `image missing or without alt text: ${e.src.slice(0, 100)}`),
      ...rawMarkup(),
    ],

    // The theme clips what is too wide, so the page's own width does not tell all.
    width() {
      const { scrollWidth, clientWidth } = document.documentElement;
      const cut = all("article :is(p, li, dt, h1, h2, h3, table, pre, img, svg, code, mjx-math, .value)")
        .filter((e) => e.getBoundingClientRect().right > clientWidth + 1 && !scrollsInside(e))
        .map((e) => `cut off: <${e.localName}> ${brief(e.closest("mjx-container") ?? e)}`);
      return scrollWidth > clientWidth ? [`the page is ${scrollWidth} px wide`, ...cut] : cut;
    },

    // Axe takes long to judge a contrast, so it is given one text of each colour on each ground.
    markSamples(within, except) {
      all("[data-sample]").forEach((e) => delete e.dataset.sample);
      const hasText = (e) => [...e.childNodes].some((n) => n.nodeType === Node.TEXT_NODE && n.data.trim().length > 1);
      const seen = new Set();
      for (const element of all(`:is(${within}) *`)) {
        if (!hasText(element) || element.closest(except) || !element.checkVisibility()) continue;
        const { color, fontSize, fontWeight } = getComputedStyle(element);
        let look = `${element.localName} ${color} ${fontSize} ${fontWeight}`;
        for (let box = element; box; box = box.parentElement) {
          const { backgroundColor, opacity } = getComputedStyle(box);
          if (backgroundColor !== "rgba(0, 0, 0, 0)" || opacity !== "1") look += ` ${backgroundColor} ${opacity}`;
        }
        if (!seen.has(look)) element.dataset.sample = "";
        seen.add(look);
      }
      return seen.size;
    },

    // A figure has 200 pixels to the inch, and its scales are lettered in 9 points.
    lettering: () =>
      all("figure.drawing img")
        .filter((e) => e.clientWidth && ((9 / 72) * 200 * e.getBoundingClientRect().width) / e.naturalWidth < 9)
        .map((e) => `lettering of less than 9 px: ${e.alt}`),

    // Paper does not scroll, so here nothing may be wider than its box.
    print() {
      const edge = (document.querySelector("article") ?? document.body).getBoundingClientRect().right + 1;
      const overflows = (e) => e.getBoundingClientRect().right > edge || (e.matches("pre") && e.scrollWidth > e.clientWidth + 1);
      const size = (e) => parseFloat(getComputedStyle(e).fontSize) * 0.75;
      return [
        ...all("article :is(p, table, pre, img, svg, mjx-math)").filter(overflows)
          .map((e) => `cut off in print: <${e.localName}> ${brief(e.closest("mjx-container") ?? e)}`),
        ...all("article :is(table, div.math)").filter((e) => e.checkVisibility() && size(e) < 6)
          .map((e) => `only ${size(e).toFixed(1)} pt in print: ${brief(e)}`),
        ...(document.documentElement.dataset.theme === "light" ? [] : ["dark in print"]),
      ];
    },
  };
})();
