// The main job: drop two censuses, read the result, share it.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { BALANCE, QUERETARO, changedTotal, chooseRegion, csv, downloaded, drawn, drop, dropForTextbook, figure, file, fill, journey, link, press, sees, show, site, total, totalIs } from "./harness.js";

journey("a drop gives the balance, pyramids and a curve, and its link gives the same in a clean profile", async (open) => {
  const look = async (page) => {
    await totalIs(page, BALANCE);
    assert.equal(await page.getByTestId("net-total").innerText(), "+40,070");
    const pyramids = await drawn(page, "pyramid");
    await show(page, "Age curves");
    await drawn(page, "curve");
    await sees(page, "Every model on these rates");
    return [pyramids, await drawn(page, "curve"), await figure(page, "curve").locator("h2").innerText()];
  };
  site.served.length = 0;
  const page = await open();
  await dropForTextbook(page, QUERETARO);
  await totalIs(page, BALANCE);
  assert.deepEqual(site.served.filter((name) => name.includes("spreadsheet")), []);
  const address = await link(page);
  assert.ok(address.length <= 4000, `${address.length} characters`);
  assert.deepEqual(await look(await open(address)), await look(page));
});

journey("a link opens the same screen, title and note", async (open) => {
  const page = await open(`${site.url}#sample=queretaro`);
  await page.getByLabel("Smoothing").selectOption("arriaga");
  await chooseRegion(page, "corregi");
  await press(page, "Women");
  await press(page, "Step by step");
  await sees(page, "Corregidora gained");
  const [short, net] = [await link(page), await total(page)];
  assert.ok(short.length <= 300, `${short.length} characters`);

  await page.getByTestId("share-button").click();
  await page.locator("dialog .code svg path").waitFor();
  await fill(page, "Title", "Práctica 1");
  await fill(page, "A note for whoever opens it", "¿Quién llega?");
  await page.getByLabel("Share only this region").check();
  const other = await open(await page.getByTestId("share-link").inputValue());
  await totalIs(other, net);
  for (const words of ["Práctica 1", "¿Quién llega?", "From each census to mid-year"]) await sees(other, words);
  assert.equal(await other.getByLabel("Smoothing").inputValue(), "arriaga");
});

journey("a cut-off link says that it is cut off, and a newer one that it is newer", async (open) => {
  const text = readFileSync("tests/frozen/v1-link.txt", "utf8").trim();
  await sees(await open(`${site.url}#study=${text.slice(0, 1500)}`), "is cut off");
  await sees(await open(`${site.url}#study=Hw${text.slice(2)}`), "newer version of Saldo");
  await totalIs(await open(`${site.url}#study=${text}`), BALANCE);
});

journey("settings change everything at once, and can be undone and redone", async (open) => {
  const page = await open();
  await dropForTextbook(page, QUERETARO);
  await totalIs(page, BALANCE);
  await sees(page, "under other reasonable choices");
  const bars = await drawn(page, "net");
  const reverse = await changedTotal(page, () => page.getByLabel("Method").selectOption({ label: "Reverse" }));
  assert.notEqual(await drawn(page, "net"), bars);
  await press(page, "Undo");
  await totalIs(page, BALANCE);
  await page.keyboard.press("Control+Shift+Z");
  await totalIs(page, reverse);

  await changedTotal(page, () => page.getByLabel("Survival from").selectOption("model"));
  await fill(page, "Life expectancy, men", "7");
  await sees(page, "Give a number from 20 to 95");
  await changedTotal(page, () => fill(page, "Life expectancy, men", "65,5"));
  await sees(page, "65.5 years for men");
  await page.getByLabel("Survival from").selectOption("census");
  await totalIs(page, 0);
});

journey("the back button returns to the last region, view and first screen", async (open) => {
  const page = await open();
  await press(page, /^Campeche/);
  await totalIs(page, -13476.699, 0.001);
  await page.getByLabel(/^Period/).selectOption("1960-1970");
  await totalIs(page, 13848.195, 0.001);
  await chooseRegion(page, "Tenabo");
  await sees(page, "Tenabo lost");
  await show(page, "Population");
  await sees(page, "Age structure");
  for (const words of ["Tenabo lost", "the 8 regions gained", "Or start from a sample"]) {
    await page.goBack();
    await sees(page, words);
  }
});

journey("bad input is named, and what was loaded stays", async (open) => {
  const page = await open();
  const text = readFileSync(QUERETARO[0], "utf8");
  await drop(page, csv("1990.csv", text.split("\n").filter((line) => !line.includes("1995-")).join("\n")));
  await sees(page, "1990.csv: There is only one census");
  await dropForTextbook(page, QUERETARO.map(file));
  await totalIs(page, BALANCE);
  await drop(page, [csv("negative.csv", text.replace(",3576", ",-3576")), csv("other.csv", text.replace(",3576", ",3577"))]);
  await sees(page, /negative\.csv, line 2, column 5.*negative/);
  await sees(page, /other\.csv, line 2, column 5.*3,577.*3,576/);
  await page.locator(".question").getByLabel("Cell E2 should say").waitFor();
  await show(page, "Net migration");
  assert.ok(Math.abs((await total(page)) - BALANCE) < 1e-6);
});

journey("the browser's language is used, with its numbers, and can be switched", async (open) => {
  const page = await open(`${site.url}#sample=queretaro`, { locale: "es-AR" });
  await sees(page, "las 18 regiones ganaron");
  assert.equal(await page.getByTestId("net-total").innerText(), "+40.070");
  await sees(page, /gana \d+,\d por cada 100/);
  await sees(await open(page.url(), { locale: "es-MX" }), /gana \d+\.\d por cada 100/);
  await press(page, "English");
  await sees(page, "the 18 regions gained 40,070");
  await page.reload();
  await sees(page, "the 18 regions gained 40,070");
  assert.equal(await page.locator("html").getAttribute("lang"), "en");
});

journey("a chart is sharp, resizes, answers the pointer and downloads", async (open) => {
  const page = await open(`${site.url}#sample=queretaro`, { deviceScaleFactor: 3, permissions: ["clipboard-read", "clipboard-write"] });
  await drawn(page, "net");
  const [chart, canvas] = [figure(page, "net"), figure(page, "net").locator("canvas")];
  await page.setViewportSize({ width: 700, height: 900 });
  await page.waitForFunction((own) => own.clientWidth < 700 && own.width === 3 * own.clientWidth, await canvas.elementHandle());
  await canvas.hover({ position: { x: 80, y: 150 } });
  assert.match(await chart.locator(".tip").innerText(), /0-4 in 1990, 5-9 in 1995\s+\+10,703/);

  const png = (await downloaded(page, () => press(chart, /as PNG/))).buffer;
  assert.deepEqual([png.toString("latin1", 1, 4), png.readUInt32BE(16)], ["PNG", 2580]);
  assert.match((await downloaded(page, () => press(chart, /as SVG/))).buffer.toString(), /gained the most[^]*Computed with Saldo/);
  const rows = (await downloaded(page, () => press(chart, /plain data/))).buffer.toString().trim().split("\n").slice(1);
  assert.ok(Math.abs(rows.reduce((sum, row) => sum + Number(row.split(",")[7]), 0) - BALANCE) < 1e-6);
  await press(chart, "Copy");
  await sees(page, "Copied");
  assert.match(await page.evaluate(() => navigator.clipboard.readText()), /^Region\tPeriod\tSex\tAge[^]*\t5–9 → 10–14\t/);
});
