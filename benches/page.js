// The measurements that are taken in Chromium, on the release build. Times are taken by the page's own clock.

import { readFileSync } from "node:fs";
import { launchChromium } from "../scripts/lib/browsers.js";
import { serve } from "../scripts/lib/serve.js";

/** @typedef {{ began: number, read: number, shown: number, longest: number, sent: unknown[][] }} Clock */

/** Runs in the page before anything else. */
function watch() {
  /** @type {Clock} */
  const clock = { began: 0, read: 0, shown: 0, longest: 0, sent: [] };
  Object.assign(globalThis, { clock });
  addEventListener("change", () => Object.assign(clock, { began: performance.now(), shown: 0 }), true);
  addEventListener("click", () => (clock.began ||= performance.now()), true);
  new PerformanceObserver((tasks) => tasks.getEntries().forEach((task) => clock.began && (clock.longest = Math.max(clock.longest, task.duration)))).observe({ type: "longtask" });
  let before = "";
  new MutationObserver(() => {
    const now = document.querySelector("[data-figure=ranking] canvas[width]") && document.querySelector(".headline")?.textContent;
    if (now && now !== before) requestAnimationFrame(() => (clock.shown ||= performance.now()));
    before = now || before;
  }).observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
  addEventListener("saldo-worker", (event) => {
    const [worker, sent] = [/** @type {CustomEvent<Worker>} */ (event).detail, /** @type {unknown[]} */ ([])];
    const post = worker.postMessage.bind(worker);
    worker.postMessage = (message) => (sent.push(message), post(message));
    // Once a result is on screen, the answers are the curve fitter's.
    worker.addEventListener("message", () => clock.shown || (clock.read = performance.now()));
    clock.sent.push(sent);
  });
}

/**
 * Opens the page in a new browser, so that nothing is compiled or cached yet.
 * @template T
 * @param {(page: import("playwright-core").Page, peakMegabytes: () => Promise<number>) => Promise<T>} use
 */
async function withPage(use) {
  const [site, browser] = [await serve(), await launchChromium()];
  try {
    const page = await (await browser.newContext({ locale: "en-US", viewport: { width: 1366, height: 900 }, serviceWorkers: "block" })).newPage();
    page.setDefaultTimeout(600_000);
    await page.addInitScript(watch);
    await page.goto(site.url);
    await page.locator(".masthead").waitFor();
    await page.waitForTimeout(1500);
    return await use(page, async () => {
      const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
      const peaks = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => readFileSync(`/proc/${id}/status`, "utf8").match(/VmHWM:\s+(\d+)/)?.[1]);
      return Math.max(...peaks.map(Number)) / 1024;
    });
  } finally {
    await browser.close();
    site.stop();
  }
}

/** @param {import("playwright-core").Page} page */
const clockOf = async (page) => /** @type {Clock} */ (await page.evaluate("({ ...clock, sent: [] })"));

/**
 * Seconds from the change that an action makes to the readers' last answer, and to the frame that shows the result.
 * @param {import("playwright-core").Page} page
 * @param {Promise<unknown>} action
 */
async function timed(page, action) {
  await action;
  // Asking the page anything sooner would take a share of the two cores that are being timed.
  await new Promise((resolve) => setTimeout(resolve, 1000));
  await page.waitForFunction(() => Reflect.get(globalThis, "clock").shown, null, { polling: 200 });
  const { began, read, shown } = await clockOf(page);
  await page.waitForTimeout(1500);
  return { reading: (read - began) / 1000, result: (shown - began) / 1000 };
}

/**
 * Drops the files with no dialog or drag before them, so that the page has prepared nothing. Then groups every region's
 * curve, and changes two settings. Several times over.
 * @param {string[]} files
 * @param {number} runs
 */
export async function inPage(files, runs) {
  /** @type {Record<"reading" | "result" | "groups" | "method" | "smoothing" | "longestTask" | "megabytes", number[]>} */
  const found = { reading: [], result: [], groups: [], method: [], smoothing: [], longestTask: [], megabytes: [] };
  for (let run = 0; run < runs; run++) {
    await withPage(async (page, peakMegabytes) => {
      const { reading, result } = await timed(page, page.getByTestId("file-input").setInputFiles(files));
      found.reading.push(reading);
      found.result.push(result);
      found.megabytes.push(await peakMegabytes());
      found.longestTask.push((await clockOf(page)).longest);
      /** @param {string} name */
      const open = (name) => page.getByRole("navigation").getByRole("button", { name }).click();
      await open("Age curves");
      const began = performance.now();
      await page.getByRole("button", { name: "Groups" }).click();
      await page.locator("[data-figure=groups] canvas[width]").waitFor();
      found.groups.push((performance.now() - began) / 1000);
      await open("Net migration");
      // Only the textbook recipe has these two settings.
      await page.getByTestId("recipe-textbook").click();
      await page.waitForTimeout(2500);
      found.method.push((await timed(page, page.getByLabel("Method").selectOption({ label: "Reverse" }))).result);
      found.smoothing.push((await timed(page, page.getByLabel("Smoothing").selectOption("arriaga"))).result);
    });
  }
  return found;
}

