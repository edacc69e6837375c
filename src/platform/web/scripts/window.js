// A top-level window on the page: its frame, its size, and its canvas.
/* exported PinholeWindow */
class PinholeWindow {
  /**
   * @param {PinholePage} page
   * @param {number} number
   * @param {Size} size
   * @param {boolean} borderless
   * @param {?HTMLCanvasElement} pagesCanvas one that the page has laid out itself, which gets no frame
   */
  constructor(page, number, size, borderless, pagesCanvas) {
    this.page = page;
    this.number = number;
    // In pixels: what the program or the user asked for, and what it has now.
    this.ownSize = this.size = size;
    this.zoom = page.usualZoom();  // The screen's pixels to one of its own, each way.
    this.maximised = this.full = this.keepsSize = this.iconic = false;
    // Whether the program has a reshape callback, and whether it has answered a smaller size by asking for its own.
    this.resizable = this.insists = false;

    this.frame = Object.assign(document.createElement("section"), {className: "pinhole-window"});
    this.frame.classList.toggle("borderless", borderless);
    this.header = this.frame.appendChild(document.createElement("header"));
    const index = Module.pinhole && Module.pinhole.index;
    if (index) this.header.append(Object.assign(document.createElement("a"), {href: index, textContent: "Index"}));
    this.title = this.header.appendChild(document.createElement("span"));
    this.title.onclick = () => this.setPresence("shown");
    this.sharpButton = this.addButton("HD", "Use every pixel of the screen", () => page.setSharp(!page.sharp));
    this.addButton("\u25a1", "Maximise", () => {
      this.maximised = !this.maximised;
      this.layOut();
    });
    this.addButton("\u00d7", "Close", () => this.send({kind: "close"}));
    this.canvas = pagesCanvas || this.frame.appendChild(document.createElement("canvas"));
    this.canvas.tabIndex = 0;
    this.canvas.style.touchAction = "none";
    this.picture = new PinholeCanvas(this.canvas, true);
    this.addGrip();
    this.pointer = new PinholePointer(this);
    this.frame.onfullscreenchange = () => {
      if (document.fullscreenElement === this.frame || !this.full) return;
      this.setFullScreen(false, false);
      this.send({kind: "windowed"});
    };
  }

  /** @param {Happening} happening */
  send(happening) {
    this.page.send(this.number, happening);
  }

  /** @type {(text: string, title: string, action: () => void) => HTMLButtonElement} */
  addButton(text, title, action) {
    const button = Object.assign(document.createElement("button"), {textContent: text, title});
    button.setAttribute("aria-label", title);
    button.onclick = () => {
      action();
      this.raise();
    };
    return this.header.appendChild(button);
  }

  addGrip() {
    const LEAST = 32;
    const grip = this.frame.appendChild(Object.assign(document.createElement("div"), {className: "grip"}));
    grip.onpointerdown = (press) => {
      const {width, height} = this.size, scale = width / this.canvas.getBoundingClientRect().width;
      const before = this.frame.getBoundingClientRect().left;
      press.preventDefault();
      grip.setPointerCapture(press.pointerId);
      // It stays where it is while it is dragged, and not in the middle.
      this.frame.style.marginRight = "auto";
      this.frame.style.left = `${before - this.frame.getBoundingClientRect().left}px`;
      grip.onpointermove = (move) => this.resize({
        width: Math.max(LEAST, Math.round(width + scale * (move.clientX - press.clientX))),
        height: Math.max(LEAST, Math.round(height + scale * (move.clientY - press.clientY))),
      });
    };
    grip.onlostpointercapture = () => {
      grip.onpointermove = null;
      this.frame.style.marginRight = this.frame.style.left = "";
    };
  }

  /** @param {Size} size */
  resize(size) {
    this.ownSize = size;
    this.layOut();
  }

  /** @param {Size} size */
  resizeForProgram(size) {
    const isOwn = size.width === this.ownSize.width && size.height === this.ownSize.height;
    if (isOwn && this.size.width < size.width && !this.maximised && !this.full) this.insists = true;
    this.resize(size);
  }

