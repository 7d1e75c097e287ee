// Finds the browsers for the tests, and installs those that it can.

import { existsSync } from "node:fs";
import { attempt, onPath, output, run } from "./shell.mjs";

/** Installs Debian packages, where that needs no password. */
function aptInstall(...names) {
  const apt = (...args) =>
    process.getuid?.() === 0
      ? attempt("apt-get", args, { DEBIAN_FRONTEND: "noninteractive" })
      : attempt("sudo", ["-n", "apt-get", ...args]);
  // Ubuntu's browser packages only point to snaps.
  const isDebian = output("sh", ["-c", ". /etc/os-release && echo $ID"]) === "debian";
  const install = ["install", "-qy", "--no-install-recommends", "fonts-dejavu-core"];
  return isDebian && apt("update", "-q") && apt(...install, ...names);
}

/** The path of a Chromium: `$CHROMIUM`, one on the PATH, or one installed now. */
export async function ensureChromium() {
  const { chromium } = await import("playwright-core");
  const find = () =>
    process.env.CHROMIUM ??
    onPath("chromium", "chromium-browser", "google-chrome") ??
    [chromium.executablePath()].find(existsSync);
  if (!find() && !aptInstall("chromium")) run("playwright-core", ["install", "chromium"]);
  return find();
}

/** The path of a Firefox, if there is one or one can be installed. */
export function ensureFirefox() {
  const find = () => process.env.FIREFOX ?? onPath("firefox", "firefox-esr");
  if (!find()) aptInstall("firefox-esr");
  return find();
}

/** The path of WebKitGTK's driver, if it and a virtual screen are there or can be installed. */
export function ensureWebKit() {
  const find = () => onPath("Xvfb") && onPath("WebKitWebDriver");
  if (!find()) aptInstall("webkit2gtk-driver", "xvfb");
  return find();
}
