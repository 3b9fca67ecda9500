// How results are told: names, sources, cohorts, stories, periods, and the back button.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { BALANCE, QUERETARO, SCREEN_SIZES, chooseRegion, csv, downloaded, drawn, drop, figure, fill, journey, link, needsShared, press, real, sees, show, site, totalIs } from "./harness.js";

const sample = (name) => `${site.url}#sample=${name}`;
const titleIs = (page, name) => page.getByRole("heading", { level: 1, name, exact: true }).waitFor();
const firstFigureIs = (page, name) => page.waitForFunction((wanted) => document.querySelector("[data-figure]")?.dataset.figure === wanted, name);

async function selectBar(page, name, presses) {
  await drawn(page, name);
  await figure(page, name).locator("canvas").focus();
  for (let at = 0; at < presses; at++) await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Enter");
}

journey("a study is named by its place and years, and is renamed where its title stands", async (open) => {
  const page = await open();
  const lines = readFileSync(QUERETARO[0], "utf8").split("\n");
  await drop(page, csv("tabla (3).csv", lines.filter((line, at) => at === 0 || line.startsWith("Corregidora")).join("\n")));
  await titleIs(page, "Corregidora, 1990-1995");
  await press(page, "Rename the study");
  await page.locator("input:focus").waitFor();
  await page.keyboard.type("Mi <b>tesis</b>");
  await page.keyboard.press("Enter");
  await titleIs(page, "Mi <b>tesis</b>");
  await page.locator("#rename:focus").waitFor();
  await titleIs(await open(await link(page)), "Mi <b>tesis</b>");
  await page.getByRole("heading", { level: 1 }).click();
  await page.getByLabel("The study's name").fill("a slip");
  await page.keyboard.press("Escape");
  await titleIs(page, "Mi <b>tesis</b>");
  await press(page, "Undo");
  await titleIs(page, "Corregidora, 1990-1995");
});

journey("a file's source line comes from its footer, is edited, and reaches charts, links and reports", async (open) => {
  const page = await open();
  await drop(page, csv("x.csv", `${readFileSync(QUERETARO[0], "utf8")}\nFuente: Oficina de Censos.\n`));
  await figure(page, "ranking").getByText("Source: Oficina de Censos. Computed with Saldo.").waitFor();
  await show(page, "Data");
  await fill(page, /^Source, as charts/, "INEGI, censos <1990> y 1995");
  await show(page, "Net migration");
  assert.match((await downloaded(page, () => press(figure(page, "ranking"), /as SVG/))).buffer.toString(), /Source: INEGI, censos &lt;1990&gt; y 1995\./);
  await sees(await open(await link(page)), "Source: INEGI, censos <1990> y 1995.");
  await press(page, "Download");
  assert.match((await downloaded(page, () => press(page, /^Report/))).buffer.toString(), /Source: INEGI, censos &lt;1990&gt; y 1995\./);
});

journey("many regions open on their ranking, and a click goes to a region's ages", async (open) => {
  const page = await open(sample("queretaro"));
  await firstFigureIs(page, "ranking");
  await drawn(page, "ranking");
  await figure(page, "ranking").locator("canvas").click({ position: { x: 60, y: 12 } });
  await sees(page, /^Corregidora gained/);
  await firstFigureIs(page, "net");
  assert.match(await figure(page, "net").locator("h2").innerText(), /^The cohort aged \d+-\d+ in 1990, \d+-\d+ in 1995 gained the most/);
  await page.goBack();
  await firstFigureIs(page, "ranking");
});

journey("INEGI's states open on their map, under their country's name, with one remark for six dates", needsShared, async (open) => {
  const page = await open();
  await drop(page, [real("inegi_Poblacion_01_1990-2020.xlsx"), real("mexico_states.geojson")]);
  await firstFigureIs(page, "map-rates");
  await titleIs(page, "32 regions of Mexico, 1990-2020");
  await figure(page, "map-rates").getByText("Source: INEGI. Computed with Saldo.").waitFor();
  await chooseRegion(page, "Zacatecas");
  assert.match(await figure(page, "timeline").locator("figcaption").innerText(), /people a year[^]*periods differ in length/);
  await show(page, "Data");
  await sees(page, /12 March 1990, .* 15 March 2020/);
  assert.equal(await page.getByText(/(March|June|November|February|October) \d{4}/).and(page.locator("li, p")).count(), 1);
});

