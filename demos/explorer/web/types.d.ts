// What these scripts use of Emscripten.
declare const Module: {pinhole?: object};
declare const HEAPU8: Uint8Array;
declare const wasmTable: {get(pointer: number): () => void};
declare const LibraryManager: {library: object};
declare function mergeInto(library: object, functions: object): void;
