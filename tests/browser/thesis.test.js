// Into a thesis: the chapter, and single tables.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { QUERETARO, chooseRegion, downloaded, drawn, dropForTextbook, figure, fill, inspect, journey, press, site } from "./harness.js";

function unzipped(t, { buffer }) {
  const folder = mkdtempSync(join(tmpdir(), "saldo-"));
  t.after(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "all.zip"), buffer);
  execFileSync("python3", ["-m", "zipfile", "-e", "all.zip", "."], { cwd: folder });
  return folder;
}

journey("a student gives the source, picks sections and regions, and gets the chapter in Word and LaTeX", async (open, t) => {
  const page = await open(site.url, { locale: "es-MX", serviceWorkers: "block" });
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  await dropForTextbook(page, QUERETARO);
  await chooseRegion(page, "Corregidora", "Región");
  await press(page, "Descargar");
  const form = page.getByRole("dialog");
  for (const file of ["population.csv", "life-table.csv"]) await fill(page, `Fuente de ${file}`, "INEGI & <otros>");
  await form.getByText("Elegir las secciones").click();
  await form.getByLabel("Proyecciones").uncheck();
  await chooseRegion(page, "Tolimán", "Agregar una región");
  await form.getByLabel("Agregar un anexo").check();
  await inspect(page, "the chapter's contents");
  assert.ok(!fetched.some((address) => address.includes("document_worker")));

  const word = await downloaded(page, () => press(page, /^Capítulo de tesis \(Word\)/));
  assert.match(word.name, /\.docx$/);
  const body = readFileSync(join(unzipped(t, word), "word/document.xml"), "utf8");
  for (const part of ["SEQ Cuadro", "SEQ Gráfica", "Corregidora ganó 7,900", "Tolimán perdió", "Fuente: INEGI &amp; &lt;otros&gt;.", "Anexo"]) assert.ok(body.includes(part), part);
  assert.ok(!body.includes("Proyecciones"));

  await press(page, "Descargar");
  const folder = unzipped(t, await downloaded(page, () => press(page, /^Capítulo de tesis \(LaTeX\)/)));
  const latex = readFileSync(join(folder, readdirSync(folder).find((name) => name.endsWith(".tex"))), "utf8");
  assert.match(latex, /\\subsection\{Tolimán\}[^]*\\toprule[^]*Anexo/);
  const figures = [...latex.matchAll(/\\includegraphics\[.*?\]\{(.*?)\}/g)].map((found) => readFileSync(join(folder, found[1])));
  assert.ok(figures.length > 10 && figures.every((png) => png.toString("latin1", 1, 4) === "PNG"));
});

journey("tables leave in the reader's number format, and plain for programs", async (open) => {
  const page = await open(`${site.url}#sample=queretaro`, { locale: "pt-BR", permissions: ["clipboard-read", "clipboard-write"] });
  await drawn(page, "net");
  const chart = figure(page, "net");
  const line = async (name) => (await downloaded(page, () => press(chart, name))).buffer.toString().split("\n")[2];
  assert.match(await line(/para o Excel/), /^all;1990-1995;both;5–9;\d+,\d{6,};/);
  assert.match(await line(/para R ou Python/), /^all,1990-1995,both,5-9,\d+\.\d{6,},/);
  await press(chart, "Copiar");
  await page.getByText("Copiado").waitFor();
  const [plain, html] = await page.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    return Promise.all(["text/plain", "text/html"].map(async (kind) => (await item.getType(kind)).text()));
  });
  assert.match(plain.split("\n")[1], /\t0–4 → 5–9\t\d+\t\d+\t\d+\t10703\t\d,\d\d\t/);
  assert.match(html, /<table[^]*<th[^]*align="right"[^>]*>10\.703</);
});
