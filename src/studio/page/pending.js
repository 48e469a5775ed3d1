// Keeps in the browser an edit that has not yet reached the program.
//
// The next run may take another port, and of a browser's stores only cookies are shared between ports.
// They are small, so they hold the edit as its difference from what is on the disk. The port's own
// storage holds it whole, in case it is larger, or the disk has changed meanwhile.

/**
 * @typedef {{ text: string, version: string, tree?: any }} Draft With its tree, if that is ahead of its text.
 * @typedef {{ path: string[], value?: any, at?: number, cut?: number }} Change With `at`, `value` replaces a stretch.
 */

const COOKIE_SIZE = 3800;
const MOST_COOKIES = 8;
const YEAR = 365 * 24 * 3600;

/**
 * @param {string} text
 * @returns {string}
 */
function fingerprint(text) {
  return [...text]
    .reduce((hash, letter) => Math.imul(hash ^ letter.charCodeAt(0), 16777619) >>> 0, 2166136261)
    .toString(36);
}

const same = (/** @type {unknown} */ one, /** @type {unknown} */ other) =>
  JSON.stringify(one) === JSON.stringify(other);

/**
 * @param {any} old
 * @param {any} now
 * @param {string[]} path
 * @returns {Change[]}
 */
function changes(old, now, path) {
  if (same(old, now)) return [];
  if (old?.constructor !== now?.constructor) return [{ path, value: now }];
  if (typeof now === "object" && (!Array.isArray(now) || old.length === now.length)) {
    return Object.keys({ ...old, ...now }).flatMap((key) => changes(old[key], now[key], [...path, key]));
  }
  const shorter = Math.min(old.length, now.length);
  let [at, tail] = [0, 0];
  while (at < shorter && same(old[at], now[at])) at += 1;
  while (at + tail < shorter && same(old.at(-1 - tail), now.at(-1 - tail))) tail += 1;
  return [{ path, at, cut: old.length - at - tail, value: now.slice(at, now.length - tail) }];
}

/**
 * @param {any} old
 * @param {Change[]} list
 * @returns {any}
 */
export function changed(old, list) {
  /** @type {(value: any, change: Change) => any} */
  const apply = (value, { path: [step, ...path], ...change }) => {
    const { at, cut = 0 } = change;
    if (step === undefined)
      return at === undefined ? change.value : value.slice(0, at).concat(change.value, value.slice(at + cut));
    const inner = apply(value[step], { ...change, path });
    if (Array.isArray(value)) return value.with(Number(step), inner);
    return Object.fromEntries(Object.entries({ ...value, [step]: inner }).filter(([, own]) => own !== undefined));
  };
  return list.reduce(apply, old);
}

export class Pending {
  /**
   * @param {string} folder
   * @param {string} path
   */
  constructor(folder, path) {
    this.key = `draft:${folder}/${path}`;
    this.name = `tamrin-${fingerprint(this.key)}`;
  }

  /** @returns {string} */
  #cookie() {
    const own = document.cookie.split("; ").filter((cookie) => cookie.startsWith(`${this.name}-`));
    return own
      .sort()
      .map((cookie) => cookie.slice(cookie.indexOf("=") + 1))
      .join("");
  }

  /** @param {string} text */
  #setCookie(text) {
    const count = Math.ceil(Math.max(text.length, this.#cookie().length) / COOKIE_SIZE);
    for (let index = 0; index < count; index += 1) {
      const part = text.slice(index * COOKIE_SIZE, (index + 1) * COOKIE_SIZE);
      document.cookie = `${this.name}-${index}=${part}; path=/; samesite=strict; max-age=${part ? YEAR : 0}`;
    }
  }

  /** @returns {{ stamp?: number, base?: string, version?: string, text?: Change[], tree?: Change[] }} */
  #record() {
    try {
      return JSON.parse(new TextDecoder().decode(Uint8Array.from(atob(this.#cookie()), (byte) => byte.charCodeAt(0))));
    } catch {
      return {};
    }
  }

  /** @returns {Draft | undefined} */
  #whole() {
    const whole = JSON.parse(localStorage.getItem(this.key) ?? "null");
    // One whose cookie is gone has been taken up on another port. The first release wrote no stamp.
    return whole && (!whole.stamp || whole.stamp === this.#record().stamp) ? whole : undefined;
  }

  get exists() {
    return Boolean(this.#record().stamp || this.#whole());
  }

  /**
   * @param {string} onDisk The text that the program has kept.
   * @param {Draft} draft
   * @param {any} treeOfText
   * @returns {boolean} Whether a run on any port can find it.
   */
  keep(onDisk, draft, treeOfText) {
    const encoded = (/** @type {object} */ record) => {
      return btoa(
        Array.from(new TextEncoder().encode(JSON.stringify(record)), (byte) => String.fromCharCode(byte)).join(""),
      );
    };
    const stamp = Date.now();
    const tree = draft.tree ? changes(treeOfText, draft.tree, []) : [];
    const cookie = encoded({
      stamp,
      base: fingerprint(onDisk),
      version: draft.version,
      text: changes(onDisk, draft.text, []),
      tree,
    });
    this.#setCookie(cookie.length <= COOKIE_SIZE * MOST_COOKIES ? cookie : encoded({ stamp }));
    try {
      localStorage.setItem(this.key, JSON.stringify({ ...draft, stamp }));
    } catch {
      // The store is full, and the cookie must do.
    }
    return this.#cookie() === cookie;
  }

  /**
   * @param {string} onDisk
   * @returns {(Draft & { edits?: Change[] }) | undefined} `edits` are still to be made to the tree of its text.
   */
  recall(onDisk) {
    const { base, version = "", text = [], tree } = this.#record();
    return (
      this.#whole() ??
      (base === fingerprint(onDisk) ? { text: changed(onDisk, text), version, edits: tree } : undefined)
    );
  }

  clear() {
    this.#setCookie("");
    localStorage.removeItem(this.key);
  }
}
