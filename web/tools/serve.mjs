// Serves a folder on loopback and prints its URL.
// usage: [PORT=8000] serve.mjs FOLDER
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";

const folder = process.argv[2] ?? ".";
/** @type {Record<string, string>} */
const types = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".txt": "text/plain",
  ".svg": "image/svg+xml",
};

const server = createServer(async (request, response) => {
  try {
    const path = normalize(decodeURIComponent(new URL(request.url ?? "/", "http://localhost").pathname));
    const file = join(folder, path.endsWith("/") ? `${path}index.html` : path);
    const body = await readFile(file);
    const type = types[extname(file)] ?? "application/octet-stream";
    response
      .writeHead(200, { "content-type": `${type}; charset=utf-8`, "cache-control": "no-cache" })
      .end(body);
  } catch {
    response.writeHead(404).end("Not found\n");
  }
});

server.on("listening", () => {
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(`Hullscope is at http://127.0.0.1:${port}/ (Ctrl+C stops it)`);
});
server.once("error", (error) => {
  // Only the default port may give way to a free one.
  if (process.env.PORT) throw error;
  server.listen(0, "127.0.0.1");
});
server.listen(Number(process.env.PORT ?? 8000), "127.0.0.1");
