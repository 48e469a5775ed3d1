// The first screen: the folder's documents, and the library.

import { address, call } from "./api.js";
import { button, div, el } from "./dom.js";
import { showFailure } from "./faults.js";

/**
 * @typedef {object} Home
 * @property {string} folder
 * @property {{ path: string, title: string | null }[]} documents
 * @property {{ name: string, title: string | null }[]} library
 */

/** Each shelf takes the names that no earlier one has. */
const SHELVES = [
  { title: "آليات لسلاسل الأبعاد", pattern: /^(mechanisms\/|gallery)/ },
  { title: "تدريبات تختلف من تلميذ إلى آخر", pattern: /^drills\// },
  { title: "تمارين البكالوريا", pattern: /^bac/ },
  { title: "دروس ووحدات تدريبية", pattern: /^(lesson|unit)-/ },
  { title: "أوراق عمل", pattern: /./ },
];

/**
 * Makes a document in the folder, and opens it.
 * @param {string} [name] Of the library's exercise to copy.
 * @returns {Promise<void>}
 */
function start(name) {
  return call(address("start"), { name }).then(
    ({ path }) => void (location.hash = encodeURIComponent(path)),
    showFailure,
  );
}

/**
 * @param {Home} home
 * @returns {HTMLElement}
 */
export function home({ folder, documents, library }) {
  const own = documents.map(({ path, title }) => {
    return el(
      "a",
      { className: "button card", href: `#${encodeURIComponent(path)}` },
      el("strong", {}, title ?? "بلا عنوان"),
      el("span", { className: "quiet", dir: "ltr" }, path),
    );
  });
  const shelves = SHELVES.map((shelf) => {
    const cards = library
      .filter(({ name }) => SHELVES.find(({ pattern }) => pattern.test(name)) === shelf)
      .map(({ name, title }) => {
        const picture = el("img", { loading: "lazy", src: address("picture", { name }), alt: "" });
        return el(
          "button",
          { className: "card", onclick: () => start(name) },
          picture,
          el("strong", {}, title ?? name),
        );
      });
    return el("section", {}, el("h2", {}, shelf.title), div("cards", ...cards));
  });
  return div(
    "home",
    el(
      "header",
      { className: "bar" },
      el("h1", {}, "تمرين"),
      el("p", {}, "اختر تمرينا، وغيّر ما شئت فيه، ثم اطبعه مع تصحيحه."),
      div("space"),
      button("+ ورقة جديدة", () => start(), { className: "main" }),
    ),
    el(
      "main",
      {},
      el("h2", {}, "وثائقي"),
      el(
        "p",
        { className: "quiet" },
        own.length ? "في المجلد " : "لا وثائق بعد. ما تختاره من المكتبة يُنسخ إلى المجلد ",
        el("bdi", { dir: "ltr" }, folder),
      ),
      div("cards", ...own),
      ...shelves.slice(-1),
      ...shelves.slice(0, -1),
    ),
  );
}
