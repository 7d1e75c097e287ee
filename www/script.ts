// polypack.js: defines the element, and puts the functions on the global `Polypack`.

export { init, mark, pack, tile, verify } from "./api/index.js";
export { addLanguage } from "./element/index.js";
