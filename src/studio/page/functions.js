// Editors for the diagrams of functions: a FAST tree, and what a function joins.

import { button, div, el, tick, tool } from "./dom.js";
import { shapeOf } from "./schema.js";
import { reshape, slotAt } from "./slot.js";
import { textControl } from "./text.js";
import { get } from "./tree.js";

/**
 * @import { Editor } from "./editors.js"
 * @typedef {{ text: string, branches: Branch[] }} Branch One without branches is a solution.
 */

/**
 * @param {any} value
 * @returns {Branch[]}
 */
function readBranches(value) {
  if (shapeOf(value) === "text") return [{ text: value ?? "", branches: [] }];
  if (Array.isArray(value)) return value.flatMap(readBranches);
  return Object.entries(value).map(([text, under]) => ({ text, branches: readBranches(under) }));
}

/**
 * @param {Branch[]} branches
 * @returns {unknown} A map if it can be one. That would lose one of two functions that read alike, and reorder numbers.
 */
function writeBranches(branches) {
  const items = branches.map(({ text, branches: under }) => (under.length ? { [text]: writeBranches(under) } : text));
  const isMap = branches.every(
    ({ text, branches: under }, index) =>
      under.length && !/^\d+$/.test(text) && branches.findIndex((one) => one.text === text) === index,
  );
  return items.length === 1 ? items[0] : isMap ? Object.assign({}, ...items) : items;
}

/** @type {Editor} */
export const fastTree = (_, slot) => {
  const roots = readBranches(slot.value);
  const changed = () => reshape(slot, writeBranches(roots));
  /** @type {(siblings: Branch[], rank: string) => HTMLElement[]} */
  const rows = (siblings, rank) =>
    siblings.map((branch, index) => {
      const [own, isSolution] = [`${rank}${index + 1}`, !branch.branches.length];
      const name = `${isSolution ? "الحل" : "الوظيفة"} ${own}`;
      const put = (text = "") => ((branch.text = text), slot.put(writeBranches(roots)));
      const add = () => {
        const isLast = branch.branches.every(({ branches }) => !branches.length);
        const fresh = {
          text: "وظيفة",
          branches: isLast ? branch.branches.splice(0) : [{ text: "__الحل__", branches: [] }],
        };
        branch.branches.push(fresh);
        changed();
      };
      const row = div(
        "row",
        textControl(el("input"), { ...slot, name, value: branch.text, put }, true),
        !isSolution && button("+ فرع", add, { className: "small", ariaLabel: `+ فرع تحت ${name}` }),
        siblings.length > 1 && tool("✕", `احذف ${name}`, () => (siblings.splice(index, 1), changed())),
      );
      return div("fields", row, !isSolution && div("fields branches", ...rows(branch.branches, `${own}.`)));
    });
  return div("fields", ...rows(roots, ""));
};

/** @type {Editor} */
export const joinedTicks = (_, slot) => {
  const view = el("div", { className: "checks", role: "group", ariaLabel: slot.name });
  const question = slotAt(slot.sheet, slot.path.slice(0, -3)).value;
  const plain = (/** @type {unknown} */ text) =>
    String(text)
      .replace(/__|\*\*/g, "")
      .trim();
  const names = () => [get(question, "surroundings") ?? []].flat().map(plain);
  const words = [slot.value ?? []]
    .flat()
    .flatMap((text) => (/^[\d\s]+$/.test(text) ? text.trim().split(/\s+/) : text.split(/[+،,|]/)));
  const places = words.map((word) => names().indexOf(plain(word)) + 1 || Number(word));
  if (places.some((place) => !names()[place - 1])) return null;
  let drawn = "";
  slot.sheet.watch(view, () => {
    if (drawn === String(names())) return;
    drawn = String(names());
    const toggle = (/** @type {number} */ place, /** @type {boolean} */ isOn) => {
      reshape(
        slot,
        (isOn ? [...places, place].slice(-2) : places.filter((own) => own !== place)).join(" ") || undefined,
      );
    };
    view.replaceChildren(
      ...names().map((name, index) => tick(name, places.includes(index + 1), (isOn) => toggle(index + 1, isOn))),
    );
  });
  return view;
};
