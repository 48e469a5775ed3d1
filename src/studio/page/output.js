// Printing and downloading.

import { address, call } from "./api.js";
import { button, dialog, div, el, labelled } from "./dom.js";
import { faultView, showFailure } from "./faults.js";

/**
 * @import { Fault } from "./api.js"
 * @import { Sheet } from "./sheet.js"
 * @typedef {{ name: string, number: number }} Made
 */

const EDITIONS = { blank: "ورقة التلميذ", key: "التصحيح", correction: "كراس التصحيح", study: "نسخة الدراسة الذاتية", answers: "جدول الأجوبة" };

/**
 * @param {Sheet} sheet
 * @param {object} options
 * @returns {Promise<{ files: Made[], faults: Fault[] }>}
 */
async function make(sheet, options) {
  await sheet.settled();
  return call(address("export"), { path: sheet.path, text: sheet.text, ...options });
}

/** @param {Made} file */
function print({ number }) {
  document.querySelector(".printer")?.remove();
  const frame = el("iframe", {
    className: "printer",
    src: address("download", { number }),
    tabIndex: -1,
    title: "الطباعة",
  });
  frame.onload = () => {
    try {
      frame.contentWindow?.print();
    } catch {
      // Some browsers keep their PDF viewer from the page; it then prints from its own tab.
      window.open(frame.src);
    }
  };
  document.body.append(frame);
}

/** @param {Made} file */
function download({ name, number }) {
  el("a", { href: address("download", { number }), download: name }).click();
}

/**
 * @param {Sheet} sheet
 * @param {string} edition
 * @returns {Promise<void>}
 */
export function printEdition(sheet, edition) {
  return make(sheet, { edition }).then(({ files }) => print(files[0]), showFailure);
}

/** @param {Sheet} sheet */
export function showEditions(sheet) {
  const rows = Object.entries(EDITIONS)
    .slice(0, 3)
    .map(([edition, name]) => {
      const save = () => make(sheet, { edition }).then(({ files }) => download(files[0]), showFailure);
      return div(
        "row",
        el("span", {}, name),
        button("اطبع", () => printEdition(sheet, edition), { ariaLabel: `اطبع ${name}` }),
        button("نزّل PDF", save, { ariaLabel: `نزّل ${name}` }),
      );
    });
  const box = dialog(
    "التنزيل والطباعة",
    div("fields", ...rows),
    div(
      "actions",
      button("أغلق", () => box.close()),
    ),
  );
}

/** @param {Sheet} sheet */
export function showClassSet(sheet) {
  const number = (/** @type {string} */ value) => el("input", { type: "number", dir: "ltr", min: "1", value });
  const [copies, seed] = [number("30"), number("1")];
  const names = el("textarea", { placeholder: "اسم في كل سطر. تُطبع نسخة لكل اسم." });
  const twoSided = el("input", { type: "checkbox" });
  const picker = el("input", { type: "file", hidden: true, accept: ".csv,.txt" });
  picker.onchange = async () => {
    const file = picker.files?.[0];
    const listed = file && (await call(address("class-list", { name: file.name }), file).catch(showFailure));
    if (!listed) return;
    names.value = listed.names.join("\n");
    made.replaceChildren(...listed.faults.map((/** @type {Fault} */ fault) => faultView(fault, false)));
  };
  const made = el("div", { className: "fields", ariaLive: "polite" });
  const build = async () => {
    made.replaceChildren("جارٍ إعداد النسخ…");
    const options = {
      edition: "set",
      copies: copies.valueAsNumber || 1,
      seed: seed.valueAsNumber,
      names: names.value,
      twoSided: twoSided.checked,
    };
    const { files = [], faults = [] } = (await make(sheet, options).catch(showFailure)) ?? {};
    const row = (/** @type {Made} */ file) => {
      const name = EDITIONS[/** @type {keyof EDITIONS} */ (file.name.split(".").at(-2))];
      const printing = file.name.endsWith(".pdf") && button("اطبع", () => print(file), { ariaLabel: `اطبع ${name}` });
      return div(
        "row",
        el("strong", {}, name),
        printing,
        button("نزّل", () => download(file), { ariaLabel: `نزّل ${name}` }),
      );
    };
    made.replaceChildren(...faults.map((fault) => faultView(fault, false)), ...files.map(row));
  };
  const box = dialog(
    "نسخة لكل تلميذ",
    div(
      "fields",
      labelled("عدد النسخ", copies),
      labelled("رقم المجموعة", seed),
      labelled("الأسماء", names),
      picker,
      button("اقرأ الأسماء من ملف…", () => picker.click(), { className: "add" }),
      labelled("على الوجهين", twoSided),
      made,
    ),
    div(
      "actions",
      button("أعدّ النسخ", build, { className: "main" }),
      button("أغلق", () => box.close()),
    ),
  );
}
