// Shows the document that the address names after its #, or else the first screen.

import { address, call, program } from "./api.js";
import { editor } from "./editor.js";
import { showFailure } from "./faults.js";
import { home } from "./home.js";
import { Sheet } from "./sheet.js";

/** @returns {Promise<void>} */
async function show() {
  const path = decodeURIComponent(location.hash.slice(1));
  const [folder, file] = await Promise.all([
    call(address("home")),
    path && call(address("file", { path })).catch(showFailure),
  ]);
  document.onkeydown = document.onpaste = null;
  document
    .getElementById("screen")
    ?.replaceChildren(file ? editor(new Sheet(folder.folder, path, file)) : home(folder));
}

program.addEventListener("change", () =>
  document.getElementById("stopped")?.toggleAttribute("hidden", program.isRunning),
);
program.watch();

// A file that is dropped beside its place would replace the page.
window.ondragover = window.ondrop = (event) => event.preventDefault();
window.onhashchange = () => show().catch(showFailure);
show().catch(showFailure);
