// Under Node a program has the process's arguments, environment, files and folder, as it would natively.
/* exported pinholeNode */
const pinholeNode = typeof process === "object" && typeof document !== "object" ? {
  commandLine: [process.argv[1], ...(Module.arguments || process.argv.slice(2))],

  // Emscripten has unpacked any embedded files by now, into the file system that this replaces.
  useRealFiles() {
    FS.root = null;  // FS.mount takes "/" only if nothing is there.
    FS.mount(NODEFS, {root: "/"}, "/");
    FS.chdir(process.cwd());
  },
} : null;

if (pinholeNode) {
  Module.preRun = [...[Module.preRun || []].flat(), () => Object.assign(ENV, process.env)];
  Module.onExit = Module.onExit || ((status) => process.exit(status));
}
