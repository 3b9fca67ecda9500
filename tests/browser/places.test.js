// Levels, borders that moved, maps, and whole countries with no file.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { serve } from "../../scripts/lib/serve.js";
import { LOOKS, changedTotal, chooseRegion, corpus, csv, downloaded, drawn, drop, figure, inspect, journey, keptOffline, link, needsShared, press, real, sees, show, site, total, totalIs } from "./harness.js";
import { STEADY, censuses, inUruguay } from "./uruguay.js";

const CONAPO = [2000, 2010].map((year) => real(`salud_conapo_municipios_${year}.xls`));
const REDRAWN = [...STEADY, ["03003", "Rivera", "Minas", 8000, 4300], ["03004", "Rivera", "Nueva", null, 3300]];

const title = (page) => page.getByRole("heading", { level: 1 });
const tab = (page, name) => press(page.getByRole("group", { name: "Sections" }), name);
const level = (page, name) => page.getByLabel("Level").selectOption(name);
const says = (page, name, words) => figure(page, name).locator("figcaption", { hasText: words }).waitFor();

/** What a map reads at each of its regions, by the keyboard. */
async function readings(page, count) {
  await drawn(page, "map-rates");
  await figure(page, "map-rates").locator("canvas").focus();
  const found = [];
  while (found.length < count) {
    await page.keyboard.press("ArrowRight");
    found.push(await page.locator(".tip").innerText());
  }
  return found;
}

journey("the bar goes from the country to a state to a municipality, and a link and the back button follow", async (open) => {
  const page = await open();
  await inUruguay(page, censuses(STEADY));
  const union = await changedTotal(page, () => chooseRegion(page, "Unión, Salto"));
  await level(page, "parents");
  await page.locator(".headline", { hasText: /^Salto / }).waitFor();
  await says(page, "map-rates", "Natural Earth");
  await press(page, "See its regions");
  await page.locator(".headline", { hasText: "the 2 regions" }).waitFor();
  assert.equal(await title(page).innerText(), "Salto, 2010-2020");
  const salto = await total(page);
  await chooseRegion(page, "Unión");
  await totalIs(page, union);
  await totalIs(await open(await link(page)), union);
  await page.goBack();
  await totalIs(page, salto);
  await show(page, "Population");
  await says(page, "pyramid", "All regions of Salto");
  await chooseRegion(page, "Everywhere", "Within");
  await says(page, "pyramid", /All regions$/);
});

journey("a region that was split is marked and unranked until one click merges it, and the zones can be saved", async (open) => {
  const page = await open();
  await inUruguay(page, censuses(REDRAWN));
  await says(page, "ranking", "Without 1 whose border moved");
  assert.doesNotMatch(await figure(page, "ranking").locator("h2").innerText(), /Minas/);
  await chooseRegion(page, "Minas");
  await sees(page, "its border seems to have moved");
  const apart = await total(page);
  await press(page, "See the evidence");
  await sees(page, /Nueva: absent in 2010/);
  await sees(page, /their cohorts count 5\d in 2020 if they stay apart and 9\d together/);
  const merged = await changedTotal(page, () => press(page, "Merge as suggested"));
  assert.ok(merged > apart + 40_000);
  await sees(page, "Every region is in both censuses");
  const zones = await downloaded(page, () => press(page, "Save as a zones file"));
  assert.match(zones.buffer.toString(), /region,zone\nMinas,Minas \+ Nueva\nNueva,Minas \+ Nueva\n$/);

  const other = await open();
  await inUruguay(other, [...censuses(REDRAWN), zones]);
  await chooseRegion(other, "Minas");
  await totalIs(other, merged);
  await page.keyboard.press("Control+z");
  await sees(page, "Suggested mergers");
});

