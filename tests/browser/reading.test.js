// The reader's account, its questions, and files that hold several tables or part of one.

import assert from "node:assert/strict";
import { LOOKS, corpus, csv, drop, inspect, journey, link, needsShared, press, sees, show, site, total, totalIs } from "./harness.js";

const AGES = [...Array.from({ length: 17 }, (_, at) => `${5 * at}-${5 * at + 4}`), "85+"];
const rows = (size, step = 200) => AGES.map((age, at) => [age, size - step * at, size - (step - 10) * at]);
const table = (title, body) => [[title], ["Edad", "Hombres", "Mujeres"], ...body];
const text = (name, lines) => csv(name, lines.map((line) => line.join(";")).join("\n"));
const census = (year, size) => table(`Población de Río Claro, ${year}`, rows(size));
const card = (page, name) => page.locator(".card", { has: page.getByRole("heading", { name, exact: true }) });
const gridCell = (page, address) => page.locator(`.original td:has(> [title^="${address} "])`);

/** As Excel 2003 writes it. */
function workbook(name, sheets) {
  const cell = (value) => `<Cell><Data ss:Type="${typeof value === "number" ? "Number" : "String"}">${value}</Data></Cell>`;
  const sheet = ([title, lines]) => `<Worksheet ss:Name="${title}"><Table>${lines.map((line) => `<Row>${line.map(cell).join("")}</Row>`).join("")}</Table></Worksheet>`;
  const space = "urn:schemas-microsoft-com:office:spreadsheet";
  return csv(name, `<?xml version="1.0"?><Workbook xmlns="${space}" xmlns:ss="${space}">${Object.entries(sheets).map(sheet).join("")}</Workbook>`);
}

const STRAY = text("censo.csv", [...census(2010, 5000), ["Total", 59400, 60930], ...Array(40).fill([""]), ...[1, 2, 3, 4].map((at) => ["", 7013 * at, 911 + at])]);
const BOOK = workbook("anuario.xml", { Censo: census(2010, 5000), Defunciones: table("Defunciones en Río Claro, 2010", rows(30, -4)) });
const TWO_SOURCES = text("fuentes.csv", [
  ["Región", "Año", "Versión", "Sexo", "Edad", "Población"],
  ...[["Alfa", 5000], ["Beta", 5300]].flatMap(([version, size]) => rows(size).flatMap(([age, men, women]) => [["Hombres", men], ["Mujeres", women]].map(([sex, count]) => ["Río Claro", 2010, version, sex, age, count]))),
]);
const mistyped = (year, size) => text(`${year}.csv`, Object.assign(census(year, size), { 3: ["5-9", size - 200, "48l0"] }));

async function netOf(open, files) {
  const page = await open();
  await drop(page, files);
  return total(page);
}

journey("the account says what became of each number, leads to the unexplained, and is shared", async (open) => {
  const page = await open();
  await drop(page, STRAY);
  await press(page, /about how your files were read$/);
  const account = async (own) => {
    await own.locator(".account li").first().waitFor();
    return (await own.locator(".account li").allInnerTexts()).map((line) => line.replace(/\s+/g, " "));
  };
  const lines = await account(page);
  assert.equal(lines[0], "Unexplained 8 B62:C65");
  for (const line of ["Used 36 B3:C20", "Total, checked 2 B21:C21"]) assert.ok(lines.includes(line), `${lines}`);
  const sign = (own) => own.evaluate((element) => getComputedStyle(element, "::before").content);
  assert.equal(await sign(gridCell(page, "B21").locator("button")), await sign(page.locator(".legend .fate-checked")));
  assert.notEqual(await sign(page.locator(".legend .fate-used")), await sign(page.locator(".legend .fate-checked")));
  await press(page, "Show B62:C65 in the grid");
  await page.locator("td.fate-unexplained.spotlit button:focus").waitFor();
  assert.equal(await page.locator("td.spotlit").count(), 8);
  assert.deepEqual(await account(await open(await link(page))), lines);
});

journey("a question in the file's own words is answered with one click, which can be undone", async (open) => {
  const page = await open();
  await drop(page, TWO_SOURCES);
  await sees(page.locator(".fault"), "Versión");
  await press(page.locator(".question"), /Beta/);
  await sees(page, "131,130");
  await press(page, "Undo");
  await show(page, "Data");
  await press(page.locator(".question"), /Alfa/);
  await sees(page, "120,330");
});

journey("other questions with few answers are buttons too", async (open) => {
  const page = await open();
  await drop(page, text("2010.csv", table("Población, 2010", rows(5000).map(([age, men, women]) => [age, `${men / 100 + 0.25}`, `${women / 100}`]))));
  await press(page.locator(".question"), "Thousands");
  await sees(page, "1,207,800");
});

journey("a bad cell is corrected where it is asked about, and the working says so", async (open) => {
  const later = text("2020.csv", census(2020, 5600));
  const net = await netOf(open, [text("2010.csv", census(2010, 5000)), later]);
  const page = await open();
  await drop(page, [mistyped(2010, 5000), later]);
  const field = page.locator(".question").getByLabel("Cell C4 should say");
  assert.equal(await field.inputValue(), "48l0");
  await field.fill("4810");
  await page.keyboard.press("Enter");
  await totalIs(page, net);
  await press(page, "Women");
  await press(page, "Step by step");
  await press(page, /^4,810/);
  await sees(page, "Typed by hand over 2010.csv, line 4, column 3.");
  await press(page, "See the file");
  await page.locator("td.corrected.spotlit", { hasText: "4810" }).waitFor();
});

