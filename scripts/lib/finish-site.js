// Trunk's last step. It moves all code to a folder named after the build, so that builds never mix, adds the scripts
// of web/, each language's messages and the first screen's words, and lists the files to keep offline.

import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { LANGUAGES, firstWords } from "./first-words.js";

const WORKERS = ["curve_worker", "text_worker", "spreadsheet_worker", "document_worker"];
const SCRIPTS = ["preferences.js", "start.js", "start-worker.js", "service-worker.js"];
/** No sample's first chart needs these messages: those of the reader and of projections by age. */
const LATER_WORDS = ["formats.ftl", "import.ftl", "projection.ftl", "reasons.ftl"];
/** Its code waits for the later messages. */
const LATER_CODE = "split_others.wasm";
const site = process.env.TRUNK_STAGING_DIR ?? "dist";

/**
 * @param {string} source
 * @param {string} target
 * @param {Record<string, string>} names
 */
function fill(source, target, names) {
  const filled = readFileSync(source, "utf8").replace(/__[A-Z_]+__|<!-- (start|first words) -->/g, (name) => names[name] ?? name);
  writeFileSync(join(site, target), filled);
}

const isEarlyCode = (/** @type {string} */ name) => /^(page_bg|chunk_|split_).*wasm$/.test(name) && name !== LATER_CODE;
const earlyCode = readdirSync(site).filter(isEarlyCode).map((name) => readFileSync(join(site, name), "latin1")).join("");

/**
 * The page's messages in one language, without their comments. One comes first if early code holds its id, or if
 * another message quotes it.
 * @param {string} language
 * @returns {string[]} Those that come first, and the later ones.
 */
function messagesOf(language) {
  const read = (/** @type {string} */ name) => readFileSync(`locales/${language}/${name}`, "utf8").replace(/^#.*\n/gm, "");
  const names = readdirSync(`locales/${language}`).filter((name) => !["command.ftl", ...LATER_WORDS].includes(name)).sort();
  const all = names.map(read).join("\n");
  const [first, later] = [[""], LATER_WORDS.map(read)];
  for (const message of all.split(/\n(?=[a-z])/)) {
    const id = message.split("=")[0].trim();
    (earlyCode.includes(id) || all.includes(`{ ${id} }`) ? first : later).push(message);
  }
  return [first.join("\n"), later.join("\n")];
}

const filesIn = (/** @type {string} */ folder) => readdirSync(join(site, folder)).filter((name) => name.includes(".")).map((name) => `${folder}/${name}`);
const atlas = [...filesIn("atlas"), ...filesIn("atlas/outlines")].sort();
const built = readdirSync(site).filter((name) => name !== "atlas").sort();
const hash = createHash("sha256");
for (const path of [...[...built, ...atlas].map((name) => join(site, name)), ...SCRIPTS.map((name) => join("web", name))]) {
  hash.update(readFileSync(path));
}
hash.update(firstWords() + LANGUAGES.flatMap(messagesOf).join(""));
const build = hash.digest("hex").slice(0, 16);
const [folder, start] = [`code-${build}`, `start-${build}.js`];

mkdirSync(join(site, folder));
for (const name of built.filter((own) => /\.(js|wasm)$/.test(own))) renameSync(join(site, name), join(site, folder, name));
for (const worker of WORKERS) fill("web/start-worker.js", join(folder, `start-${worker}.js`), { __WORKER__: worker });
for (const language of LANGUAGES) {
  const [first, later] = messagesOf(language);
  writeFileSync(join(site, folder, `words-${language}.txt`), first);
  writeFileSync(join(site, folder, `later-words-${language}.txt`), later);
}
fill("web/start.js", start, { __CODE__: folder });
fill("web/preferences.js", join(folder, "preferences.js"), {});
const tags = [
  `<script src="${folder}/preferences.js"></script>`,
  `<link rel="modulepreload" href="${folder}/page.js">`,
  `<link rel="preload" href="${folder}/page_bg.wasm" as="fetch" type="application/wasm" crossorigin>`,
  `<script type="module" src="${start}"></script>`,
];
fill(join(site, "index.html"), "index.html", { "<!-- start -->": tags.join("\n    "), "<!-- first words -->": firstWords() });

const all = [...readdirSync(site), ...readdirSync(join(site, folder)).map((name) => `${folder}/${name}`)];
const spreadsheets = all.filter((name) => /(spreadsheet|document)_worker/.test(name));
const files = all.filter((name) => !spreadsheets.includes(name) && ![folder, "atlas", "index.html"].includes(name));
// Any new study needs the names of places. A country's figures are kept once they have been used.
files.push("atlas/places.txt");
fill("web/service-worker.js", "service-worker.js", {
  __SITE__: JSON.stringify({ build, files, spreadsheets, atlas }).replaceAll('"', '\\"'),
});
