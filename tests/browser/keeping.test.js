// Nothing is lost: the autosave, other tabs, hosted files, a browser that may erase, and workers that die.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { serve } from "../../scripts/lib/serve.js";
import { BALANCE, LATE_WORKERS, LOOKS, QUERETARO, changedTotal, chooseRegion, downloaded, drawn, drop, dropForTextbook, eraseEverything, inspect, journey, keptOffline, link, press, savedKeys, sees, show, site, totalIs } from "./harness.js";

const slots = async (page) => (await page.evaluate(savedKeys)).length;
const slotsAre = (page, count) => page.waitForFunction((wanted) => Object.keys(localStorage).filter((key) => key.includes("saldo:study:")).length === wanted, count);
const choose = (page, label, value) => changedTotal(page, () => page.getByLabel(label).selectOption(value));

async function ownStudy(open, options) {
  const page = await open(site.url, options);
  await dropForTextbook(page, QUERETARO);
  await totalIs(page, BALANCE);
  return page;
}

journey("a study comes back after a reload, and one button clears it all", async (open) => {
  const page = await ownStudy(open);
  await choose(page, "Smoothing", "strong");
  const net = await changedTotal(page, () => chooseRegion(page, "Colón"));
  await page.reload();
  await totalIs(page, net);
  await eraseEverything(page);
  await page.reload();
  await sees(page, "Or start from a sample");
  assert.equal(await page.evaluate(() => localStorage.length), 0);
});

journey("an autosave of format 1 opens whole", async (open) => {
  const saved = JSON.stringify(readFileSync("tests/frozen/v1-autosave.txt", "utf8"));
  await totalIs(await open(site.url, { before: `location.host && localStorage.setItem("saldo:study:1", ${saved})` }), BALANCE);
});

journey("an autosave of format 3 opens whole", async (open) => {
  const saved = JSON.stringify(readFileSync("tests/frozen/v3-autosave.txt", "utf8"));
  const page = await open(site.url, { before: `location.host && localStorage.setItem("saldo:study:1", ${saved})` });
  await totalIs(page, 12351.51968576);
  await sees(page, "The country is Uruguay, going by the files' titles");
});

journey("an autosave of format 2 opens whole", async (open) => {
  const saved = JSON.stringify(readFileSync("tests/frozen/v2-autosave.txt", "utf8"));
  const page = await open(site.url, { before: `location.host && localStorage.setItem("saldo:study:1", ${saved})` });
  await totalIs(page, -5626.93455421);
  await show(page, "Data");
  for (const words of ["Norte · 2010 · Men · 5-9: 4,321 in place of 4,800", "H4:H5", "Typed by hand"]) await sees(page, words);
});

journey("opening a link never overwrites the reader's own work", async (open) => {
  const page = await ownStudy(open);
  const own = await choose(page, "Smoothing", "strong");
  await page.goto(`${site.url}#study=${readFileSync("tests/frozen/v1-sample-link.txt", "utf8").trim()}`);
  await sees(page, "Distrito Federal lost");
  assert.equal(await slots(page), 1);
  const edited = await choose(page, "Smoothing", "arriaga");
  await page.reload();
  await totalIs(page, edited);
  await press(page, /^Saldo/);
  await press(page, /^18 regions.*, 1990-1995$/);
  await totalIs(page, own);
});

journey("neither does a second tab", async (open) => {
  const first = await ownStudy(open);
  const own = await choose(first, "Smoothing", "strong");
  await first.waitForTimeout(600);
  const second = await first.context().newPage();
  await second.goto(site.url);
  await totalIs(second, own);
  const other = await choose(second, "Smoothing", "none");
  await slotsAre(second, 2);
  await Promise.all([first.reload(), second.reload()]);
  await Promise.all([totalIs(first, own), totalIs(second, other)]);
});

journey("a full or blocked store is said plainly", async (open) => {
  const full = () => (Storage.prototype.setItem = () => { throw new DOMException("", "QuotaExceededError"); });
  const blocked = () => Object.defineProperty(window, "localStorage", { get: () => { throw new DOMException("", "SecurityError"); } });
  await sees(await ownStudy(open, { before: full }), "storage is full");
  await sees(await ownStudy(open, { before: blocked }), "does not let Saldo save");
});

/** A browser that gives this answer when asked to keep its storage, and counts the questions. */
const answering = (answer) => `{
  globalThis.questions = 0;
  if (navigator.storage) Object.assign(navigator.storage, { persisted: async () => false, persist: () => (globalThis.questions++, ${answer}) });
}`;

