// On a page a program takes its arguments and settings from the address, and prints into the page"s log.
/* exported pinholeHasPage */
const pinholeHasPage = typeof document === "object";
if (pinholeHasPage) {
  const MOST_LINES = 1000;
  const log = document.querySelector(".pinhole-log");
  const address = new URLSearchParams(location.search);

  /** @type {(kind: "out" | "error" | "end", text: string) => void} */
  const say = (kind, text) => {
    console[kind === "error" ? "warn" : "log"](text);
    if (!log) return;
    log.append(Object.assign(document.createElement("div"), {className: kind, textContent: text}));
    if (log.childElementCount > MOST_LINES) log.children[0].remove();
  };

  Module.arguments = Module.arguments || (address.get("args") || "").split(" ").filter(Boolean);
  Module.print = Module.print || ((text) => say("out", text));
  Module.printErr = Module.printErr || ((text) => say("error", text));
  Module.onExit = Module.onExit || ((status) => {
    say("end", `The program has ended${status ? ` with status ${status}` : ""}. Reload to run it again.`);
  });
  Module.preRun = [
    ...[Module.preRun || []].flat(), () => address.forEach((value, name) => {
      if (["PINHOLE_CAPTURE", "PINHOLE_EXPECT", "PINHOLE_FRAMES", "PINHOLE_SCRIPT"].includes(name)) {
        say("error", `pinhole: ${name} is ignored on a page; link with -o NAME.js, and run that under Node`);
      } else if (name.startsWith("PINHOLE_")) {
        ENV[name] = value;
      }
    })
  ];
}
