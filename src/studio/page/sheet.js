// The open document: its text, the tree that the forms edit, its history and its pages.

import { address, call } from "./api.js";
import { faultsOf } from "./faults.js";

/** @import { Fault } from "./api.js" */

/** Keystrokes closer than this, in milliseconds, are undone together. */
const PAUSE = 700;

export class Sheet extends EventTarget {
  /** @type {Record<string, any> | null} Null while the text is not a tree. */
  tree = null;
  /** @type {Fault[]} */
  faults = [];
  /** @type {string[][]} The names of the last good pages: the blank's, then the key's. */
  pages = [[], []];
  isStale = false;
  /** @type {string[]} */
  past = [];
  /** @type {string[]} */
  future = [];
  /** @type {"tree" | "text" | null} Which of the two has an edit that the other lacks. */
  #ahead = null;
  /** @type {Promise<void> | null} */
  #catchingUp = null;
  #typedAt = 0;

  /**
   * @param {string} folder
   * @param {string} path
   * @param {{ text: string, version: string }} file
   */
  constructor(folder, path, file) {
    super();
    this.path = path;
    this.draftKey = `draft:${folder}/${path}`;
    this.saved = file.text;
    // A draft keeps the version that it was made from, so that a change on disk meanwhile is still noticed.
    const draft = JSON.parse(localStorage.getItem(this.draftKey) ?? "null") ?? file;
    /** @type {string} */
    this.text = draft.text;
    /** @type {string} */
    this.version = draft.text === file.text ? file.version : draft.version;
    this.#request("text");
  }

  get isSaved() {
    return this.text === this.saved;
  }

  /** @returns {Promise<void>} Done when the text and the pages hold every edit. */
  async settled() {
    await this.#catchingUp;
  }

  /** @param {boolean} isTyping */
  #remember(isTyping) {
    const goesOn = isTyping && Date.now() - this.#typedAt < PAUSE;
    if (!goesOn && this.past.at(-1) !== this.text) this.past.push(this.text);
    this.#typedAt = isTyping ? Date.now() : 0;
    this.future = [];
  }

  /**
   * Tells that a form has changed the tree.
   * @param {boolean} isTyping Whether only the text of one field has changed, so that no form need be drawn again.
   */
  edited(isTyping) {
    this.#remember(isTyping);
    this.#request("tree");
    if (!isTyping) this.dispatchEvent(new Event("shape"));
  }

  /**
   * @param {string} text
   * @param {boolean} isTyping
   */
  write(text, isTyping) {
    this.#remember(isTyping);
    this.text = text;
    this.#request("text");
  }

  /** @param {"past" | "future"} from */
  async travel(from) {
    await this.settled();
    const text = this[from].pop();
    if (text === undefined) return;
    this[from === "past" ? "future" : "past"].push(this.text);
    [this.text, this.#typedAt] = [text, 0];
    this.#request("text");
  }

  async save() {
    await this.settled();
    const { path, text } = this;
    ({ version: this.version } = await call(address("save"), { path, text, version: this.version }));
    this.saved = text;
    this.keepDraft();
    this.dispatchEvent(new Event("change"));
  }

  keepDraft() {
    try {
      if (this.isSaved) localStorage.removeItem(this.draftKey);
      else localStorage.setItem(this.draftKey, JSON.stringify({ text: this.text, version: this.version }));
      window.onbeforeunload = null;
    } catch {
      // The browser's store is full, so leaving must be confirmed instead.
      window.onbeforeunload = (event) => event.preventDefault();
    }
  }

  /** @param {"tree" | "text"} ahead */
  #request(ahead) {
    this.#ahead = ahead;
    if (ahead === "text") this.keepDraft();
    this.#catchingUp ??= this.#catchUp().finally(() => (this.#catchingUp = null));
  }

  /** One call at a time: edits that come meanwhile go together in the next. */
  async #catchUp() {
    while (this.#ahead) {
      const ahead = this.#ahead;
      this.#ahead = null;
      try {
        if (ahead === "tree") {
          const { text } = await call(address("rewrite"), { text: this.text, tree: this.tree });
          if (this.#ahead === "text") continue;
          this.text = text;
          this.keepDraft();
        }
        const preview = await call(address("preview"), { path: this.path, text: this.text });
        [this.faults, this.pages, this.isStale] = [preview.faults, preview.pages ?? this.pages, !preview.pages];
        if (ahead === "text" && this.#ahead !== "tree") {
          this.tree = preview.tree;
          this.dispatchEvent(new Event("shape"));
        }
      } catch (error) {
        [this.faults, this.isStale] = [faultsOf(error), true];
      }
      this.dispatchEvent(new Event("change"));
    }
  }
}
