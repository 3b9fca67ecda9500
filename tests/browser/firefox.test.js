// The main journey in Firefox, driven through WebDriver BiDi.

import assert from "node:assert/strict";
import { resolve } from "node:path";
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { findProgram } from "../../scripts/lib/browsers.js";
import { serve } from "../../scripts/lib/serve.js";

test("a drop gives the balance, pyramids and a curve, and its link gives the same", { timeout: 240_000 }, async (t) => {
  const site = await serve({ path: "/saldo/" });
  t.after(site.stop);
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: findProgram("FIREFOX", ["firefox", "firefox-esr"]), timeout: 120_000 });
  t.after(() => browser.close());
  const faults = [];
  const open = async (address) => {
    const page = await (await browser.createBrowserContext()).newPage();
    page.setDefaultTimeout(60_000);
    page.on("pageerror", (error) => faults.push(String(error)));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    await page.goto(address);
    return page;
  };
  const look = async (page) => {
    const total = await (await page.waitForSelector("[data-testid=net-total]")).evaluate((own) => Number(own.dataset.value));
    await page.waitForSelector("[data-figure=pyramid] canvas[width]");
    await page.$eval(".tabs button:nth-child(5)", (tab) => tab.click());
    await page.waitForSelector("[data-figure=curve] canvas[width]");
    const curve = await page.$eval("[data-figure=curve] h2", (title) => title.textContent);
    await page.$eval(".tabs button:nth-child(4)", (tab) => tab.click());
    return [Math.round(total), curve];
  };

  const page = await open(site.url);
  await (await page.waitForSelector("[data-testid=file-input]")).uploadFile(...["population", "life-table"].map((name) => resolve(`samples/queretaro/${name}.csv`)));
  await page.waitForSelector("[data-testid=net-margin]");
  await page.click("[data-testid=recipe-textbook]");
  await page.waitForSelector("[data-testid=net-margin]", { hidden: true });
  const seen = await look(page);
  assert.equal(seen[0], 40070);
  await page.click("[data-testid=share-button]");
  const address = await (await page.waitForSelector("[data-testid=share-link]")).evaluate((own) => own.value);
  assert.deepEqual(await look(await open(address)), seen);
  assert.deepEqual(faults, []);
});
