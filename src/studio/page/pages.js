// The blank and the key, on which a click opens a question's form.

import { address } from "./api.js";
import { div, el } from "./dom.js";

/** @import { Sheet } from "./sheet.js" */

/**
 * Keeps each image that is there, so that the old page stays up until the new one has loaded.
 * @param {Sheet} sheet
 * @param {HTMLElement} column
 * @param {string[]} names
 */
function showPages(sheet, column, names) {
  const pages = [...column.querySelectorAll(".page")];
  pages.slice(names.length).forEach((page) => page.remove());
  names.forEach((name, index) => {
    const page =
      pages[index] ??
      column.appendChild(
        div("page", el("img", { alt: `الصفحة ${index + 1}`, loading: index ? "lazy" : "eager" }), div("")),
      );
    const [image, regions] = page.children;
    if (image.getAttribute("src") !== address("page", { name })) image.setAttribute("src", address("page", { name }));
    const own = sheet.regions.filter((region) => region.page === index);
    if (regions.getAttribute("data-regions") === JSON.stringify(own)) return;
    regions.setAttribute("data-regions", JSON.stringify(own));
    const areas = own.map(({ field, ...place }) => {
      const area = el("div", { className: "region", title: "افتح استمارته", onclick: () => sheet.show("form", field) });
      /** @type {const} */ (["left", "top", "width", "height"]).forEach(
        (side) => (area.style[side] = `${100 * place[side]}%`),
      );
      return area;
    });
    regions.replaceChildren(...areas);
  });
}

/**
 * @param {Sheet} sheet
 * @param {() => boolean} isEmpty
 * @returns {HTMLElement}
 */
export function pages(sheet, isEmpty) {
  const columns = ["ورقة التلميذ", "التصحيح"].map((name) => el("section", { ariaLabel: name }, el("h2", {}, name)));
  const empty = el("p", { className: "empty", hidden: true }, "تظهر الورقة هنا حين تضيف إليها سؤالا أو تمرينا.");
  const view = el("div", { className: "preview", tabIndex: 0 }, div("sheets", ...columns), empty);
  sheet.addEventListener("change", () => {
    empty.hidden = !isEmpty();
    columns.forEach((column, side) => showPages(sheet, column, empty.hidden ? sheet.pages[side] : []));
    view.classList.toggle("stale", sheet.isStale);
  });
  return view;
}
