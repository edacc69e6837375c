// The functions of browser.h. This runs inside emcc, which copies each one's text into the program.
/** @type {Record<string, string[] | ((...numbers: number[]) => unknown)>} */
const explorerLibrary = {
  explorer_page_open__deps: ["$wasmTable"],
  explorer_page_open: function(changed) {
    if (typeof document === "object") explorerAddress.open(wasmTable.get(changed));
    return typeof document === "object";
  },
  explorer_page_read_link: function(address, room) {
    const bytes = new TextEncoder().encode(location.hash);
    if (bytes.length <= room) HEAPU8.set(bytes, address);
    return bytes.length;
  },
  explorer_page_begin_step: function() { explorerAddress.isNewStep = true; },
  explorer_page_show_state: function(link, length, typing) {
    explorerAddress.typing = typing !== 0;
    explorerAddress.show(new TextDecoder().decode(HEAPU8.slice(link, link + length)));
  },
  explorer_page_width: function() {
    const canvas = document.querySelector("canvas");
    return canvas ? parseFloat(canvas.style.width) : 0;
  },
};
// Emscripten 3 has only the older way to add them, which later versions keep.
mergeInto(LibraryManager.library, explorerLibrary);
