// Lengths of a mechanism that differ from pupil to pupil. All that lies beyond the end of such a length moves with it,
// so the parts stay in contact. The tool edits the drawing at their first values, and they are written back in.

import { exact, numberOf } from "./numbers.js";
import { readPiece } from "./shapes.js";
import { get, set } from "./tree.js";
import { inside, variablesOf, withFirstValues } from "./variables.js";

/**
 * @import { Tree } from "./tree.js"
 * @typedef {{ part: string, index: number, name: string }} Stretch A piece, and the variable that is its length.
 */

const POSITION = "\\$\\{[^}]*\\}|[-+]?\\d+(?:[.,]\\d+)?";
const ENDS = new RegExp(
  `(?<=^[a-z\\s]*)(?:${POSITION})|(?<=^[a-z\\s]*(?:${POSITION})\\s*\\.\\.\\s*)(?:${POSITION})`,
  "gi",
);
const CORNERS = new RegExp(`(?<=(?:outline|;)\\s*)(?:${POSITION})`, "gi");
const FACES = new RegExp(`(?<=@\\s*)(?:${POSITION})`, "g");

/**
 * @param {Tree} assembly
 * @param {(position: string) => string} change
 * @returns {Tree} A copy, with each position along the axis changed.
 */
function withPositions(assembly, change) {
  const copy = structuredClone(assembly);
  const changed = (/** @type {unknown} */ line) =>
    typeof line === "string" ? line.replace(/outline/i.test(line) ? CORNERS : ENDS, (own) => change(own)) : line;
  const faces = (/** @type {string} */ text) => text.replace(FACES, (own) => change(own));
  for (const part of Object.values(get(copy, "parts") || {})) {
    const shape = get(part, "shape");
    if (shape) set(part, "shape", Array.isArray(shape) ? shape.map(changed) : changed(shape));
  }
  const conditions = get(copy, "conditions") || {};
  for (const [name, condition] of Object.entries(conditions)) {
    const between = get(condition, "between");
    if (typeof condition === "string") conditions[name] = faces(condition);
    else if (typeof between === "string") set(condition, "between", faces(between));
  }
  return copy;
}

/**
 * @param {Tree} assembly
 * @returns {{ part: string, index: number, from: number, to: number }[]}
 */
function piecesOf(assembly) {
  return Object.entries(get(assembly, "parts") || {}).flatMap(([part, keys]) =>
    [get(keys, "shape") ?? []].flat().flatMap((line, index) => {
      const piece = readPiece(line);
      return piece ? [{ part, index, from: piece.from, to: piece.to }] : [];
    }),
  );
}

/**
 * @param {string} name
 * @param {Tree} scope
 * @returns {number}
 */
export function firstValue(name, scope) {
  return numberOf(withFirstValues(`\${${name}}`, scope));
}

/**
 * @param {Tree} plain
 * @param {Stretch[]} stretches
 * @returns {(x: number) => string[]} The variables that move a position.
 */
function moversIn(plain, stretches) {
  const pieces = piecesOf(plain);
  const end = (/** @type {Stretch} */ { part, index }) =>
    pieces.find((piece) => piece.part === part && piece.index === index)?.to ?? Infinity;
  return (x) =>
    stretches
      .filter((stretch) => end(stretch) <= x)
      .map(({ name }) => name)
      .sort();
}

/**
 * @param {Tree} plain
 * @param {Stretch[]} stretches
 * @param {Tree} scope
 * @returns {Tree} The assembly as the file has it.
 */
export function stretched(plain, stretches, scope) {
  const movers = moversIn(plain, stretches);
  return withPositions(plain, (position) => {
    const names = movers(numberOf(position));
    const rest = exact(names.reduce((x, name) => x - firstValue(name, scope), numberOf(position)));
    return names.length ? `\${${names.join("+")}${rest > 0 ? "+" : ""}${rest || ""}}` : position;
  });
}

/**
 * @param {Tree} assembly
 * @param {Tree} scope
 * @returns {{ plain: Tree, stretches: Stretch[] }} With no stretches, and as it is, if its variables work in another way.
 */
export function unstretched(assembly, scope) {
  /** @type {{ x: number, names: string[] }[]} */
  const positions = [];
  const plain = withPositions(assembly, (position) => {
    const terms = inside(position).split(/\+|(?=-)/);
    const names = terms.filter((term) => term && Number.isNaN(numberOf(term))).map((term) => term.trim());
    const first = withFirstValues(position, scope);
    positions.push({ x: numberOf(first), names: names.sort() });
    return first;
  });
  /** @type {Stretch[]} */
  const stretches = [];
  const refused = { plain: structuredClone(assembly), stretches: [] };
  for (const { x, names } of positions.toSorted((one, other) => one.x - other.x)) {
    for (const [rank, name] of names.entries()) {
      if (rank - names.indexOf(name) < stretches.filter((own) => own.name === name).length) continue;
      const ending = piecesOf(plain).filter(({ to }) => to === x);
      const piece = ending.find(({ from, to }) => exact(to - from) === firstValue(name, scope)) ?? ending[0];
      if (!piece || !Object.hasOwn(variablesOf(scope), name) || `${variablesOf(scope)[name]}`.includes("$"))
        return refused;
      stretches.push({ part: piece.part, index: piece.index, name });
    }
  }
  const movers = moversIn(plain, stretches);
  return positions.every(({ x, names }) => String(movers(x)) === String(names)) ? { plain, stretches } : refused;
}
