// A plain static server on this machine, as dumb as the hosts that the site must work on.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { pathToFileURL } from "node:url";

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".webmanifest": "application/manifest+json",
};

/**
 * Serves a folder under a path. `served` lists the files sent, `folder` can be changed, as a deploy would,
 * and `movedTo` makes it redirect there.
 * @param {{ folder?: string, path?: string, port?: number, headers?: Record<string, string> }} options
 */
export async function serve({ folder = "dist", path = "/", port = 0, headers = {} } = {}) {
  const site = { folder, url: "", movedTo: "", served: /** @type {string[]} */ ([]), stop: () => {} };
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url ?? "/", "http://localhost");
    if (site.movedTo) return response.writeHead(301, { location: site.movedTo + pathname.slice(path.length) }).end();
    const file = join(site.folder, normalize(`/${pathname.slice(path.length)}${pathname.endsWith("/") ? "index.html" : ""}`));
    const body = pathname.startsWith(path) && (await readFile(file).catch(() => undefined));
    if (body) site.served.push(file);
    response.writeHead(body ? 200 : 404, { "content-type": TYPES[extname(file)] ?? "application/octet-stream", ...headers });
    response.end(body || "");
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  site.url = `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}${path}`;
  site.stop = () => {
    server.close();
    server.closeAllConnections();
  };
  return site;
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  console.log(`Saldo is at ${(await serve({ port: Number(process.argv[2]), folder: process.argv[3] })).url}`);
}
