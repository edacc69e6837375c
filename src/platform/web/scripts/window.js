// A top-level window on the page: its frame, its size, and its canvas.
/* exported PinholeWindow */
class PinholeWindow {
  /**
   * @param {PinholePage} page
   * @param {number} number
   * @param {Size} size
   * @param {boolean} borderless
   */
  constructor(page, number, size, borderless) {
    this.page = page;
    this.number = number;
    // In pixels: what the program or the user asked for, and what it has now.
    this.ownSize = this.size = size;
    this.maximised = this.full = this.keepsSize = this.iconic = false;

    this.frame = Object.assign(document.createElement("section"), {className: "pinhole-window"});
    this.frame.classList.toggle("borderless", borderless);
    this.header = this.frame.appendChild(document.createElement("header"));
    this.title = this.header.appendChild(document.createElement("span"));
    this.title.onclick = () => this.setPresence("shown");
    this.sharpButton = this.addButton("HD", "Use every pixel of the screen", () => page.setSharp(!page.sharp));
    this.addButton("\u25a1", "Maximise", () => {
      this.maximised = !this.maximised;
      this.layOut();
    });
    this.addButton("\u00d7", "Close", () => this.send({kind: "close"}));
    this.canvas = this.frame.appendChild(Object.assign(document.createElement("canvas"), {tabIndex: 0}));
    this.canvas.style.touchAction = "none";
    this.picture = new PinholeCanvas(this.canvas, true);
    this.addGrip();
    this.pointer = new PinholePointer(this);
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

  // Works out its size in pixels, and on the page. What does not fit is shown smaller, and keeps its pixels.
  layOut() {
    const MARGIN = 8, NARROWEST = 0.75;  // the share of its own width that a maximised window always has
    const fills = (this.full || this.maximised) && !this.iconic && !this.page.ended;
    this.frame.classList.toggle("full", fills && this.full);
    this.frame.classList.toggle("maximised", fills && !this.full);
    this.frame.classList.toggle("iconic", this.iconic);
    this.sharpButton.hidden = PinholePage.density() === 1;
    this.sharpButton.setAttribute("aria-pressed", String(this.page.sharp));

    const usual = this.page.pixelSize(), margins = fills ? 0 : 2 * MARGIN;
    const across = Math.max(1, (fills ? innerWidth : document.documentElement.offsetWidth) - margins);
    const down = Math.max(1, innerHeight - margins - this.header.offsetHeight);
    let size = this.ownSize, scale = Math.min(across / size.width, down / size.height, fills ? Infinity : usual);
    if (fills && !this.keepsSize) {
      scale = this.full ? usual : Math.min(usual, across / (NARROWEST * size.width));
      size = {width: Math.max(1, Math.floor(across / scale)), height: Math.max(1, Math.floor(down / scale))};
    }
    Object.assign(this.canvas.style, {
      width: `${scale * size.width}px`,
      height: `${scale * size.height}px`,
      imageRendering: scale === usual ? "pixelated" : "auto",
    });
    if (size.width !== this.size.width || size.height !== this.size.height) this.send({kind: "resized"});
    this.size = size;
  }
}
