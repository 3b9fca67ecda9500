// What a newcomer sees first, and what it costs to get there.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { brotliCompressSync } from "node:zlib";
import { serve } from "../../scripts/lib/serve.js";
import { SAMPLES, SCREEN_SIZES, drawn, figure, journey, press, sees, site } from "./harness.js";

async function assertWholeOnScreen(page, chart, where) {
  await drawn(page, await chart.getAttribute("data-figure"));
  // What comes later, such as a range or a warning, must not push it down.
  await page.waitForTimeout(1500);
  const [title, plot, screen] = [await chart.locator("h2").boundingBox(), await chart.locator("canvas").boundingBox(), page.viewportSize()];
  assert.equal(await page.evaluate(() => scrollY), 0);
  assert.ok(title.y >= 0 && plot.y + plot.height <= screen.height, `${where} ends at ${plot.y + plot.height} px`);
  assert.ok(plot.x >= 0 && plot.x + plot.width <= screen.width, `${where} is too wide`);
  assert.ok(plot.height >= 220, `${where} is ${plot.height} px high`);
}

for (const viewport of SCREEN_SIZES) {
  for (const locale of ["es-MX", "en-US"]) {
    journey(`each sample's first chart, and the first screen's, is whole at ${viewport.width}×${viewport.height} (${locale})`, async (open) => {
      for (const address of ["", ...SAMPLES.map((name) => `#sample=${name}`)]) {
        const page = await open(site.url + address, { viewport, locale });
        await assertWholeOnScreen(page, page.locator("[data-figure]").first(), address || "the first screen's");
        await page.close();
      }
    });
  }
}

journey("the first screen's chart opens its sample at the same region", async (open) => {
  const page = await open();
  const finding = await figure(page, "showcase").locator("h2").innerText();
  assert.match(finding, /^Pinal de Amoles lost [\d,]+ people/);
  await press(page, /^Open this example/);
  await page.locator(".headline", { hasText: finding }).waitFor();
});

journey("the first screen's words are there before the wasm, in the reader's language, and its samples are links", async (open) => {
  for (const [locale, words, other] of [["es-AR", "Suelta dos censos", "Drop two censuses"], ["en-GB", "Drop two censuses", "Suelta dos censos"], ["pt-BR", "Arraste dois censos", "Suelta dos censos"]]) {
    const page = await open(site.url, { locale, serviceWorkers: "block" });
    const { promise: released, resolve: release } = withResolvers();
    await page.route("**/page_bg.wasm", (route) => released.then(() => route.continue()));
    await page.reload({ waitUntil: "commit" });
    await page.getByRole("heading", { name: words }).waitFor();
    assert.equal(await page.getByRole("heading", { name: other }).count(), 0);
    assert.equal(await page.getByTestId("file-input").count(), 0);
    await page.getByRole("link", { name: /^Campeche/ }).click();
    release();
    await drawn(page, "net");
    assert.equal(await page.locator("#starting").count(), 0);
  }
});

function withResolvers() {
  let resolve;
  return { promise: new Promise((own) => (resolve = own)), resolve };
}

/** The other views, the fitter and the offline copy wait a second or more, which here never passes. */
function withoutLongTimers() {
  const set = setTimeout;
  globalThis.setTimeout = (callback, delay, ...rest) => (delay >= 1000 ? 0 : set(callback, delay, ...rest));
}

journey("from a first visit to any sample's first chart takes at most 700 kB with brotli", async (open, t) => {
  const sizes = new Map();
  const sizeOf = (name) => sizes.get(name) ?? sizes.set(name, brotliCompressSync(readFileSync(name)).length).get(name);
  for (const [at, name] of SAMPLES.entries()) {
    const fresh = await serve();
    t.after(fresh.stop);
    const page = await open(fresh.url, { before: withoutLongTimers, locale: at % 2 ? "es-MX" : "pt-BR" });
    // The other recipe's figure follows the chart, which must not wait for it.
    await page.route("**/atlas/*", () => {});
    await page.locator(".samples button").nth(at).click();
    await page.locator("#content [data-figure]:not(.showcase) canvas[width]").first().waitFor();
    const bytes = fresh.served.reduce((sum, file) => sum + sizeOf(file), 0);
    t.diagnostic(`${name}: ${bytes} bytes in ${fresh.served.length} files`);
    assert.ok(bytes <= 700_000, `${name}: ${bytes} bytes`);
  }
});

journey("a view whose code cannot be fetched says so, and offers to reload", async (open) => {
  const page = await open(site.url, { serviceWorkers: "block", expected: /Failed to (fetch|load resource)/ });
  await page.route("**/split_flows.wasm", (route) => route.abort());
  await press(page, /^Between Mexico's states/);
  await sees(page, "could not be downloaded");
  await page.unroute("**/split_flows.wasm");
  await press(page, "Reload the page");
  await drawn(page, "chords");
});

journey("a language whose words cannot be fetched leaves the page in its own, and says so", async (open) => {
  const page = await open(site.url, { serviceWorkers: "block", expected: /Failed to (fetch|load resource)/ });
  await page.route("**/words-es.txt", (route) => route.abort());
  await press(page, "Español");
  await sees(page, "could not be downloaded");
  await page.unroute("**/words-es.txt");
  await press(page, "Español");
  await page.getByRole("heading", { name: "Suelta dos censos" }).waitFor();
});
