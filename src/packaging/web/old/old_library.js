// Gives Emscripten 3 the functions of later versions that Pinhole calls. This runs inside emcc.
Object.assign(globalThis, {
  addToLibrary: (/** @type {object} */ functions) => mergeInto(LibraryManager.library, functions),
});
mergeInto(LibraryManager.library, {
  $wasmTable: "=wasmTable",  // It is always there, and so can't be asked for.
  emscripten_runtime_keepalive_push__deps: ["$runtimeKeepalivePush"],
  emscripten_runtime_keepalive_push: function() { runtimeKeepalivePush(); },
  emscripten_runtime_keepalive_pop__deps: ["$runtimeKeepalivePop"],
  emscripten_runtime_keepalive_pop: function() { runtimeKeepalivePop(); },
});
