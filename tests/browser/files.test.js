// Files as offices publish them, and correcting a reading in the page.

import assert from "node:assert/strict";
import { closeSync, ftruncateSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BALANCE, QUERETARO, chooseRegion, csv, downloaded, drawn, drop, dropForTextbook, figure, fill, journey, needsShared, paste, press, real, sees, show, site, total, totalIs } from "./harness.js";

const AGES = [...Array.from({ length: 16 }, (_, at) => `${5 * at} a ${5 * at + 4} años`), "80 y más"];
const cells = (header, size) => [header, ...AGES.map((age, at) => [age, size - 200 * at, size - 190 * at].join("\t"))].join("\n");
const rowsRanked = async (page) => Number(await page.locator(".card", { hasText: "ranked and classed" }).locator("table").getAttribute("aria-rowcount")) - 1;

journey("INEGI's states give 2010-2020 by census survival ratios with no question, and a map", needsShared, async (open) => {
  const page = await open();
  await dropForTextbook(page, real("inegi_Poblacion_01_1990-2020.xlsx"));
  await totalIs(page, 0);
  await sees(page, /Between 2010 and 2020.*relative to the whole.*the 32/);
  await sees(page, "census survival ratios of the 32 regions");
  await drop(page, real("mexico_states.geojson"));
  await drawn(page, "map-rates");
  assert.equal(await page.getByText("matched no").count(), 0);
  const canvas = figure(page, "map-rates").locator("canvas");
  const { width, height } = await canvas.boundingBox();
  await canvas.click({ position: { x: width * 0.39, y: height * 0.27 } });
  await sees(page, /^Relative to the whole, Chihuahua (gained|lost)/);
  await show(page, "Data");
  await sees(page, /32 .*6 .*21 age groups; totals agree/);
  await page.locator("td.part-age", { hasText: "0 a 4 años" }).first().waitFor();
});

journey("a workbook that kills the reader or is damaged is named, and the next one is read", async (open) => {
  const page = await open(`${site.url}#sample=queretaro`, { expected: /unreachable/ });
  await totalIs(page, BALANCE);
  const sound = readFileSync("tests/import/census.xls");
  const trap = { contentType: "text/javascript", body: "onmessage = () => { throw new Error('unreachable'); };" };
  await page.route("**/start-spreadsheet_worker.js", (route) => route.fulfill(trap), { times: 1 });
  await drop(page, csv("fatal.xls", sound));
  await sees(page, /fatal\.xls.*The file may be damaged/);
  const broken = Buffer.from(sound);
  broken[broken.indexOf("85+") - 1] = 1;
  await drop(page, csv("broken.xls", broken));
  await sees(page, /broken\.xls.*The workbook is damaged/);
  await show(page, "Net migration");
  await totalIs(page, BALANCE);
  await drop(page, csv("sound.xls", sound));
  await sees(page, /Río Claro/);
});

journey("the two Guanajuato files give that state's", needsShared, async (open) => {
  const page = await open();
  await drop(page, [real("inegi_consulta_guanajuato_2020.xlsx"), real("inegi_consulta_guanajuato_2010.xlsx")]);
  await sees(page, "the UN's life tables for Mexico");
  await page.getByTestId("recipe-textbook").click();
  await sees(page, /Guanajuato (gained|lost) [\d,]+ people by migration between 2010 and 2020/);
  await sees(page, "assumed life expectancy of 72 years");
});

journey("Paraíba 2010 and 2022 gives results for its 223 municipalities", needsShared, async (open) => {
  const page = await open();
  await drop(page, [real("sidra_tabela1378_paraiba_2010.xlsx"), real("sidra_tabela9514_paraiba_2022.xlsx")]);
  await press(page, "Regions");
  assert.equal(await rowsRanked(page), 223);
  await sees(page, "the UN's life tables for Brazil");
  await chooseRegion(page, "joao pessoa");
  await sees(page, /João Pessoa.* gained .* between 2010 and 2022/);
});

journey("a whole country draws only its visible rows, searches, and fits in the background", needsShared, async (open) => {
  const page = await open();
  await dropForTextbook(page, [real("salud_conapo_municipios_2000.xls"), real("salud_conapo_municipios_2010.xls")]);
  await totalIs(page, 0, 0.01);
  await press(page, "Regions");
  assert.equal(await rowsRanked(page), 2454);
  const table = page.getByRole("group", { name: "Regions, ranked and classed" });
  await table.evaluate((own) => own.scrollTo(0, 1e6));
  await table.locator("tr[aria-rowindex='2455']").waitFor();
  assert.ok((await table.locator("tr").count()) < 60);
  await page.getByRole("combobox", { name: "Region", exact: true }).fill("benito juarez,");
  assert.ok((await page.getByRole("option", { name: /^Benito Juárez, \D+$/ }).count()) === 7);
  await page.keyboard.press("Enter");
  await show(page, "Age curves");
  await press(page, "Every region");
  await sees(page, /^[1-9]\d+ of 2,454 schedules fitted/);
  await press(page, "Cancel");
  await page.getByRole("button", { name: "Start again" }).waitFor();
});

