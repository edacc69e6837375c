// Copies a program's pixels to a canvas element.
/* exported PinholeCanvas */
class PinholeCanvas {
  /**
   * @param {HTMLCanvasElement} element
   * @param {boolean} followsPicture whether the element takes each picture's size
   */
  constructor(element, followsPicture) {
    this.element = element;
    this.followsPicture = followsPicture;
    /** @type {?{address: number} & Size} */
    this.unpainted = null;
    /** @type {?ImageData} */
    this.image = null;
  }

  // Nothing can be seen until the program gives the page its thread back, so only the last picture is copied.
  /** @type {(address: number, width: number, height: number) => void} */
  show(address, width, height) {
    if (!this.unpainted) queueMicrotask(() => this.paint());
    this.unpainted = {address, width, height};
  }

  paint() {
    const context = this.element.getContext("2d", {alpha: false});
    if (!this.unpainted || !context) return;
    const {address, width, height} = this.unpainted;
    this.unpainted = null;
    if (!this.image || this.image.width !== width || this.image.height !== height) {
      if (this.followsPicture) Object.assign(this.element, {width, height});
      this.image = new ImageData(width, height);
    }
    const from = new Int32Array(HEAP32.buffer, address, width * height), to = new Int32Array(this.image.data.buffer);
    for (let i = 0; i < to.length; ++i) {
      const pixel = from[i];
      to[i] = 0xFF000000 | (pixel & 0xFF) << 16 | pixel & 0xFF00 | pixel >> 16 & 0xFF;
    }
    context.putImageData(this.image, 0, 0);
  }
}
