// Runs the program, and gives the page its thread back during the program's pauses.
//
// Where the browser can suspend WebAssembly's stack (JSPI), a pause may come anywhere. Elsewhere the main loop's stack
// is abandoned, and its passes are called from here. It is abandoned by a trap, since an exception would run the
// destructors of main's variables, which callbacks still use.
//
// Emscripten's main loop, and a page's own scripts, may call the program during a pause. Such calls can't pause.
/* exported PinholeScheduler */
class PinholeScheduler {
  /** @param {{hasInput(): boolean, end(): void}} page */
  constructor(page) {
    this.page = page;
    /** @type {?{end: number, endsAtInput: boolean, lastsUntilRefresh: boolean}} */
    this.plan = null;
    this.trap = () => {};
    this.endPause = () => {};
    // Whether the code that is running was called from here, and whether it was called so that it can be suspended.
    this.isCaller = this.isSuspendable = false;
    this.woken = this.abandoned = this.repeating = this.ended = false;
    this.resumedAt = this.missedPauses = 0;
    // Emscripten's own way to call main can't be suspended.
    this.callsMain = !Module.noInitialRun;
    Module.noInitialRun = true;
    this.commandLine = pinholeNode ? pinholeNode.commandLine : ["./this.program", ...(Module.arguments || [])];
  }

  static hasSuspension() {
    return pinholeHasPage && "Suspending" in WebAssembly;
  }

  canSuspend() {
    return this.isCaller && this.isSuspendable;
  }

  // The trap keeps an exit from unwinding the stack, which would run destructors after the exit handlers.
  /** @param {() => void} trap */
  prepare(trap) {
    const onExit = Module.onExit;
    this.trap = trap;
    Module.onExit = (status) => {
      this.end();
      if (onExit) onExit(status);
      if (pinholeHasPage && !this.isCaller) addEventListener("error", (event) => event.preventDefault(), {once: true});
      trap();
    };
  }

  /** @type {(main: Main, argc: number, argv: number, finish: (status: number) => void) => Promise<void>} */
  async runMain(main, argc, argv, finish) {
    await null;  // The other static constructors come first.
    let status = 0;
    this.isSuspendable = PinholeScheduler.hasSuspension();
    const left = await this.call(async () => {
      status = await (this.isSuspendable ? WebAssembly.promising(main) : main)(argc, argv) || 0;
    });
    if (left && !this.repeating) await this.call(() => finish(status));
  }

  // Returns whether the action returned or abandoned its stack. Otherwise the program has ended, or is Emscripten's.
  /** @param {() => unknown} action */
  async call(action) {
    this.isCaller = true;
    this.resumedAt = performance.now();
    try {
      await action();
      return true;
    } catch (error) {
      // These two are what Emscripten throws to leave a program that goes on in its callbacks.
      if (this.ended || error === "unwind" || Object(error).name === "ExitStatus") return false;
      if (this.abandoned) return true;
      this.end();
      err(`pinhole: the program crashed: ${error}`);
      if (/signature/.test(`${error}`)) err("pinhole: a callback must have just the parameters that it is called with");
      throw error;
    } finally {
      this.isCaller = this.isSuspendable = this.abandoned = false;
    }
  }

  abandon() {
    this.abandoned = this.isCaller;
    if (this.abandoned) this.trap();
  }

  /** @param {() => void} pass */
  async repeat(pass) {
    if (this.repeating) return;
    this.repeating = true;
    do {
      await this.pause();
    } while (!this.ended && await this.call(() => {
      while (!this.plan) pass();
    }));
  }

  end() {
    this.ended = true;
    this.page.end();
  }

  /** @type {(milliseconds: number, endsAtInput: boolean, lastsUntilRefresh: boolean) => void} */
  planPause(milliseconds, endsAtInput, lastsUntilRefresh) {
    const MOST_MISSED = 100, MOST_MILLISECONDS = 10000;
    if (!this.isCaller) return;
    const now = performance.now();
    this.plan = {end: milliseconds < 0 ? Infinity : now + milliseconds, endsAtInput, lastsUntilRefresh};
    if (++this.missedPauses < MOST_MISSED || now - this.resumedAt < MOST_MILLISECONDS) return;
    this.end();
    err("pinhole: this program draws in a loop of its own, which needs a browser with WebAssembly's JSPI");
    this.trap();
  }

  // Ends a pause that is waiting for input.
  wake() {
    this.woken = true;
    this.endPause();
  }

  // What a suspended program waits for.
  async suspend() {
    this.isCaller = false;
    await this.pause();
    if (this.ended) await new Promise(() => {});
    this.isCaller = true;
  }

  async pause() {
    const LONGEST_TIMEOUT = 2 ** 31 - 1;
    const {end, endsAtInput, lastsUntilRefresh} = this.plan || {end: 0, endsAtInput: true, lastsUntilRefresh: false};
    this.plan = null;
    this.woken = false;
    await new Promise(lastsUntilRefresh ? requestAnimationFrame : PinholeScheduler.afterOtherTasks);
    const left = end - performance.now();
    if (left > 0 && !(endsAtInput && (this.woken || this.page.hasInput()))) {
      let timer = 0;
      await new Promise((resolve) => {
        timer = setTimeout(resolve, Math.min(Math.ceil(left), LONGEST_TIMEOUT));
        // Not at once, so that the other events of one gesture are in the queue too.
        if (endsAtInput) this.endPause = () => PinholeScheduler.afterOtherTasks(resolve);
      });
      this.endPause = () => {};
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
