// exercises.html: a worksheet to practise on, and the way to one's own homework.

import "./page.js";
import { loadModule } from "../api/module.js";
import { showHomework } from "./homework-dialog.js";

document.getElementById("homework")?.addEventListener("click", async () => {
  await loadModule();
  // A second click may have come while the module was loading.
  if (!document.querySelector("dialog")) showHomework();
});
