// A chain on the teacher's own drawing: drop an image, click its faces, pick the condition.

import { address, call } from "./api.js";
import { button, div, el, labelled, select, tool } from "./dom.js";
import { faultView, faultsOf } from "./faults.js";
import { upload } from "./picture.js";
import { addExercise } from "./tree.js";

/**
 * @import { Sheet } from "./sheet.js"
 * @typedef {{ x: string, y: string, parts: string | string[] }} Face
 * @typedef {{ image: string, page?: string, axis?: string, faces?: Face[], conditions?: Record<string, any> }} Assembly
 * @typedef {{ assembly: Assembly, questions?: any[] }} Exercise
 */

/**
 * @param {Face} face
 * @returns {string[]}
 */
function partsOf(face) {
  return String(face.parts ?? "")
    .split(/[\s,،]+/)
    .filter(Boolean);
}

export class ScanPanel {
  /** @type {Map<string, Promise<{ number: number, width: number, height: number }>>} */
  #images = new Map();
  #index = Infinity;
  /** The two ends of the condition while only one is picked. */
  #ends = ["", ""];

  /** @param {Sheet} sheet */
  constructor(sheet) {
    this.sheet = sheet;
  }

  /** @returns {HTMLElement} */
  view() {
    const tree = this.sheet.tree ?? {};
    /** @type {Exercise[]} */
    const scans = (Array.isArray(tree.exercises) ? tree.exercises : [tree]).filter((one) => one?.assembly?.image);
    const index = Math.min(this.#index, scans.length - 1);
    const choose = (/** @type {string} */ chosen) => {
      [this.#index, this.#ends] = [Number(chosen), ["", ""]];
      this.sheet.dispatchEvent(new Event("shape"));
    };
    const names = scans.map((one, own) => [String(own), one.assembly.image]);
    return div(
      "fields",
      scans.length > 1 && labelled("الصورة", select("الصورة", names, String(index), choose)),
      ...(index < 0 ? [] : this.#marking(scans[index])),
      this.#dropZone(tree),
    );
  }

  /**
   * @param {Record<string, any>} tree
   * @returns {HTMLElement}
   */
  #dropZone(tree) {
    const add = async (/** @type {File | undefined} */ file) => {
      const image = await upload(this.sheet, file);
      if (!image) return;
      const exercise = { assembly: { image }, questions: [{ chain: "JA" }] };
      if (tree.exercises || tree.assembly) addExercise(tree, exercise);
      else Object.assign(tree, exercise, { questions: [...exercise.questions, ...(tree.questions ?? [])] });
      [this.#index, this.#ends] = [Infinity, ["", ""]];
      this.sheet.edited(false);
    };
    const picker = el("input", {
      type: "file",
      hidden: true,
      accept: "image/*,.pdf",
      onchange: () => add(picker.files?.[0]),
    });
    const zone = div(
      "drop",
      el("p", {}, "أفلت هنا صورة رسم تجميعي أو ملف PDF"),
      picker,
      button("اختر صورة…", () => picker.click()),
    );
    zone.ondragover = (event) => event.preventDefault();
    zone.ondrop = (event) => {
      event.preventDefault();
      add(event.dataTransfer?.files[0]);
    };
    return zone;
  }

  /**
   * @param {Exercise} exercise
   * @returns {HTMLElement[]}
   */
  #marking(exercise) {
    const { assembly } = exercise;
    const faces = Array.isArray(assembly.faces) ? assembly.faces : [];
    const change = (/** @type {() => unknown} */ edit, isTyping = false) => {
      edit();
      if (faces.length) assembly.faces = faces;
      else delete assembly.faces;
      this.sheet.edited(isTyping);
    };
    const addFace = (/** @type {number} */ x, /** @type {number} */ y) => {
      change(() => faces.push({ x: String(Math.round(x)), y: String(Math.round(y)), parts: "" }));
      /** @type {HTMLElement | undefined} */ ([...document.querySelectorAll(".face input.parts")].at(-1))?.focus();
    };
    const condition = div("fields");
    const drawCondition = () => condition.replaceChildren(...this.#condition(exercise, faces));
    const rows = faces.map((face, index) => {
      const input = (/** @type {keyof Face} */ key, /** @type {string} */ name) => {
        const box = el("input", {
          className: key,
          dir: "ltr",
          value: [face[key]].flat().join(" "),
          ariaLabel: `${name} ${index + 1}`,
          placeholder: key === "parts" ? "1 3" : key,
        });
        box.oninput = () => {
          change(() => (face[key] = box.value), true);
          drawCondition();
        };
        return box;
      };
      const remove = tool("✕", "احذف الوجه", () => change(() => faces.splice(index, 1)));
      return div(
        "face",
        `الوجه ${index + 1}`,
        input("parts", "قطع الوجه"),
        input("x", "x للوجه"),
        input("y", "y للوجه"),
        remove,
      );
    });
    drawCondition();
    const axes = [
      ["horizontal", "أفقي"],
      ["vertical", "شاقولي"],
    ];
    return [
      el("p", { className: "quiet" }, "انقر على كل وجه، ثم اكتب أرقام القطع التي تلتقي عنده. لوجه الشرط قطعة واحدة."),
      this.#image(assembly, faces, addFace),
      ...rows,
      button("+ وجه", () => addFace(0, 0), { className: "add" }),
      labelled(
        "المحور",
        select("المحور", axes, assembly.axis ?? "horizontal", (axis) => change(() => (assembly.axis = axis))),
      ),
      condition,
    ];
  }

  /**
   * @param {Assembly} assembly
   * @param {Face[]} faces
   * @param {(x: number, y: number) => void} addFace
   * @returns {HTMLElement}
   */
  #image({ image, page = "1" }, faces, addFace) {
    const key = `${page}/${image}`;
    const loading =
      this.#images.get(key) ?? call(address("scan"), { path: this.sheet.path, image, page: Number(page) });
    this.#images.set(key, loading);
    const frame = div("marked");
    loading.then(
      ({ number, width, height }) => {
        const picture = el("img", {
          src: address("download", { number }),
          alt: "الرسم التجميعي",
          onerror: () => this.#images.delete(key),
        });
        picture.style.aspectRatio = `${width} / ${height}`;
        picture.onclick = (event) =>
          addFace((event.offsetX * width) / picture.clientWidth, (event.offsetY * height) / picture.clientHeight);
        const marks = faces.map((face, index) => {
          const mark = el("span", {}, String(index + 1));
          Object.assign(mark.style, {
            left: `${(100 * Number(face.x)) / width}%`,
            top: `${(100 * Number(face.y)) / height}%`,
          });
          return mark;
        });
        frame.append(picture, ...marks);
      },
      (error) => frame.replaceWith(...faultsOf(error).map((fault) => faultView(fault, true))),
    );
    return frame;
  }

  /**
   * @param {Exercise} exercise
   * @param {Face[]} faces
   * @returns {HTMLElement[]}
   */
  #condition({ assembly }, faces) {
    const [name, written] = Object.entries(assembly.conditions ?? {})[0] ?? ["JA", undefined];
    const between = written?.between ?? written;
    const ends = typeof between === "string" ? between.split(" to ") : this.#ends;
    const options = faces.flatMap((face, index) => {
      return partsOf(face).map((part) => [
        `${part}@${assembly.axis === "vertical" ? face.y : face.x}`,
        `الوجه ${index + 1}، القطعة ${part}`,
      ]);
    });
    return ["يبدأ", "ينتهي"].map((verb, end) => {
      const pick = (/** @type {string} */ value) => {
        ends[end] = value;
        if (!ends.every(Boolean)) return;
        const faces = ends.join(" to ");
        assembly.conditions = {
          ...assembly.conditions,
          [name]: written?.between ? { ...written, between: faces } : faces,
        };
        this.sheet.edited(false);
      };
      return labelled(`${verb} ${name} عند`, select(`${verb} الشرط`, [["", "اختر وجها"], ...options], ends[end], pick));
    });
  }
}
