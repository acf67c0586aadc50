// A copy button gives the form of its code that runs as pasted, which the build has put beside it.
addEventListener("click", ({ target }) => {
  const button = target.closest?.(".copybtn");
  const data = button?.closest(".runs-as-pasted")?.nextElementSibling;
  if (!data) return;
  const holder = document.getElementById("text-to-copy") ?? document.body.appendChild(document.createElement("pre"));
  Object.assign(holder, { id: "text-to-copy", hidden: true });
  holder.textContent = data.dataset.edited ?? JSON.parse(data.textContent).script;
  button.dataset.clipboardTarget = "#text-to-copy";
}, { capture: true });
