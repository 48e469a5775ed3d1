// The open document: its text, the tree that the forms edit, its history and its pages.

import { address, call, program } from "./api.js";
import { faultsOf } from "./faults.js";
import { Pending, changed } from "./pending.js";

/**
 * @import { Fault } from "./api.js"
 * @import { Change, Draft } from "./pending.js"
 * @typedef {{ field: string[], page: number, left: number, top: number, width: number, height: number }} Region
 * @typedef {{ copies: number, seed: number, names: string, twoSided: boolean }} ClassSet
 */

/** Keystrokes closer than this, in milliseconds, are undone together. */
const PAUSE = 700;

/** It says "change" when anything has changed, "shape" when the forms must be drawn again, and "show" to bring up a view. */
export class Sheet extends EventTarget {
  /** @type {Record<string, any> | null} Null while the text is not a tree. */
  tree = null;
  /** @type {Fault[]} */
  faults = [];
  /** @type {string[][]} The names of the last good pages: the blank's, then the key's. */
  pages = [[], []];
  /** @type {Region[]} */
  regions = [];
  /** @type {{ field: string[] | null, answer: any }[]} */
  answers = [];
  /** @type {string | null} */
  points = null;
  isStale = false;
  /** @type {string[]} */
  past = [];
  /** @type {string[]} */
  future = [];
  /** @type {string[]} The path of the question or the exercise that is being worked on. */
  current = [];
  /** @type {Set<string>} The paths of the folded parts that are open. */
  unfolded = new Set();
  /** @type {ClassSet} */
  classSet = { copies: 30, seed: 1, names: "", twoSided: false };
  /** @type {number | null} The copy of the class set that the pages show, from 0. */
  copy = null;
  /** @type {"tree" | "text" | null} Which of the two has an edit that the program has not taken. */
  ahead = null;
  /** Whether such an edit will be found again, whatever happens. */
  isSafe = true;
  /** @type {any} */
  #treeOfText = null;
  /** @type {Change[]} */
  #recovered = [];
  #edits = 0;
  #wantsPages = false;
  /** @type {Promise<unknown>} One call at a time: edits that come meanwhile go together in the next. */
  #queue = Promise.resolve();
  #typedAt = 0;

  /**
   * @param {string} folder
   * @param {string} path
   * @param {Draft & { draft: Draft | null }} file
   */
  constructor(folder, path, file) {
    super();
    this.path = path;
    this.pending = new Pending(folder, path);
    this.saved = file.text;
    this.kept = (file.draft ?? file).text;
    const unsent = this.pending.recall(this.kept);
    // A draft keeps the version that it was made from, so that a change on disk meanwhile is still noticed.
    const draft = unsent ?? file.draft ?? file;
    this.text = draft.text;
    this.version = draft.text === file.text ? file.version : draft.version;
    this.#recovered = unsent?.tree ? [{ path: [], value: unsent.tree }] : (unsent?.edits ?? []);
    this.isRecovered = !this.isSaved;
    this.ahead = "text";
    program.addEventListener("change", () => program.isRunning && this.refresh());
    this.refresh();
  }

  get isSaved() {
    return this.text === this.saved && this.ahead !== "tree" && !this.#recovered.length;
  }

  /** @returns {Promise<void>} Done when the text and the pages hold every edit, or the program has stopped. */
  async settled() {
    await this.#queue;
  }

  /** @param {string} name */
  say(name) {
    this.dispatchEvent(new Event(name));
  }

  /**
   * Brings up a view of the side panel, for a question or an exercise.
   * @param {string} view
   * @param {string[]} path
   */
  show(view, path) {
    this.current = path;
    this.dispatchEvent(new CustomEvent("show", { detail: view }));
  }

  /**
   * Calls `draw` now, and after each change for as long as `element` is on the page.
   * @param {Element} element
   * @param {() => unknown} draw
   */
  watch(element, draw) {
    const again = () => (element.isConnected ? draw() : this.removeEventListener("change", again));
    this.addEventListener("change", again);
    draw();
  }

  /**
   * @param {string[]} path
   * @returns {any} That of the question there, when it was last solved.
   */
  answerAt(path) {
    return this.answers.find(({ field }) => String(field) === String(path))?.answer;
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
    if (!isTyping) this.say("shape");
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
    const text = this.ahead || !program.isRunning ? undefined : this[from].pop();
    if (text === undefined) return;
    this[from === "past" ? "future" : "past"].push(this.text);
    [this.text, this.#typedAt] = [text, 0];
    this.#request("text");
  }

  /** @returns {Promise<void>} */
  save() {
    const saving = this.#queue.then(async () => {
      await this.#send();
      const { path, text } = this;
      ({ version: this.version } = await call(address("save"), { path, text, version: this.version }));
      [this.saved, this.kept, this.isRecovered] = [text, text, false];
      this.#keepUnsent();
    });
    this.#queue = saving.catch(() => {});
    return saving;
  }

  /** Leaves with the browser whatever the disk does not have. */
  #keepUnsent() {
    const tree = this.ahead === "tree" ? this.tree : undefined;
    if (tree || this.text !== this.kept) {
      this.isSafe = this.pending.keep(this.kept, { text: this.text, version: this.version, tree }, this.#treeOfText);
    } else {
      this.pending.clear();
      this.isSafe = true;
    }
    window.onbeforeunload = this.isSafe ? null : (event) => event.preventDefault();
    this.say("change");
  }

  /** @param {"tree" | "text"} ahead */
  #request(ahead) {
    [this.ahead, this.#edits] = [ahead, this.#edits + 1];
    this.#keepUnsent();
    this.refresh();
  }

  /** Asks for the pages again. */
  refresh() {
    if (this.#wantsPages) return;
    this.#wantsPages = true;
    this.#queue = this.#queue.then(async () => {
      this.#wantsPages = false;
      try {
        await this.#send();
        // The pages of an edit that another has overtaken would only hold that one up.
        if (!this.#wantsPages) await this.#fetchPages();
      } catch (error) {
        if (program.isRunning) this.faults = faultsOf(error);
        this.isStale = true;
      }
      this.say("change");
    });
  }

  /** Brings the text up to the tree, and has the program keep it as a draft. */
  async #send() {
    const { ahead, path, version } = this;
    const [edits, tree] = [this.#edits, ahead === "tree" ? structuredClone(this.tree) : undefined];
    if (!ahead) return;
    const sent = { path, version, text: this.text, tree };
    const reply = await call(address(tree ? "rewrite" : "draft"), sent);
    const text = reply.text ?? sent.text;
    if (reply.isKept) this.kept = text;
    if (tree && this.ahead === "tree") [this.text, this.#treeOfText] = [text, tree];
    if (!tree) this.#treeOfText = reply.tree ?? (text.trim() ? null : {});
    if (edits === this.#edits) this.ahead = null;
    if (!tree && !this.ahead) this.#takeTree();
    this.#keepUnsent();
  }

  /** Hands the tree of the text to the forms, with the edits that an earlier run left unsent. */
  #takeTree() {
    this.tree = structuredClone(this.#treeOfText);
    const recovered = this.#recovered.splice(0);
    if (recovered.length && this.tree) {
      this.tree = changed(this.tree, recovered);
      this.#request("tree");
    }
    this.say("shape");
  }

  async #fetchPages() {
    const { path, text, copy } = this;
    const preview = await call(address("preview"), { path, text, copy, ...this.classSet });
    [this.faults, this.answers, this.isStale] = [preview.faults, preview.answers, !preview.pages];
    if (preview.pages) ({ pages: this.pages, regions: this.regions, points: this.points } = preview);
  }
}
