// Gives every pupil another number: from, to and step, or a list.

import { button, closable, div, el, labelled, select } from "./dom.js";
import { exact, numberOf, western } from "./numbers.js";
import {
  USE,
  addVariable,
  escaped,
  fixVariable,
  scopeOf,
  spreadOf,
  summary,
  variablesOf,
  written,
} from "./variables.js";

/**
 * @import { Slot } from "./slot.js"
 * @import { Spread } from "./variables.js"
 */

/** An ISO class, or a number that is no part of a name or of a balloon. */
const VARIED = /(?<![\p{L}\d])[a-z]{1,2}\d{1,2}(?![\d.,])|(?<![a-z\d_]|\d[.,]|\(\()\d+(?:[.,٫]\d+)?/giu;

/**
 * @param {string} text
 * @returns {{ at: number, word: string }[]} What can vary in it.
 */
export function numbersIn(text) {
  const masked = western(text).replace(new RegExp(USE, "gu"), (use) => " ".repeat(use.length));
  return [...masked.matchAll(VARIED)].map(({ index, 0: word }) => ({ at: index, word }));
}

/**
 * @param {string} word
 * @returns {Spread} A first offer.
 */
function around(word) {
  const [value, places] = [numberOf(word), word.split(/[.,٫]/)[1]?.length ?? 0];
  if (Number.isNaN(value)) return { from: "", to: "", step: "", list: [word] };
  const step = places ? 10 ** -places : 10 ** Math.max(0, word.length - 2);
  const spelt = (/** @type {number} */ number) => String(exact(number)).replace(".", ",");
  return { from: word, to: spelt(value + 5 * step), step: spelt(step), list: [] };
}

/** The fields of a range or a list. */
class SpreadFields {
  range = ["من", "إلى", "الخطوة"].map((name, index) =>
    el("input", { dir: "ltr", ariaLabel: name, required: index < 2 }),
  );
  list = el("textarea", { dir: "ltr", required: true, placeholder: "قيمة في كل سطر" });
  ways = [
    div("fields", ...this.range.map((input) => labelled(input.ariaLabel ?? "", input))),
    labelled("القيم", this.list),
  ];
  way = select(
    "طريقة التغيير",
    [
      ["0", "بين عددين"],
      ["1", "من قائمة"],
    ],
    "0",
    () => this.#showWay(),
  );
  view = div("fields", labelled("طريقة التغيير", this.way), ...this.ways);

  #showWay() {
    this.ways.forEach((part, index) => (part.hidden = index !== Number(this.way.value)));
  }

  /** @param {Spread} spread */
  fill({ from, to, step, list }) {
    [from, to, step].forEach((text, index) => (this.range[index].value = text));
    [this.list.value, this.way.value] = [list.length ? list.join("\n") : from, list.length ? "1" : "0"];
    this.#showWay();
  }

  /** @returns {string | undefined} The variable, unless a field is wrong. */
  read() {
    const isList = this.way.value === "1";
    this.range.forEach((input) =>
      input.setCustomValidity(input.value && Number.isNaN(numberOf(input.value)) ? "اكتب عددا" : ""),
    );
    if (!(isList ? [this.list] : this.range).every((input) => input.reportValidity())) return undefined;
    const [from, to, step] = this.range.map((input) => input.value.trim());
    const list = isList
      ? this.list.value
          .split(/[\n;؛|]/)
          .map((choice) => choice.trim())
          .filter(Boolean)
      : [];
    return written({ from, to, step, list });
  }
}

/**
 * Makes a number of a text vary.
 * @param {Slot} slot
 * @param {string} text As it stands now.
 * @param {number} [caret] Chooses the number that is offered first.
 */
export function showNewVariable(slot, text, caret = 0) {
  const scope = scopeOf(slot.sheet.tree ?? {}, slot.path);
  const found = numbersIn(text);
  const numbers = found.length ? found : [{ at: caret, word: "" }];
  const fields = new SpreadFields();
  const first = Math.max(
    0,
    numbers.findLastIndex(({ at }) => at <= caret),
  );
  const which = select(
    "العدد",
    numbers.map(({ word }, index) => [String(index), word]),
    String(first),
    (index) => fields.fill(around(numbers[Number(index)].word)),
  );
  const others = Object.entries(variablesOf(scope)).map(([name, variable]) => [
    name,
    `مثل \u2066${summary(variable)}\u2069`,
  ]);
  const same = select("قيمته", [["", "مستقلة عن غيره"], ...others], "", (name) => (fields.view.hidden = Boolean(name)));
  fields.fill(around(numbers[first].word));
  const confirm = () => {
    const variable = same.value || fields.read();
    if (!variable) return;
    const { at, word } = numbers[Number(which.value)];
    const sides = [text.slice(0, at), text.slice(at + word.length)];
    const [before, after] = others.length ? sides : sides.map(escaped);
    slot.put(`${before}\${${same.value || addVariable(scope, variable)}}${after}`);
    box.close();
    slot.sheet.edited(false);
  };
  const box = closable(
    "عدد يختلف من تلميذ إلى آخر",
    [numbers.length > 1 && labelled("العدد", which), others.length > 0 && labelled("قيمته", same), fields.view],
    button("تم", confirm, { className: "main" }),
  );
}

/**
 * @param {Slot} slot Where it stands.
 * @param {string} formula
 * @returns {string | undefined} The first variable in it.
 */
function variableIn({ sheet, path }, formula) {
  const variables = variablesOf(scopeOf(sheet.tree ?? {}, path));
  return formula.split(/[^\p{L}\p{N}_]+/u).find((word) => Object.hasOwn(variables, word));
}

/**
 * Changes a variable's values, or fixes it.
 * @param {Slot} slot Where it stands.
 * @param {string} formula Its name, or a formula of it.
 */
export function showVariable(slot, formula) {
  const [scope, name] = [scopeOf(slot.sheet.tree ?? {}, slot.path), variableIn(slot, formula)];
  if (!name) return;
  const [variables, fields] = [variablesOf(scope), new SpreadFields()];
  fields.fill(spreadOf(variables[name]));
  const finish = (/** @type {() => unknown} */ change) => (change(), box.close(), slot.sheet.edited(false));
  const confirm = (variable = fields.read()) => variable && finish(() => (variables[name] = variable));
  const box = closable(
    "عدد يختلف من تلميذ إلى آخر",
    [fields.view],
    button("تم", () => confirm(), { className: "main" }),
    button("اجعله ثابتا", () => finish(() => fixVariable(scope, name))),
  );
}

/**
 * A variable as a button that opens it.
 * @param {Slot} slot Where it stands.
 * @param {string} formula Its name, or a formula of it.
 * @returns {HTMLButtonElement}
 */
export function chip(slot, formula) {
  const name = variableIn(slot, formula);
  const text = name === formula ? summary(variablesOf(scopeOf(slot.sheet.tree ?? {}, slot.path))[name]) : formula;
  const properties = { className: "chip", dir: "ltr", disabled: !name, ariaLabel: `${slot.name}: ${text}` };
  return button(text, () => showVariable(slot, formula), properties);
}

/**
 * @param {Slot} slot
 * @param {() => string} text As it stands when the button is pressed.
 * @returns {HTMLButtonElement} What makes one of its numbers vary.
 */
export function varyButton(slot, text) {
  const properties = { className: "small", title: "عدد يختلف من تلميذ إلى آخر", ariaLabel: `${slot.name}: متغير` };
  return button("متغير", () => showNewVariable(slot, text()), properties);
}
