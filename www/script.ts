// polypack.js: defines the element, and puts the functions on the global `Polypack`.

import "./element/index.js";

export { init, mark, pack, tile, verify } from "./api/index.js";