journey("a file that cannot serve says what to download instead", needsShared, async (open) => {
  const page = await open();
  await drop(page, real("iter_22_cpv2010.csv"));
  await sees(page, /iter_22_cpv2010\.csv.*five-year/);
});

journey("a missing year is asked for, and pasted cells are read", async (open) => {
  const page = await open();
  await drop(page, csv("censo.tsv", cells("Edad\tHombres\tMujeres", 5000)));
  await page.locator(".question input").fill("2010");
  await press(page, "Use it");
  await sees(page, "There is only one census, of 2010");
  await paste(page.locator("body"), `Censo 2020\n${cells("Edad\tHombres\tMujeres", 5500)}`);
  await sees(page, "between 2010 and 2020");
});

journey("a file that defeats detection gets in by its roles, unit and date", async (open) => {
  const page = await open();
  await drop(page, csv("2010.tsv", cells("Edad\tGrupo A\tGrupo B", 5000)));
  await sees(page, /Grupo A, Grupo B\. Which is the count/);
  for (const [column, role] of [["B", "men"], ["C", "women"]]) {
    await press(page.locator(".original"), new RegExp(`^${column}`));
    await page.getByLabel(`Column ${column} holds`).selectOption(role);
    // The first role answers the question, which replaces the card and its controls.
    await sees(page, "1 region, 1 census");
  }
  // No later step waits for the file to be read again, and none may be lost.
  await page.getByText("Correct the reading").click();
  await page.getByLabel("Unit").selectOption("1000");
  await fill(page, "Census days", "2010-06-12");
  await page.getByText("The table that was read").click();
  await page.getByRole("row", { name: "2010-06-12 Women 5-9 4,810,000" }).waitFor();
});

journey("a file past the limit is refused before it is read", async (open, t) => {
  const folder = mkdtempSync(join(tmpdir(), "saldo-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const descriptor = openSync(join(folder, "huge.csv"), "w");
  ftruncateSync(descriptor, 3e9);
  closeSync(descriptor);
  const page = await open();
  await dropForTextbook(page, QUERETARO);
  await totalIs(page, BALANCE);
  await drop(page, join(folder, "huge.csv"));
  await sees(page, /huge\.csv.*3,000/);
  assert.ok(Math.abs((await total(page)) - BALANCE) < 1e-6);
});

journey("a name that is markup or a formula stays text everywhere", async (open) => {
  const names = ["<img src=x onerror=alert(1)>", "=1+1"];
  const page = await open();
  await drop(page, csv("census.csv", readFileSync(QUERETARO[0], "utf8").replaceAll("Corregidora", names[0]).replaceAll("Huimilpan", names[1])));
  await drawn(page, "ranking");
  assert.match((await downloaded(page, () => press(figure(page, "ranking"), /as SVG/))).buffer.toString(), /&lt;img src=x/);
  assert.match((await downloaded(page, () => press(figure(page, "ranking"), /as CSV/))).buffer.toString(), /^'=1\+1,/m);
  await chooseRegion(page, "<img");
  await sees(page, `${names[0]} gained`);
  await page.getByTestId("net-total").click();
  await sees(page, "It comes from");
  await page.keyboard.press("Escape");
  await press(page, "Download");
  assert.doesNotMatch((await downloaded(page, () => press(page, /^Report/))).buffer.toString(), /<img/);
  assert.equal(await page.locator("img").count(), 0);
  assert.match(await page.locator("meta[http-equiv]").getAttribute("content"), /^default-src 'none'; script-src 'self' 'wasm-unsafe-eval';/);
});

const readers = (page) => page.workers().filter((worker) => /spreadsheet|text/.test(worker.url()));
const openDialog = async (page, name) => (await Promise.all([page.waitForEvent("filechooser"), press(page, name)]))[0];

journey("the readers start while files are being chosen, are given no work until then, and end afterwards", async (open) => {
  const countPosts = () => {
    globalThis.posts = 0;
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message) {
      globalThis.posts++;
      post.call(this, message);
    };
  };
  const page = await open(site.url, { before: countPosts });
  const dialog = await openDialog(page, "Choose files");
  while (readers(page).length === 0) await page.waitForTimeout(100);
  await page.waitForTimeout(1000);
  // gloo greets each worker once.
  assert.ok((await page.evaluate(() => globalThis.posts)) <= readers(page).length);
  await dialog.setFiles(QUERETARO);
  await page.getByTestId("recipe-textbook").click();
  await totalIs(page, BALANCE);
  while (readers(page).length > 0) await page.waitForTimeout(100);
});

journey("files that come while the readers are still starting are read", async (open) => {
  const page = await open();
  await (await openDialog(page, "Choose files")).setFiles("tests/import/census.xls");
  await sees(page, /Río Claro (gained|lost|shows) .* between 2010 and 2020/);
});

journey("dragging files over a study starts the readers too, and leaves the study as it is", async (open) => {
  const page = await open(`${site.url}#sample=queretaro`);
  await totalIs(page, BALANCE);
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([""], "census.csv"));
    document.body.dispatchEvent(new DragEvent("dragenter", { dataTransfer, bubbles: true }));
  });
  while (readers(page).length === 0) await page.waitForTimeout(100);
  await totalIs(page, BALANCE);
  assert.match(page.url(), /#sample=queretaro$/);
});
