// The keys that get an editor of their own, so that nobody types their notation.

import { beamLoads, beamSupports } from "./beam.js";
import { button, div, el, select, tick } from "./dom.js";
import { control } from "./form.js";
import { fastTree, joinedTicks } from "./functions.js";
import { described } from "./library.js";
import { figureEditor } from "./picture.js";
import { cycleRows, frameRows, tableGrid, truthTable } from "./rows.js";
import { shapeOf } from "./schema.js";
import { child, folded, placed, reshape } from "./slot.js";
import { partsOfDrive, stageEditor, toothedStages } from "./stage.js";
import { conditionsOf } from "./starters.js";
import { valueControl } from "./text.js";
import { exerciseAt, get, wordsOf } from "./tree.js";
import { chip } from "./vary.js";

/**
 * @import { Field } from "./schema.js"
 * @import { Slot } from "./slot.js"
 * @import { Tree } from "./tree.js"
 * @typedef {(field: Field, slot: Slot, owner: Slot) => HTMLElement | null} Editor Null leaves a value to the usual control.
 */

/**
 * @param {Slot} slot
 * @returns {Tree}
 */
function exerciseOf({ sheet, path }) {
  return exerciseAt(sheet.tree ?? {}, path)?.exercise ?? {};
}

/**
 * A choice among `values`, if the slot has one of them.
 * @param {Slot} slot
 * @param {string[]} values
 * @returns {HTMLElement | null}
 */
function among(slot, values) {
  return values.includes(slot.value)
    ? select(
        slot.name,
        values.map((value) => [value, value]),
        slot.value,
        (value) => reshape(slot, value),
      )
    : null;
}

/**
 * Ticks for a list of words, if it holds no others.
 * @param {Slot} slot
 * @param {string[][]} options Each a word and its label.
 * @returns {HTMLElement | null}
 */
function ticks(slot, options) {
  const chosen = wordsOf(slot.value);
  const toggle = (/** @type {string} */ word, /** @type {boolean} */ isOn) => {
    const words = options.map(([own]) => own).filter((own) => (own === word ? isOn : chosen.includes(own)));
    reshape(slot, words.length ? words : undefined);
  };
  if (!options.length || chosen.some((word) => options.every(([own]) => own !== word))) return null;
  const boxes = options.map(([word, label]) => tick(label, chosen.includes(word), (isOn) => toggle(word, isOn)));
  return el("div", { className: "checks", role: "group", ariaLabel: slot.name }, ...boxes);
}

/**
 * A key of an exercise that has a view of its own.
 * @param {string} view
 * @param {string} text
 * @returns {Editor}
 */
function inView(view, text) {
  return (field, slot, owner) => {
    const open = () => slot.sheet.show(get(slot.value, "image") ? "scan" : view, owner.path);
    return div(
      "fields",
      button(text, open, { className: "add" }),
      folded(slot, "كل الخانات", () => control(field, slot)),
    );
  };
}

/** @type {Editor} A row for the condition and each link of a chain that a drawing gives. */
const linkSizes = (_, slot, owner) => {
  if (!conditionsOf(exerciseOf(slot))?.includes(get(owner.value, "chain")) || shapeOf(slot.value ?? {}) !== "map")
    return null;
  const own = {
    ...slot,
    value: slot.value ?? {},
    put: (/** @type {Tree} */ sizes) => slot.put(Object.keys(sizes).length ? sizes : undefined),
  };
  const hint = "اكتب انحرافي كل بعد معلوم، مثل \u2066±0,1\u2069، واترك المجهول فارغا.";
  const [view, shown] = [div("fields", el("p", { className: "quiet" }, hint)), new Set()];
  slot.sheet.watch(view, () => {
    const { condition, plus = [], minus = [] } = slot.sheet.answerAt(owner.path) ?? {};
    for (const name of [condition ?? [], plus, minus, Object.keys(own.value)].flat()) {
      const size = child(own, name, name);
      if (!shown.has(name))
        view.append(placed(size, div("field", el("bdi", { className: "name" }, name), valueControl(size))));
      shown.add(name);
    }
  });
  return view;
};

/** @type {Record<string, Editor>} By `kind.key`, or by a key that means the same everywhere. */
const EDITORS = {
  figure: figureEditor,
  header: (field, slot, owner) =>
    owner.path.length
      ? null
      : div(
          "fields",
          folded(slot, get(slot.value, "school") ?? "المؤسسة والقسم والمدة", () => control(field, slot)),
        ),
  assembly: inView("mechanism", "افتح الرسم"),
  drive: inView("reducer", "افتح المخفض"),
  vary: (field, slot) => {
    const chips = Object.keys(shapeOf(slot.value) === "map" ? slot.value : {}).map((name) =>
      chip({ ...slot, name }, name),
    );
    return div(
      "fields",
      div("checks", ...chips),
      folded(slot, "كل الخانات", () => control(field, slot)),
    );
  },
  "chain.chain": (_, slot) => among(slot, conditionsOf(exerciseOf(slot)) ?? []),
  "chain.sizes": linkSizes,
  "gears.gears": (_, slot) =>
    shapeOf(slot.value) === "map" ? stageEditor(slot, 0) : among(slot, toothedStages(get(exerciseOf(slot), "drive"))),
  "kinematic.hide": (_, slot) =>
    ticks(slot, [
      ["wheels", "كل المتسننات"],
      ["pivots", "كل الوصلات"],
      ...partsOfDrive(get(exerciseOf(slot), "drive")).map((part) => [part, `القطعة ${part}`]),
      ["none", "لا شيء"],
    ]),
  "complete.complete": (_, slot) => {
    const parts = Object.entries(get(described(get(exerciseOf(slot), "assembly")), "parts") || {});
    return ticks(
      slot,
      parts.map(([number, part]) => [number, `${get(part, "name") ?? "القطعة"} ${number}`]),
    );
  },
  "bending.supports": beamSupports,
  "bending.loads": beamLoads,
  "fast.fast": fastTree,
  joins: joinedTicks,
  "table.table": tableGrid,
  "grafcet.grafcet": cycleRows,
  "karnaugh.ones": truthTable,
  "karnaugh.any": truthTable,
  "geometric.geometric": frameRows,
};

/**
 * @param {string} kind
 * @param {string} key
 * @returns {Editor | undefined}
 */
export function editorOf(kind, key) {
  return EDITORS[`${kind}.${key.toLowerCase()}`] ?? EDITORS[key.toLowerCase()];
}
