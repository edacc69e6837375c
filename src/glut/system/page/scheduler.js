// Runs the program, and gives the page its thread back during the program's pauses.
//
// Where the browser can suspend WebAssembly's stack (JSPI), a pause may come anywhere. Elsewhere the main loop's stack
// is abandoned, and its passes are called from here. It is abandoned by a trap, since an exception would run the
// destructors of main's variables, which callbacks still use.
/* exported PinholeScheduler */
class PinholeScheduler {
  /** @param {{paint(): void, hasInput(): boolean, end(): void}} page */
  constructor(page) {
    this.page = page;
    /** @type {?{end: number, endsAtInput: boolean, lastsUntilRefresh: boolean}} */
    this.plan = null;
    /** @type {?() => void} */
    this.pass = null;
    this.trap = () => {};
    this.wake = () => {};
    this.started = this.ended = false;
    this.resumedAt = this.missedPauses = 0;
  }

  static hasSuspension() {
    return typeof document === "object" && "Suspending" in WebAssembly;
  }

  // Not in a static constructor or an exit handler, which JavaScript has called.
  canSuspend() {
    return PinholeScheduler.hasSuspension() && this.started && EXITSTATUS === undefined;
  }

  // Has main started by `run`. Emscripten calls it once the static constructors are done.
  adoptMain() {
    const onExit = Module.onExit;
    Module.onExit = (status) => {
      this.end();
      if (onExit) onExit(status);
      this.trap();
    };
    Module["_main"] = (argc, argv) => {
      this.run(Module["asm"]["main"], argc, argv);
      throw "unwind";  // Emscripten's word for "it has not returned"
    };
  }

  /** @type {(main: Main, argc: number, argv: number) => Promise<void>} */
  async run(main, argc, argv) {
    this.started = true;
    this.resumedAt = performance.now();
    try {
      try {
        const status = await (this.canSuspend() ? WebAssembly.promising(main) : main)(argc, argv);
        exit(status || 0, true);
      } catch (error) {
        if (!this.pass) throw error;
      }
      while (this.pass) {
        await this.pause();
        while (!this.plan) this.pass();
      }
    } catch (error) {
      if (this.ended) return;
      this.end();
      err(`pinhole: the program crashed: ${error}`);
      if (/signature/.test(`${error}`)) err("pinhole: a callback must have just the parameters that it is called with");
      throw error;
    }
  }

  /** @param {() => void} pass */
  repeat(pass) {
    this.pass = pass;
    this.trap();
  }

  end() {
    this.ended = true;
    this.page.end();
  }

  /** @type {(milliseconds: number, endsAtInput: boolean, lastsUntilRefresh: boolean) => void} */
  planPause(milliseconds, endsAtInput, lastsUntilRefresh) {
    const MOST_MISSED = 100, MOST_MILLISECONDS = 10000;
    const now = performance.now();
    this.plan = {end: milliseconds < 0 ? Infinity : now + milliseconds, endsAtInput, lastsUntilRefresh};
    if (++this.missedPauses < MOST_MISSED || now - this.resumedAt < MOST_MILLISECONDS) return;
    this.end();
    err("pinhole: this program draws in a loop of its own, which needs a browser with WebAssembly's JSPI");
    this.trap();
  }

  async pause() {
    const LONGEST_TIMEOUT = 2 ** 31 - 1;
    const {end, endsAtInput, lastsUntilRefresh} = this.plan || {end: 0, endsAtInput: true, lastsUntilRefresh: false};
    this.plan = null;
    this.page.paint();
    await new Promise(lastsUntilRefresh ? requestAnimationFrame : PinholeScheduler.afterOtherTasks);
    const left = end - performance.now();
    if (left > 0 && !(endsAtInput && this.page.hasInput())) {
      let timer = 0;
      await new Promise((resolve) => {
        timer = setTimeout(resolve, Math.min(Math.ceil(left), LONGEST_TIMEOUT));
        // Not at once, so that the other events of one gesture are in the queue too.
        if (endsAtInput) this.wake = () => PinholeScheduler.afterOtherTasks(resolve);
      });
      this.wake = () => {};
      clearTimeout(timer);
    }
    this.resumedAt = performance.now();
    this.missedPauses = 0;
  }

  /** @param {(value: unknown) => void} action */
  static afterOtherTasks(action) {
    const {port1, port2} = new MessageChannel();  // setTimeout would take 4 ms
    port1.onmessage = (message) => {
      port1.close();
      action(message);
    };
    port2.postMessage(null);
  }
}
