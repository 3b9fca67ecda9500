// The two recipes: the margin and its parts, the country, the other recipe's figure, and what a new file changes.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { serve } from "../../scripts/lib/serve.js";
import { BALANCE, LOOKS, QUERETARO, changedTotal, chooseRegion, csv, downloaded, drawn, drop, figure, fill, inspect, journey, keptOffline, link, needsShared, press, real, sees, show, site, total, totalIs } from "./harness.js";

const NAMELESS = "tests/study/cases/reference-drops-a-region/population.csv";
const TITLED = csv("census.csv", `Censos de población de Costa Rica\n${readFileSync(NAMELESS, "utf8")}`);
const countriesServed = (host) => host.served.map((name) => /atlas\/([A-Z]{2})\.txt$/.exec(name)?.[1]).filter(Boolean);

journey("a new study is on the recommended recipe, with a margin and parts that open their working", async (open) => {
  const page = await open();
  await drop(page, QUERETARO);
  await chooseRegion(page, "Corregidora");
  await sees(page, /^Corregidora gained about [\d,]+00 people by migration between 1990 and 1995, give or take [\d,]+00\./);
  assert.equal(await page.getByTestId("recipe-recommended").getAttribute("aria-pressed"), "true");
  assert.match(await page.getByTestId("net-parts").innerText(), /Against the rest of the area[^]*Shared with the area[^]*Set aside as counting error/);
  await page.getByTestId("net-margin").click();
  await page.locator(".working h2", { hasText: "Margin" }).waitFor();
  await press(page, /Shared with the area$/);
  for (const step of ["Shared with the area", "Shared with the area", "The area's migration rate", "The area's residual rate"]) await press(page.locator(".working"), new RegExp(`^${step}`));
  await sees(page, "its migration and its error of counting together");
  await page.keyboard.press("Escape");

  const net = await total(page);
  await page.getByTestId("share-button").click();
  await page.getByLabel("Share only this region").check();
  await totalIs(await open(await page.getByTestId("share-link").inputValue()), net);
});

journey("one switch gives the textbook, each recipe shows the other's figure, and a sample keeps its own", async (open) => {
  const page = await open();
  await drop(page, QUERETARO);
  await page.getByText("The textbook recipe gives +40,070.").click();
  await sees(page, /^\+[\d,]+: children born in the period/);
  const net = await total(page);
  await page.getByTestId("recipe-textbook").click();
  await totalIs(page, BALANCE);
  await sees(page, /The recommended recipe gives \+[\d,]+\s±\s[\d,]+\./);
  await press(page, "Undo");
  await totalIs(page, net);

  const sample = await open(`${site.url}#sample=queretaro`);
  await totalIs(sample, BALANCE);
  await sample.getByTestId("recipe-recommended").click();
  await totalIs(sample, net);
});

journey("the country is asked for when the files do not tell it, and only its figures are fetched", async (open, t) => {
  const host = await serve();
  t.after(host.stop);
  const page = await open(host.url);
  await drop(page, NAMELESS);
  await sees(page, "mortality is a guess");
  const net = await changedTotal(page, () => page.getByLabel("Which country are these censuses of?").selectOption({ label: "Costa Rica" }));
  await sees(page, "the UN's life tables for Costa Rica");
  assert.equal(await page.getByText("mortality is a guess").count(), 0);
  assert.deepEqual([...new Set(countriesServed(host))], ["CR"]);
  await totalIs(await open(await link(page)), net);
  await press(page, "Download");
  assert.match((await downloaded(page, () => press(page, /^Report/))).buffer.toString(), /life tables for Costa Rica[^]*CC BY 3\.0 IGO/);
});

journey("a country that was used is kept offline, and one that was not says what to do", async (open) => {
  const host = await serve();
  const page = await open(host.url, { expected: /Failed to load resource|Failed to fetch/ });
  await drop(page, TITLED);
  await sees(page, "The country is Costa Rica, going by the files' titles");
  const net = await total(page);
  await keptOffline(page, "atlas/CR.txt");
  host.stop();
  await page.reload();
  await totalIs(page, net);
  await page.getByLabel(/^Country/).selectOption({ label: "Peru" });
  await sees(page, "could not be fetched");
  await page.getByTestId("recipe-textbook").click();
  await totalIs(page, 0);
});

journey("when a file changes the result, the page says from what to what, and why", async (open) => {
  const page = await open();
  await drop(page, TITLED);
  await sees(page, "life tables for Costa Rica");
  assert.equal(await page.getByTestId("result-change").count(), 0);
  const before = await page.getByTestId("net-total").innerText();
  await changedTotal(page, () => drop(page, "tests/study/cases/reference-drops-a-region/life-table.csv"));
  const said = await page.getByTestId("result-change").innerText();
  assert.ok(said.includes(`from ${before} ±`) && said.includes(`to ${await page.getByTestId("net-total").innerText()} ±`), said);
  assert.match(said, /Survival now comes from the life table in life-table\.csv; before, from the UN's life tables for Costa Rica/);
  await page.getByLabel("People were counted by").selectOption("register");
  await page.getByTestId("result-change").waitFor({ state: "detached" });
});

journey("a model table is chosen by its family and by child mortality", async (open) => {
  const page = await open();
  await drop(page, TITLED);
  await sees(page, "life tables for Costa Rica");
  await changedTotal(page, () => page.getByLabel("Survival from").selectOption("model"));
  await changedTotal(page, () => page.getByLabel("Family").selectOption("latin-american"));
  await fill(page, "Life expectancy, men", "90");
  await sees(page, "Give one from 25 to 85");
  await page.getByLabel("Level by").selectOption("child");
  await fill(page, "Boys dead by 5", "40");
  await sees(page, /UN Latin American\) in which 40 boys and 18 girls/);
  await show(page, "Mortality");
  await drawn(page, "survival");
});

journey("Mexico's states add up to the UN's total or the user's, and are mapped by rate and margin", needsShared, async (open) => {
  const page = await open();
  await drop(page, [real("inegi_Poblacion_01_1990-2020.xlsx"), real("mexico_states.geojson")]);
  await totalIs(page, -1_800_000, 50_000);
  await sees(page, "That was given, not found in the censuses");
  await sees(page, "The textbook recipe gives zero here, by construction");
  await drawn(page, "map-rates");
  assert.match(await figure(page, "map-rates").locator("h2").innerText(), /^Beyond their margins/);
  await fill(page, "The country's net international migration", "-1,000,000");
  await totalIs(page, -1_000_000, 0.01);
  await chooseRegion(page, "Oaxaca");
  await sees(page, /^Oaxaca lost about/);
});

for (const [look, options] of LOOKS) {
  journey(`the recommended result and the page on accuracy fit and pass axe: ${look}`, async (open) => {
    const page = await open(site.url, options);
    await drop(page, NAMELESS);
    await page.locator(".beside:not(.pending) summary").click();
    for (const tab of await page.locator(".subtabs button").all()) {
      await tab.click();
      await inspect(page, await tab.innerText());
    }
    await page.getByRole("row", { name: /^(Sweden|Suecia).* 94 7 73 11 100/ }).waitFor();
  });
}
