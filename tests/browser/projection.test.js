// Projections by sex and age.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { LOOKS, chooseRegion, csv, downloaded, drawn, drop, figure, fill, inspect, journey, link, needsShared, press, real, sees, show, site } from "./harness.js";

const [CENSUSES, LIFE_TABLE, FLOWS] = ["censuses", "life-table", "flows"].map((name) => `tests/reference/projection/${name}.csv`);
const only = (name, keeps) => csv(name, readFileSync(CENSUSES, "utf8").split("\n").filter((line, at) => at === 0 || keeps(line)).join("\n"));
const DECADE = only("decade.csv", (line) => !line.includes(",2016-"));
const title = (page, name = "pyramid-ahead") => figure(page, name).locator("h2").innerText();
const slider = (page, name) => page.getByRole("slider", { name });

async function project(open, files, region) {
  const page = await open();
  await drop(page, files);
  await page.locator(".headline").waitFor();
  await show(page, "Projection");
  if (region) await chooseRegion(page, region);
  return page;
}

/** Does something, and waits for it to change the pyramid's title. */
async function changes(page, act) {
  const before = await title(page);
  await act();
  await page.waitForFunction((old) => ![undefined, old].includes(document.querySelector("[data-figure=pyramid-ahead] h2")?.innerText), before);
}

journey("INEGI's workbook of states gives Zacatecas's pyramid of 2040 with no other step", needsShared, async (open) => {
  const page = await open();
  await drop(page, real("inegi_Poblacion_01_1990-2020.xlsx"));
  await chooseRegion(page, "Zacatecas");
  await show(page, "Projection");
  await drawn(page, "pyramid-ahead");
  const expected = readFileSync("../shared/reference/projection/expected/bands-mexico.csv", "utf8").match(/Zacatecas,2040,([\d.]+)/)[1];
  assert.match(await title(page), /^Zacatecas: about .* in 2040/);
  await page.locator(".facts").getByRole("button", { name: Math.round(expected).toLocaleString("en-US") }).waitFor();
  await sees(page, "those of 2020 may differ a little from the published count");
  await press(page, "By region");
  await drawn(page, "map-growth");
  await press(page, "How good is this?");
  await sees(page, "2.9% in a region's total and 3.9% by sex and age; naive growth has 3.8% and 14.6%");
});

journey("two censuses open on a pyramid whose year slides, plays and has its working", async (open) => {
  const page = await project(open, DECADE, "Puerto");
  await sees(page, /Puerto: about [\d,]+ people in 2032, [\d.]+% more than in 2012/);
  for (const name of ["total-ahead", "migration-ahead", "broad-ages"]) await drawn(page, name);
  const before = await drawn(page, "pyramid-ahead");
  await slider(page, "Projected year").fill("2029");
  await sees(page, "In 2029, and in the census of 2012");
  assert.notEqual(await drawn(page, "pyramid-ahead"), before);

  const lines = readFileSync("tests/reference/projection/expected.csv", "utf8").split("\n");
  const wanted = lines.filter((line) => line.startsWith("cohort-change,Puerto,")).reduce((sum, line) => sum + Number(line.split(",")[5]), 0);
  await page.locator(".facts button").first().click();
  assert.ok(Math.abs((await page.locator(".working .value").getAttribute("data-value")) - wanted) < 1e-3);
  for (const step of [/^Population/, /^Population/, /^Projected population/]) await press(page.locator(".operands"), step);
  await page.locator(".working h2", { hasText: "Projected population" }).waitFor();
  await page.keyboard.press("Escape");

  await slider(page, "Projected year").fill("2038");
  await press(page, "Play the years");
  await page.getByRole("button", { name: "Pause" }).waitFor();
  await page.getByRole("button", { name: "Play the years" }).waitFor();
  await sees(await open(await link(page)), /people in 2042, /);
});

