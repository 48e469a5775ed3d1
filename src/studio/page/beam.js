// A beam's supports and loads, placed on its drawing or typed in plain fields.

import { captioned, div, el, select, svg } from "./dom.js";
import { draggable, pointerX } from "./drag.js";
import { exact, numberOf } from "./numbers.js";
import { itemAdder, itemRows } from "./rows.js";
import { partsOf, reshape, under } from "./slot.js";
import { valueControl } from "./text.js";
import { get, wordsOf } from "./tree.js";
import { scopeOf, withFirstValues } from "./variables.js";

/**
 * @import { Editor } from "./editors.js"
 * @import { Slot } from "./slot.js"
 * @typedef {{ size: string, way: string, from: string, to: string, isSpread: boolean }} Load
 */

const LOAD = /^(.*?)\s*(up|للأعلى)?\s+(?:(?:at|عند)\s*(.*)|(?:from|من)\s*(.*?)\s*(?:to|إلى)\s*(.*))$/;
/** The beam's length in the units of its drawing. */
const SPAN = 400;

/**
 * @param {unknown} text
 * @returns {Load | undefined}
 */
function readLoad(text) {
  const [found, size, up, at, from, to = ""] = ` ${text}`.match(LOAD) ?? [];
  const isSpread = at === undefined;
  return found
    ? {
        size: size.trim().replace(isSpread ? /\s*N\/mm$/ : /\s*(?<![a-z])N$/i, ""),
        way: up ? "up" : "",
        from: at ?? from,
        to,
        isSpread,
      }
    : undefined;
}

/**
 * @param {Load} load
 * @returns {string}
 */
function writeLoad({ size, way, from, to, isSpread }) {
  const isBare = !Number.isNaN(numberOf(size)) || /^\$\{[^}]*\}$/.test(size);
  return [size, isBare && (isSpread ? "N/mm" : "N"), way, isSpread ? `from ${from} to ${to}` : `at ${from}`]
    .filter(Boolean)
    .join(" ");
}

/** @type {Editor} */
export const beamSupports = (_, slot, beam) => {
  const [fixed, length] = [under(beam, "fixed", ""), () => get(beam.value, "bending")];
  const [first = "", second = "", ...more] = wordsOf(slot.value);
  if (more.length) return null;
  const hold = (/** @type {string} */ how) => {
    fixed.put({ left: "0", right: length() }[how]);
    reshape(slot, how === "two" ? ["0", length()] : undefined);
  };
  const ways = [
    ["two", "على مسندين"],
    ["left", "مدمجة من اليسار"],
    ["right", "مدمجة من اليمين"],
  ];
  const place = partsOf(slot, [first, second], (places) => [...places]);
  return div(
    "fields",
    select(
      "ارتكاز العارضة",
      ways,
      fixed.value === undefined ? "two" : numberOf(fixed.value) === 0 ? "left" : "right",
      hold,
    ),
    fixed.value === undefined &&
      div(
        "row even",
        ...["المسند الأول", "المسند الثاني"].map((name, index) =>
          captioned(name, valueControl(place(index, name), "mm")),
        ),
      ),
  );
};

/**
 * @param {number} x
 * @param {boolean} isUp
 * @param {number} length
 * @returns {SVGElement}
 */
function arrow(x, isUp, length) {
  const [tail, tip, back] = isUp ? [-4, -4 - length, 8] : [-4 - length, -4, -8];
  return svg("path", { class: "line", d: `M${x} ${tail}V${tip}m-4 ${back}l4 ${-back}l4 ${back}` });
}

/**
 * @param {Slot} beam
 * @param {Slot} loads With a list for its value.
 * @returns {SVGElement | string}
 */
