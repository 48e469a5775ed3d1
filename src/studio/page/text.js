// The controls that take typed text, and the buttons that write into them.

import { button, div, el } from "./dom.js";
import { get } from "./tree.js";
import { USE, inside, scopeOf } from "./variables.js";
import { chip, numbersIn, showNewVariable, showVariable, varyButton } from "./vary.js";
import { Wording } from "./wording.js";

/**
 * @import { Slot } from "./slot.js"
 * @typedef {HTMLInputElement | HTMLTextAreaElement} Box
 */

const SIGNS = "Ø ± ° × ² α β δ η θ λ µ π σ τ ω Δ".split(" ");
/** What is the same for every pupil. */
const FIXED = ["points", "lines", "number", "file", "key", "page", "key-page", "crop", "at"];

/** @type {WeakMap<Element, { slot: Slot, isProse: boolean, wording?: Wording }>} */
const boxes = new WeakMap();

/**
 * @param {Slot} slot
 * @returns {boolean}
 */
function mayVary({ path }) {
  const steps = path.map((step) => step.toLowerCase());
  return (
    steps.some((step) => ["questions", "drive", "given", "assembly", "text"].includes(step)) &&
    !FIXED.includes(steps.at(-1) ?? "")
  );
}

/**
 * @param {Slot} slot
 * @returns {boolean} Whether a variable may stand in it already.
 */
function isUnderVary(slot) {
  return mayVary(slot) && Boolean(get(scopeOf(slot.sheet.tree ?? {}, slot.path), "vary"));
}

/**
 * @param {Box} input
 * @returns {boolean} Whether its caret is in a variable, which is then opened.
 */
function openVariable(input) {
  const box = boxes.get(input);
  const token = input.selectionStart === input.selectionEnd && box?.wording?.tokenAt(input, input.selectionEnd ?? 0);
  if (box && token) showVariable(box.slot, token.formula);
  return Boolean(token);
}

/**
 * @param {Box} input
 * @param {Slot} slot
 * @param {boolean} isProse
 * @returns {Box}
 */
export function textControl(input, slot, isProse) {
  const wording = isProse && isUnderVary(slot) ? new Wording(scopeOf(slot.sheet.tree ?? {}, slot.path)) : undefined;
  const text = String(slot.value ?? "");
  [input.value, input.ariaLabel] = [wording?.shown(text) ?? text, slot.name];
  input.oninput = () => {
    slot.put((wording?.written(input.value) ?? input.value) || undefined);
    slot.sheet.edited(true);
  };
  input.onbeforeinput = ({ inputType }) => wording?.keepWhole(input, inputType);
  input.onclick = () => void openVariable(input);
  boxes.set(input, { slot, isProse, wording });
  return input;
}

/**
 * A number or other notation. Each variable in it is a button, between the stretches that are typed.
 * @param {Slot} slot
 * @param {string} [unit] Of a bare number.
 * @returns {HTMLElement}
 */
export function valueControl(slot, unit) {
  const text = String(slot.value ?? "");
  const pieces = isUnderVary(slot) ? text.split(USE) : [text];
  const piece = (/** @type {string} */ value, /** @type {number} */ index) => {
    if (index % 2 && value !== "$$") return chip(slot, inside(value));
    const put = (typed = "") => {
      pieces[index] = typed;
      slot.put(pieces.join("") || undefined);
    };
    const input = textControl(el("input", { dir: "ltr", spellcheck: false }), { ...slot, value, put }, false);
    return (value || pieces.length === 1) && input;
  };
  return div(
    "row value",
    el("div", { className: pieces.length > 1 ? "row pieces" : "row", dir: "ltr" }, ...pieces.map(piece)),
    unit && el("span", { className: "quiet", dir: "ltr" }, unit),
    mayVary(slot) && (pieces.length === 1 || numbersIn(text).length > 0) && varyButton(slot, () => pieces.join("")),
  );
}

/**
 * @param {Box} input
 * @returns {[number, number]} The selection without its outer spaces, or else the word at the caret.
 */
function stretch({ value, selectionStart, selectionEnd }) {
  let [from, to] = [selectionStart ?? 0, selectionEnd ?? 0];
  const isLetter = (/** @type {string | undefined} */ letter) => /[\p{L}\p{N}\p{M}]/u.test(letter ?? " ");
  if (from === to) {
    while (isLetter(value[from - 1])) from -= 1;
    while (isLetter(value[to])) to += 1;
  }
  while (from < to && /\s/.test(value[from])) from += 1;
  while (from < to && /\s/.test(value[to - 1])) to -= 1;
  return [from, to];
}

/**
 * Puts marks round a stretch, or takes them away if it has them. Each line gets its own.
 * @param {Box} input
 * @param {string[]} marks What opens it, what closes it, and what stands between them if nothing is chosen.
 * @param {RegExp} [accepted] What they may stand round.
 */
function wrap(input, [open, close, sample], accepted = /./) {
  let [from, to] = stretch(input);
  if (!accepted.test(input.value.slice(from, to))) from = to;
  const words = input.value.slice(from, to) || sample;
  if (input.value.slice(from - open.length, to + close.length) === open + words + close) {
    input.setRangeText(words, from - open.length, to + close.length, "select");
  } else {
    const wrapped = words.replace(/\S(?:.*\S)?/g, (line) => open + line + close);
    input.setRangeText(wrapped, from, to);
    input.setSelectionRange(from + open.length, from + wrapped.length - close.length);
  }
}

/**
 * Buttons that write into whichever field of `panel` was last typed in.
 * @param {HTMLElement} panel
 * @returns {HTMLElement}
 */
export function writingTools(panel) {
  /** @type {Box | undefined} */
  let last;
  const writer = (/** @type {string} */ text, /** @type {(input: Box) => unknown} */ write, className = "small") => {
    const act = () => {
      if (!last?.isConnected) return;
      boxes.get(last)?.wording?.keepWhole(last, SIGNS.includes(text) ? "insertText" : "format");
      write(last);
      last.focus();
      last.dispatchEvent(new Event("input"));
    };
    return button(text, act, { className, disabled: true, onmousedown: (event) => event.preventDefault() });
  };
  const vary = button(
    "عدد متغير",
    () => {
      const box = last?.isConnected && boxes.get(last);
      if (!last || !box || openVariable(last)) return;
      const written = (/** @type {string} */ text) => box.wording?.written(text) ?? text;
      showNewVariable(box.slot, written(last.value), written(last.value.slice(0, last.selectionStart ?? 0)).length);
    },
    { disabled: true },
  );
  const ofProse = [
    writer("فراغ", (input) => wrap(input, ["__", "__", "الجواب"]), ""),
    writer("غليظ", (input) => wrap(input, ["**", "**", "نص"]), ""),
    writer("رقم قطعة", (input) => wrap(input, ["((", "))", "1"], /^[\d٠-٩]+$/), ""),
  ];
  const signs = SIGNS.map((sign) =>
    writer(sign, (input) => input.setRangeText(sign, input.selectionStart ?? 0, input.selectionEnd ?? 0, "end")),
  );
  panel.addEventListener("focusin", ({ target }) => {
    const box = boxes.get(/** @type {Element} */ (target));
    if (!box) return;
    last = /** @type {Box} */ (target);
    ofProse.forEach((one) => (one.disabled = !box.isProse));
    vary.disabled = !box.isProse || !mayVary(box.slot);
    signs.forEach((one) => (one.disabled = false));
  });
  return el(
    "div",
    { className: "writing", role: "group", ariaLabel: "أدوات الكتابة" },
    div("row", ...ofProse, vary),
    div("row", ...signs),
  );
}
