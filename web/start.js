// Starts the page, and keeps it for use offline. finish-site.js fills in the names in double underscores.

/** Offline copies wait this long, so that they never compete with the first chart. */
const KEEP_OFFLINE_AFTER_MS = 3000;
const KEEP_SPREADSHEETS_AFTER_MS = 20000;

/**
 * gloo keeps its workers to itself, and the page must be able to cancel one and to notice its death. So each new worker
 * is announced, and holds a lock for as long as it lives: a worker that ends without an error still lets go of that.
 */
class WatchedWorker extends Worker {
  /**
   * @param {string | URL} url
   * @param {WorkerOptions} [options]
   */
  constructor(url, options) {
    const name = `saldo-${Math.random()}`;
    super(`__CODE__/${url}`, { ...options, name });
    const watch = () => navigator.locks?.request(name, () => this.dispatchEvent(new Event("error"))).catch(() => {});
    this.addEventListener("message", watch, { once: true });
    dispatchEvent(new CustomEvent("saldo-worker", { detail: this }));
  }
}
globalThis.Worker = WatchedWorker;

/** @type {Map<string, string>} */
const words = new Map();

/**
 * A file of messages.
 * @param {string} name
 */
async function fetchWords(name) {
  if (!words.has(name)) {
    const response = await fetch(`__CODE__/${name}.txt`);
    if (!response.ok) throw new Error(`${response.url}: ${response.status}`);
    words.set(name, await response.text());
  }
  return words.get(name);
}
Object.assign(globalThis, { fetchWords });

async function keepOffline() {
  await navigator.serviceWorker.register("service-worker.js");
  const { active } = await navigator.serviceWorker.ready;
  setTimeout(() => active?.postMessage("keep-spreadsheets"), KEEP_SPREADSHEETS_AFTER_MS);
  // A country that was fetched before the worker was there must be kept too.
  const keepCountries = (/** @type {PerformanceObserverEntryList} */ fetched) => {
    for (const { name } of fetched.getEntries()) if (name.includes("/atlas/")) active?.postMessage(name);
  };
  new PerformanceObserver(keepCountries).observe({ type: "resource", buffered: true });
}

try {
  const page = "./__CODE__/page.js";
  const [{ default: start }] = await Promise.all([import(page), fetchWords(`words-${document.documentElement.lang}`)]);
  await start();
  // Without a service worker, as on plain http, the page still works while it is open.
  setTimeout(() => keepOffline().catch(() => {}), KEEP_OFFLINE_AFTER_MS);
} catch (error) {
  document.getElementById("cannot-start")?.removeAttribute("hidden");
  throw error;
}
