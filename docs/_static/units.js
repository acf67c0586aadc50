// The unit switch. Each value is in the page twice, and the style sheet shows one of the two.
(() => {
  const KEY = "eisenbeton-units";
  const buttons = () => document.querySelectorAll(".unit-switch button");

  function apply(units) {
    document.documentElement.dataset.units = units;
    for (const button of buttons()) button.setAttribute("aria-pressed", button.value === units);
  }

  const recall = () => apply(localStorage.getItem(KEY) === "si" ? "si" : "paper");

  recall(); // before the first paint
  addEventListener("pageshow", recall);
  addEventListener("storage", recall);
  addEventListener("DOMContentLoaded", () => {
    recall();
    for (const button of buttons()) {
      button.addEventListener("click", () => {
        apply(button.value);
        localStorage.setItem(KEY, button.value);
      });
    }
  });
})();
