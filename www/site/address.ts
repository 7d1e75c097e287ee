// Which addresses are of no use to a class.

const THIS_COMPUTER = /^((.+\.)?localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;
const THIS_NETWORK = [
  /^(10\.\d+|192\.168|169\.254|172\.(1[6-9]|2\d|3[01]))\.\d+\.\d+$/,
  /^\[f([cd]|e[89ab])\w*:/,
  /\.(local|lan|internal|home\.arpa|test)$/,
  /^[^.:]+$/,
];

/** How far an address reaches, unless that is everywhere. */
export function reachOf({ protocol, hostname }: URL): "computer" | "network" | undefined {
  if (protocol === "file:" || THIS_COMPUTER.test(hostname)) return "computer";
  return THIS_NETWORK.some((pattern) => pattern.test(hostname)) ? "network" : undefined;
}
