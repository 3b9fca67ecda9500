// The release build, served from a subfolder, in Chromium.

import assert from "node:assert/strict";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { launchChromium } from "../../scripts/lib/browsers.js";
import { serve } from "../../scripts/lib/serve.js";

export const QUERETARO = ["samples/queretaro/population.csv", "samples/queretaro/life-table.csv"];
export const SAMPLES = ["queretaro", "campeche", "mexico-city", "interstate", "yucatan"];
export const SCREEN_SIZES = [{ width: 1366, height: 768 }, { width: 390, height: 844 }];
export const BALANCE = 40069.84562756;
export const real = (name) => `../shared/real-files/${name}`;
export const corpus = (name) => `../shared/corpus/${name}`;
export const needsShared = { skip: !existsSync("../shared/real-files") && "needs ../shared" };
export const site = await serve({ path: "/cursos/demografia/" });
const axe = readFileSync("node_modules/axe-core/axe.min.js", "utf8");
const browser = await launchChromium();
after(() => browser.close().then(site.stop));

/**
 * A test whose `open` gives a page in a clean profile. It fails on any console error, on a request to an origin that it
 * did not allow, and on a message id or a NaN left on screen.
 */
export function journey(name, ...rest) {
  const steps = rest.pop();
  test(name, { timeout: 240_000, ...rest[0] }, async (t) => {
    const [faults, contexts] = [[], []];
    const open = async (address = site.url, { allow = [], expected = /^$/, before, ...options } = {}) => {
      const context = await browser.newContext({ locale: "en-US", timezoneId: "UTC", viewport: { width: 1366, height: 900 }, ...options });
      contexts.push(context);
      context.setDefaultTimeout(Number(process.env.PATIENCE_MS ?? 45_000));
      const fault = (words) => expected.test(words) || faults.push(words);
      // Leaving a page cuts its downloads short, which it reports as it goes.
      const leaving = new Set();
      context.on("request", (request) => request.isNavigationRequest() && leaving.add(request.frame().page()));
      context.on("page", (page) => page.on("framenavigated", () => leaving.delete(page)));
      const isCutShort = (message) => leaving.has(message.page()) && /^TypeError: (Failed to fetch|.*body loading was aborted)/.test(message.text());
      context.on("console", (message) => message.type() === "error" && !isCutShort(message) && fault(message.text()));
      context.on("weberror", (error) => fault(String(error.error())));
      const origins = [address, ...allow].map((own) => new URL(own).origin);
      context.on("request", (request) => origins.includes(new URL(request.url()).origin) || faults.push(request.url()));
      if (before) await context.addInitScript(before);
      const page = await context.newPage();
      await page.goto(address);
      await page.locator(".masthead").waitFor();
      return page;
    };
    try {
      await steps(open, t);
      for (const page of contexts.flatMap((context) => context.pages())) await assertWorded(page);
      assert.deepEqual(faults, []);
    } finally {
      if (faults.length) t.diagnostic(faults.join("\n"));
      await Promise.all(contexts.map((context) => context.close()));
    }
  });
}

export async function assertWorded(page) {
  const unworded = /\bNaN\b|\bPLURAL\b|(?<![\d.,\u202f-])\b1 (años|personas|years|people)\b|\b(natural|international)_rate\b|\binf\b(?!â)|\{\$|(?<![\w-])(title|column|setting|table|figure|series|axis|look|hint)-[a-z]|\b[a-z]+_[a-z]+_[a-z]+\b(?![^\n]*\.(xls|csv))(?!\.)/;
  assert.deepEqual((await page.locator("body").innerText()).split("\n").filter((line) => unworded.test(line)), []);
}

export const drop = (page, files) => page.getByTestId("file-input").setInputFiles(files);
/** Drops two censuses that begin a study, and leaves the recommended recipe that it starts on. */
export async function dropForTextbook(page, files) {
  await drop(page, files);
  await page.getByTestId("recipe-textbook").click();
}
export const csv = (name, text) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) });
export const file = (path) => csv(path.split("/").pop(), readFileSync(path));
export const press = (scope, name) => scope.getByRole("button", { name, exact: typeof name === "string" }).first().click();
export const show = (page, view) => press(page.getByRole("navigation"), view);
export const figure = (page, name) => page.locator(`[data-figure="${name}"]`).first();
export const sees = (page, words) => page.getByText(words).first().waitFor();