journey("any cell of the original grid can be retyped, left out and restored, by keyboard", async (open) => {
  const page = await open();
  await drop(page, text("2010.csv", [...census(2010, 5000), ["Total", 1234, 60930]]));
  await press(page, /about how your files were read$/);
  await gridCell(page, "A20").locator("button").focus();
  for (const key of ["ArrowDown", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  await page.locator("input:focus").waitFor();
  await page.keyboard.type("59400");
  await page.keyboard.press("Enter");
  await sees(page, "totals agree");
  await page.locator("td.corrected button:focus", { hasText: "59400" }).waitFor();
  await press(page, "Leave it out");
  await page.locator("td.left-out").getByText("1234", { exact: true }).waitFor();
  await press(page, "Undo");
  await page.locator("td.corrected:not(.left-out)").waitFor();
  await press(page, "Restore");
  await sees(page, "stated total of 1,234");
  assert.equal(await page.locator("td.corrected").count(), 0);
});

journey("a workbook's other table is taken beside the first, or in its place", async (open) => {
  const page = await open();
  await drop(page, BOOK);
  await sees(page, "Age structure");
  await show(page, "Data");
  await sees(page, "This file has 2 tables");
  await page.locator(".account li", { has: page.locator(".fate-other-table") }).getByRole("button").first().click();
  await page.getByRole("group", { name: /^Defunciones: / }).locator("td.spotlit", { hasText: "34" }).first().waitFor();
  await press(page, "Add too: Defunciones");
  await card(page, "anuario.xml · Defunciones").getByText("Deaths", { exact: true }).waitFor();
  await sees(page.locator(".offers"), "Added");
  await show(page, "Mortality");
  await sees(page, "The life table");
  await press(page, "Undo");
  await show(page, "Data");
  await press(page, "Use instead: Defunciones");
  await card(page, "anuario.xml").locator("> p", { hasText: "Deaths" }).waitFor();
  await press(page, "Use instead: Censo");
  await card(page, "anuario.xml").locator("> p", { hasText: "Population" }).waitFor();
});

journey("the pieces of a table are read together, dropped at once or in turn, and again when corrected", async (open) => {
  const later = text("2020.csv", census(2020, 5600));
  const net = await netOf(open, [text("2010.csv", census(2010, 5000)), later]);
  const piece = (name, from, to) => text(name, table("Población de Río Claro, 2010", rows(5000).slice(from, to)));
  const pieces = [piece("a.csv", 0, 6), piece("b.csv", 6, 12), piece("c.csv", 12)];
  assert.equal(await netOf(open, [...pieces, later]), net);

  const page = await open();
  for (const [at, name] of ["a.csv", "a.csv + b.csv"].entries()) {
    await drop(page, pieces[at]);
    await card(page, name).getByRole("button", { name: "Add the other files" }).waitFor();
    assert.equal(await page.locator(".card").count(), 1);
  }
  await drop(page, pieces[2]);
  await sees(page, "120,330");
  await show(page, "Data");
  await card(page, "a.csv + b.csv + c.csv").getByText("Correct the reading").click();
  await page.getByLabel("Unit").selectOption("1000");
  await sees(page, "Counts were multiplied by 1,000");
  await show(page, "Population");
  await sees(page, "120,330,000");
});

for (const [look, options] of LOOKS) {
  journey(`the account, the questions and the offers fit and have no serious axe finding (${look})`, async (open) => {
    const page = await open(site.url, options);
    await drop(page, [TWO_SOURCES, mistyped(2020, 5600), STRAY, BOOK]);
    await page.locator(".doubtful .link").first().click();
    await page.locator(".spotlit button:focus").click();
    await page.locator(".offers").waitFor();
    await inspect(page, "the Data view");
  });
}

const hasNet = async (page, words) => {
  await sees(page, words);
  assert.ok(Number.isFinite(await total(page)));
  await press(page, "Regions");
  await page.locator(".card", { hasText: "ranked and classed" }).locator("tbody td").first().waitFor();
  await show(page, "Data");
};

journey("Peru's 1993 and 2005 workbooks give net migration from all their districts", needsShared, async (open) => {
  const [earlier, later] = [1993, 2005].map((year) => `censo_pob_sexo_edades_quin_${year}.xlsx`);
  const page = await open();
  await drop(page, [earlier, later].map((name) => corpus(`latin-america/${name}`)));
  await hasNet(page, /etween 1993 and 2005/);
  await sees(card(page, earlier), /1,793 regions/);
  await sees(card(page, later), /1,830 regions/);
});

journey("England and Wales give net migration, although 2011 has no sexes", needsShared, async (open) => {
  const [earlier, later] = ["Data_Download_UK_2011_Census_Population.csv", "census2021firstresultsenglandwales1.xlsx"];
  const page = await open();
  await drop(page, [earlier, later].map((name) => corpus(`world/${name}`)));
  await hasNet(page, /etween 2011 and 2021/);
  await sees(card(page, later), /331 regions/);
  await show(page, "Population");
  await page.getByRole("row", { name: /2021.* 59,6\d\d,\d{3}/ }).first().waitFor();
});

journey("Hidalgo's 2020 workbook gives its 84 municipalities with no question", needsShared, async (open) => {
  const page = await open();
  await drop(page, corpus("latin-america/cpv2020_b_hgo_01_poblacion.xlsx"));
  await sees(page, "3,082,841");
  await show(page, "Data");
  await sees(page, /84 regions/);
  assert.equal(await page.locator(".question").count(), 0);
});
