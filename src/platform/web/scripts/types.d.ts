// The types that these scripts share, and what they use of Emscripten, of Node and of recent browsers.
interface Point { x: number; y: number }
interface Size { width: number; height: number }

// As PageEvent, in page.h.
interface QueuedEvent extends Point {
  kind: "resized" | "iconified" | "restored" | "entered" | "left" | "focus lost" | "close" | "key down" | "key up" |
      "motion" | "button down" | "button up" | "windowed";
  window: number;
  code: number;
  modifiers: number;
  key: string;
  repeated: boolean;
}
type Happening = Pick<QueuedEvent, "kind"> & Partial<QueuedEvent>;
type Main = (argc: number, argv: number) => number | undefined | Promise<number | undefined>;

declare const Module: {
  arguments?: string[];
  canvas?: HTMLCanvasElement;
  ctx?: object;
  noInitialRun?: boolean;
  pinhole?: {hd?: boolean; maximised?: boolean; index?: string};
  preRun?: (() => void) | (() => void)[];
  print?: (text: string) => void;
  printErr?: (text: string) => void;
  onExit?: (status: number) => void;
};
declare const HEAP32: Int32Array, HEAPF32: Float32Array, HEAPU8: Uint8Array;
declare const ENV: Record<string, string>;
declare const FS: {
  root: object | null;
  mount(type: object, options: {root: string}, at: string): void;
  chdir(path: string): void;
};
declare const NODEFS: object;
declare const INVOKE_RUN: number;
declare function error(text: string): void;
declare function addToLibrary(functions: object): void;
declare const wasmTable: {get(pointer: number): (...numbers: number[]) => undefined};
declare function err(text: string): void;
declare const process: {argv: string[]; env: Record<string, string>; cwd(): string; exit(status: number): never};

declare namespace WebAssembly { function promising(main: Main): Main; }
interface Navigator { readonly userActivation?: {isActive: boolean} }
interface HTMLElement { inert: boolean }
