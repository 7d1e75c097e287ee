// Serves dist/ on this machine only.

import { createServer } from "node:http";
import { join } from "node:path";
import sirv from "sirv";
import { fail, root } from "./shell.mjs";

const port = Number(process.env.PORT || 8080);
if (!Number.isInteger(port) || port < 0 || port > 65535)
  fail(`PORT=${process.env.PORT} is not a port number`);

const server = createServer(sirv(join(root, "dist"), { dev: true }));
server.on("error", (error) =>
  fail(`cannot serve on port ${port} (${error.code}); set PORT to another`),
);
server.listen(port, "127.0.0.1", () => {
  console.log(`Polypack is at http://127.0.0.1:${server.address().port}/`);
});