export async function chooseRegion(page, name, label = "Region") {
  await page.getByRole("combobox", { name: label, exact: true }).fill(name);
  await page.keyboard.press("Enter");
}

export async function fill(page, label, value) {
  await page.getByLabel(label).last().fill(value);
  await page.keyboard.press("Tab");
}

export const total = async (page) => Number(await page.getByTestId("net-total").getAttribute("data-value"));

/** Waits for the headline's net to be the one wanted. */
export function totalIs(page, wanted, tolerance = 1e-6) {
  const holds = ([net, within]) => Math.abs(document.querySelector("[data-testid=net-total]")?.dataset.value - net) <= within;
  return page.waitForFunction(holds, [wanted, tolerance]);
}

/** Does something, and gives the headline's net once that has changed it. */
export async function changedTotal(page, act) {
  const before = await total(page);
  await act();
  await page.waitForFunction((net) => Math.abs(document.querySelector("[data-testid=net-total]")?.dataset.value - net) > 0, before);
  return total(page);
}

/** Waits until a figure's canvas holds a drawing, and gives it as a data address. */
export async function drawn(page, name) {
  const canvas = await figure(page, name).locator("canvas").elementHandle();
  const hasInk = (own) => own.width >= own.clientWidth && own.clientWidth > 200 && new Set(new Uint32Array(own.getContext("2d").getImageData(0, 0, own.width, own.height).data.buffer)).size > 8;
  await page.waitForFunction(hasInk, canvas, { polling: 100 });
  return canvas.evaluate((own) => own.toDataURL());
}

export async function link(page) {
  await page.getByTestId("share-button").click();
  const address = await page.getByTestId("share-link").inputValue();
  await page.keyboard.press("Escape");
  return address;
}

export async function downloaded(page, act) {
  const [download] = await Promise.all([page.waitForEvent("download"), act()]);
  return { name: download.suggestedFilename(), buffer: readFileSync(await download.path()), mimeType: "application/octet-stream" };
}

/** A folder that lasts as long as the test. */
export function scratch(t) {
  const folder = mkdtempSync(join(tmpdir(), "saldo-"));
  t.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** The files of the workers that are kept offline last, each from its slash on. */
export const LATE_WORKERS = ["spreadsheet", "document"].flatMap((job) => [`/start-${job}_worker.js`, `/${job}_worker.js`, `/${job}_worker_bg.wasm`]);

/** Waits until a service worker is in charge, and has files whose addresses end so. */
export async function keptOffline(page, ...endings) {
  const hasAll = async (wanted) => {
    const lists = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
    return Boolean(navigator.serviceWorker.controller) && wanted.every((ending) => lists.flat().some(({ url }) => url.endsWith(ending)));
  };
  while (!(await page.evaluate(hasAll, endings))) await page.waitForTimeout(200);
}

/** Pastes text into an element, or into the page. */
export const paste = (target, text) =>
  target.evaluate((element, cells) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", cells);
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);

/** The keys of the saved studies. It runs in the page. */
export const savedKeys = () => Object.keys(localStorage).filter((key) => key.includes("saldo:study:"));

export async function eraseEverything(page) {
  await press(page, /^Saldo/);
  await press(page, "Erase everything in this browser");
  await press(page.getByRole("dialog"), "Erase everything in this browser");
}

export const LOOKS = [
  ["light, wide, English", {}],
  ["dark, 360 px, Spanish", { colorScheme: "dark", locale: "es-MX", viewport: { width: 360, height: 740 } }],
];

/** Checks that what is on screen fits, is worded, and has no serious axe finding. */
export async function inspect(page, where) {
  await page.waitForTimeout(350);
  await assertWorded(page);
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  assert.ok(overflow <= 0, `${where} is ${overflow} px too wide`);
  await page.evaluate(`globalThis.axe || (() => { ${axe} })(), null`);
  const { violations } = await page.evaluate(() => globalThis.axe.run({ preload: false, resultTypes: ["violations"] }));
  const grave = violations.filter((violation) => ["serious", "critical"].includes(violation.impact));
  assert.deepEqual(grave.map((violation) => `${where}: ${violation.id} at ${violation.nodes[0].html.slice(0, 160)}`), []);
}
