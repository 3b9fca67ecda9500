// A journey through each view, and the checks that hold in all of them.

import assert from "node:assert/strict";
import { BALANCE, LOOKS, SAMPLES, SCREEN_SIZES, chooseRegion, downloaded, drawn, drop, dropForTextbook, figure, fill, inspect, journey, link, needsShared, press, real, sees, show, site, totalIs } from "./harness.js";

const sample = (name) => `${site.url}#sample=${name}`;

journey("a number shows its working, back to the cell of the file", async (open) => {
  const page = await open();
  await dropForTextbook(page, ["samples/queretaro/population.csv", "samples/queretaro/life-table.csv"]);
  await chooseRegion(page, "Amealco");
  await press(page, "Men");
  await sees(page, /Amealco de Bonfil lost [\d,]+ men/);
  await drawn(page, "net");
  await figure(page, "net").locator("canvas").focus();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Enter");
  const working = page.getByRole("complementary");
  await working.locator("math[display=block]").nth(1).waitFor();
  assert.equal((await working.locator("math[display=block]").nth(1).textContent()), "3,759.5424−3,591.236=168.30639");
  for (const step of ["Expected survivors", "Cohort at the start", "At 30 June", "Corrected", "Smoothed", "Five-year group", "People counted"]) {
    await press(working, new RegExp(`^${step}`));
  }
  await sees(page, "Read from population.csv, line 2, column 5");
  await press(working, "See the file");
  assert.equal(await page.locator(".spotlit").innerText(), "3576");
});

journey("regions are sorted, compared and merged", async (open) => {
  const page = await open(sample("campeche"));
  await press(page, "Regions");
  const table = page.getByRole("group", { name: "Regions, ranked and classed" });
  assert.match(await table.locator("tr[aria-rowindex='2']").innerText(), /^Champotón\s+\+11,865\s+Nearly all gain/);
  await press(table, "Region");
  await table.locator("tr[aria-rowindex='2']", { hasText: "Calkiní" }).waitFor();
  await chooseRegion(page, "Carmen", "Add a region");
  await press(page, "Every period");
  await sees(page, "The highest overall rate is that of Carmen in 1960-1970");
  for (const region of ["Calkiní", "Tenabo"]) await chooseRegion(page, region, "Regions to merge");
  await fill(page, "Name of the zone", "Camino Real");
  await press(page, "Merge");
  await table.getByRole("button", { name: "Camino Real" }).click();
  await sees(page, /Camino Real lost 2,0\d\d people/);
});

journey("quality, smoothing, single ages and life tables are shown", async (open) => {
  const page = await open(sample("yucatan"));
  await show(page, "Population");
  const groups = await drawn(page, "pyramid");
  await press(page, "Single ages");
  await press(page, "Shares");
  assert.notEqual(await drawn(page, "pyramid"), groups);
  await chooseRegion(page, "Campeche");
  await press(page, "Men");
  await press(page, "Quality");
  await page.getByRole("row", { name: "Whipple 23 62 136.57 rough" }).waitFor();
  for (const name of ["digits", "age-ratios", "sex-ratios"]) await drawn(page, name);
  await press(page, "Smoothing and single ages");
  await page.getByLabel("Single ages by").selectOption("beers-modified");
  await sees(page, "keeps the grand total, but not each group's");

  const city = await open(sample("mexico-city"));
  await totalIs(city, -308659, 0.5);
  await show(city, "Mortality");
  await sees(city, /68\.4 \(men 2000\), 69\.1 \(men 2005\), 73\.9 \(women 2000\), 74\.5/);
  await press(city.getByRole("group", { name: "The life table" }), "0.02747");
  await sees(city, "Probability of dying (qx)");
});