/**
 * For each move between the levels of Mexico's municipalities, several times over: its seconds, and its longest task.
 * A browser reports no task under 50 ms.
 * @param {string[]} files
 * @param {number} runs
 */
export async function betweenLevels(files, runs) {
  /** @type {Record<string, { seconds: number[], longestTask: number[] }>} */
  const found = {};
  for (let run = 0; run < runs; run++) {
    await withPage(async (page) => {
      await timed(page, page.getByTestId("file-input").setInputFiles(files));
      const within = page.getByRole("combobox", { name: "Within", exact: true });
      /** @param {string} name */
      const enter = (name) => within.fill(name).then(() => page.evaluate("clock.began = performance.now(), clock.shown = 0")).then(() => within.press("Enter"));
      /** @param {string} name */
      const level = (name) => page.getByLabel("Level").selectOption(name);
      const moves = { "into Zacatecas": () => enter("Zacatecas"), "out of it": () => enter("Everywhere"), "up to the states": () => level("parents"), "down again": () => level("regions") };
      for (const [name, move] of Object.entries(moves)) {
        await page.evaluate("clock.longest = 0");
        found[name] ??= { seconds: [], longestTask: [] };
        found[name].seconds.push((await timed(page, move())).result);
        found[name].longestTask.push((await clockOf(page)).longest);
      }
    });
  }
  return found;
}

/**
 * Seconds for one worker to fit the 24 Campeche schedules: the page's own request, sent again and again.
 * @param {string} parameters
 * @param {number} runs
 */
export function inWorker(parameters, runs) {
  return withPage(async (page) => {
    await page.getByTestId("file-input").setInputFiles("tests/reference/campeche/schedules.csv");
    await page.getByRole("combobox", { name: "Fit", exact: true }).selectOption("free");
    await page.getByLabel("Model").first().selectOption(parameters);
    await page.getByText("Every model on these rates").waitFor();
    await page.getByRole("button", { name: "Every region" }).click();
    await page.getByText("24 of 24 schedules fitted").waitFor();
    return page.evaluate(async (count) => {
      const sent = /** @type {Uint8Array[]} */ (Reflect.get(globalThis, "clock").sent.at(-1));
      const [request, worker, seconds] = [sent.toSorted((one, other) => other.length - one.length)[0], new Worker("start-curve_worker.js", { type: "module" }), /** @type {number[]} */ ([])];
      const answer = () => new Promise((resolve) => (worker.onmessage = resolve));
      await answer();
      while (seconds.length < count) {
        const began = performance.now();
        worker.postMessage(request);
        await answer();
        seconds.push((performance.now() - began) / 1000);
      }
      return seconds;
    }, runs);
  });
}

/**
 * Milliseconds from each move of a slider to the painted frame with the pyramid's new title.
 * @param {HTMLInputElement} slider
 */
async function slide(slider) {
  const title = () => document.querySelector("[data-figure=pyramid-ahead] h2")?.textContent;
  const [low, high, times] = [Number(slider.min), Number(slider.max), /** @type {number[]} */ ([])];
  for (let move = 0; move < 21; move++) {
    await new Promise((resolve) => setTimeout(resolve, 120));
    const [before, began] = [title(), performance.now()];
    slider.value = String(move % 2 ? high - move / 2 : low + move / 4);
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    while (title() === before) await new Promise(requestAnimationFrame);
    await new Promise((resolve) => setTimeout(resolve));
    times.push(performance.now() - began);
  }
  slider.dispatchEvent(new Event("change", { bubbles: true }));
  return times;
}

/**
 * The times of each slider of a projection, with one of Mexico's municipalities on show.
 * @param {string[]} files
 */
export function sliders(files) {
  return withPage(async (page) => {
    await timed(page, page.getByTestId("file-input").setInputFiles(files));
    await page.getByRole("combobox", { name: "Region", exact: true }).fill("Tijuana");
    await page.keyboard.press("Enter");
    await page.getByRole("navigation").getByRole("button", { name: "Projection" }).click();
    /** @type {Record<string, number[]>} */
    const found = {};
    for (const model of ["cohort-change", "components"]) {
      await page.getByLabel("Projection model").selectOption(model);
      await page.waitForTimeout(3000);
      for (const name of ["Migration, %", "Fertility, %", "Projected year"]) {
        found[`${model}: ${name}`] = await page.getByRole("slider", { name }).evaluate(slide);
      }
    }
    return found;
  });
}
