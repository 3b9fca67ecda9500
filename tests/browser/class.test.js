// A class: exercises, the projector, and links that fit.

import assert from "node:assert/strict";
import { LOOKS, QUERETARO, SAMPLES, SCREEN_SIZES, chooseRegion, downloaded, drawn, drop, dropForTextbook, inspect, journey, press, sees, site, total, totalIs } from "./harness.js";

const PHONE = { viewport: SCREEN_SIZES[1], hasTouch: true, isMobile: true };
const question = (page, number) => page.locator(`[data-question="${number}"]`);

async function answer(card, typed) {
  await card.getByRole("textbox").fill(String(typed));
  await card.getByRole("textbox").press("Enter");
}

/** The figures of a row of a question's table, as a Mexican student reads them. */
async function row(card, age) {
  const cells = await card.locator("tr", { hasText: new RegExp(`^${age}`) }).locator("td").allInnerTexts();
  return cells.slice(1).map((cell) => Number(cell.replaceAll(",", "")));
}

async function setExercise(teacher, variety) {
  await dropForTextbook(teacher, QUERETARO);
  await chooseRegion(teacher, "Corregidora");
  await press(teacher, "Set an exercise");
  const form = teacher.getByRole("dialog");
  for (const step of ["Unknown ages", "A survival ratio"]) await form.getByLabel(step).uncheck();
  await form.getByLabel("Each student gets").selectOption(variety);
  await sees(form, "practice and not an exam");
  await inspect(teacher, "setting an exercise");
  return teacher.getByTestId("exercise-link").inputValue();
}

journey("a teacher sets an exercise, and a student on a phone gets one answer wrong, is told why, and gets it right", async (open) => {
  const address = await setExercise(await open(), "same");
  assert.ok(address.length <= 2000, `${address.length} characters`);
  const student = await open(address, { ...PHONE, locale: "es-MX" });
  const net = question(student, 1);
  await sees(net, "Corregidora · Mujeres · 20-24");
  await sees(student, "es una práctica y no un examen");
  const [[start, sameAge, ratio], [, end]] = [await row(net, "20-24"), await row(net, "25-29")];
  const right = Math.round(end - ratio * start);
  assert.doesNotMatch(await student.locator("body").innerText(), new RegExp(`(?<![\\d,.])${right}(?![\\d,.])|Compartir|Descargar\\n`));
  assert.equal(await question(student, 2).getByRole("textbox").count(), 0);

  await answer(net, Math.round(sameAge - ratio * start));
  await sees(net, "Eso sigue a la cohorte equivocada. Quienes tenían 20-24 en el primer censo tienen 25-29 en el segundo");
  await press(net, "Pista");
  await net.locator("math").waitFor();
  await inspect(student, "a wrong answer");
  await answer(net, right);
  await sees(net, "Correcto.");

  await student.getByLabel("Tu nombre").fill("Ana <b>");
  const rate = question(student, 2);
  await answer(rate, "doce");
  await sees(rate, "Escribe un solo número");
  await student.reload();
  await sees(student, "1 de 2 bien");
  while (await rate.getByRole("button", { name: "Pista" }).count()) await press(rate, "Pista");
  await press(rate, "Ver la respuesta");
  await sees(rate, /La respuesta es \d+\.\d\d\b/);
  await inspect(student, "every hint");
  const summary = await downloaded(student, () => press(student, /resumen/));
  assert.equal(summary.name, "ejercicio-ana-b.txt");
  assert.match(summary.buffer.toString(), /Ana <b>\n1 de 2 bien[^]*Intentos: 2\. Pistas: 1\.[^]*cohorte equivocada[^]*Se mostró la respuesta/);
  await press(student, "Abrir el estudio completo");
  await sees(student, "Corregidora ganó 7,900 personas");
});

journey("each student gets another case, and the same one again", async (open) => {
  const address = await setExercise(await open(), "both");
  const caseOf = async (name) => {
    const page = await open(address, PHONE);
    await page.getByLabel("Your name or number").fill(name);
    await press(page, "Start");
    return question(page, 1).locator("p").first().innerText();
  };
  const [first, second, again] = [await caseOf("1"), await caseOf("2"), await caseOf(" 1")];
  assert.ok(first !== second && first === again, `${first}; ${second}; ${again}`);
});

journey("each sample's exercise opens from the first screen, and a dropped file leaves it", async (open) => {
  const page = await open(site.url, LOOKS[1][1]);
  for (const [at, name] of SAMPLES.entries()) {
    await page.getByRole("button", { name: /^Ejercicio: / }).nth(at).click();
    await question(page, 1).getByRole("textbox").waitFor();
    assert.ok(page.url().endsWith(`#exercise=${name}`));
    await inspect(page, name);
    await page.locator(".brand").click();
  }
  const linked = await open(`${site.url}#exercise=interstate`);
  await sees(linked, "Net migration from flows");
  await drop(linked, QUERETARO);
  await linked.getByRole("navigation").waitFor();
});

journey("the projector steps through charts, views and regions, and shows the code of its screen", async (open) => {
  const page = await open(`${site.url}#sample=queretaro`, { viewport: { width: 1280, height: 720 } });
  await chooseRegion(page, "Corregidora");
  await drawn(page, "net");
  await press(page, "Projector");
  const stage = page.getByRole("dialog", { name: "Projector" });
  await stage.getByRole("heading", { name: /gained the most/ }).waitFor();
  await page.waitForFunction(() => document.fullscreenElement && document.querySelector(".enlarged canvas").clientHeight > 350);
  await inspect(page, "the projector");
  await page.keyboard.press("ArrowDown");
  await sees(stage, /Ezequiel Montes · Both sexes/);
  await page.keyboard.press("q");
  const address = await stage.locator("[data-link]:has(svg)").getAttribute("data-link");
  await sees(await open(address), /Ezequiel Montes gained/);
  await page.keyboard.press("q");
  await page.keyboard.press("ArrowRight");
  await sees(stage, "Net migration · 2/");
  for (let presses = 0; presses < 2; presses++) await page.keyboard.press("ArrowLeft");
  await sees(stage, /Mortality · (\d)\/\1/);
  await page.evaluate(() => document.exitFullscreen());
  await stage.waitFor({ state: "detached" });
  await page.locator(".tabs [aria-current]", { hasText: "Mortality" }).waitFor();
});

journey("a link too long for a classroom tool says so, and offers what fits with the same range", async (open) => {
  const page = await open();
  await dropForTextbook(page, QUERETARO[0]);
  await page.getByTestId("share-button").click();
  const form = page.getByRole("dialog");
  await sees(form, "Classroom tools take about 2,000");
  await chooseRegion(page, "Corregidora", "One region alone usually fits. Choose it:");
  await press(form, /^Keep only Corregidora: 1?,?\d{3} characters/);
  const address = await page.getByTestId("share-link").inputValue();
  assert.ok(address.length <= 2000);
  await form.getByLabel(/Only its net migration in 1990-1995/).check();
  assert.ok((await page.getByTestId("share-link").inputValue()).length < address.length);
  await inspect(page, "a shortened link");
  await page.keyboard.press("Escape");

  const alone = await open(address);
  await totalIs(alone, await total(page));
  const range = async (own) => {
    await press(own, "How sure?");
    return own.locator("[data-figure=alternatives] h2").innerText();
  };
  assert.equal(await range(alone), await range(page));
});
