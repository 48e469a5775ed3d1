// Reads the JSON Schema from which every form is made.

/**
 * @typedef {object} Schema
 * @property {string} [title]
 * @property {string} [$ref]
 * @property {Record<string, Schema>} [$defs]
 * @property {Record<string, Schema>} [properties]
 * @property {Schema} [additionalProperties]
 * @property {Schema} [items]
 * @property {Schema[]} [anyOf]
 * @property {Schema[]} [oneOf]
 * @property {string[]} [required]
 * @property {object[]} [examples]
 * @typedef {Schema & { "x-input"?: string, "x-options"?: string[][], "x-always"?: boolean }} Field
 */

/** @type {Field} */
export const root = await (await fetch("api/schema")).json();

/**
 * @param {Field} field
 * @returns {Field}
 */
export function resolved(field) {
  return field.$ref ? { ...root.$defs?.[field.$ref.replace("#/$defs/", "")], ...field, $ref: undefined } : field;
}

/**
 * @param {unknown} value
 * @returns {"list" | "map" | "text"}
 */
export function shapeOf(value) {
  return Array.isArray(value) ? "list" : value && typeof value === "object" ? "map" : "text";
}

/**
 * What a field holds when it has just been added.
 * @param {Field} given
 * @returns {any}
 */
export function blank(given) {
  const field = resolved(given);
  switch (field["x-input"]) {
    case "either":
      return blank(field.anyOf?.[0] ?? {});
    case "kinds":
      return structuredClone(field.oneOf?.[0].examples?.[0]);
    case "list":
      return [blank(field.items ?? {})];
    case "object":
      return field.properties?.questions ? { questions: blank(field.properties.questions) } : {};
    case "map":
      return {};
    case "flag":
      return "true";
    case "select":
    case "checks":
      return field["x-options"]?.[0][0];
    default:
      return "";
  }
}

/**
 * The forms that a field may take, with one for each shape.
 * @param {Field} given
 * @returns {Field[]}
 */
export function alternatives(given) {
  const field = resolved(given);
  const all = field["x-input"] === "either" ? (field.anyOf ?? []).map(resolved) : [field];
  return all.filter((one, index) => all.findIndex((other) => shapeOf(blank(other)) === shapeOf(blank(one))) === index);
}

/**
 * Keys may be typed in any letter case.
 * @param {object} object
 * @param {string} key
 * @returns {string | undefined}
 */
export function typedKey(object, key) {
  return Object.keys(object).find((own) => own.toLowerCase().replaceAll("_", "-") === key.toLowerCase());
}

/**
 * Moves the keys of the only exercise down from the top of the file, and puts `second` after it.
 * @param {Record<string, unknown>} tree
 * @param {unknown} second
 */
export function addSecondExercise(tree, second) {
  const own = Object.keys(tree).filter(
    (key) => key !== "title" && typedKey(root.$defs?.exercise.properties ?? {}, key),
  );
  tree.exercises = [Object.fromEntries(own.map((key) => [key, tree[key]])), second];
  own.forEach((key) => delete tree[key]);
}