journey("the browser is asked to keep studies once there is one, and if it agrees nothing is said", async (open) => {
  const page = await open(`${site.url}#sample=queretaro`, { before: answering("Promise.resolve(true)") });
  await totalIs(page, BALANCE);
  assert.equal(await page.evaluate("questions"), 0);
  await choose(page, "Smoothing", "strong");
  await choose(page, "Smoothing", "none");
  await slotsAre(page, 1);
  assert.deepEqual([await page.evaluate("questions"), await page.getByTestId("keep-a-file").isVisible()], [1, false]);
  await press(page, /^Saldo/);
  await sees(page, "Saved in this browser");
  assert.equal(await page.getByText("may erase saved studies").isVisible(), false);
});

for (const [how, before] of [
  ["refuses", answering("Promise.resolve(false)")],
  ["never answers", answering("new Promise(() => {})")],
  ["cannot be asked", "delete Navigator.prototype.storage"],
]) {
  journey(`a browser that ${how} to keep studies is named, and a file is offered once for each study`, async (open) => {
    const page = await ownStudy(open, { before });
    const warning = page.getByTestId("keep-a-file");
    await sees(warning, "Safari does after seven days without a visit");
    const file = await downloaded(page, () => press(warning, "Keep a study file"));
    await slotsAre(page, 1);
    await page.reload();
    await totalIs(page, BALANCE);
    assert.equal(await warning.isVisible(), false);
    await press(page, /^Saldo/);
    await sees(page, "Keep a study file of any that matters");
    await drop(page, file);
    await totalIs(page, BALANCE);
    await press(warning, "Understood");
    await warning.waitFor({ state: "hidden" });
  });
}

for (const [name, look] of LOOKS) {
  journey(`the offer of a file is accessible and fits the screen: ${name}`, async (open) => {
    const page = await ownStudy(open, { ...look, before: answering("Promise.resolve(false)") });
    await page.getByTestId("keep-a-file").waitFor();
    await inspect(page, "the offer of a file");
  });
}

journey("a hosted study is fetched only after the reader agrees, and a refusal is explained", async (open, t) => {
  const [willing, unwilling] = [await serve({ folder: "samples", headers: { "access-control-allow-origin": "*" } }), await serve({ folder: "samples" })];
  t.after(() => [willing, unwilling].forEach((host) => host.stop()));
  const ask = (host, name) => open(`${site.url}#open=${encodeURIComponent(host.url + name)}`, { allow: [host.url], expected: /CORS|Failed to load resource/ });
  const page = await ask(willing, "queretaro.saldo");
  await sees(page, `download a study from ${new URL(willing.url).host}`);
  assert.deepEqual(willing.served, []);
  await press(page, "Download and open");
  await totalIs(page, BALANCE);
  for (const [host, name, words] of [[unwilling, "queretaro.saldo", "does not let other sites read"], [willing, "none.saldo", "code 404"], [willing, "templates/zones.csv", "not a Saldo study"]]) {
    const refused = await ask(host, name);
    await press(refused, "Download and open");
    await sees(refused, words);
  }
});

journey("a shared study reloads with the server stopped, and the site can be installed", async (open) => {
  const host = await serve({ path: "/saldo/" });
  const address = (await link(await ownStudy(open))).replace(site.url, host.url);
  const page = await open(address, { expected: /Failed to load resource/ });
  await keptOffline(page);
  const { manifest, errors } = await (await page.context().newCDPSession(page)).send("Page.getAppManifest");
  assert.deepEqual([errors, manifest.display, manifest.icons.length], [[], "kStandalone", 3]);
  await keptOffline(page, ...LATE_WORKERS);
  host.stop();
  await page.reload();
  await totalIs(page, BALANCE);
  await show(page, "Age curves");
  await drawn(page, "curve");
  await press(page, "Download");
  assert.match((await downloaded(page, () => press(page, /^Report/))).name, /\.html$/);
});

for (const [how, death] of [["throws", "throw new Error('on purpose')"], ["ends in silence", "close()"]]) {
  journey(`a worker that ${how} is replaced, the user is told, and the study is intact`, async (open) => {
    const page = await open(`${site.url}#sample=queretaro`, { expected: /on purpose/ });
    await show(page, "Age curves");
    await page.getByRole("combobox", { name: "Fit", exact: true }).selectOption("free");
    // The last answer of a free fit is the table of its five models.
    await page.locator("table[aria-rowcount='6']").waitFor();
    await page.workers().at(-1).evaluate(`self.onmessage = () => { ${death} }, null`);
    await page.getByLabel("Model").first().selectOption("15");
    await sees(page, "stopped unexpectedly and was started again");
    await sees(page, "A curve of 15 parameters");
    await show(page, "Net migration");
    await totalIs(page, BALANCE);
  });
}
