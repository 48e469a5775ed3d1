// Prose as the teacher sees it in its box: each variable is one token that tells its values.

import { USE, escaped, inside, summary, variablesOf } from "./variables.js";

/**
 * @import { Box } from "./text.js"
 * @import { Tree } from "./tree.js"
 */

const TOKEN = /(⟦[^⟦⟧]*⟧)/g;

export class Wording {
  /** @type {Map<string, string>} The name or formula of each token. */
  #formulas = new Map();
  /** @type {Tree} */
  #variables;

  /** @param {Tree} scope */
  constructor(scope) {
    this.#variables = variablesOf(scope);
    // A token may be pasted in from another box.
    Object.keys(this.#variables).forEach((name) => this.#tokenOf(name));
  }

  /**
   * @param {string} formula
   * @returns {string}
   */
  #tokenOf(formula) {
    let label = Object.hasOwn(this.#variables, formula) ? summary(this.#variables[formula]) : formula;
    while ((this.#formulas.get(`⟦${label}⟧`) ?? formula) !== formula) label += "′";
    this.#formulas.set(`⟦${label}⟧`, formula);
    return `⟦${label}⟧`;
  }

  /**
   * @param {string} text As the file has it.
   * @returns {string}
   */
  shown(text) {
    return text.replace(new RegExp(USE, "gu"), (use) => (use === "$$" ? "$" : this.#tokenOf(inside(use))));
  }

  /**
   * @param {string} text As the box has it.
   * @returns {string}
   */
  written(text) {
    const piece = (/** @type {string} */ own) =>
      this.#formulas.has(own) ? `\${${this.#formulas.get(own)}}` : escaped(own);
    return text.split(TOKEN).map(piece).join("");
  }

  /**
   * @param {Box} box
   * @param {number} at
   * @returns {{ from: number, to: number, formula: string } | undefined} The token that a place is inside.
   */
  tokenAt({ value }, at) {
    const { index, 0: token } =
      [...value.matchAll(TOKEN)].find(({ index, 0: own }) => index < at && at < index + own.length) ?? {};
    const formula = this.#formulas.get(token ?? "");
    return token && formula ? { from: Number(index), to: Number(index) + token.length, formula } : undefined;
  }

  /**
   * Moves the selection so that an edit takes all of a token, or none of it.
   * @param {Box} box
   * @param {string} edit As an input event names it.
   */
  keepWhole(box, edit) {
    const [from, to] = [box.selectionStart ?? 0, box.selectionEnd ?? 0];
    const reach = from < to || !edit.startsWith("delete") ? 0 : edit.endsWith("Backward") ? -0.5 : 0.5;
    const [first, last] = [from, to].map((at) => this.tokenAt(box, at + reach));
    if (from === to && last && edit.startsWith("insert")) box.setSelectionRange(last.to, last.to);
    else if (first || last) box.setSelectionRange(first?.from ?? from, last?.to ?? to);
  }
}
