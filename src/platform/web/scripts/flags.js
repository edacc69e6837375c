// Refuses the settings of emcc that Pinhole can't work with. Its own flags undo most of them, if they come later.
// This runs inside emcc, where each setting that its version has is a global variable.
for (const {setting, wanted, flag, reason} of [
  {setting: "LEGACY_GL_EMULATION", wanted: false, flag: "-sLEGACY_GL_EMULATION", reason: "it is the OpenGL"},
  {setting: "ASYNCIFY", wanted: false, flag: "-sASYNCIFY and -sJSPI", reason: "it pauses at swaps and sleeps itself"},
  {setting: "FILESYSTEM", wanted: true, flag: "-sFILESYSTEM=0", reason: "its captures are files"},
  {setting: "SHARED_MEMORY", wanted: false, flag: "-pthread", reason: "its web build has one thread"},
  {setting: "WASM_EXCEPTIONS", wanted: true, flag: "-fno-exceptions", reason: "it uses WebAssembly's exceptions"},
  {setting: "WASM2JS", wanted: false, flag: "-sWASM=0", reason: "it needs WebAssembly's SIMD and exceptions"},
]) {
  const value = Reflect.get(globalThis, setting);
  if (value !== undefined && Boolean(value) !== wanted) error(`link Pinhole without ${flag}: ${reason}`);
}
