// What hosts do: they publish a new build, move the site, and hold several copies of it.

import assert from "node:assert/strict";
import { cpSync, readFileSync, readdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { serve } from "../../scripts/lib/serve.js";
import { BALANCE, LATE_WORKERS, QUERETARO, changedTotal, downloaded, drawn, drop, dropForTextbook, eraseEverything, journey, keptOffline, press, savedKeys, scratch, sees, show, total, totalIs } from "./harness.js";
import { STEADY, censuses, inUruguay } from "./uruguay.js";

const FIRST = readdirSync("dist").find((name) => name.startsWith("code-"));
const NEXT = "code-0123456789abcdef";
const offline = { expected: /Failed to (fetch|load resource)/ };

async function hosting(t, options) {
  const host = await serve(options);
  t.after(host.stop);
  return host;
}

/** The same site as another build. */
function nextBuild(t) {
  const folder = scratch(t);
  cpSync("dist", folder, { recursive: true });
  renameSync(join(folder, FIRST), join(folder, NEXT));
  for (const name of ["index.html", "service-worker.js"]) writeFileSync(join(folder, name), readFileSync(join(folder, name), "utf8").replaceAll(FIRST, NEXT));
  return folder;
}

const buildOf = async (page) => (await page.locator("script[type=module]").getAttribute("src")).split("/")[0];
const keptBuilds = (page) => page.evaluate(async () => (await caches.keys()).map((name) => name.split(" ").pop()));

async function onlyKept(page, build) {
  while (String(await keptBuilds(page)) !== build) await page.waitForTimeout(200);
}

async function revisit(page, address) {
  await page.goto("about:blank");
  await page.goto(address);
}

async function drawsMap(page) {
  await press(page.getByRole("group", { name: "Sections" }), "Regions");
  await drawn(page, "map-rates");
}

async function writesAndReadsWorkbooks(page, address) {
  await page.goto(`${address}#sample=queretaro`);
  await totalIs(page, BALANCE);
  await press(page, "Download");
  assert.match((await downloaded(page, () => press(page, /^Workbook/))).name, /\.xlsx$/);
  await page.keyboard.press("Escape");
  await eraseEverything(page);
  await dropForTextbook(page, ["tests/import/census.xls", QUERETARO[1]]);
  await totalIs(page, -11699, 0.5);
}

journey("after an update, all that was kept works offline at once: workbooks, countries and maps", async (open, t) => {
  const host = await hosting(t);
  const page = await open(host.url, offline);
  await inUruguay(page, censuses(STEADY));
  await page.getByLabel("Level").selectOption("parents");
  await drawsMap(page);
  await page.goto(`${host.url}#country=PE`);
  await drawn(page, "pyramids");
  const peru = await total(page);
  await keptOffline(page, "atlas/PE.txt", "atlas/UY.txt", "atlas/outlines/UY.txt", ...LATE_WORKERS);

  // A visit that uses none of them, and is over before the spreadsheets are asked for.
  host.folder = nextBuild(t);
  await revisit(page, `${host.url}#sample=campeche`);
  await onlyKept(page, NEXT);
  host.stop();
  await revisit(page, host.url);
  assert.equal(await buildOf(page), NEXT);
  await sees(page, "life tables for Uruguay");
  await drawsMap(page);
  await page.goto(`${host.url}#country=PE`);
  await totalIs(page, peru);
  await writesAndReadsWorkbooks(page, host.url);
});

journey("what is first used while an update is on its way is kept by the new build", async (open, t) => {
  const host = await hosting(t);
  const page = await open(host.url, offline);
  await keptOffline(page);
  host.folder = nextBuild(t);
  await revisit(page, `${host.url}#country=CL`);
  await drawn(page, "pyramids");
  const chile = await total(page);
  await keptOffline(page, ...["/atlas/CL.txt", ...LATE_WORKERS].map((name) => NEXT + name));
  host.stop();
  await revisit(page, `${host.url}#country=CL`);
  await totalIs(page, chile);
  await writesAndReadsWorkbooks(page, host.url);
});

journey("an open tab keeps its own build's workers after another tab has updated", async (open, t) => {
  const host = await hosting(t);
  const workerBuild = async (page) => {
    const [worker] = await Promise.all([page.waitForEvent("worker"), press(page, /^Querétaro/)]);
    const address = worker.url();
    await show(page, "Age curves");
    await drawn(page, "curve");
    return address.match(/code-\w+/)[0];
  };
  const old = await open(host.url);
  await keptOffline(old);
  host.folder = nextBuild(t);
  const replaced = old.evaluate(() => new Promise((done) => navigator.serviceWorker.addEventListener("controllerchange", () => done())));
  const updated = await old.context().newPage();
  await updated.goto(host.url);
  await replaced;
  assert.deepEqual([await workerBuild(updated), await workerBuild(old)], [NEXT, FIRST]);
  await old.close();
  await updated.reload();
  await onlyKept(updated, NEXT);
});

journey("an update that the host has only half of leaves the earlier build working offline", async (open, t) => {
  const host = await hosting(t);
  const page = await open(`${host.url}#sample=queretaro`, offline);
  await keptOffline(page);
  host.folder = nextBuild(t);
  rmSync(join(host.folder, NEXT, "split_flows.wasm"));
  const outcome = await page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    return new Promise((settled) => installing.addEventListener("statechange", () => settled(installing.state)));
  });
  host.stop();
  await page.reload();
  await totalIs(page, BALANCE);
  assert.deepEqual([outcome, await buildOf(page)], ["redundant", FIRST]);
});

