// The switch that hides our notes and the code, and leaves the translated paper.
(() => {
  const KEY = "eisenbeton-paper-only";
  const root = document.documentElement;
  // A browser may refuse its storage. The switch then holds for this page only.
  const withStorage = (use) => { try { return use(localStorage); } catch { return null; } };
  root.classList.toggle("paper-only", withStorage((storage) => storage.getItem(KEY)) === "true");

  addEventListener("DOMContentLoaded", () => {
    const label = document.querySelector(".paper-only-switch");
    if (!label) return;
    const box = label.querySelector("input");
    const show = (paperOnly) => (box.checked = root.classList.toggle("paper-only", paperOnly));
    label.hidden = false;
    show(root.classList.contains("paper-only"));
    box.addEventListener("change", () => {
      show(box.checked);
      withStorage((storage) => storage.setItem(KEY, box.checked));
    });

    function revealTarget() {
      const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
      if (!box.checked || !target?.closest(".ours, .commentary")) return;
      show(false);
      target.scrollIntoView();
    }
    addEventListener("hashchange", revealTarget);
    revealTarget();
  });
})();
