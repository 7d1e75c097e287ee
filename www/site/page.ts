// What the pages that load the whole module start with: all that polypack.js gives.

import * as Polypack from "../script.js";

Object.assign(globalThis, { Polypack });
