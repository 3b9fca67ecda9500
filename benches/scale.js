// A whole country, and ten times that, in the command and in Chromium, beside pandas and NumPy. Run by scripts/bench.

import { execFileSync, spawnSync } from "node:child_process";
import { closeSync, existsSync, mkdirSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { betweenLevels, inPage, inWorker, sliders } from "./page.js";

const SALDO = "target/release/saldo";
const FOLDER = "target/bench";
const REGIONS = 2454;
const RUNS = 9;
const REAL = [2000, 2010].map((year) => `../shared/real-files/salud_conapo_municipios_${year}.xls`);

/** @param {number[]} values */
const median = (values) => values.toSorted((one, other) => one - other)[values.length >> 1];

/**
 * Two tidy censuses with invented, seeded numbers.
 * @param {number} regions
 */
function generate(regions) {
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const sizes = Array.from({ length: regions }, () => 150 * 60 ** random());
  return [2000, 2010].map((year) => {
    const lines = ["region,date,sex,age,population"];
    sizes.forEach((size, region) => {
      for (const sex of ["male", "female"]) {
        for (let age = 0; age <= 100; age += 5) {
          const people = Math.round(size * Math.exp(-0.0004 * age * age) * (0.9 + 0.2 * random()));
          lines.push(`Municipio ${10000 + region},${year},${sex},${age < 100 ? `${age}-${age + 4}` : "100+"},${people}`);
        }
      }
    });
    writeFileSync(`${FOLDER}/${regions}-${year}.csv`, lines.join("\n"));
    return `${FOLDER}/${regions}-${year}.csv`;
  });
}

/**
 * The median seconds and the peak memory of a command, whose output goes to a file.
 * @param {string[]} words
 */
function command(words, runs = RUNS) {
  const measured = Array.from({ length: runs }, () => {
    const [output, began] = [openSync(`${FOLDER}/saldo.csv`, "w"), performance.now()];
    const { status, stderr } = spawnSync("time", ["-f", "%M", SALDO, ...words], { stdio: ["ignore", output, "pipe"], encoding: "utf8" });
    const seconds = (performance.now() - began) / 1000;
    closeSync(output);
    if (status !== 0) throw new Error(stderr);
    return [seconds, Number(stderr.trim().split("\n").at(-1)) / 1024];
  });
  return { seconds: median(measured.map(([seconds]) => seconds)), megabytes: median(measured.map(([, megabytes]) => megabytes)) };
}

/** @param {string[]} files */
function baseline(files) {
  const run = () => execFileSync("python3", ["-B", "-Wignore", "benches/baseline.py", ...files, `${FOLDER}/pandas.csv`], { encoding: "utf8" }).split(" ");
  const measured = Array.from({ length: RUNS }, run);
  return { computed: median(measured.map(([seconds]) => Number(seconds))), written: median(measured.map(([, seconds]) => Number(seconds))) };
}

/** A ratio means nothing unless both did the same work. */
function checkAgreement() {
  const [ours, theirs] = ["saldo", "pandas"].map((name) => {
    const [header, ...rows] = readFileSync(`${FOLDER}/${name}.csv`, "utf8").trim().split("\n").map((line) => line.split(","));
    return rows.map((row) => Number(row.at(header.indexOf("net_migrants") - header.length)));
  });
  if (ours.length !== theirs.length || ours.some((net, at) => !(Math.abs(net - theirs[at]) < 1e-6))) throw new Error("The baseline and Saldo disagree.");
}

/**
 * @param {string} name
 * @param {string[]} files
 * @param {boolean} fitEvery
 */
async function measure(name, files, fitEvery) {
  const [totals, net, pandas] = [command(["classify", ...files]).seconds, command(["net", ...files]), baseline(files)];
  checkAgreement();
  const page = await inPage(files, RUNS, fitEvery);
  return {
    case: name,
    "pandas: to result, s": pandas.computed,
    "pandas: to CSV, s": pandas.written,
    "command: reading (saldo save), s": command(["save", ...files, "--output", `${FOLDER}/study.saldo`]).seconds,
    "command: chain from a saved study, s": command(["classify", `${FOLDER}/study.saldo`]).seconds,
    "command: to result (saldo classify), s": totals,
    "command: to CSV, s": net.seconds,
    "command: peak memory, MB": net.megabytes,
    "command: fitting every region and sex, s": fitEvery ? command(["fit", ...files], 1).seconds : undefined,
    "command: times as fast, to result": pandas.computed / totals,
    "command: times as fast, to CSV": pandas.written / net.seconds,
    "page: reading, s": median(page.reading),
    "page: to result, s": median(page.result),
    "page: times as fast, to result": pandas.computed / median(page.result),
    "page: to result, unannounced, s": median(page.unannounced),
    "page: times as fast, unannounced": pandas.computed / median(page.unannounced),
    "page: change of method, s": median(page.method),
    "page: change of smoothing, s": median(page.smoothing),
    "page: fitting every region, s": page.fitting,
    "page: longest task, ms": median(page.longestTask),
    "page: peak memory, MB": median(page.megabytes),
  };
}

/** @param {Record<string, unknown>[]} columns */
function print(columns) {
  /** @param {unknown} value */
  const shown = (value) => (typeof value === "number" ? Number(value.toPrecision(3)) : (value ?? ""));
  for (const name of Object.keys(columns[0])) console.log(`| ${name} | ${columns.map((column) => shown(column[name])).join(" | ")} |`);
  console.log();
}

mkdirSync(FOLDER, { recursive: true });
const wanted = process.argv.slice(2);
/** @param {string} part */
const runs = (part) => wanted.length === 0 || wanted.includes(part);
if (runs("country") && existsSync(REAL[0])) print([await measure("CONAPO's workbooks", REAL, true)]);
if (runs("levels") && existsSync(REAL[0])) {
  const moves = Object.entries(await betweenLevels(REAL, RUNS));
  print(moves.map(([move, { seconds, longestTask }]) => ({ move, "to the result, s": median(seconds), "longest task, ms": median(longestTask), "in the worst run, ms": Math.max(...longestTask) })));
}
if (runs("scale")) print([await measure(`${REGIONS} regions`, generate(REGIONS), false), await measure(`${10 * REGIONS} regions`, generate(10 * REGIONS), false)]);
if (runs("curves")) {
  const native = execFileSync("cargo", ["bench", "--quiet", "--locked", "--bench", "fit"], { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
  const rows = native.trim().split("\n").map((line) => line.split(",")).filter(([parameters]) => ["7", "11", "15"].includes(parameters));
  const columns = [];
  for (const [parameters, seconds, numpy, ratio] of rows) {
    const wasm = median(await inWorker(parameters, 2 * RUNS));
    columns.push({ parameters, "NumPy, s": numpy, "native, s": seconds, "times as fast": ratio, "Chromium, s": wasm, "Chromium over native": wasm / Number(seconds) });
  }
  print(columns);
}
if (runs("projection") && existsSync(REAL[0])) {
  const files = [...generate(REGIONS), "tests/reference/projection/life-table.csv"];
  /** @type {(program: string, words: string[]) => string[][]} */
  const linesOf = (program, words) => execFileSync(program, [...words, ...files], { encoding: "utf8" }).trim().split("\n").map((line) => line.split(","));
  const ours = linesOf("cargo", ["bench", "--quiet", "--locked", "--bench", "projection", "--"]);
  const theirs = linesOf("python3", ["-B", "benches/time_projection.py"]);
  print(ours.map(([model, seconds, people], at) => {
    if (!(Math.abs(Number(people) / Number(theirs[at][2]) - 1) < 1e-9)) throw new Error("The baseline and Saldo disagree.");
    return { model, "NumPy, ms": 1000 * Number(theirs[at][1]), "Saldo, ms": 1000 * Number(seconds), "times as fast": Number(theirs[at][1]) / Number(seconds) };
  }));
  print(Object.entries(await sliders(REAL)).map(([slider, times]) => ({ slider, "median, ms": median(times), "longest, ms": Math.max(...times) })));
}
