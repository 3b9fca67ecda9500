// Keeps the site for use offline. A build's files are in a folder named after it, so no two builds can mix.

/** @type {{ folder: string, files: string[], onDemand: string[] }} The last are paths within the folder. */
const SITE = JSON.parse("__SITE__");
const NETWORK_PATIENCE_MS = 2500;

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { registration } = worker;
// Several copies of Saldo can share one host.
const prefix = `saldo ${registration.scope} `;
const kept = () => caches.open(prefix + SITE.folder);
const otherBuilds = async () => (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== prefix + SITE.folder);

/** @param {string} address */
const pathOf = (address) => address.replace(/[?#].*/, "").replace(registration.scope, "");
/** @param {string} name */
const inFolder = (name) => `${SITE.folder}/${name}`;

/** This build's version of all that earlier ones kept on demand. */
async function inherited() {
  const lists = await Promise.all((await otherBuilds()).map(async (name) => (await caches.open(name)).keys()));
  const names = lists.flat().map(({ url }) => pathOf(url).replace(/^code-\w+\//, ""));
  return SITE.onDemand.filter((name) => names.includes(name)).map(inFolder);
}

/** All or nothing: until it has worked, the earlier build stays in charge. */
async function keepBuild() {
  const page = await fetch("./", { cache: "no-cache" });
  const html = await page.text();
  if (!html.includes(SITE.folder)) throw new Error("The host is between two builds.");
  const cache = await kept();
  await cache.addAll([...SITE.files, ...(await inherited())]);
  // A new response, because one that was redirected cannot answer a visit.
  await cache.put("./", new Response(html, { headers: { "content-type": "text/html; charset=utf-8" } }));
  await worker.skipWaiting();
}

/** Another tab may still be running an earlier build, which the host no longer has. */
async function dropOtherBuilds() {
  const tabs = await worker.clients.matchAll({ type: "window" });
  if (tabs.length > 1 || registration.installing || registration.waiting) return;
  await Promise.all((await otherBuilds()).map((name) => caches.delete(name)));
}

/**
 * The newest page, or the way to the site's new address, if the network gives it soon. Else the page that was kept.
 * `?kept` asks for that one, to reach the studies that were saved at an address which the site has left.
 * @param {Request} request
 */
async function newestPage(request) {
  const copy = await (await kept()).match("./");
  if (!copy) return fetch(request);
  if (new URL(request.url).searchParams.has("kept")) return copy;
  const fresh = fetch(request).then((response) => (response.ok || response.type === "opaqueredirect" ? response : copy));
  const late = new Promise((resolve) => setTimeout(resolve, NETWORK_PATIENCE_MS, copy));
  return Promise.race([fresh.catch(() => copy), late]);
}

/** @param {string} path */
async function keptOrFetched(path) {
  const cache = await kept();
  const copy = await cache.match(path, { ignoreVary: true });
  if (copy) return copy;
  const response = await fetch(path);
  if (response.ok) cache.put(path, response.clone()).catch(() => {});
  return response;
}

/** @param {{ folder?: string, wanted: string[] }} message From `start.js`. */
async function keepWanted({ folder, wanted }) {
  if (folder !== SITE.folder) return;
  const cache = await kept();
  const paths = SITE.onDemand.filter((name) => wanted.some((part) => name.includes(part))).map(inFolder);
  await Promise.allSettled(paths.map(async (path) => (await cache.match(path, { ignoreVary: true })) ?? cache.add(path)));
  await dropOtherBuilds();
}

worker.addEventListener("install", (event) => event.waitUntil(keepBuild()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("message", (event) => event.waitUntil(keepWanted(event.data)));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const path = pathOf(request.url);
  if (path === "" || path === "index.html") event.respondWith(newestPage(request));
  else if (SITE.files.includes(path) || path.startsWith(inFolder(""))) event.respondWith(keptOrFetched(path));
  // An earlier build's, for a tab that still runs it.
  else if (/^(code-\w+|atlas)\//.test(path)) event.respondWith(caches.match(request, { ignoreVary: true }).then((copy) => copy ?? fetch(request)));
});