journey("scenarios have live sliders, stand side by side, and travel in the link and the documents", async (open) => {
  const page = await project(open, [DECADE, csv("life-table.csv", readFileSync(LIFE_TABLE))], "Puerto");
  await changes(page, () => page.getByLabel("Projection model").selectOption("components"));
  await drawn(page, "balance-ahead");
  const first = await title(page);
  await press(page, "Add a scenario");
  await fill(page, /^Name/, "<i>Boom</i>");
  await changes(page, () => slider(page, "Migration, %").fill("40"));
  await changes(page, () => slider(page, "Fertility, %").fill("90"));
  await page.getByText("More assumptions").click();
  await changes(page, () => fill(page, "Children per woman", "2020: 2; 2035: 1.5"));
  await fill(page, "Totals to meet", "lots");
  await sees(page, "Write a year and its people");
  await changes(page, () => fill(page, "Totals to meet", "2032: 300,000"));
  await press(page, "Scenario 1");
  await sees(page, first);
  await press(page, "Scenarios");
  await drawn(page, "scenario-pyramids");
  const other = await open(await link(page));
  await sees(other, await title(page, "scenario-totals"));
  await other.getByRole("cell", { name: "<i>Boom</i>" }).waitFor();
  await press(page, "Download");
  const report = await downloaded(page, () => press(page, /^Report/));
  assert.match(report.buffer.toString(), /&lt;i&gt;Boom&lt;\/i&gt;: Components, from the censuses of 2001 and 2012/);
});

journey("each model says what it lacks, and runs once it has that", async (open) => {
  const page = await project(open, DECADE);
  await sees(page, "Choose a region to see what it does");
  await press(page, "How good is this?");
  await sees(page, "add a third census");
  await press(page, "Totals (ASNM)");
  await sees(page, "Add a table of migrants by origin and destination");
  await press(page, "Future population");
  await page.getByLabel("Projection model").selectOption("components");
  await sees(page, "This model needs mortality");
  await page.getByLabel(/^Country/).selectOption("PE");
  await sees(page, "the UN's life tables for Peru");
  await page.getByLabel("Projection model").selectOption("multiregional");
  await sees(page, "This model needs migrants by origin and destination");
  await drop(page, FLOWS);
  await drawn(page, "chords");
  await show(page, "Projection");
  await sees(page, "Multiregional, from the census of 2012");
  await fill(page, "Years after the census", "70");
  await sees(page, "Read those years as an illustration");
  await press(page, "Totals (ASNM)");
  await sees(page, "Natural increase is the growth of 2001-2012");
  await sees(page, "the question misses those who moved twice");
});

journey("one census gets a plain message, and a country needs no file", async (open) => {
  const page = await open();
  await drop(page, only("one.csv", (line) => line.includes(",2016-")));
  await drawn(page, "pyramid");
  await show(page, "Projection");
  await sees(page, "There is only the census of 2016");
  const country = await open(`${site.url}#country=JP`);
  await show(country, "Projection");
  await sees(country, /Japan: about 1\d\d,000,000 people in 2040, [\d.]+% fewer/);
});

journey("an autosave of format 5 opens whole", async (open) => {
  const saved = JSON.stringify(readFileSync("tests/frozen/v5-autosave.txt", "utf8"));
  const page = await open(site.url, { before: `location.host && localStorage.setItem("saldo:study:1", ${saved})` });
  await sees(page, /Puerto: about [\d,]+ people in 2035/);
  await sees(page, "Components · Cerrada");
});

for (const [name, look] of LOOKS) {
  journey(`projections are accessible and fit the screen: ${name}`, async (open) => {
    const page = await open(`${site.url}#study=${readFileSync("tests/frozen/v5-link.txt", "utf8").trim()}`, look);
    for (const [at, lead] of ["pyramid-ahead", "growth-ranking", "scenario-totals", "backtest"].entries()) {
      await page.locator(".subtabs button").nth(at).click();
      await figure(page, lead).waitFor();
      await inspect(page, lead);
    }
    const tab = await page.locator(".tabs [aria-current]").boundingBox();
    assert.ok(tab.x + tab.width < page.viewportSize().width - 20, "the view's tab is in sight");
  });
}