journey("a region with no suggestion is paired by hand, and one code under two names is confirmed or parted", async (open) => {
  const page = await open();
  const [first, second] = censuses([...STEADY, ["04001", "Flores", "Viejo", 900, 850], ["03005", "Rivera", "Suelto", null, 9000]]);
  await inUruguay(page, [first, csv(second.name, second.buffer.toString().replaceAll("Viejo", "Otro"))]);
  await tab(page, "Borders");
  await chooseRegion(page, "Vichadero", "Suelto, only in 2020, goes with");
  await page.getByRole("button", { name: /Remove: Vichadero \+ Suelto/ }).waitFor();
  await sees(page, "04001: Viejo → Otro");
  await press(page, "Two places");
  await page.getByRole("cell", { name: "vanished" }).waitFor();
  await press(page, /^Ask again/);
  await press(page, "Same place");
  await sees(page, "Every region is in both censuses");
});

journey("a map zooms by its buttons, keys and a drag, which chooses no region", async (open) => {
  const page = await open();
  await inUruguay(page, censuses(STEADY));
  await level(page, "parents");
  const whole = await drawn(page, "map-rates");
  const changed = async (before) => {
    await page.waitForFunction((old) => document.querySelector("[data-figure=map-rates] canvas").toDataURL() !== old, before);
    return drawn(page, "map-rates");
  };
  await press(page, "Zoom in");
  const near = await changed(whole);
  const canvas = figure(page, "map-rates").locator("canvas");
  await canvas.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await canvas.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 4);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + (3 * height) / 5, { steps: 4 });
  await page.mouse.up();
  await changed(near);
  assert.equal(await page.getByRole("combobox", { name: "Region", exact: true }).inputValue(), "All regions");
  await canvas.press("-");
  await page.waitForFunction((first) => document.querySelector("[data-figure=map-rates] canvas").toDataURL() === first, whole);
});

journey("a country is found on the first screen, compared with another, and shared by a short link", async (open) => {
  const page = await open();
  await chooseRegion(page, "mexico", "No files? Search for a country");
  await sees(page, "These are the UN's estimates, not censuses");
  await page.locator(".headline", { hasText: /^Mexico .* between 2010 and 2020/ }).waitFor();
  assert.equal(await title(page).innerText(), "Mexico, 1950-2020");
  assert.equal(await link(page), `${site.url}#country=MX`);
  for (const name of ["net", "timeline", "rates", "pyramids"]) await drawn(page, name);
  await page.locator('[data-figure="net"]').nth(6).waitFor();
  const decades = await page.locator('[data-figure="net"] figcaption p').allInnerTexts();
  assert.deepEqual(decades.map((words) => words.match(/(\d{4})-\d{4}/)[1]), ["2010", "2000", "1990", "1980", "1970", "1960", "1950"]);

  const mexico = await total(page);
  await chooseRegion(page, "Spain", "Add a country");
  await says(page, "comparison", "Spain");
  await totalIs(page, mexico);
  await page.getByTestId("share-button").click();
  await page.getByRole("dialog").locator("svg path").first().waitFor();
  await page.keyboard.press("Escape");
  const other = await open(await link(page), { locale: "es-MX" });
  await totalIs(other, mexico);
  await sees(other, "México, España, 1950-2020");
  await show(page, "Age curves");
  await drawn(page, "curve");
  await show(page, "Mortality");
  await page.locator("#content canvas[width]").first().waitFor();
  await press(page, "Download");
  assert.match((await downloaded(page, () => press(page, /^Report/))).buffer.toString(), /not censuses[^]*Mexico/);
  await page.reload();
  await sees(page, "Mexico, Spain, 1950-2020");
});

journey("a country opens from its link, and offline on the second visit", async (open, t) => {
  const host = await serve();
  t.after(host.stop);
  const page = await open(`${host.url}#country=PE`, { expected: /Failed to load resource/ });
  await drawn(page, "net");
  const net = await total(page);
  await keptOffline(page, "atlas/PE.txt");
  host.stop();
  await page.goto("about:blank");
  await page.goto(`${host.url}#country=PE`);
  await totalIs(page, net);
  await drawn(page, "pyramids");
  await page.goto(`${host.url}#country=CL`);
  await sees(page, "The UN's figures for Chile could not be fetched");
});

