// What every page of the site starts with: all that polypack.js gives.

import * as Polypack from "../script.js";

Object.assign(globalThis, { Polypack });
