// The mouse, the wheel and fingers on one window's canvas.
//
// One finger is the left button. Two are the wheel when they pinch, and the right button when they tap. A first
// finger presses nothing until it moves, lifts or rests, since a second may be on its way.
/* exported PinholePointer */
class PinholePointer {
  /** @param {PinholeWindow} window */
  constructor(window) {
    this.window = window;
    // Where the program believes it to be, and how far that is from the truth since glutWarpPointer.
    this.at = {x: NaN, y: NaN};
    this.offset = {x: 0, y: 0};
    this.warped = false;
    this.buttons = 0;  // as PointerEvent.buttons
    this.scrolled = {x: 0, y: 0};
    /** @type {Map<number, Point>} */
    this.fingers = new Map();
    /** @type {?{spread: number, pinched: boolean}} */
    this.gesture = null;
    /** @type {?{from: Point, timer: number}} */
    this.heldBack = null;

    const canvas = window.canvas;
    canvas.onpointerdown = canvas.onpointermove = canvas.onpointerup = canvas.onpointercancel = (event) => {
      window.page.noteModifiers(event);
      if (event.type === "pointerdown") this.take(event);
      if (event.pointerType === "touch") return this.touch(event);
      if (event.type !== "pointercancel") this.moveTo(this.placeOf(event));
      this.setButtons(event.buttons);
    };
    canvas.onpointerenter = (event) => {
      this.offset = {x: 0, y: 0};
      if (event.isPrimary) window.send({kind: "entered"});
    };
    canvas.onpointerleave = (event) => {
      if (!event.isPrimary) return;
      this.at = {x: NaN, y: NaN};
      window.send({kind: "left"});
    };
    canvas.addEventListener("wheel", (event) => this.scroll(event), {passive: false});
    // These would open the browser's menu, start it scrolling, or go back a page.
    canvas.oncontextmenu = canvas.onmousedown = canvas.onmouseup = (event) => event.preventDefault();
  }

  /** @type {(kind: Happening["kind"], code: number) => void} */
  send(kind, code) {
    this.window.send({kind, code, x: this.at.x, y: this.at.y});
  }

  /** @param {PointerEvent} press */
  take(press) {
    const canvas = this.window.canvas;
    this.window.raise();
    if (document.pointerLockElement) return;
    canvas.setPointerCapture(press.pointerId);
    // A program that hides the pointer and moves it is looking about with it.
    if (this.warped && canvas.style.cursor === "none" && press.pointerType === "mouse") {
      Promise.resolve(canvas.requestPointerLock()).catch(() => {});
    }
  }

  /** @type {(event: MouseEvent) => Point} */
  placeOf(event) {
    const {canvas, size} = this.window, box = canvas.getBoundingClientRect();
    const across = size.width / box.width, down = size.height / box.height;
    if (document.pointerLockElement === canvas && !isNaN(this.at.x)) {
      return {x: this.at.x + event.movementX * across, y: this.at.y + event.movementY * down};
    }
    const x = (event.clientX - box.left) * across, y = (event.clientY - box.top) * down;
    return {x: x + this.offset.x, y: y + this.offset.y};
  }

  /** @param {Point} place */
  moveTo(place) {
    const moved = Math.floor(place.x) !== Math.floor(this.at.x) || Math.floor(place.y) !== Math.floor(this.at.y);
    this.at = place;
    if (moved) this.send("motion", 0);
  }

  // A page can't move the pointer, so what is reported of it moves instead.
  /** @param {Point} place */
  warp(place) {
    this.warped = true;
    if (isNaN(this.at.x)) return;
    const across = place.x - Math.floor(this.at.x), down = place.y - Math.floor(this.at.y);
    this.offset = {x: this.offset.x + across, y: this.offset.y + down};
    this.moveTo({x: this.at.x + across, y: this.at.y + down});
  }

  /** @param {number} buttons */
  setButtons(buttons) {
    const GLUT_BUTTON_BY_BIT = [0, 2, 1, 7, 8];
    GLUT_BUTTON_BY_BIT.forEach((code, bit) => {
      if (!((buttons ^ this.buttons) >> bit & 1)) return;
      this.send(buttons >> bit & 1 ? "button down" : "button up", code);
    });
    this.buttons = buttons;
  }

