// A whole country, and ten times that, in the command and in Chromium, beside Polars and NumPy. Run by scripts/bench.

import { execFileSync, spawnSync } from "node:child_process";
import { closeSync, existsSync, mkdirSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { betweenLevels, inPage, inWorker, sliders } from "./page.js";

const SALDO = "target/release/saldo";
const FOLDER = "target/bench";
const REGIONS = 2454;
const RUNS = 15;
const PAGE_RUNS = 5;
const WINDOWS = { alpha1: [0.03, 0.3], age2: [12, 35], alpha2: [0.04, 0.4], lambda2: [0.1, 0.8], age3: [30, 70], alpha3: [0.04, 0.4], lambda3: [0.1, 0.8] };
const BASELINES = "../shared/baseline";
const STATES = "../shared/reference/accuracy/mexico-1990-2010";
const REAL = [2000, 2010].map((year) => `../shared/real-files/salud_conapo_municipios_${year}.xls`);

/** @param {number[]} values */
const median = (values) => [...values].sort((one, other) => one - other)[values.length >> 1];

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
 * The seconds and the peak memory of a command, whose output goes to a file.
 * @param {string[]} words
 */
function command(words, env = process.env) {
  const output = openSync(`${FOLDER}/saldo.csv`, "w");
  // The shell keeps the time: Node, with a browser's driver loaded, takes tens of milliseconds to start any process.
  const timed = ["-c", 'TIMEFORMAT=%R; time command time -f %M "$@"', "bash", SALDO, ...words];
  const { status, stderr } = spawnSync("bash", timed, { stdio: ["ignore", output, "pipe"], encoding: "utf8", env: { ...env, LC_ALL: "C" } });
  closeSync(output);
  if (status !== 0) throw new Error(stderr);
  const [kilobytes, seconds] = stderr.trim().split("\n").slice(-2).map(Number);
  return { seconds, megabytes: kilobytes / 1024 };
}

/**
 * The numbers that a baseline prints.
 * @param {string} script
 * @param {string[]} words
 */
const baseline = (script, words, env = process.env) =>
  execFileSync("python3", ["-B", "-Wignore", `${BASELINES}/${script}`, ...words], { encoding: "utf8", env, stdio: "pipe" }).split(" ").map(Number);

/**
 * The cells of a file's column, counted from the right, since a region's name may hold a comma.
 * @param {string} file
 * @param {string} name
 */
function column(file, name) {
  const [header, ...rows] = readFileSync(`${FOLDER}/${file}.csv`, "utf8").trim().split("\n").map((line) => line.split(","));
  return rows.map((row) => Number(row.at(header.indexOf(name) - header.length)));
}

/** A ratio means nothing unless both did the same work. */
function checkAgreement() {
  const [ours, theirs] = [column("saldo", "net_migrants"), column("polars", "net_migrants")];
  if (ours.length !== theirs.length || ours.some((net, at) => !(Math.abs(net - theirs[at]) < 1e-6))) throw new Error("The baseline and Saldo disagree.");
}

/**
 * The two take turns, so that a busy moment of the machine slows both.
 * @param {string} name
 * @param {string[]} files
 */
async function measure(name, files) {
  const turn = () => ({ polars: baseline("chain_polars.py", [...files, `${FOLDER}/polars.csv`])[0], ...command(["net", ...files]) });
  const turns = Array.from({ length: RUNS }, turn);
  checkAgreement();
  const [polars, seconds] = [median(turns.map((own) => own.polars)), median(turns.map((own) => own.seconds))];
  const page = await inPage(files, PAGE_RUNS);
  return {
    case: name,
    "Polars, s": polars,
    "command, s": seconds,
    "command: times as fast": polars / seconds,
    "command: peak memory, MB": median(turns.map((own) => own.megabytes)),
    "page: from a drop to the result, s": median(page.result),
    "page: times as long as Polars": median(page.result) / polars,
    "page: of which reading, s": median(page.reading),
    "page: peak memory until then, MB": median(page.megabytes),
    "page: longest task, ms": median(page.longestTask),
    "page: every region's readable fit and group, s": median(page.groups),
    "page: change of method, s": median(page.method),
    "page: change of smoothing, s": median(page.smoothing),
  };
}

/** Two peaks for each of Mexico's states and sexes, on one core. Saldo's time is that of its whole command. */
function readableFits() {
  const env = { ...process.env, RAYON_NUM_THREADS: "1", OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1" };
  command(["net", `${STATES}/population.csv`, `${STATES}/life-table.csv`, "--from", "2000", "--to", "2010"]);
  const [header, ...rows] = readFileSync(`${FOLDER}/saldo.csv`, "utf8").trim().split("\n");
  const schedules = `${FOLDER}/states.csv`;
  writeFileSync(schedules, [header, ...rows.filter((row) => parseInt(row.split(",")[3]) + 10 < 75)].join("\n"));
  const [explained, seconds] = baseline("readable_fit.py", [schedules], env);
  const times = Array.from({ length: RUNS }, () => command(["fit", schedules, "--shape", "readable", "--parameters", "11"], env).seconds);
  const ours = column("saldo", "r_squared");
  const outside = Object.entries(WINDOWS).flatMap(([name, [low, high]]) => column("saldo", name).filter((value) => !(value >= low && value <= high)));
  return {
    "readable fits": ours.length,
    "parameters outside their windows": outside.length,
    "SciPy: median R²": explained.toFixed(4),
    "Saldo: median R²": median(ours).toFixed(4),
    "SciPy, ms a fit": 1000 * seconds,
    "Saldo, ms a fit": (1000 * median(times)) / ours.length,
    "times as fast": (seconds * ours.length) / median(times),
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
if (!existsSync(BASELINES)) console.log(`The parts that need ${BASELINES} are left out.`);
if (runs("country") && existsSync(REAL[0])) print([await measure("CONAPO's workbooks", REAL)]);
if (runs("levels") && existsSync(REAL[0])) {
  const moves = Object.entries(await betweenLevels(REAL, PAGE_RUNS));
  print(moves.map(([move, { seconds, longestTask }]) => ({ move, "to the result, s": median(seconds), "longest task, ms": median(longestTask), "in the worst run, ms": Math.max(...longestTask) })));
}
if (runs("scale") && existsSync(BASELINES)) print([await measure(`${REGIONS} regions`, generate(REGIONS)), await measure(`${10 * REGIONS} regions`, generate(10 * REGIONS))]);
if (runs("readable") && existsSync(STATES)) print([readableFits()]);
if (runs("curves")) {
  const native = execFileSync("cargo", ["bench", "--quiet", "--locked", "--bench", "fit"], { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
  const rows = native.trim().split("\n").map((line) => line.split(",")).filter(([parameters]) => ["7", "11", "15"].includes(parameters));
  const columns = [];
  for (const [parameters, seconds, numpy, ratio] of rows) {
    const wasm = median(await inWorker(parameters, RUNS));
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
