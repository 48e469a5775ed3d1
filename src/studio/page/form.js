// Forms, made from the schema alone: nothing here knows a question kind.

import { address, call } from "./api.js";
import { button, div, el, select, tool } from "./dom.js";
import { showFailure } from "./faults.js";
import { addSecondExercise, alternatives, blank, resolved, root, shapeOf, typedKey } from "./schema.js";

/**
 * @import { Field } from "./schema.js"
 * @import { Sheet } from "./sheet.js"
 */

/**
 * One place in the tree.
 * @typedef {object} Slot
 * @property {Sheet} sheet
 * @property {string[]} path
 * @property {string} name
 * @property {any} value
 * @property {(value: any) => void} put Undefined takes the value out.
 */

const YES = ["true", "yes", "on", "oui", "نعم"];
const SHAPES = { text: "قيمة واحدة", list: "قائمة", map: "بالتفصيل" };

/**
 * @param {Slot} parent
 * @param {string | number} step
 * @param {string} name
 * @returns {Slot}
 */
function child(parent, step, name) {
  const put = (/** @type {any} */ value) => {
    if (value !== undefined) parent.value[step] = value;
    else if (Array.isArray(parent.value)) parent.value[Number(step)] = "";
    else delete parent.value[step];
    parent.put(parent.value);
  };
  return { sheet: parent.sheet, path: [...parent.path, String(step)], name, value: parent.value[step], put };
}

/**
 * @param {Slot} slot
 * @param {any} value
 */
function reshape(slot, value) {
  slot.put(value);
  slot.sheet.edited(false);
}

/**
 * Marks where a fault of this slot is shown, and where the focus returns to.
 * @param {Slot} slot
 * @param {HTMLElement} element
 * @returns {HTMLElement}
 */
function placed(slot, element) {
  element.dataset.path = JSON.stringify(slot.path);
  return element;
}

/**
 * @param {string} text
 * @param {string[][]} options
 * @param {(value: string) => void} add
 * @returns {HTMLElement}
 */
function adder(text, options, add) {
  const list = select(text, [["", `+ ${text}`], ...options], "", () => {});
  list.className = "add";
  // Arrow keys change a closed list at every step, so from the keyboard it is Enter that adds.
  let isBrowsing = false;
  list.onkeydown = (event) => {
    isBrowsing = event.key !== "Enter";
    if (!isBrowsing && list.value) add(list.value);
  };
  list.onpointerdown = () => (isBrowsing = false);
  list.onchange = () => !isBrowsing && list.value && add(list.value);
  return list;
}

