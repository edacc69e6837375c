// The page as a desktop: its windows, the size of a pixel, and the queue of events.
/* exported pinholePage, pinholeText */
class PinholePage {
  constructor() {
    this.scheduler = new PinholeScheduler(this);
    /** @type {Map<number, PinholeWindow>} */
    this.windows = new Map();
    /** @type {?PinholeWindow} */
    this.active = null;
    // Events that have come, and those that this pass of the main loop has yet to take.
    /** @type {QueuedEvent[]} */
    this.arrived = [];
    /** @type {QueuedEvent[]} */
    this.gathered = [];
    this.windowsMade = this.modifiers = 0;
    this.opened = this.ended = this.sharp = false;
  }

  // The screen's pixels to one of a program's, each way. It is a whole number, which keeps lines and text even.
  static density() {
    return Math.max(1, Math.round(devicePixelRatio));
  }

  static desktop() {
    return document.querySelector(".pinhole-desktop") || document.body;
  }

  // From the address, or from the page's own Module.pinhole.
  /** @param {"hd" | "maximised"} name */
  static hasOption(name) {
    return new URLSearchParams(location.search).has(name) || Boolean(Module.pinhole && Module.pinhole[name]);
  }

  open() {
    if (this.opened) return;
    this.opened = true;
    this.sharp = PinholePage.hasOption("hd");
    this.keyboard = new PinholeKeyboard(this);
    addEventListener("resize", () => this.layOut());
    addEventListener("gamepadconnected", () => this.scheduler.wake());
    this.watchDensity();
  }

  watchDensity() {
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", () => {
      this.layOut();
      this.watchDensity();
    }, {once: true});
  }

  // The screen's pixels to one of a window's that has room enough.
  usualZoom() {
    return this.sharp ? 1 : PinholePage.density();
  }

  // In CSS pixels. It is the first window's, so that a program can size its text by the screen's dots per inch.
  pixelSize() {
    const [first] = this.windows.values();
    return (first ? first.zoom : this.usualZoom()) / devicePixelRatio;
  }

  /** @returns {Size} */
  size() {
    const pixels = (/** @type {number} */ length) => Math.max(1, Math.floor(length / this.pixelSize()));
    return {width: pixels(innerWidth), height: pixels(innerHeight)};
  }

  // Windows stay as large on the page, and have more pixels or fewer.
  /** @param {boolean} sharp */
  setSharp(sharp) {
    const factor = sharp ? PinholePage.density() : 1 / PinholePage.density();
    this.sharp = sharp;
    this.windows.forEach((window) => window.resize({
      width: Math.ceil(window.ownSize.width * factor),
      height: Math.ceil(window.ownSize.height * factor),
    }));
  }

  layOut() {
    this.windows.forEach((window) => window.layOut());
  }

  /** @type {(width: number, height: number, borderless: boolean) => number} */
  openWindow(width, height, borderless) {
    const factor = this.sharp ? PinholePage.density() : 1;
    const size = {width: factor * width, height: factor * height};
    const pagesOwn = this.windows.size === 0 && Module.canvas && Module.canvas.isConnected ? Module.canvas : null;
    const window = new PinholeWindow(this, ++this.windowsMade, size, borderless, pagesOwn);
    window.maximised = this.windows.size === 0 && PinholePage.hasOption("maximised");
    this.windows.set(window.number, window);
    if (!pagesOwn) PinholePage.desktop().append(window.frame);
    window.setPresence("shown");
    return window.number;
  }

  /** @type {(number: number) => PinholeWindow} */
  window(number) {
    return /** @type {PinholeWindow} */ (this.windows.get(number));
  }

  /** @param {number} number */
  closeWindow(number) {
    const window = this.window(number);
    window.frame.remove();
    this.windows.delete(number);
    if (this.active === window) this.activate([...this.windows.values()].pop() || null);
  }

  /** @param {?PinholeWindow} active */
  activate(active) {
    this.active = active;
    this.windows.forEach((window) => window.frame.classList.toggle("raised", window === active));
  }

  /** @type {(number: number, title: string) => void} */
  setTitle(number, title) {
    const window = this.window(number);
    window.title.textContent = title;
    window.canvas.setAttribute("aria-label", title);
    if (title && number === Math.min(...this.windows.keys())) document.title = title;
  }

  /** @param {string} name */
  setCursor(name) {
    this.windows.forEach((window) => window.canvas.style.cursor = name);
    if (name !== "none" && document.pointerLockElement) document.exitPointerLock();
  }

  // As GLUT_ACTIVE_ bits. Windows reports AltGr as Control and Alt.
  /** @param {KeyboardEvent | MouseEvent} event */
  noteModifiers(event) {
    const plain = !event.getModifierState("AltGraph");
    const held = [event.shiftKey || event.getModifierState("CapsLock"), event.ctrlKey && plain, event.altKey && plain,
                  event.metaKey];
    this.modifiers = held.reduce((bits, isHeld, bit) => bits | Number(isHeld) << bit, 0);
  }

  /** @type {(window: number, happening: Happening) => void} */
  send(window, happening) {
    if (this.ended) return;
    const usual = {window, modifiers: this.modifiers, x: 0, y: 0, code: 0, key: "", repeated: false};
    this.arrived.push(Object.assign(usual, happening));
    this.scheduler.wake();
  }

  hasInput() {
    return this.arrived.length > 0;
  }

  // The last pictures stay, and make way for what the program said.
  end() {
    this.ended = true;
    if (!this.opened) return;
    this.setCursor("default");
    this.windows.forEach((window) => {
      window.frame.classList.add("ended");
      window.canvas.inert = true;
      window.ownSize = window.size;
      window.setFullScreen(false, false);
    });
  }
}

const pinholePage = new PinholePage();

// A C string, which is UTF-8 if it can be, and otherwise Latin-1.
/** @param {number} address */
function pinholeText(address) {
  const bytes = HEAPU8.slice(address, HEAPU8.indexOf(0, address)), text = new TextDecoder().decode(bytes);
  return text.includes("\ufffd") ? new TextDecoder("latin1").decode(bytes) : text;
}
