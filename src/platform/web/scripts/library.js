// The functions of page.h. This runs inside emcc, which copies each one's text into the program.
/** @type {Record<string, string | string[] | ((...numbers: number[]) => unknown)>} */
const pinholeLibrary = {
  pinhole_program_prepare__deps: ["$ENV", "$FS", "$wasmTable"],
  pinhole_program_prepare: function(trap) {
    pinholePage.scheduler.prepare(wasmTable.get(trap));
    if (pinholeNode) pinholeNode.useRealFiles();
  },
  pinhole_program_command_line: function(address, room) {
    const bytes = new TextEncoder().encode(pinholePage.scheduler.commandLine.map((word) => `${word}\0`).join(""));
    if (bytes.length <= room) HEAPU8.set(bytes, address);
    return bytes.length;
  },
  pinhole_program_run: INVOKE_RUN ? function(main, argc, argv, finish) {
    const scheduler = pinholePage.scheduler;
    if (scheduler.callsMain) scheduler.runMain(wasmTable.get(main), argc, argv, wasmTable.get(finish));
    return scheduler.callsMain;
  } : function() { return false; },
  pinhole_program_abandon_stack: function() { pinholePage.scheduler.abandon(); },
  pinhole_program_begin_exit: function() { pinholePage.scheduler.isSuspendable = false; },
  pinhole_program_end: function(status) { if (Module.onExit) Module.onExit(status); },

  pinhole_page_open: function() {
    if (pinholeHasPage) pinholePage.open();
    return pinholeHasPage;
  },
  pinhole_page_size: function(size) {
    const {width, height} = pinholePage.size();
    HEAP32.set([width, height], size >> 2);
  },
  pinhole_page_dots_per_inch: function() { return 96 / pinholePage.pixelSize(); },
  pinhole_page_set_cursor: function(name) { pinholePage.setCursor(pinholeText(name)); },
  pinhole_page_gather_events: function() { pinholePage.gathered.push(...pinholePage.arrived.splice(0)); },
  pinhole_page_next_event: function(address) {
    const NAME_BYTES = 16;
    const event = pinholePage.gathered.shift(), next = pinholePage.gathered[0];
    if (!event) return false;
    const numbers = [event.window, Math.floor(event.x), Math.floor(event.y), event.code, event.modifiers,
                     Number(event.repeated), Number(next !== undefined && next.kind === "motion")];
    HEAP32.set(numbers, address >> 2);
    [event.kind, event.key].forEach((name, i) => {
      const field = new Uint8Array(NAME_BYTES);
      new TextEncoder().encodeInto(name, field.subarray(0, NAME_BYTES - 1));
      HEAPU8.set(field, address + 4 * numbers.length + i * NAME_BYTES);
    });
    return true;
  },
  pinhole_page_read_gamepad: function(index, axes, mostAxes, buttonCount, buttons) {
    let pad = null;
    try {
      pad = navigator.getGamepads().filter(Boolean)[index];
    } catch (forbidden) {
      return -1;  // as it may be in a frame, or without HTTPS
    }
    if (!pad) return -1;
    HEAPF32.set(pad.axes.slice(0, mostAxes), axes >> 2);
    HEAP32[buttonCount >> 2] = pad.buttons.length;
    const pressed = pad.buttons.slice(0, 32).map((button) => Number(button.pressed));
    HEAP32[buttons >> 2] = pressed.reduce((bits, one, bit) => bits | one << bit, 0);
    return Math.min(pad.axes.length, mostAxes);
  },

  pinhole_page_plan_pause: function(milliseconds, endsAtInput, lastsUntilRefresh) {
    pinholePage.scheduler.planPause(milliseconds, endsAtInput !== 0, lastsUntilRefresh !== 0);
  },
  pinhole_page_can_suspend: function() { return pinholePage.scheduler.canSuspend(); },
  pinhole_page_suspend:
      "=PinholeScheduler.hasSuspension() ? new WebAssembly.Suspending(() => pinholePage.scheduler.suspend()) : () => 0",
  pinhole_page_wake: function() { pinholePage.scheduler.wake(); },
  pinhole_page_repeat: function(pass) { pinholePage.scheduler.repeat(wasmTable.get(pass)); },

  pinhole_window_open: function(width, height, borderless) {
    return pinholePage.openWindow(width, height, borderless !== 0);
  },
  pinhole_window_close: function(window) { pinholePage.closeWindow(window); },
  pinhole_window_size: function(window, size) {
    const {width, height} = pinholePage.window(window).size;
    HEAP32.set([width, height], size >> 2);
  },
  pinhole_window_resize: function(window, width, height) {
    pinholePage.window(window).resizeForProgram({width, height});
  },
  pinhole_window_set_resizable: function(window, resizable) {
    pinholePage.window(window).setResizable(resizable !== 0);
  },
  pinhole_window_set_presence: function(window, presence) {
    pinholePage.window(window).setPresence(pinholeText(presence));
  },
  pinhole_window_set_title: function(window, title) { pinholePage.setTitle(window, pinholeText(title)); },
  pinhole_window_raise: function(window) { pinholePage.window(window).raise(); },
  pinhole_window_set_full_screen: function(window, full, keepsSize) {
    pinholePage.window(window).setFullScreen(full !== 0, keepsSize !== 0);
  },
  pinhole_window_warp_pointer: function(window, x, y) { pinholePage.window(window).pointer.warp({x, y}); },
  pinhole_window_show: function(window, address, width, height) {
    pinholePage.window(window).picture.show(address, width, height);
  },

  pinhole_toolkit_prepare: function() { pinholeToolkit.prepare(); },
  pinhole_toolkit_do_without_webgl: function() { Module.ctx = {}; },
  pinhole_toolkit_place_canvas: function() { return pinholeToolkit.place(); },
  pinhole_toolkit_size: function(size) {
    if (Module.canvas) HEAP32.set([Module.canvas.width, Module.canvas.height], size >> 2);
  },
  pinhole_toolkit_show: function(address, width, height) { pinholeToolkit.show(address, width, height); },
};
addToLibrary(pinholeLibrary);
