// The canvas of Emscripten's SDL and GLFW, which they know as Module.canvas.
/* exported pinholeToolkit */
const pinholeToolkit = {
  /** @type {?PinholeCanvas} */
  picture: null,
  isPlacedHere: false,

  prepare() {
    if (pinholeHasPage) {
      Module.canvas = Module.canvas || Object.assign(document.createElement("canvas"), {id: "canvas"});
      return;
    }
    // Under Node they are given a page on which nothing happens.
    const globals = /** @type {Record<string, unknown>} */ (globalThis);
    for (const name of ["window", "document", "screen", "navigator", "Audio"]) {
      if (!(name in globals)) globals[name] = this.inertObject();
    }
    Module.canvas = Module.canvas || this.inertObject();
  },

  // It keeps what is stored in it, and is not full screen. Any other property, call or construction gives another such object.
  /** @returns {any} */
  inertObject() {
    /** @type {Record<string | symbol, unknown>} */
    const stored = {[Symbol.toPrimitive]: () => 0};
    return new Proxy(function() {}, {
      get: (_, name) => {
        if (!(name in stored)) stored[name] = /fullscreen/i.test(String(name)) ? null : this.inertObject();
        return stored[name];
      },
      set: (_, name, value) => Reflect.set(stored, name, value),
      apply: () => this.inertObject(),
      construct: () => this.inertObject(),
    });
  },

  place() {
    const canvas = Module.canvas;
    if (!pinholeHasPage || !canvas) return false;
    if (!canvas.isConnected) {
      this.isPlacedHere = true;
      canvas.className = "pinhole-canvas";
      canvas.oncontextmenu = (event) => event.preventDefault();
      PinholePage.desktop().append(canvas);
    }
    this.picture = new PinholeCanvas(canvas, false);
    return true;
  },

  /** @type {(address: number, width: number, height: number) => void} */
  show(address, width, height) {
    if (!this.picture) return;
    this.picture.show(address, width, height);
    if (!this.isPlacedHere) return;
    const across = document.documentElement.offsetWidth * devicePixelRatio;
    const zoom = Math.min(PinholePage.density(), Math.floor(across / width)) || across / width;
    Object.assign(this.picture.element.style, {
      width: `${zoom * width / devicePixelRatio}px`,
      imageRendering: zoom >= 1 ? "pixelated" : "auto",
    });
  },
};
