// What these scripts use of Emscripten and of Node.
declare const Module: {preRun?: (() => void) | (() => void)[]};
declare const NODEFS: {node_ops: {readlink(node: object): string}; realPath(node: object): string};
declare const fs: {readlinkSync(path: string): string};
declare const LibraryManager: {library: object};
declare function mergeInto(library: object, functions: object): void;
declare function runtimeKeepalivePush(): void;
declare function runtimeKeepalivePop(): void;
