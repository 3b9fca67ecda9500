// Curves that can be read: their sentences, their sliders and their groups.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { LOOKS, QUERETARO, chooseRegion, csv, drawn, drop, figure, inspect, journey, link, needsShared, press, real, sees, show, site } from "./harness.js";

const slider = (page, component, name) => page.getByRole("group", { name: component }).getByRole("slider", { name });
const valueOf = (own) => own.getAttribute("aria-valuetext");

journey("a new study's curve is told in words, and its peak is moved by age, height and width", async (open) => {
  const page = await open();
  await drop(page, QUERETARO);
  await chooseRegion(page, "Pinal de Amoles");
  await show(page, "Age curves");
  await sees(page, /^Young people leave, most at age \d\d: a net loss of [\d.]+ per 100/);
  assert.equal(await page.getByRole("combobox", { name: "Fit", exact: true }).inputValue(), "readable");
  assert.equal(await page.getByLabel("Model").first().locator("option").count(), 3);
  const [age, height, width] = ["age", "height", "width"].map((name) => slider(page, "First peak", name));
  const before = await valueOf(height);
  await age.fill(await age.getAttribute("max"));
  await width.fill("0");
  await sees(page, /Your MSE is [\d.]+; the automatic fit's is/);
  assert.deepEqual([await valueOf(age), await valueOf(height), await valueOf(width)], ["35", before, "4"]);

  const shared = await open(await link(page));
  await sees(shared, "Your MSE is");
  assert.equal(await valueOf(slider(shared, "First peak", "width")), "4");
  await shared.getByRole("group", { name: "First peak" }).getByLabel("Hold age").check();
  await shared.getByText("First peak's age").locator("..").getByText("35.0").waitFor();
  await shared.getByRole("combobox", { name: "Fit", exact: true }).selectOption("free");
  await shared.getByRole("slider", { name: "μ2" }).waitFor();
  await drawn(shared, "curve");
});

journey("the Campeche thesis and earlier studies keep the free fit, which says when its components cancel", async (open) => {
  const frozen = (version) => `${site.url}#study=${readFileSync(`tests/frozen/v${version}-link.txt`, "utf8").trim()}`;
  for (const [address, shape] of [[frozen(1), "free"], [frozen(6), "readable"]]) {
    const page = await open(address);
    await show(page, "Age curves");
    assert.equal(await page.getByRole("combobox", { name: "Fit", exact: true }).inputValue(), shape);
  }
  const page = await open(`${site.url}#sample=campeche`);
  await chooseRegion(page, "Calkiní");
  await show(page, "Age curves");
  await press(page, "Women");
  await page.getByLabel("Model").first().selectOption("15");
  await sees(page, "components cancel each other");
  await page.getByRole("combobox", { name: "Fit", exact: true }).selectOption("readable");
  await sees(page, /A curve of (7|11) parameters/);
  assert.equal(await page.getByText("components cancel each other").count(), 0);
});

journey("regions are grouped by their curves, in small multiples and on a map", async (open) => {
  const peak = (age, at) => Math.exp(-0.15 * (age - at) + 0.5 * (1 - Math.exp(-0.3 * (age - at))));
  const shapes = {
    Sierra: (age) => -0.3 * peak(age, 21),
    Llano: (age) => -0.2 * peak(age, 20),
    Campus: (age) => 0.5 * peak(age, 20),
    Costa: (age) => 0.4 * peak(age, 62),
    Villa: (age) => 0.02 * peak(age, 25),
  };
  const rows = Object.entries(shapes).flatMap(([name, rate]) => Array.from({ length: 15 }, (_, at) => `${name},2010-2020,both,${5 * at}-${5 * at + 4},${rate(5 * at + 7.5).toFixed(5)}`));
  const square = (name, at) => ({ type: "Feature", properties: { name }, geometry: { type: "Polygon", coordinates: [[[at, 0], [at + 1, 0], [at + 1, 1], [at, 1], [at, 0]]] } });
  const map = JSON.stringify({ type: "FeatureCollection", features: Object.keys(shapes).map(square) });
  const page = await open();
  await drop(page, [csv("rates.csv", ["region,period,sex,age,rate", ...rows].join("\n")), csv("map.geojson", map)]);
  await show(page, "Age curves");
  await press(page, "Groups");
  await sees(page, "The largest group is “Young people leave”, with 2 of 5");
  for (const name of ["group-map", "groups", "group-regions"]) await drawn(page, name);
  const table = await page.locator("table[aria-rowcount='6']").last().innerText();
  assert.match(table, /Sierra\s+Young people leave[^]*Llano\s+Young[^]*Campus\s+Students arrive[^]*Costa\s+Retirees arrive[^]*Villa\s+Little movement/);
  const canvas = figure(page, "group-regions").locator("canvas");
  await canvas.click({ position: { x: 0.5 * (await canvas.boundingBox()).width, y: 90 } });
  await press(page, "This curve");
  await sees(page, /^Young people arrive, most at age 20/);
});

journey("the groups fit every screen", async (open) => {
  for (const [name, look] of LOOKS) {
    const page = await open(`${site.url}#sample=queretaro`, look);
    await page.locator(".tabs button").nth(4).click();
    await page.locator(".subtabs button").nth(1).click();
    await drawn(page, "group-regions");
    await inspect(page, name);
  }
});

journey("all of Mexico's municipalities are grouped", needsShared, async (open) => {
  const page = await open();
  await drop(page, [2000, 2010].map((year) => real(`salud_conapo_municipios_${year}.xls`)));
  await page.locator(".headline").waitFor();
  await show(page, "Age curves");
  await press(page, "Groups");
  await sees(page, /The curves of \d\d of the 2,454 regions/);
});