journey("a curve is moved by hand, held, compared and carried forward", async (open) => {
  const page = await open(sample("campeche"));
  await chooseRegion(page, "Tenabo");
  await show(page, "Age curves");
  await page.getByLabel("Model").first().selectOption("11");
  await sees(page, "A curve of 11 parameters");
  await page.getByRole("slider", { name: "μ2" }).fill("300");
  await sees(page, /Your MSE is [\d.]+; the automatic fit's is/);
  const held = await page.getByRole("slider", { name: "μ2" }).getAttribute("aria-valuetext");
  await page.getByLabel("Hold μ2").check();
  await sees(page, "Move a parameter");
  assert.equal(await page.getByRole("slider", { name: "μ2" }).getAttribute("aria-valuetext"), held);
  await press(page, "Back to the automatic fit");
  await press(page, "Every region");
  await sees(page, "27 of 27 schedules fitted");
  assert.match(await page.locator("table[aria-rowcount='28'] tr[aria-rowindex='2']").innerText(), /^Calkiní\s+1960-1970/);
  await press(page, "Forecast");
  await sees(page, "beats repeating the last period");
  await chooseRegion(page, "Carmen");
  await sees(page, "is worse than repeating the last period");
  await press(page, "Splines");
  await drawn(page, "spline");
});

journey("a dropped schedule of counts is fitted by Poisson likelihood", async (open) => {
  const rate = (x) => 0.02 * Math.exp(-0.1 * x) + 0.06 * Math.exp(-0.1 * (x - 20) - Math.exp(-0.4 * (x - 20))) + 0.003;
  const rows = Array.from({ length: 80 }, (_, age) => `Norte,2020,both,${age},${Math.round(5000 * rate(age + 0.5))},5000`);
  const page = await open();
  await drop(page, { name: "counts.csv", mimeType: "text/csv", buffer: Buffer.from(["region,period,sex,age,migrants,exposure", ...rows].join("\n")) });
  await page.getByLabel("Poisson likelihood").check();
  await sees(page, "Deviance");
  await sees(page, "Gross migraproduction rate");
});

journey("flows are drawn, swapped, projected and shared", async (open) => {
  const page = await open(sample("interstate"));
  await sees(page, "2,423,901 people moved between the 32 regions");
  for (const name of ["chords", "flow-nets", "matrix"]) await drawn(page, name);
  await chooseRegion(page, "Distrito");
  await sees(page, "a balance of −305,119");
  await page.getByLabel("Swap origins").check();
  await sees(page, "a balance of +305,119");
  await press(page, "Undo");
  await show(page, "Projection");
  await chooseRegion(page, "Aguascalientes");
  await sees(page, /From 1,055,589 people in 2005 to 1,17\d,\d{3} in 2010/);
  await sees(page, "the mean error is −1.3%");
  await press(page, "Add a scenario");
  await fill(page, "Name", "Closed");
  await page.getByLabel("Internal migration").last().uncheck();
  await fill(page, "Years ahead", "15");
  const other = await open(await link(page));
  await other.getByRole("columnheader", { name: "2020 · Closed" }).waitFor();
  await sees(other, "says little beyond 10 years");
});

journey("a residual estimate is plotted against the matrix", needsShared, async (open) => {
  const page = await open();
  await dropForTextbook(page, [real("inegi_Poblacion_01_1990-2020.xlsx"), real("cpv2020_b_eum_04_migracion.xlsx")]);
  await totalIs(page, 0);
  await show(page, "Flows");
  await drawn(page, "residual");
  await sees(page, "Why they differ");
  await chooseRegion(page, "Quintana Roo");
  await sees(page, "a balance of +114,577");
});

journey("profiles are fitted, and a scenario redraws the pyramid and travels in the link", async (open) => {
  const page = await open(sample("yucatan"));
  await page.getByRole("row", { name: /^Men 0\.0571 0\.0176 73\.9/ }).waitFor();
  await page.getByLabel("Shapes by").selectOption("moments");
  await sees(page, "nearly collinear (correlation 0.9996)");
  await press(page, "Profile editor");
  await press(page, /^1: /);
  await sees(page, "The scenario gives +71,455");
  const before = await drawn(page, "scenario-pyramid");
  await page.getByRole("slider", { name: "Migrants" }).first().fill("1000");
  await page.getByText("The scenario gives +71,455").waitFor({ state: "detached" });
  assert.notEqual(await drawn(page, "scenario-pyramid"), before);
  await sees(await open(await link(page)), await figure(page, "scenario-net").locator("h2").innerText());
});

journey("the report stands alone, and the workbook and the study file download", async (open) => {
  const page = await open(sample("queretaro"), { locale: "es-MX" });
  const save = async (name) => {
    await press(page, "Descargar");
    return downloaded(page, () => press(page, name));
  };
  const report = (await save(/^Informe/)).buffer.toString();
  for (const part of [/40,070/, /Cuadro 1\./, /<svg/, /<table/, /Advertencias/, /Métodos y opciones/, /Cómo citar/]) assert.match(report, part);
  assert.doesNotMatch(report, /<script|<link|src=/);
  assert.equal((await save(/^Libro/)).buffer.toString("latin1", 0, 2), "PK");
  const other = await open();
  await drop(other, await save(/^Archivo del estudio/));
  await totalIs(other, BALANCE);
});

/** Whether the chart that the tour speaks of begins on screen, and is clear of the tour's panel for all or 220 px of its plot. */
function showsItsSubject() {
  const tour = document.querySelector(".tour");
  const chart = document.querySelector(`[data-figure="${tour.dataset.subject}"]`);
  if (!chart?.querySelector("canvas[width]")) return false;
  const [panel, title, plot] = [tour, chart.querySelector("h2"), chart.querySelector("canvas")].map((own) => own.getBoundingClientRect());
  const floor = panel.left < plot.left + plot.width / 2 ? panel.top : innerHeight;
  return title.top >= 0 && Math.min(plot.bottom, plot.top + 220) <= floor;
}

const [DESKTOP, PHONE] = SCREEN_SIZES;
for (const [locale, viewport, start, next, finding] of [["es-MX", PHONE, "Recorrido guiado", "Siguiente", "Hallazgo:"], ["en-US", DESKTOP, "Guided tour", "Next", "Finding:"]]) {
  journey(`each sample's tour brings each subject into view, and ends in a finding (${locale}, ${viewport.width} px)`, async (open) => {
    for (const name of SAMPLES) {
      const page = await open(sample(name), { locale, viewport });
      await press(page, start);
      await page.waitForFunction(showsItsSubject);
      for (let step = 2; (await page.locator("#tour-next").innerText()) === next; step++) {
        await page.locator("#tour-next").click();
        await sees(page, new RegExp(`^(Paso|Step) ${step} `));
        await page.waitForFunction(showsItsSubject);
      }
      await sees(page, finding);
    }
  });
}

const SCREENS = { queretaro: [0, 1, 2, 3, 4, 5, 6], interstate: [0, 5, 6], yucatan: [1, 6] };
for (const [look, options] of LOOKS) {
  journey(`every view fits, is worded, and has no serious axe finding (${look})`, { timeout: 600_000 }, async (open) => {
    const page = await open(site.url, options);
    await inspect(page, "first screen");
    await drop(page, "samples/queretaro/population.csv");
    await page.getByTestId("net-total").click();
    await inspect(page, "working");
    await page.keyboard.press("Escape");
    await page.getByTestId("share-button").click();
    await inspect(page, "share");
    await page.keyboard.press("Escape");
    await page.locator(".tabs button").first().click();
    await page.locator("summary").nth(1).click();
    await inspect(page, "original file");
    for (const [name, views] of Object.entries(SCREENS)) {
      await page.goto(sample(name));
      for (const view of views) {
        await page.locator(".tabs button").nth(view).click();
        await inspect(page, `${name}, view ${view}`);
        assert.doesNotMatch(await page.locator("main").innerText(), /\.csv\b/);
        for (let tab = 1; tab < (await page.locator(".subtabs button").count()); tab++) {
          await page.locator(".subtabs button").nth(tab).click();
          await inspect(page, `${name}, view ${view}, tab ${tab}`);
        }
      }
    }
  });
}
