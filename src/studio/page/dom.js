// Builds elements. A string always becomes a text node, so nothing that a teacher types can run.

/** @typedef {Node | string | false | null | undefined} Child */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} [properties]
 * @param {Child[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function el(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.flatMap((child) => (child ? [child] : [])));
  return element;
}

/**
 * @param {string} className
 * @param {Child[]} children
 * @returns {HTMLDivElement}
 */
export function div(className, ...children) {
  return el("div", { className }, ...children);
}

/**
 * @param {string} text
 * @param {() => unknown} action
 * @param {Partial<HTMLButtonElement>} [properties]
 * @returns {HTMLButtonElement}
 */
export function button(text, action, properties = {}) {
  return el("button", { type: "button", onclick: action, ...properties }, text);
}

/**
 * @param {string} sign
 * @param {string} name What a screen reader says.
 * @param {() => unknown} action
 * @param {boolean} [disabled]
 * @returns {HTMLButtonElement}
 */
export function tool(sign, name, action, disabled = false) {
  return button(sign, action, { className: "small", title: name, ariaLabel: name, disabled });
}

/**
 * @param {string} name
 * @param {string[][]} options Each a value and its label.
 * @param {string} value
 * @param {(value: string) => unknown} choose
 * @returns {HTMLSelectElement}
 */
export function select(name, options, value, choose) {
  const list = el("select", { ariaLabel: name }, ...options.map(([own, label]) => el("option", { value: own }, label)));
  list.value = value;
  list.onchange = () => choose(list.value);
  return list;
}

/**
 * @param {string} name
 * @param {Child} control
 * @returns {HTMLLabelElement}
 */
export function labelled(name, control) {
  return el("label", { className: "field" }, el("span", { className: "name" }, name), control);
}

/**
 * @param {string} title
 * @param {Child[]} children
 * @returns {HTMLDialogElement}
 */
export function dialog(title, ...children) {
  const box = el("dialog", { ariaLabel: title, onclose: () => box.remove() }, el("h2", {}, title), ...children);
  document.body.append(box);
  box.showModal();
  return box;
}
