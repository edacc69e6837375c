// Sends keys to the window that has the focus, or that last had it when nothing else on the page does.
/* exported PinholeKeyboard */
class PinholeKeyboard {
  /** @param {PinholePage} page */
  constructor(page) {
    this.page = page;
    // A number for each key, in the order first seen.
    /** @type {Map<string, number>} */
    this.codes = new Map();
    // The window that each key went down in.
    /** @type {Map<number, PinholeWindow>} */
    this.held = new Map();
    addEventListener("keydown", (event) => this.press(event));
    addEventListener("keyup", (event) => {
      page.noteModifiers(event);
      this.release(this.codeOf(event));
    });
    addEventListener("blur", (event) => {
      // Their coming up may never be heard of.
      if (event.target === window) this.held.forEach((_, code) => this.release(code));
      if (page.active) page.active.send({kind: "focus lost"});
    }, true);
  }

  /** @type {(event: KeyboardEvent) => number} */
  codeOf(event) {
    const name = event.code || event.key, code = this.codes.get(name) || this.codes.size + 1;
    this.codes.set(name, code);
    return code;
  }

  // A shortcut, or a key that moves the focus on. AltGr, which Windows reports as Control and Alt, types a character.
  /** @param {KeyboardEvent} event */
  static isAlsoTheBrowsers(event) {
    const isShortcut = (event.ctrlKey || event.altKey || event.metaKey) && !event.getModifierState("AltGraph");
    return isShortcut || ["Tab", "F5", "F6", "F11", "F12"].includes(event.key) || event.key.startsWith("Browser");
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const focused = [...this.page.windows.values()].find((window) => window.canvas === event.target);
    const window = event.target === document.body ? this.page.active : focused;
    if (!window || this.page.ended) return;
    if (!PinholeKeyboard.isAlsoTheBrowsers(event)) event.preventDefault();
    const side = event.location === KeyboardEvent.DOM_KEY_LOCATION_RIGHT ? "Right" : "Left";
    const key = ["Shift", "Control", "Alt", "Meta"].includes(event.key) ? event.key + side : event.key;
    const code = this.codeOf(event);
    this.page.noteModifiers(event);
    this.held.set(code, window);
    window.send({kind: "key down", code, key, repeated: event.repeat});
  }

  /** @param {number} code */
  release(code) {
    const window = this.held.get(code);
    this.held.delete(code);
    if (window) window.send({kind: "key up", code});
  }
}