journey("a returning visitor follows the site to its new address with their link, and can go back for their studies", async (open, t) => {
  const [host, moved] = [await hosting(t, { path: "/saldo/" }), await hosting(t, { folder: nextBuild(t) })];
  const page = await open(host.url, { allow: [moved.url], expected: /redirect/ });
  await dropForTextbook(page, QUERETARO);
  await totalIs(page, BALANCE);
  await keptOffline(page);
  host.movedTo = moved.url;
  await revisit(page, `${host.url}#sample=mexico-city`);
  await sees(page, "Distrito Federal lost");
  assert.deepEqual([page.url(), await buildOf(page)], [`${moved.url}#sample=mexico-city`, NEXT]);
  await revisit(page, `${host.url}?kept`);
  await totalIs(page, BALANCE);
  await press(page, "Download");
  assert.match((await downloaded(page, () => press(page, /^Study file/))).name, /\.saldo$/);
});

/** One copy at the root, and one in a folder within it. */
async function twoCopies(t) {
  const folder = scratch(t);
  for (const name of readdirSync("dist")) symlinkSync(resolve("dist", name), join(folder, name));
  symlinkSync(resolve("dist"), join(folder, "curso"));
  const { url } = await hosting(t, { folder });
  return [url, `${url}curso/`];
}

journey("two copies on one origin neither show nor erase each other's studies", async (open, t) => {
  const [root, course] = await twoCopies(t);
  const page = await open(course);
  await dropForTextbook(page, QUERETARO);
  await totalIs(page, BALANCE);
  await page.goto(root);
  await sees(page, "Or start from a sample");
  assert.equal(await page.getByText("Saved in this browser").count(), 0);
  await drop(page, QUERETARO);
  await page.getByTestId("net-margin").waitFor();
  await eraseEverything(page);
  await page.goto(`${course}index.html`);
  await totalIs(page, BALANCE);
  assert.equal((await page.evaluate(savedKeys)).length, 1);
});

journey("a study from before copies were told apart opens in each, and goes to the one that changes it", async (open, t) => {
  const [root, course] = await twoCopies(t);
  const page = await open(root);
  await page.evaluate((saved) => localStorage.setItem("saldo:study:1", saved), readFileSync("tests/frozen/v1-autosave.txt", "utf8"));
  for (const address of [root, course]) {
    await revisit(page, address);
    await totalIs(page, BALANCE);
  }
  assert.deepEqual(await page.evaluate(savedKeys), ["saldo:study:1"]);

  // A store with no room for the change keeps the study as it was.
  await page.evaluate(() => {
    const { setItem } = Storage.prototype;
    Storage.prototype.setItem = function (key, value) {
      if (key.startsWith("/")) throw new DOMException("", "QuotaExceededError");
      setItem.call(this, key, value);
    };
  });
  await page.getByLabel("Smoothing").selectOption("none");
  await sees(page, "storage is full");
  await revisit(page, course);
  await totalIs(page, BALANCE);

  const changed = await changedTotal(page, () => page.getByLabel("Smoothing").selectOption("strong"));
  await page.reload();
  await totalIs(page, changed);
  assert.deepEqual(await page.evaluate(savedKeys), ["/curso/ saldo:study:1"]);
});
