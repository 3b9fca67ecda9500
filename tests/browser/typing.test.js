// Typing and pasting a census, and correcting a figure.

import assert from "node:assert/strict";
import { BALANCE, LOOKS, changedTotal, chooseRegion, csv, downloaded, drop, inspect, journey, link, paste, press, sees, show, site, total, totalIs } from "./harness.js";

const AGES = [...Array.from({ length: 17 }, (_, at) => `${5 * at}-${5 * at + 4}`), "85+"];
const counts = (size) => AGES.map((_, at) => [size - 200 * at, size - 190 * at]);
const block = (size) => counts(size).map((row) => row.join("\t")).join("\r\n");
const labelled = (size) => ["Edad\tHombres\tMujeres", ...counts(size).map((row, at) => [AGES[at], ...row].join("\t"))].join("\n");
const withTotal = (year, size) => csv(`${year}.tsv`, `Población de Río Claro, ${year}\n${labelled(size)}\nTotal\t${18 * size - 30600}\t${18 * size - 29070}`);
const cell = (scope, name) => scope.getByRole("textbox", { name, exact: true });
const cardOf = (page, name) => page.locator(".card", { has: page.getByRole("heading", { name, exact: true }) });
const holds = async (field, text) => field.page().waitForFunction(([own, wanted]) => own.value === wanted, [await field.elementHandle(), text]);
const focused = (page) => page.evaluate(() => document.activeElement.ariaLabel);

async function describe(form, region, year) {
  await cell(form, "Region").fill(region);
  await cell(form, "Year or day").fill(year);
}

journey("two typed censuses give what their files give, and a second region can follow", async (open) => {
  const filed = await open();
  await drop(filed, [withTotal(2010, 5000), withTotal(2020, 5600)]);
  const net = await total(filed);

  const page = await open();
  const form = page.getByRole("dialog");
  await press(page, "Type in a census");
  await describe(form, "Río Claro", "2010");
  await cell(form, "Men, 0-4").focus();
  const spellings = [".", ",", " ", ""];
  for (const column of [0, 1]) {
    for (const [at, row] of counts(5000).entries()) {
      await page.keyboard.type(String(row[column]).replace(/^\d/, `$&${spellings[at % 4]}`));
      await page.keyboard.press("Enter");
    }
    await page.keyboard.press("Enter");
  }
  await sees(form, "“5.000” is read as 5000");
  await form.getByRole("row", { name: "Total 59,400 60,930" }).waitFor();
  await sees(form, "In all: 120,330");
  await press(form, "Add and type another");
  await sees(form, "Río Claro 2010 is in the study");
  await paste(cell(form, "Men, 0-4"), labelled(5600));
  await press(form, "Add to the study");
  await sees(form, "“Río Claro 2010” is already in the study");
  await cell(form, "Year or day").fill("2020");
  await press(form, "Add to the study");
  await totalIs(page, net);

  await show(page, "Data");
  await press(page, "Type in a census");
  for (const [year, size, send] of [["2010", 7000, "Add and type another"], ["2020", 6500, "Add to the study"]]) {
    await describe(form, "La Loma", year);
    await paste(cell(form, "Men, 0-4"), block(size));
    await press(form, send);
  }
  await sees(page, /Together, the 2 regions .* between 2010 and 2020/);
  await sees(await open(await link(page)), /Together, the 2 regions .* between 2010 and 2020/);
});

journey("a bad cell names itself, and neither a misclick nor a reload loses what was typed", async (open) => {
  const page = await open();
  const form = page.getByRole("dialog");
  await press(page, "Type in a census");
  await describe(form, "Río Claro", "2010-06-12");
  await paste(cell(form, "Men, 0-4"), labelled(5000).replace("Hombres\tMujeres", "Mujeres\tHombres"));
  await sees(form, "Nothing was pasted: “Mujeres”");
  await paste(cell(form, "Men, 0-4"), block(5000).replace("4810", "48l0"));
  await sees(form, "Women, 5-9: “48l0” is not a number.");
  await press(form, "Add to the study");
  assert.equal(await focused(page), "Women, 5-9");
  for (const [key, name] of [["ArrowLeft", "Men, 5-9"], ["ArrowDown", "Men, 10-14"], ["ArrowRight", "Women, 10-14"], ["ArrowUp", "Women, 5-9"]]) {
    await page.keyboard.press(key);
    assert.equal(await focused(page), name);
  }
  await page.keyboard.type("4810");
  await page.keyboard.press("Control+z");
  await holds(cell(form, "Women, 5-9"), "48l0");
  await page.keyboard.press("Control+y");
  await press(form, "Empty the cells");
  await sees(form, "In all: 0");
  await press(form, "Undo");
  await form.getByLabel("Age groups").selectOption("single");
  await cell(form, "Men, 84").waitFor();
  await form.getByLabel("Age groups").selectOption("five-year");
  await page.keyboard.press("Escape");
  await page.reload();
  await press(page, "Type in a census");
  await sees(form, "In all: 120,330");
  await form.getByLabel("Last group").selectOption("80");
  await press(form, "Add to the study");
  await sees(form, "Men, 80+: It is empty.");
  await form.getByLabel("Last group").selectOption("85");
  await cell(form, "Women, Unknown age").fill("70");
  await press(form, "Add to the study");
  await sees(page, "120,400");
});