  /** @type {(axis: "x" | "y", notches: number) => void} */
  turnWheel(axis, notches) {
    const MOST_AT_ONCE = 20, UP = 3, LEFT = 5;
    const code = (axis === "y" ? UP : LEFT) + Number(notches > 0);
    for (let i = 0; i < Math.min(Math.abs(notches), MOST_AT_ONCE); ++i) {
      this.send("button down", code);
      this.send("button up", code);
    }
  }

  // A wheel sends a notch at a time, of up to 120 pixels. A touchpad's small steps add up.
  /** @param {WheelEvent} event */
  scroll(event) {
    const LEAST_NOTCH = 50, USUAL_NOTCH = 120, PIXELS_BY_MODE = [1, USUAL_NOTCH / 3, USUAL_NOTCH];
    if (event.ctrlKey || event.metaKey) return;  // The browser zooms.
    event.preventDefault();
    this.window.page.noteModifiers(event);
    if (isNaN(this.at.x)) this.moveTo(this.placeOf(event));
    const axis = Math.abs(event.deltaX) > Math.abs(event.deltaY) ? "x" : "y";
    const total = this.scrolled[axis] += PIXELS_BY_MODE[event.deltaMode] * (axis === "x" ? event.deltaX : event.deltaY);
    if (Math.abs(total) < LEAST_NOTCH) return;
    this.scrolled[axis] = 0;
    this.turnWheel(axis, Math.sign(total) * Math.max(1, Math.round(Math.abs(total) / USUAL_NOTCH)));
  }

  /** @param {PointerEvent} event */
  touch(event) {
    const RIGHT_BIT = 2;
    const lifted = event.type === "pointerup" || event.type === "pointercancel";
    if (lifted) this.fingers.delete(event.pointerId);
    else this.fingers.set(event.pointerId, {x: event.clientX, y: event.clientY});

    const [first, second] = this.fingers.values();
    if (second) {
      this.pinch(first, second);
    } else if (this.gesture) {
      if (!this.gesture.pinched && event.type === "pointerup") [RIGHT_BIT, 0].forEach((bits) => this.setButtons(bits));
      this.gesture = first ? {spread: this.gesture.spread, pinched: true} : null;
    } else {
      this.followOneFinger(event);
    }
  }

  /** @param {PointerEvent} event */
  followOneFinger(event) {
    const SLOP = 8, REST_MILLISECONDS = 300;
    if (event.type === "pointercancel") return this.cancelPress();
    if (event.type === "pointerdown") {
      this.moveTo(this.placeOf(event));
      const timer = setTimeout(() => this.sendHeldBackPress(), REST_MILLISECONDS);
      this.heldBack = {from: {x: event.clientX, y: event.clientY}, timer};
    } else if (event.type === "pointerup") {
      this.sendHeldBackPress();
      this.setButtons(0);
    } else {
      const from = this.heldBack && this.heldBack.from;
      if (from && Math.hypot(event.clientX - from.x, event.clientY - from.y) < SLOP) return;
      this.sendHeldBackPress();
      this.moveTo(this.placeOf(event));
    }
  }

  sendHeldBackPress() {
    const LEFT_BIT = 1;
    if (!this.heldBack) return;
    clearTimeout(this.heldBack.timer);
    this.heldBack = null;
    this.setButtons(LEFT_BIT);
  }

  // A press that has been sent ends outside the window, which is how a mouse takes a click back.
  cancelPress() {
    if (this.heldBack) clearTimeout(this.heldBack.timer);
    this.heldBack = null;
    const at = this.at;
    this.at = {x: -1, y: -1};
    this.setButtons(0);
    this.at = at;
  }

  /** @type {(first: Point, second: Point) => void} */
  pinch(first, second) {
    const SPREAD_PER_NOTCH = 1.15;
    const spread = Math.max(1, Math.hypot(first.x - second.x, first.y - second.y));
    if (!this.gesture) {
      this.cancelPress();
      this.gesture = {spread, pinched: false};
    }
    const notches = Math.trunc(Math.log(spread / this.gesture.spread) / Math.log(SPREAD_PER_NOTCH));
    if (notches) this.gesture = {spread: this.gesture.spread * SPREAD_PER_NOTCH ** notches, pinched: true};
    this.turnWheel("y", -notches);
  }
}
