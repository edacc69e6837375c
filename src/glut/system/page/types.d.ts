// The types that these scripts share, and what they use of Emscripten and of recent browsers.
interface Point { x: number; y: number }
interface Size { width: number; height: number }

// As PageEvent, in page.h.
interface QueuedEvent extends Point {
  kind: "resized" | "iconified" | "restored" | "entered" | "left" | "focus lost" | "close" | "key down" | "key up" |
      "motion" | "button down" | "button up";
  window: number;
  code: number;
  modifiers: number;
  key: string;
  repeated: boolean;
}
type Happening = Pick<QueuedEvent, "kind"> & Partial<QueuedEvent>;
type Main = (argc: number, argv: number) => number | undefined | Promise<number | undefined>;

declare const Module: {
  preRun?: (() => void) | (() => void)[];
  onExit?: (status: number) => void;
  _main: Main;
  asm: {main: Main};
};
declare const HEAP32: Int32Array, HEAPF32: Float32Array, HEAPU8: Uint8Array;
declare const EXITSTATUS: number | undefined;
declare const wasmTable: {get(pointer: number): () => void};
declare const LibraryManager: {library: object};
declare function mergeInto(library: object, functions: object): void;
declare function addOnPreMain(action: () => void): void;
declare function exit(status: number, implicit: boolean): void;
declare function err(text: string): void;
declare function UTF8ToString(address: number): string;
declare function stringToUTF8(text: string, address: number, room: number): void;

declare namespace WebAssembly { function promising(main: Main): Main; }
interface Navigator { readonly userActivation?: {isActive: boolean} }
interface HTMLElement { inert: boolean }