journey("a bar first tells its story in whole people that add up, and then its formula", async (open) => {
  const page = await open(sample("queretaro"));
  await chooseRegion(page, "Pinal");
  await sees(page, /^Pinal de Amoles lost/);
  await selectBar(page, "net", 3);
  const panel = page.getByRole("complementary");
  assert.equal(await panel.locator("h2").first().innerText(), "The cohort aged 10-14 in 1990, 15-19 in 1995");
  assert.match((await panel.locator("dt").allInnerTexts()).join(" | "), /there were.* \| .*we expected \| .*we counted.* \| So the net is a loss$/);
  const figures = await panel.locator("dd").allInnerTexts();
  assert.ok(figures.every((own) => /^[−+]?[\d,]+$/.test(own)), `${figures}`);
  const [were, expected, counted, net] = figures.map((own) => Number(own.replace("−", "-").replaceAll(",", "")));
  assert.ok(expected < were && counted - expected === net, `${figures}`);
  assert.equal(net, Math.round(Number(await panel.locator(".value").getAttribute("data-value"))));
  assert.ok((await panel.locator("dl").boundingBox()).y < (await panel.locator(".formula").first().boundingBox()).y);
});

journey("rates are per 100 in tables, on charts and in the working, and per person in a file", async (open) => {
  const page = await open(sample("queretaro"));
  await press(page, "Regions");
  const table = page.locator(".card", { hasText: "ranked and classed" });
  await table.getByRole("columnheader", { name: "Rate per 100" }).waitFor();
  const shown = Number(await table.locator("tr[aria-rowindex='2'] td").nth(3).innerText());
  const [header, first] = (await downloaded(page, () => press(table, /as CSV/))).buffer.toString().split("\n").map((line) => line.split(","));
  assert.ok(shown > 1 && Math.abs(shown - 100 * first[header.indexOf("rate")]) < 0.006, `${shown}`);
  await press(page, "Summary");
  await selectBar(page, "rates", 1);
  assert.match(await page.locator(".working .value").innerText(), /^\d+\.\d+ per 100$/);
});

journey("the back button closes a panel and nothing else, and passes over one that was closed", async (open) => {
  const page = await open();
  await press(page, /^Querétaro/);
  await totalIs(page, BALANCE);
  await page.getByTestId("net-total").click();
  await page.locator(".working").waitFor();
  await page.goBack();
  await page.locator(".working").waitFor({ state: "detached" });
  await page.locator("[data-testid=net-total]:focus").waitFor();

  await show(page, "Population");
  await link(page);
  await page.locator("[data-testid=share-button]:focus").waitFor();
  await page.goBack();
  await totalIs(page, BALANCE);

  // The first edit takes the sample out of the address, and going back must not put it there again.
  await page.getByTestId("share-button").click();
  await fill(page, "Title", "Práctica 2");
  await titleIs(page, "Práctica 2");
  await page.goBack();
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await page.reload();
  await titleIs(page, "Práctica 2");
});

journey("a message in the place of a result has only a button that helps", async (open) => {
  const page = await open(sample("queretaro"));
  const buttons = async (words, own = page) => {
    await own.locator(".lacking", { hasText: words }).waitFor();
    return own.locator(".lacking button").allInnerTexts();
  };
  const matrix = await open();
  await drop(matrix, "tests/reference/projection/flows.csv");
  await figure(matrix, "chords").waitFor();
  await show(matrix, "Projection");
  assert.deepEqual(await buttons("template", matrix), ["Download the template", "Add files"]);
  assert.equal((await downloaded(matrix, () => press(matrix, "Download the template"))).name, "components.csv");
  await show(page, "Net migration");
  await page.getByLabel("Survival from").selectOption("census");
  await show(page, "Age curves");
  assert.deepEqual(await buttons("Choose a region"), []);
});

journey("a change of language rewords the page in place, and keeps what is open", async (open) => {
  const page = await open(sample("campeche"));
  await figure(page, "net").getByText("Table", { exact: true }).click();
  await press(page, "Español");
  await figure(page, "net").getByRole("columnheader", { name: "Migrantes netos" }).waitFor();
  await page.locator(".preferences [lang=en]:focus").waitFor();
  assert.doesNotMatch(await page.locator("body").innerText(), /\b(the|and|of|by)\b/);
});

journey("on a phone, a view starts at its top with its tab in sight, and so does a tab within it", async (open) => {
  const page = await open(sample("queretaro"), { viewport: SCREEN_SIZES[1] });
  const isInSight = (selector) => {
    const { left, right } = document.querySelector(selector).getBoundingClientRect();
    return left >= 0 && right <= innerWidth;
  };
  await firstFigureIs(page, "ranking");
  await page.getByRole("button", { name: "Accuracy", exact: true }).dispatchEvent("click");
  await page.waitForFunction(isInSight, ".subtabs [aria-pressed=true]");
  await page.evaluate(() => scrollTo(0, 200));
  await page.getByRole("navigation").getByRole("button", { name: "Data" }).dispatchEvent("click");
  await page.waitForFunction(isInSight, ".tabs [aria-current]");
  await page.waitForFunction(() => scrollY === 0);
});
