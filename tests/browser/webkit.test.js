// The main journey in WebKit, Safari's engine.

import assert from "node:assert/strict";
import { resolve } from "node:path";
import { test } from "node:test";
import { serve } from "../../scripts/lib/serve.js";
import { launchWebKit } from "../../scripts/lib/webkit.js";

const FILES = ["population", "life-table"].map((name) => resolve(`samples/queretaro/${name}.csv`));
const options = { timeout: 240_000, skip: process.platform !== "linux" && "WebKit's driver needs Linux" };

function listen() {
  globalThis.faults = [];
  addEventListener("error", (event) => globalThis.faults.push(event.message));
  addEventListener("unhandledrejection", (event) => globalThis.faults.push(String(event.reason)));
  addEventListener("securitypolicyviolation", (event) => globalThis.faults.push(event.violatedDirective));
}

async function start(t) {
  const site = await serve({ path: "/saldo/" });
  t.after(site.stop);
  const page = await launchWebKit();
  t.after(page.close);
  return [page, site.url];
}

async function visit(page, address) {
  await page.goto("about:blank");
  await page.goto(address);
  await page.evaluate(listen);
}

async function textbookOf(page, files) {
  await page.choose("[data-testid=file-input]", files);
  await page.waitFor("[data-testid=net-margin]");
  await page.click("[data-testid=recipe-textbook]");
  await page.waitFor("body:not(:has([data-testid=net-margin]))");
}

async function look(page) {
  await page.waitFor("[data-testid=net-total]");
  const total = await page.evaluate(() => Number(document.querySelector("[data-testid=net-total]").dataset.value));
  await page.waitFor("[data-figure=pyramid] canvas[width]");
  await page.click(".tabs button:nth-child(5)");
  await page.waitFor("[data-figure=curve] canvas[width]");
  const curve = await page.evaluate(() => document.querySelector("[data-figure=curve] h2").textContent);
  await page.click(".tabs button:nth-child(4)");
  assert.deepEqual(await page.evaluate(() => [...globalThis.faults, ...[...document.querySelectorAll(".alerts .alert")].map((own) => own.textContent)]), []);
  return [Math.round(total), curve];
}

test("a drop gives the balance, pyramids and a curve, and its autosave and its link give the same", options, async (t) => {
  const [page, home] = await start(t);
  await visit(page, home);
  await textbookOf(page, FILES);
  const seen = await look(page);
  assert.equal(seen[0], 40070);
  // A blank window compresses to a few kB.
  assert.ok((await page.screenshot()).length > 30_000);
  await page.waitFor("[data-testid=keep-a-file]:not([hidden])");
  await page.click("[data-testid=share-button]");
  await page.waitFor("[data-testid=share-link]");
  const link = await page.evaluate(() => document.querySelector("[data-testid=share-link]").value);
  await visit(page, home);
  // It opens on whichever view was on show when it was saved.
  await page.click(".tabs button:nth-child(4)");
  assert.deepEqual(await look(page), seen);
  await page.evaluate(() => localStorage.clear());
  await visit(page, link);
  assert.deepEqual(await look(page), seen);
});

test("a workbook gives the balance that the command does", options, async (t) => {
  const [page, home] = await start(t);
  await visit(page, home);
  await textbookOf(page, [resolve("tests/import/census.xls"), FILES[1]]);
  assert.equal((await look(page))[0], -11699);
});
