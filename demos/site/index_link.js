// Gives a page's title bar a link to the site's index.
/* global Module */
// @ts-ignore: Module is Emscripten's.
Module.pinhole = Object.assign({index: "index.html"}, Module.pinhole);