/** @type {Record<string, (field: Field, slot: Slot) => HTMLElement>} */
const CONTROLS = {
  value: (_, slot) => textControl(el("input", { dir: "ltr", spellcheck: false }), slot),
  line: (_, slot) => textControl(el("input"), slot),
  prose: (_, slot) => textControl(el("textarea"), slot),

  flag: (_, slot) => {
    const value = slot.value === undefined ? "" : String(YES.includes(slot.value.toLowerCase()));
    const options = [
      ["", "المعتاد"],
      ["true", "نعم"],
      ["false", "لا"],
    ];
    return select(slot.name, options, value, (chosen) => reshape(slot, chosen || undefined));
  },

  select: (field, slot) => {
    const options = field["x-options"] ?? [];
    const isListed = slot.value === undefined || options.some(([value]) => value === slot.value);
    const all = [["", "المعتاد"], ...options, ...(isListed ? [] : [[slot.value, slot.value]])];
    return select(slot.name, all, slot.value ?? "", (chosen) => reshape(slot, chosen || undefined));
  },

  checks: (field, slot) => {
    const chosen = String(slot.value ?? "")
      .toLowerCase()
      .split(/[\s,،]+/);
    const boxes = (field["x-options"] ?? []).map(([value, label]) => {
      const box = el("input", { type: "checkbox", value, checked: chosen.includes(value.toLowerCase()) });
      return { box, view: el("label", {}, box, label) };
    });
    const onchange = () => {
      const values = boxes.filter(({ box }) => box.checked).map(({ box }) => box.value);
      reshape(slot, values.length ? values : undefined);
    };
    return el(
      "div",
      { className: "checks", role: "group", ariaLabel: slot.name, onchange },
      ...boxes.map(({ view }) => view),
    );
  },

  file: (field, slot) => {
    const picker = el("input", { type: "file", hidden: true, accept: "image/*,.pdf" });
    picker.onchange = () => upload(slot.sheet, picker.files?.[0]).then((file) => file && reshape(slot, file));
    return div(
      "row",
      CONTROLS.value(field, slot),
      picker,
      button("اختر…", () => picker.click()),
    );
  },

  object: (field, slot) => {
    const own = { ...slot, value: slot.value ?? {} };
    const known = Object.entries(field.properties ?? {}).map(([key, schema]) => {
      return { key: typedKey(own.value, key) ?? key, schema: /** @type {Field} */ (schema) };
    });
    const strangers = Object.keys(own.value).filter((key) => known.every((one) => one.key !== key));
    const isShown = (/** @type {(typeof known)[0]} */ { key, schema }) => key in own.value || schema["x-always"];
    const isLong = (/** @type {(typeof known)[0]} */ { schema }) => Boolean(schema.items?.$ref) && !field.required;
    const view = (/** @type {(typeof known)[0]} */ { key, schema }) => {
      return fieldView(schema, child(own, key, schema.title ?? key), !schema["x-always"] && !isLong({ key, schema }));
    };
    const absent = known.filter((one) => !isShown(one));
    const add = (/** @type {string} */ key) => reshape(child(own, key, ""), blank(field.properties?.[key] ?? {}));
    return div(
      "fields",
      ...known.filter((one) => isShown(one) && !isLong(one)).map(view),
      ...strangers.map((key) => fieldView({ "x-input": "value" }, child(own, key, key), true)),
      absent.length > 0 &&
        adder(
          "خيار",
          absent.map(({ key, schema }) => [key, schema.title ?? key]),
          add,
        ),
      ...known.filter((one) => isShown(one) && isLong(one)).map(view),
    );
  },

  kinds: (field, slot) => CONTROLS.object(kindOf(field, slot.value) ?? {}, slot),

  map: (field, slot) => {
    const own = { ...slot, value: slot.value ?? {} };
    const inner = field.additionalProperties ?? {};
    const rows = Object.keys(own.value).map((key) => {
      const item = child(own, key, key);
      const name = el("input", { className: "key", dir: "ltr", value: key, ariaLabel: "الاسم" });
      // The row is drawn again once the focus has moved on from the name.
      name.onchange = () =>
        setTimeout(() => {
          const isFree = name.value.trim() && !(name.value.trim() in own.value);
          const renamed = Object.entries(own.value).map(([other, value]) => [
            other === key && isFree ? name.value.trim() : other,
            value,
          ]);
          reshape(slot, Object.fromEntries(renamed));
        });
      // An empty value marks an unknown, so clearing a field keeps its name.
      const kept = { ...item, put: (/** @type {any} */ value) => item.put(value ?? "") };
      const row = div(
        "row",
        name,
        div("control", control(inner, kept)),
        switcher(inner, kept),
        tool("✕", `احذف ${key}`, () => reshape(item, undefined)),
      );
      row.dir = shapeOf(item.value) === "text" ? "ltr" : "";
      return placed(item, div(shapeOf(item.value) === "text" ? "" : "box", row));
    });
    const add = () => {
      const stem = (Object.keys(own.value).at(-1) ?? (shapeOf(blank(inner)) === "text" ? "A" : "")).replace(/\d+$/, "");
      let number = 1;
      while (`${stem}${number}` in own.value) number += 1;
      reshape(child(own, `${stem}${number}`, ""), blank(inner));
    };
    return div("fields", ...rows, button("+ أضف", add, { className: "add" }));
  },

  list: (field, slot) => {
    const own = { ...slot, value: slot.value ?? [] };
    const inner = resolved(field.items ?? {});
    const change = (/** @type {(items: any[]) => unknown} */ edit) => {
      edit(own.value);
      reshape(slot, own.value.length ? own.value : undefined);
    };
    const move = (/** @type {number} */ from, /** @type {number} */ to) =>
      change((items) => items.splice(to, 0, ...items.splice(from, 1)));
    const rows = own.value.map((/** @type {any} */ value, /** @type {number} */ index) => {
      const item = child(own, index, `${slot.name} ${index + 1}`);
      const tools = div(
        "tools",
        switcher(inner, item),
        tool("↑", "إلى الأعلى", () => move(index, index - 1), index === 0),
        tool("↓", "إلى الأسفل", () => move(index, index + 1), index + 1 === own.value.length),
        tool("✕", "احذف", () => change((items) => items.splice(index, 1))),
      );
      if (shapeOf(value) === "text") return placed(item, div("", div("row", control(inner, item), tools)));
      const title = el("strong", {}, `${index + 1}. ${kindOf(inner, value)?.title ?? value.title ?? ""}`);
      return placed(item, div("box", div("row", title, tools), control(inner, item)));
    });
    const kinds = inner.oneOf?.map((kind, index) => [String(index), kind.title ?? ""]);
    const add = kinds
      ? adder("سؤال", kinds, (index) =>
          change((items) => items.push(structuredClone(inner.oneOf?.[Number(index)].examples?.[0]))),
        )
      : button(inner.properties?.questions ? "+ تمرين" : "+ أضف", () => change((items) => items.push(blank(inner))), {
          className: "add",
        });
    return div("fields", ...rows, add);
  },
};