function drawing(beam, loads) {
  const value = (/** @type {unknown} */ text) =>
    numberOf(withFirstValues(String(text), scopeOf(beam.sheet.tree ?? {}, beam.path)).replace(/\s*mm$/, ""));
  const length = value(get(beam.value, "bending"));
  if (!(length > 0)) return "";
  const [scale, step] = [
    SPAN / length,
    [1, 2, 5, 10].map((own) => own * 10 ** Math.floor(Math.log10(length / 40))).find((own) => own >= length / 40) ?? 1,
  ];
  const rounded = (/** @type {number} */ place) =>
    exact(Math.min(length, Math.max(0, Math.round(place / step) * step)));
  /** @type {(name: string, places: string[], shapes: SVGElement[], move: (places: string[]) => unknown) => SVGElement | false} */
  const thing = (name, typed, shapes, move) => {
    const places = typed.map(value);
    const group = svg("g", { class: "thing", "aria-label": `${name} عند ${places.join(" إلى ")}` }, ...shapes);
    const reach = places[places.length - 1] - places[0];
    const shifted = (/** @type {number} */ shift) =>
      Math.min(rounded(places[0] + shift / scale), length - reach) - places[0];
    const drop = (/** @type {number} */ shift) =>
      shift && move(places.map((place) => String(exact(place + shifted(shift)))));
    // A place that varies, or has a unit, is changed in its field.
    if (typed.every((place) => !Number.isNaN(numberOf(place))))
      draggable(group, { snapped: (shift) => shifted(shift) * scale, step: step * scale, drop });
    else group.setAttribute("role", "img");
    return !places.some(Number.isNaN) && group;
  };
  const label = (/** @type {number} */ x, /** @type {number} */ y, /** @type {string | number} */ text) =>
    svg("text", { x, y }, String(text));
  const supports = wordsOf(get(beam.value, "supports")).map((place, index, all) => {
    const x = scale * value(place);
    const move = (/** @type {string[]} */ [to]) => reshape(under(beam, "supports", ""), all.with(index, to));
    return thing(
      `المسند ${index + 1}`,
      [place],
      [svg("path", { class: "solid", d: `M${x} 4l11 20h-22z` }), label(x, 40, value(place))],
      move,
    );
  });
  const arrows = loads.value.map(readLoad).map((/** @type {Load | undefined} */ load, /** @type {number} */ index) => {
    if (!load) return false;
    const places = load.isSpread ? [load.from, load.to] : [load.from];
    const [from, to = from] = places.map((place) => scale * value(place));
    const [count, height] = load.isSpread ? [Math.max(1, Math.round((to - from) / 16)), 20] : [0, 44];
    const size = withFirstValues(load.size, scopeOf(beam.sheet.tree ?? {}, beam.path));
    const shapes = [
      svg("rect", { class: "grip", x: from - 8, y: -4 - height, width: Math.max(0, to - from) + 16, height }),
      ...Array.from({ length: count + 1 }, (_, own) =>
        arrow(from + ((to - from) * own) / (count || 1), Boolean(load.way), height),
      ),
      label((from + to) / 2, -9 - height, size),
    ];
    return thing(`الحمولة ${index + 1}، ${size}`, places, shapes, ([start, end = ""]) =>
      reshape(loads, loads.value.with(index, writeLoad({ ...load, from: start, to: end }))),
    );
  });
  const [bar, wall] = [
    svg("rect", { class: "grip adds", x: 0, y: -30, width: SPAN, height: 36 }),
    scale * value(get(beam.value, "fixed")),
  ];
  const picture = svg(
    "svg",
    { class: "canvas", viewBox: `-26 -70 ${SPAN + 52} 118`, role: "group", "aria-label": "العارضة" },
    svg("rect", { class: "solid", x: 0, y: -3, width: SPAN, height: 6 }),
    !Number.isNaN(wall) && svg("rect", { class: "solid", x: wall ? wall : -10, y: -22, width: 10, height: 44 }),
    bar,
    ...supports,
    ...arrows,
  );
  bar.onclick = (event) => reshape(loads, [...loads.value, `100 N at ${rounded(pointerX(picture, event) / scale)}`]);
  return picture;
}

/** @type {Editor} */
export const beamLoads = (_, slot, beam) => {
  const loads = itemRows(slot, /[;؛\n]/, (item, index) => {
    const load = readLoad(item.value);
    if (!load) return valueControl(item);
    const part = partsOf(item, load, writeLoad);
    const field = (/** @type {keyof Load} */ key, /** @type {string} */ caption) =>
      captioned(caption, valueControl(part(key, `${caption}، الحمولة ${index + 1}`)));
    return div(
      load.isSpread ? "grid" : "row even",
      field("size", load.isSpread ? "الشدة N/mm" : "الشدة N"),
      captioned(
        "الاتجاه",
        select(
          `اتجاه الحمولة ${index + 1}`,
          [
            ["", "للأسفل"],
            ["up", "للأعلى"],
          ],
          load.way,
          (way) => reshape(part("way", ""), way),
        ),
      ),
      ...(load.isSpread ? [field("from", "من"), field("to", "إلى")] : [field("from", "الموضع")]),
    );
  });
  if (!loads) return null;
  const frame = div("");
  let drawn = "";
  slot.sheet.watch(frame, () => {
    if (drawn === JSON.stringify(beam.value)) return;
    drawn = JSON.stringify(beam.value);
    frame.replaceChildren(drawing(beam, loads.list));
  });
  const length = numberOf(get(beam.value, "bending")) || 0;
  return div(
    "fields",
    el("p", { className: "quiet" }, "انقر على العارضة لتضع قوة، واسحب القوى والمسندين إلى مواضعها."),
    frame,
    ...loads.rows,
    div(
      "checks",
      itemAdder(loads.list, "+ قوة", `100 N at ${exact(length / 2)}`),
      itemAdder(loads.list, "+ حمولة موزعة", `2 N/mm from 0 to ${exact(length / 2)}`),
    ),
  );
};
