// Starts the page, and keeps it for use offline.

/** The build's own. */
const FOLDER = import.meta.url.split("/").at(-2);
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
    super(`${FOLDER}/${url}`, { ...options, name });
    const watch = () => navigator.locks?.request(name, () => this.dispatchEvent(new Event("error"))).catch(() => {});
    this.addEventListener("message", watch, { once: true });
    this.addEventListener("message", () => keep(String(url).replace(/^start-|\.js$/g, "")), { once: true });
    dispatchEvent(new CustomEvent("saldo-worker", { detail: this }));
  }
}
globalThis.Worker = WatchedWorker;

/** @type {Map<string, string>} */
const texts = new Map();
/** The texts and workers that have been used, or may soon be, which the offline copy is to have too. */
const wanted = new Set();
/** @type {ServiceWorkerRegistration | undefined} */
let registration;

/**
 * Tells whichever worker is in charge now, since an update replaces it.
 * @param {string[]} names
 */
function keep(...names) {
  for (const name of names) wanted.add(name);
  registration?.active?.postMessage({ folder: FOLDER, wanted: [...wanted] });
}

/**
 * A file of messages, or of the atlas.
 * @param {string} name
 */
async function fetchText(name) {
  if (!texts.has(name)) {
    const response = await fetch(`${FOLDER}/${name}.txt`);
    if (!response.ok) throw new Error(`${response.url}: ${response.status}`);
    texts.set(name, await response.text());
    keep(`${name}.txt`);
  }
  return texts.get(name);
}
Object.assign(globalThis, { fetchText });

async function keepOffline() {
  navigator.serviceWorker.addEventListener("controllerchange", () => keep());
  registration = await navigator.serviceWorker.register("service-worker.js");
  keep();
  setTimeout(() => keep("spreadsheet_worker", "document_worker"), KEEP_SPREADSHEETS_AFTER_MS);
  await registration.update();
}

try {
  const page = "./page.js";
  const [{ default: start }] = await Promise.all([import(page), fetchText(`words-${document.documentElement.lang}`)]);
  await start();
  // Without a service worker, as on plain http, the page still works while it is open.
  setTimeout(() => keepOffline().catch(() => {}), KEEP_OFFLINE_AFTER_MS);
} catch (error) {
  document.getElementById("cannot-start")?.removeAttribute("hidden");
  throw error;
}