  /** @param {boolean} resizable */
  setResizable(resizable) {
    if (resizable === this.resizable) return;
    this.resizable = resizable;
    this.layOut();
  }

  /** @type {(full: boolean, keepsSize: boolean) => void} */
  setFullScreen(full, keepsSize) {
    Object.assign(this, {full, keepsSize});
    this.layOut();
    // The browser grants the screen itself only just after a key or a click.
    const mayAsk = document.fullscreenEnabled && navigator.userActivation && navigator.userActivation.isActive;
    if (full && mayAsk) this.frame.requestFullscreen().catch(() => {});
    if (!full && document.fullscreenElement === this.frame) document.exitFullscreen().catch(() => {});
  }

  /** @param {string} presence */
  setPresence(presence) {
    const iconic = presence === "iconic";
    if (iconic !== this.iconic) this.send({kind: iconic ? "iconified" : "restored"});
    this.iconic = iconic;
    this.frame.hidden = presence === "hidden";
    this.layOut();
    if (presence === "shown") this.raise();
  }

  raise() {
    this.page.activate(this);
    this.canvas.focus({preventScroll: true});
  }

  // Its size, and its zoom, in a room of so many of the screen's pixels. A whole zoom keeps text sharp, so a window
  // that does not fit gives up some of its pixels if it can, and then takes a smaller zoom. It is resampled last.
  /** @type {(room: Size, fills: boolean) => {size: Size, zoom: number}} */
  fit(room, fills) {
    const LEAST_SHARE = 2 / 3;  // of its own width and height
    const own = this.ownSize, exactZoom = Math.min(room.width / own.width, room.height / own.height);
    const scaled = (/** @type {Size} */ {width, height}, /** @type {number} */ by) =>
      ({width: Math.max(1, Math.floor(width * by)), height: Math.max(1, Math.floor(height * by))});
    if (fills && this.keepsSize) return {size: own, zoom: exactZoom};

    const mayShrink = fills || (this.resizable && !this.insists);
    const leastShare = !mayShrink ? 1 : this.full || this.page.sharp ? 0 : LEAST_SHARE;
    const zoom = Math.max(1, Math.min(this.page.usualZoom(), Math.floor(exactZoom / leastShare)));
    if (fills) return {size: scaled(room, 1 / zoom), zoom};
    const share = Math.min(1, exactZoom / zoom);
    return share >= leastShare ? {size: scaled(own, share), zoom} : {size: own, zoom: exactZoom};
  }

  layOut() {
    const size = this.canvas.parentNode === this.frame ? this.layOutFrame() : this.ownSize;
    if (size.width !== this.size.width || size.height !== this.size.height) this.send({kind: "resized"});
    this.size = size;
  }

  // Returns its size in pixels.
  layOutFrame() {
    const MARGIN = 8;
    const fills = (this.full || this.maximised) && !this.iconic && !this.page.ended;
    this.frame.classList.toggle("full", fills && this.full);
    this.frame.classList.toggle("maximised", fills && !this.full);
    this.frame.classList.toggle("iconic", this.iconic);
    this.sharpButton.hidden = PinholePage.density() === 1;
    this.sharpButton.setAttribute("aria-pressed", String(this.page.sharp));

    const margins = fills ? 0 : 2 * MARGIN;
    const across = Math.max(1, (fills ? innerWidth : document.documentElement.offsetWidth) - margins);
    const down = Math.max(1, innerHeight - margins - this.header.offsetHeight);
    const {size, zoom} = this.fit({width: across * devicePixelRatio, height: down * devicePixelRatio}, fills);
    this.zoom = zoom;
    Object.assign(this.canvas.style, {
      width: `${zoom * size.width / devicePixelRatio}px`,
      height: `${zoom * size.height / devicePixelRatio}px`,
      imageRendering: Number.isInteger(zoom) ? "pixelated" : "auto",
    });
    return size;
  }
}
