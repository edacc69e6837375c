// Keeps the explorer's state in the page's address and history, and has its window fill the page with sharp pixels.
/* exported explorerAddress */
Module.pinhole = Object.assign({maximised: true, hd: true}, Module.pinhole);

const explorerAddress = {
  // The state that was last shown, and the names of the settings that the present entry of the history has changed.
  link: "",
  /** @type {?string[]} */
  changing: null,
  timer: 0,
  typing: false,

  /** @param {() => void} changed */
  open(changed) {
    addEventListener("popstate", () => {
      clearTimeout(this.timer);
      Object.assign(this, {link: "", changing: null, timer: 0});
      changed();
    });
    addEventListener("keydown", (event) => {
      if (event.key === "Tab" && this.typing && !event.ctrlKey) event.preventDefault();
    });
  },

  // Back undoes a change, so each gets an entry of the history. A drag, or Play, keeps changing the same settings, and
  // stays in one. Browsers limit how often an entry may be rewritten.
  /** @param {string} link */
  show(link) {
    const MILLISECONDS_BETWEEN_WRITES = 350;
    if (link === this.link) return;
    const [before, after] = [this.link, link].map((text) => new URLSearchParams(text));
    const names = [...before.keys(), ...after.keys()].filter((name) => before.get(name) !== after.get(name));
    const changing = this.changing, isAnotherExample = names.includes("page") || names.includes("example");
    if (!this.link) {
      this.link = link;
      this.write();
    } else if (changing && !isAnotherExample && names.every((name) => changing.includes(name))) {
      this.link = link;
      this.timer = this.timer || setTimeout(() => this.write(), MILLISECONDS_BETWEEN_WRITES);
    } else {
      if (this.timer) this.write();
      const isAlsoGoingOn = changing && names.some((name) => changing.includes(name) && name !== "call");
      Object.assign(this, {link, changing: isAnotherExample ? null : [...names, ...isAlsoGoingOn ? changing : []]});
      history.pushState(null, "", `#${link}`);
    }
  },

  write() {
    clearTimeout(this.timer);
    this.timer = 0;
    history.replaceState(null, "", `#${this.link}`);
  },
};
