// Keeps the explorer's state in the page's address and history, and has its window fill the page with sharp pixels.
/* exported explorerAddress */
Module.pinhole = Object.assign({maximised: true, hd: true}, Module.pinhole);

const explorerAddress = {
  link: "",  // the state that was last shown
  isNewStep: true,
  timer: 0,
  typing: false,

  /** @param {() => void} changed */
  open(changed) {
    addEventListener("popstate", () => {
      clearTimeout(this.timer);
      Object.assign(this, {link: "", timer: 0});
      changed();
    });
    addEventListener("keydown", (event) => {
      if (event.key === "Tab" && this.typing && !event.ctrlKey) event.preventDefault();
      // These keys open a number, and a quick Tab may come before the program has heard of them.
      const isTheExplorers = event.target instanceof HTMLCanvasElement;
      if (isTheExplorers && ["Enter", "m", "M"].includes(event.key) && !event.ctrlKey) this.typing = true;
    });
  },

  // Back undoes a step, such as a whole drag, so the first change of each gets an entry of the history. The rest rewrite
  // it, which browsers allow only so often.
  /** @param {string} link */
  show(link) {
    const MILLISECONDS_BETWEEN_WRITES = 350;
    if (link === this.link) return;
    const isFromAddress = !this.link;
    if (this.isNewStep && this.timer) this.write();
    this.link = link;
    if (isFromAddress) {
      this.write();
    } else if (this.isNewStep) {
      history.pushState(null, "", `#${link}`);
    } else {
      this.timer = this.timer || setTimeout(() => this.write(), MILLISECONDS_BETWEEN_WRITES);
    }
    this.isNewStep = isFromAddress;
  },

  write() {
    clearTimeout(this.timer);
    this.timer = 0;
    history.replaceState(null, "", `#${this.link}`);
  },
};
