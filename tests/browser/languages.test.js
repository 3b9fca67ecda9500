// Portuguese everywhere, and Spanish numbers by country.

import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { SAMPLES, assertWorded, drawn, inspect, journey, press, sees, site } from "./harness.js";

/** A language's messages of one line that have no variable, by id. */
function messagesOf(language) {
  const all = readdirSync(`locales/${language}`).map((name) => readFileSync(`locales/${language}/${name}`, "utf8")).join("\n");
  return new Map([...all.matchAll(/^([a-z][\w-]*) =(.*)$/gm)].map(([, id, words]) => [id, words.trim()]));
}

const [portuguese, ...others] = ["pt", "es", "en"].map(messagesOf);
const own = new Set(portuguese.values());
const foreign = new Set(others.flatMap((messages) => [...messages.values()]).filter((words) => words.length > 12 && !own.has(words)));

/** A message that has not come shows as its id. */
async function assertPortuguese(page, where) {
  await page.getByText(portuguese.get("page-loading")).first().waitFor({ state: "hidden" });
  await page.waitForTimeout(250);
  await assertWorded(page);
  const texts = await page.evaluate(() => {
    const named = [...document.querySelectorAll("[aria-label], [placeholder], option")];
    return [...document.body.innerText.split(/[\n\t]/), ...named.map((element) => element.ariaLabel ?? element.placeholder ?? element.textContent)];
  });
  const isId = (word) => word.includes("-") && portuguese.has(word);
  assert.deepEqual(texts.filter((text) => foreign.has(text.trim()) || text.split(/[^\w-]+/).some(isId)), [], where);
}

async function unfold(page) {
  await page.evaluate(() => document.querySelectorAll("details").forEach((fold) => (fold.open = true)));
}

for (const name of [...SAMPLES.map((sample) => `sample=${sample}`), "country=BR"]) {
  journey(`every view and panel of ${name} is in Portuguese, with no message missing`, async (open) => {
    const page = await open(`${site.url}#${name}`, { locale: "pt-BR" });
    await page.locator("#content canvas[width]").first().waitFor();
    await assertPortuguese(page, "the first view");
    for (const view of await page.locator(".tabs button").all()) {
      await view.click();
      await assertPortuguese(page, await view.innerText());
      const tabs = page.locator(".subtabs button");
      for (let at = 0; at < Math.max(1, await tabs.count()); at++) {
        if (await tabs.count()) await tabs.nth(at).click();
        await page.waitForTimeout(100);
        await unfold(page);
        await assertPortuguese(page, `${await view.innerText()}, tab ${at + 1}`);
      }
    }
    for (const panel of ["share", "download", "exercise-set"]) {
      await press(page, portuguese.get(panel));
      await page.getByRole("dialog").waitFor();
      await unfold(page);
      await assertPortuguese(page, panel);
      await page.keyboard.press("Escape");
    }
  });
}

journey("the first chart needs none of the messages that come later", async (open) => {
  for (const name of SAMPLES) {
    const page = await open(site.url, { locale: "pt-BR", serviceWorkers: "block" });
    await page.route("**/later-words-*", () => {});
    await assertPortuguese(page, "the first screen");
    await page.goto(`${site.url}#sample=${name}`);
    await page.locator("#content [data-figure]:not(.showcase) canvas[width]").first().waitFor();
    await unfold(page);
    await page.waitForTimeout(500);
    const words = (await page.locator("body").innerText()).split(/[^\w-]+/);
    assert.deepEqual(words.filter((word) => word.includes("-") && portuguese.has(word)), [], name);
  }
});

journey("the reader's remark on a matrix follows the first chart, in words", async (open) => {
  await sees(await open(`${site.url}#sample=interstate`, { locale: "pt-BR" }), portuguese.get("read-origins-in-columns"));
});

journey("a phone fits Portuguese, and changes language from a menu", async (open) => {
  const page = await open(`${site.url}#sample=queretaro`, { locale: "pt-BR", viewport: { width: 360, height: 740 } });
  await sees(page, "ganharam 40.070 pessoas");
  await drawn(page, "net");
  await inspect(page, "Portuguese on a phone");
  await page.getByLabel("Idioma").selectOption("en");
  await sees(page, "gained 40,070 people");
});

journey("Spanish numbers follow the reader's country", async (open) => {
  for (const [locale, timezoneId, figure] of [
    ["es-MX", "UTC", "40,070"],
    ["es-AR", "UTC", "40.070"],
    ["es-419", "America/Bogota", "40.070"],
    ["es-ES", "America/Mexico_City", "40,070"],
    ["es", "UTC", "40\u202f070"],
  ]) {
    const page = await open(`${site.url}#sample=queretaro`, { locale, timezoneId });
    assert.ok((await page.getByTestId("net-total").innerText()).includes(figure), `${locale} in ${timezoneId}`);
  }
});
