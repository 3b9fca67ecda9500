// Keeps one build for use offline. Its scripts and workers have the build's hash in their names, so a page can never
// meet the worker of another build.

/** @type {{ build: string, files: string[], spreadsheets: string[], atlas: string[] }} */
const SITE = JSON.parse("__SITE__");
const NETWORK_PATIENCE_MS = 2500;

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Several copies of Saldo can share one host.
const prefix = `saldo ${worker.registration.scope} `;
const kept = () => caches.open(prefix + SITE.build);

/** @param {string} address */
const pathOf = (address) => address.replace(/[?#].*/, "").replace(worker.registration.scope, "");

async function keepBuild() {
  const page = await fetch("./", { cache: "no-cache" });
  if (!(await page.clone().text()).includes(SITE.build)) throw new Error("The host is between two builds.");
  const cache = await kept();
  await cache.addAll(SITE.files);
  await cache.put("./", page);
}

async function dropOlderBuilds() {
  const older = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== prefix + SITE.build);
  await Promise.all(older.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * The newest page if the network gives it soon, else the one kept.
 * @param {Request} request
 */
async function newestPage(request) {
  const [fresh, copy] = [fetch(request), await (await kept()).match("./")];
  if (!copy) return fresh;
  const late = new Promise((resolve) => setTimeout(resolve, NETWORK_PATIENCE_MS, copy));
  return Promise.race([fresh.then((response) => (response.ok ? response : copy)).catch(() => copy), late]);
}

/** @param {RequestInfo} request */
async function keptOrFetched(request) {
  const cache = await kept();
  const copy = await cache.match(request, { ignoreVary: true });
  if (copy) return copy;
  const response = await fetch(request);
  if (response.ok) cache.put(request, response.clone()).catch(() => {});
  return response;
}

worker.addEventListener("install", (event) => event.waitUntil(keepBuild()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOlderBuilds()));
worker.addEventListener("message", (event) => {
  const wanted = event.data === "keep-spreadsheets" ? SITE.spreadsheets : SITE.atlas.filter((path) => path === pathOf(event.data));
  event.waitUntil(Promise.allSettled(wanted.map(keptOrFetched)));
});
worker.addEventListener("fetch", (event) => {
  const path = pathOf(event.request.url);
  if (path === "" || path === "index.html") event.respondWith(newestPage(event.request));
  else if ([SITE.files, SITE.spreadsheets, SITE.atlas].some((paths) => paths.includes(path))) event.respondWith(keptOrFetched(event.request));
});