/**
 * @param {HTMLInputElement | HTMLTextAreaElement} input
 * @param {Slot} slot
 * @returns {HTMLElement}
 */
function textControl(input, slot) {
  [input.value, input.ariaLabel] = [slot.value ?? "", slot.name];
  input.oninput = () => {
    slot.put(input.value || undefined);
    slot.sheet.edited(true);
  };
  return input;
}

/**
 * @param {Field} field
 * @param {object} value
 * @returns {Field | undefined}
 */
function kindOf(field, value) {
  return field.oneOf?.find((kind) => typedKey(value, kind.required?.[0] ?? ""));
}

/**
 * The control for the shape that the value has, whatever the schema would like it to have.
 * @param {Field} field
 * @param {Slot} slot
 * @returns {HTMLElement}
 */
function control(field, slot) {
  const fits = (/** @type {Field} */ one) =>
    slot.value === undefined || one["x-input"] === "checks" || shapeOf(blank(one)) === shapeOf(slot.value);
  const plain = { "x-input": { text: "value", list: "list", map: "map" }[shapeOf(slot.value)] };
  const chosen = alternatives(field).find(fits) ?? plain;
  return CONTROLS[chosen["x-input"] ?? "value"](chosen, slot);
}

/**
 * Changes a value to the next shape that its field allows.
 * @param {Field} field
 * @param {Slot} slot
 * @returns {HTMLElement | false}
 */
function switcher(field, slot) {
  const all = alternatives(field);
  const next = blank(all[(all.findIndex((one) => shapeOf(blank(one)) === shapeOf(slot.value)) + 1) % all.length]);
  const carried =
    shapeOf(next) === "list" && slot.value
      ? [slot.value]
      : shapeOf(slot.value?.[0]) === shapeOf(next) && Array.isArray(slot.value)
        ? slot.value[0]
        : next;
  return all.length > 1 && tool("⇄", `اكتبه: ${SHAPES[shapeOf(next)]}`, () => reshape(slot, carried));
}

/**
 * @param {Field} field
 * @param {Slot} slot
 * @param {boolean} isOptional
 * @returns {HTMLElement}
 */
function fieldView(field, slot, isOptional) {
  // A question is known by its kind's key, so that stays when its text is cleared.
  const isKind = root.$defs?.question.oneOf?.some((kind) => kind.properties?.[kind.required?.[0] ?? ""] === field);
  const own = isKind ? { ...slot, put: (/** @type {any} */ value) => slot.put(value ?? "") } : slot;
  const made = control(field, own);
  const tools = div(
    "tools",
    switcher(field, own),
    isOptional && tool("✕", `احذف ${slot.name}`, () => reshape(slot, undefined)),
  );
  return placed(
    slot,
    div(
      made.className === "fields" ? "field wide" : "field",
      el("span", { className: "name" }, slot.name),
      div("control", made),
      tools,
    ),
  );
}

/**
 * @param {Sheet} sheet
 * @param {File | undefined} file
 * @returns {Promise<string | undefined>} The name by which the document finds it.
 */
export async function upload(sheet, file) {
  return file && (await call(address("upload", { path: sheet.path, name: file.name }), file).catch(showFailure))?.file;
}

/**
 * @param {Sheet} sheet
 * @returns {HTMLElement}
 */
export function form(sheet) {
  const { tree } = sheet;
  if (!tree) return el("p", {}, "في النص خطأ يمنع عرض الاستمارة. أصلحه في لسان YAML، أو تراجع.");
  const properties = Object.entries(root.properties ?? {});
  const shown = properties.filter(([key]) => key in tree || !["exercises", "questions"].includes(key));
  const slot = { sheet, path: [], name: "", value: tree, put: () => {} };
  const split = () => {
    addSecondExercise(tree, blank({ $ref: "#/$defs/exercise" }));
    sheet.edited(false);
  };
  const more = !typedKey(tree, "exercises") && button("+ تمرين", split, { className: "add" });
  return div("fields", CONTROLS.object({ properties: Object.fromEntries(shown) }, slot), more);
}