journey("a census dropped on a country starts a study of its own, and an unknown country is said to be", async (open) => {
  const page = await open(`${site.url}#country=UY`);
  await drawn(page, "net");
  await drop(page, censuses(STEADY));
  await page.locator(".headline", { hasText: "7 regions" }).waitFor();
  await sees(await open(`${site.url}#country=ZZ`), "Saldo has no country called ZZ");
});

journey("an autosave of format 4 opens whole", async (open) => {
  const saved = JSON.stringify(readFileSync("tests/frozen/v4-autosave.txt", "utf8"));
  const page = await open(site.url, { before: `location.host && localStorage.setItem("saldo:study:1", ${saved})` });
  await page.locator(".headline", { hasText: /^Peru / }).waitFor();
});

for (const [name, look] of LOOKS) {
  journey(`places are accessible and fit the screen: ${name}`, async (open) => {
    const page = await open(`${site.url}#country=MX`, look);
    await drawn(page, "pyramids");
    await inspect(page, "a country");
    await drop(page, censuses([...REDRAWN, ["04001", "Flores", "Suelto", null, 90]]));
    await page.getByTestId("moved-borders").waitFor();
    await inspect(page, "the summary");
    await page.locator(".subtabs button").nth(2).click();
    await page.locator(".borders summary").first().click();
    await inspect(page, "the borders");
    await page.locator(".subtabs button").nth(0).click();
    await page.locator(".ask-country select").selectOption("UY");
    await page.locator(".bar select").first().selectOption("parents");
    await drawn(page, "map-rates");
    await inspect(page, "the map");
  });
}

journey("CONAPO's municipalities, then Zacatecas's alone, then the 32 states on their map", needsShared, async (open) => {
  const page = await open();
  await drop(page, CONAPO);
  await says(page, "ranking", /gained the most/);
  assert.equal(await figure(page, "map-rates").count(), 0);
  await chooseRegion(page, "Benito Juárez, Quintana Roo");
  await page.locator(".headline", { hasText: /^Benito Juárez, Quintana Roo gained/ }).waitFor();
  await chooseRegion(page, "Zacatecas", "Within");
  await page.locator(".headline", { hasText: "the 58 regions" }).waitFor();
  await chooseRegion(page, "Zacatecas");
  await page.locator(".headline", { hasText: /^Zacatecas, Zacatecas / }).waitFor();
  await chooseRegion(page, "Everywhere", "Within");
  await level(page, "parents");
  await page.locator(".headline", { hasText: /^Zacatecas [a-z]/ }).waitFor();
  await chooseRegion(page, "All regions");
  await says(page, "map-rates", "of 32 regions");
  assert.equal((await readings(page, 32)).filter((words) => /per 100/.test(words)).length, 32);
});

journey("INEGI's workbook of states, alone, is on a map with all 32 matched", needsShared, async (open) => {
  const page = await open();
  await drop(page, real("inegi_Poblacion_01_1990-2020.xlsx"));
  const found = await readings(page, 32);
  assert.equal(new Set(found.filter((words) => /per 100/.test(words)).map((words) => words.split("\n")[0])).size, 32);
  assert.equal(await page.locator("[data-figure]").first().getAttribute("data-figure"), "map-rates");
  assert.equal(await page.getByText("matched no").count(), 0);
});

journey("Hidalgo's workbook beside the national one opens on Hidalgo's municipalities", needsShared, async (open) => {
  const page = await open();
  await drop(page, [CONAPO[1], corpus("latin-america/cpv2020_b_hgo_01_poblacion.xlsx")]);
  await page.locator(".headline", { hasText: "the 84 regions" }).waitFor();
  assert.equal(await title(page).innerText(), "Hidalgo, 2010-2020");
  assert.equal(await page.getByTestId("moved-borders").count(), 0);
});
