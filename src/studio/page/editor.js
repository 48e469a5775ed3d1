// The screen of one document: its forms or its text on one side, its pages on the other.

import { Refusal, address, call } from "./api.js";
import { button, dialog, div, el } from "./dom.js";
import { faultView, showFailure } from "./faults.js";
import { form } from "./form.js";
import { printEdition, showClassSet, showEditions } from "./output.js";
import { ScanPanel } from "./scan.js";

/** @import { Sheet } from "./sheet.js" */

const FOCUSABLE = "input:not([hidden]), textarea, select, button";

/**
 * The teacher chooses between two versions of a file; none is lost unasked.
 * @param {Sheet} sheet
 */
function showConflict(sheet) {
  const choice = (/** @type {string} */ text, /** @type {() => Promise<unknown>} */ action, className = "") => {
    return button(text, () => action().then(() => box.close(), showFailure), { className });
  };
  const onDisk = () => call(address("file", { path: sheet.path }));
  const box = dialog(
    "تغير الملف على القرص",
    el("p", {}, "عُدِّل هذا الملف خارج هذه الصفحة بعد فتحه. لم يُكتب فوقه شيء."),
    div(
      "actions",
      choice(
        "احفظ نسختي باسم جديد",
        async () => {
          const { path } = await call(address("save-copy"), { path: sheet.path, text: sheet.text });
          localStorage.removeItem(sheet.draftKey);
          location.hash = encodeURIComponent(path);
        },
        "main",
      ),
      choice("افتح نسخة القرص", async () => {
        ({ text: sheet.saved, version: sheet.version } = await onDisk());
        sheet.write(sheet.saved, false);
      }),
      choice("اكتب نسختي فوقها", async () => {
        ({ version: sheet.version } = await onDisk());
        await sheet.save();
      }),
    ),
  );
}

/**
 * Keeps each image that is there, so that the old page stays up until the new one has loaded.
 * @param {HTMLElement} column
 * @param {string[]} names
 */
function showPages(column, names) {
  const images = [...column.querySelectorAll("img")];
  images.slice(names.length).forEach((image) => image.remove());
  names.forEach((name, index) => {
    const image =
      images[index] ?? column.appendChild(el("img", { alt: `الصفحة ${index + 1}`, loading: index ? "lazy" : "eager" }));
    if (image.getAttribute("src") !== address("page", { name })) image.src = address("page", { name });
  });
}

/**
 * Puts each fault under its field, or under the nearest that holds it; the rest go to `list`.
 * @param {Sheet} sheet
 * @param {HTMLElement} panel
 * @param {HTMLElement} list
 */
function showFaults(sheet, panel, list) {
  panel.querySelectorAll("[data-path] > .fault").forEach((old) => old.remove());
  panel.querySelectorAll("[aria-invalid]").forEach((old) => old.removeAttribute("aria-invalid"));
  list.replaceChildren();
  const places = new Map(
    [...panel.querySelectorAll("[data-path]")].map((place) => [place.getAttribute("data-path"), place]),
  );
  for (const fault of sheet.faults) {
    const paths = (fault.field ?? []).map((_, index, all) => JSON.stringify(all.slice(0, index + 1)));
    const place = paths.map((path) => places.get(path)).findLast(Boolean);
    (place ?? list).append(faultView(fault, !place));
    if (fault.isError) place?.querySelector("input, textarea, select")?.setAttribute("aria-invalid", "true");
  }
}

/**
 * @param {Sheet} sheet
 * @returns {HTMLElement}
 */
export function editor(sheet) {
  const save = () =>
    sheet
      .save()
      .catch((error) => (error instanceof Refusal && error.status === 409 ? showConflict(sheet) : showFailure(error)));
  const yaml = el("textarea", {
    className: "yaml",
    dir: "ltr",
    spellcheck: false,
    ariaLabel: "YAML",
    oninput: () => sheet.write(yaml.value, true),
  });
  const scan = new ScanPanel(sheet);
  /** @type {Record<string, () => HTMLElement>} */
  const views = { الاستمارة: () => form(sheet), "سلسلة على صورة": () => scan.view(), YAML: () => yaml };
  let [tab] = Object.keys(views);

  const [panel, faults, status] = [div("panel"), div("faults"), el("span", { className: "quiet", role: "status" })];
  const columns = ["ورقة التلميذ", "التصحيح"].map((name) => el("section", { ariaLabel: name }, el("h2", {}, name)));
  const pages = el("div", { className: "preview", tabIndex: 0 }, div("sheets", ...columns));
  const [undo, redo] = [button("تراجع", () => sheet.travel("past")), button("أعد", () => sheet.travel("future"))];
  const tabs = Object.keys(views).map((name) => button(name, () => sheet.settled().then(() => drawPanel(name))));

  const drawPanel = (chosen = tab) => {
    tab = chosen;
    tabs.forEach((one) => (one.ariaPressed = String(one.textContent === tab)));
    const focused = [...panel.querySelectorAll(FOCUSABLE)].findIndex((one) => one === document.activeElement);
    const [view, scrolled] = [views[tab](), panel.scrollTop];
    if (panel.firstChild !== view) {
      panel.replaceChildren(view);
      panel.scrollTop = scrolled;
      /** @type {HTMLElement | undefined} */ (panel.querySelectorAll(FOCUSABLE)[focused])?.focus();
    }
    showFaults(sheet, panel, faults);
  };
  sheet.addEventListener("shape", () => drawPanel());
  sheet.addEventListener("change", () => {
    if (yaml.value !== sheet.text) yaml.value = sheet.text;
    columns.forEach((column, side) => showPages(column, sheet.pages[side]));
    pages.classList.toggle("stale", sheet.isStale);
    status.textContent = (sheet.isSaved ? "محفوظ" : "غير محفوظ") + (sheet.isStale ? "، وفيه خطأ" : "");
    [undo.disabled, redo.disabled] = [!sheet.past.length, !sheet.future.length];
    showFaults(sheet, panel, faults);
  });

  // The key's place counts, not its letter, so these work on an Arabic keyboard too.
  document.onkeydown = (event) => {
    /** @type {Record<string, () => unknown>} */
    const actions = {
      s: save,
      z: () => sheet.travel(event.shiftKey ? "future" : "past"),
      y: () => sheet.travel("future"),
      p: () => printEdition(sheet, "blank"),
    };
    const letter = /^[a-z]$/i.test(event.key) ? event.key : event.code.replace("Key", "");
    const action =
      (event.ctrlKey || event.metaKey) &&
      !event.altKey &&
      !document.querySelector("dialog") &&
      actions[letter.toLowerCase()];
    if (!action) return;
    event.preventDefault();
    action();
  };

  return div(
    "editor",
    el(
      "header",
      { className: "bar" },
      el("a", { className: "button", href: "#" }, "الوثائق"),
      el("h1", { dir: "ltr" }, sheet.path),
      status,
      div("space"),
      undo,
      redo,
      button("احفظ", save),
      button("نسخ القسم…", () => showClassSet(sheet)),
      button("نزّل…", () => showEditions(sheet)),
      button("اطبع التصحيح", () => printEdition(sheet, "key")),
      button("اطبع الورقة", () => printEdition(sheet, "blank"), { className: "main" }),
    ),
    div("side", div("tabs", ...tabs), panel, faults),
    pages,
  );
}