journey("a second pasted table is added to the first, from any screen", async (open) => {
  const page = await open();
  for (const size of [5000, 5600]) {
    await press(page, /^Saldo/);
    await page.getByText("Or paste cells").click();
    await page.getByRole("textbox", { name: "Or paste cells" }).fill(labelled(size));
    await press(page, "Read these cells");
    await page.locator(".question input").first().waitFor();
  }
  const card = (name) => cardOf(page, name);
  for (const [name, year] of [["pasted cells", "2010"], ["pasted cells (2)", "2020"]]) {
    await card(name).locator(".question input").fill(year);
    await page.keyboard.press("Enter");
    await card(name).locator(".question").waitFor({ state: "detached" });
  }
  await sees(page, "between 2010 and 2020");
  await paste(page.locator("body"), `Censo 2020\n${labelled(9000)}`);
  await sees(page, /pasted cells \(3\).*9,000.*5,600/);
  await sees(page, "between 2010 and 2020");
});

journey("a sample's count is corrected, marked, undone, shared, reported and restored", async (open) => {
  const page = await open(`${site.url}#sample=queretaro`);
  await totalIs(page, BALANCE);
  await show(page, "Data");
  const card = cardOf(page, "Censuses");
  await card.getByText("Correct a figure").click();
  const first = cell(card, "Men, 0-4");
  await first.fill("35x6");
  await page.keyboard.press("Enter");
  await sees(card, "Men, 0-4: “35x6” is not a number.");
  await first.fill("3.076");
  await page.keyboard.press("Enter");
  const line = /Amealco de Bonfil · .*1990 · Men · 0-4: 3,076 in place of 3,576/;
  for (const words of [line, "was 3,576", "“3.076” is read as 3076"]) await sees(card, words);
  await page.keyboard.press("Control+z");
  await holds(first, "3,576");
  await press(page, "Redo");
  await holds(first, "3,076");
  await show(page, "Net migration");
  await page.locator(".cautions summary").click();
  await sees(page, "One figure was corrected by hand");
  const net = await total(page);
  assert.ok(net > BALANCE + 400, `${net}`);
  await press(page, "Download");
  assert.match((await downloaded(page, () => press(page, /^Report/))).buffer.toString(), line);
  await page.reload();
  await totalIs(page, net);

  const other = await open(await link(page));
  await totalIs(other, net);
  await changedTotal(other, () => chooseRegion(other, "Amealco"));
  await press(other, "Men");
  await press(other, "Step by step");
  await press(other, /^3,076/);
  await sees(other, "Corrected by hand. It was 3,576 in “Censuses”, line 2, column 5.");
  await press(other, "See the file");
  await press(other, /^Restore/);
  await other.getByText("in place of").waitFor({ state: "detached" });
  await show(other, "Net migration");
  await press(other, "Both sexes");
  await chooseRegion(other, "All regions");
  await totalIs(other, BALANCE);
});

journey("a corrected file no longer says that its totals agree, and keeps its corrections when it is read again", async (open) => {
  const page = await open();
  await drop(page, withTotal(2010, 5000));
  await sees(page, "Age structure");
  await show(page, "Data");
  await sees(page, "totals agree");
  await page.getByText("Correct a figure").click();
  await paste(cell(page, "Women, 5-9"), "4800\n4600");
  await sees(page, "10-14: 4,600 in place of 4,620");
  assert.equal(await page.getByText("totals agree").count(), 0);
  await page.getByText("Correct the reading").click();
  await cell(page, "Region").fill("La Loma");
  await page.keyboard.press("Enter");
  await sees(page, /La Loma · 2010 · Women · 5-9: 4,800 in place of 4,810/);
  await page.getByLabel("Unit").selectOption("1000");
  await sees(page, "2 figures corrected by hand are not in the new reading");
  await press(page, "Undo");
  await sees(page, "4,800 in place of 4,810");
  assert.equal(await page.getByLabel("Unit").inputValue(), "");
});

journey("flows and life tables can be corrected too", async (open) => {
  const page = await open(`${site.url}#sample=interstate`);
  await show(page, "Data");
  const flows = cardOf(page, "Flows");
  await flows.getByText("Correct a figure").click();
  await chooseRegion(page, "Colima", "Destination");
  await flows.getByRole("textbox", { name: /Men, Jalisco/ }).fill("12 345");
  await page.keyboard.press("Enter");
  await sees(flows, /Jalisco → Colima · .*: 12,345 in place of/);

  await page.goto(`${site.url}#sample=queretaro`);
  await totalIs(page, BALANCE);
  await show(page, "Data");
  const table = cardOf(page, "Mina T1");
  await table.getByText("Correct a figure").click();
  await table.getByLabel("Numbers").selectOption("comma");
  await table.getByRole("textbox", { name: "Lx · Women, 80+", exact: true }).fill("200.000,5");
  await page.keyboard.press("Tab");
  await sees(table, /80\+: 200,000.5 in place of/);
});

for (const [look, options] of LOOKS) {
  journey(`both grids fit, are worded, and have no serious axe finding (${look})`, async (open) => {
    const page = await open(site.url, options);
    await page.locator(".drop > .plain").click();
    await page.locator("#census-region").fill("Río Claro");
    await page.locator("#census-date").fill("2010");
    await paste(page.locator("[data-at='0-0']"), block(5000).replace("4810", "4x").replace("4600", "4.600"));
    await page.locator("dialog .fault").waitFor();
    await inspect(page, "typing");
    assert.ok(await page.locator("dialog").evaluate((own) => own.scrollWidth <= own.clientWidth));
    await page.locator("[data-at='1-1']").fill("4810");
    await page.locator("dialog .primary").click();
    await page.locator(".tabs button").first().click();
    await page.locator(".card summary").last().click();
    await page.locator("[data-at='2-0']").fill("4700");
    await page.keyboard.press("Enter");
    await page.locator(".corrections").waitFor();
    await inspect(page, "correcting");
  });
}
