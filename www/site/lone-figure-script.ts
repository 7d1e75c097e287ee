// The script of a page that Embed saves.

import type { PolypackPlayground } from "../element/playground.js";
import { keepInHistory } from "./lone-figure.js";

keepInHistory(document.querySelector("polypack-playground") as PolypackPlayground);
