// The build's last step: finish-site.js CODE SITE. It puts the compiled code, the scripts of web/, the style, each
// language's messages and the atlas in a folder named after their content, so that builds never mix. Beside it go the
// first screen and the service worker, with its list of the files to keep offline.

import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { LANGUAGES, firstWords } from "./first-words.js";

const STYLES = ["base", "layout", "parts", "tables", "class"];
const BESIDE_THE_PAGE = ["icon.svg", "icon-192.png", "icon-512.png", "manifest.webmanifest"];
/** Kept offline only once the page asks. Any new study needs the names of places. */
const ON_DEMAND = /^atlas\/(?!places\.)|(spreadsheet|document)_worker/;
/** No sample's first chart needs these messages: those of the reader and of projections by age. */
const LATER_WORDS = ["formats.ftl", "import.ftl", "projection.ftl", "reasons.ftl"];
/** Its code waits for the later messages. */
const LATER_CODE = "split_others.wasm";
const [code, site] = process.argv.slice(2);

const textOf = (/** @type {string} */ path) => readFileSync(path, "utf8");

/**
 * @param {string} source
 * @param {Record<string, string>} names
 */
const filled = (source, names) => textOf(source).replace(/__[A-Z_]+__|<!-- (start|first words) -->/g, (name) => names[name] ?? name);

/**
 * @param {string} path
 * @param {string | Buffer} content
 */
function publish(path, content) {
  mkdirSync(dirname(join(site, path)), { recursive: true });
  writeFileSync(join(site, path), content);
}

const isEarlyCode = (/** @type {string} */ name) => /^(page_bg|chunk_|split_).*wasm$/.test(name) && name !== LATER_CODE;
const earlyCode = readdirSync(code).filter(isEarlyCode).map((name) => readFileSync(join(code, name), "latin1")).join("");

/**
 * The page's messages in one language, without their comments. One comes first if early code holds its id, or if
 * another message quotes it.
 * @param {string} language
 * @returns {string[]} Those that come first, and the later ones.
 */
function messagesOf(language) {
  const read = (/** @type {string} */ name) => textOf(`locales/${language}/${name}`).replace(/^#.*\n/gm, "");
  const names = readdirSync(`locales/${language}`).filter((name) => !["command.ftl", ...LATER_WORDS].includes(name)).sort();
  const all = names.map(read).join("\n");
  const [first, later] = [[""], LATER_WORDS.map(read)];
  for (const message of all.split(/\n(?=[a-z])/)) {
    const id = message.split("=")[0].trim();
    (earlyCode.includes(id) || all.includes(`{ ${id} }`) ? first : later).push(message);
  }
  return [first.join("\n"), later.join("\n")];
}

/**
 * Its files, and those of its folders.
 * @param {string} folder
 * @returns {string[]}
 */
const filesIn = (folder) =>
  readdirSync(folder, { withFileTypes: true }).flatMap((own) => (own.isDirectory() ? filesIn(join(folder, own.name)).map((name) => `${own.name}/${name}`) : [own.name]));

/** @type {Map<string, string | Buffer>} The build's folder. */
const build = new Map();
for (const name of filesIn(code)) {
  build.set(name, readFileSync(join(code, name)));
  if (name.endsWith("_worker.js")) build.set(`start-${name}`, filled("web/start-worker.js", { __WORKER__: name.slice(0, -".js".length) }));
}
for (const name of filesIn("atlas")) build.set(`atlas/${name}`, readFileSync(join("atlas", name)));
for (const name of ["start.js", "preferences.js"]) build.set(name, textOf(`web/${name}`));
build.set("style.css", STYLES.map((name) => textOf(`style/${name}.css`)).join(""));
for (const language of LANGUAGES) {
  const [first, later] = messagesOf(language);
  build.set(`words-${language}.txt`, first).set(`later-words-${language}.txt`, later);
}

const names = [...build.keys()].sort();
const hash = createHash("sha256").update(firstWords());
for (const name of names) hash.update(name).update(build.get(name) ?? "");
for (const path of ["index.html", "web/service-worker.js", ...BESIDE_THE_PAGE.map((name) => `web/${name}`)]) hash.update(readFileSync(path));
const folder = `code-${hash.digest("hex").slice(0, 16)}`;

rmSync(site, { recursive: true, force: true });
for (const [name, content] of build) publish(`${folder}/${name}`, content);
for (const name of BESIDE_THE_PAGE) publish(name, readFileSync(`web/${name}`));
const tags = [
  `<link rel="stylesheet" href="${folder}/style.css">`,
  `<script src="${folder}/preferences.js"></script>`,
  `<link rel="modulepreload" href="${folder}/page.js">`,
  `<link rel="preload" href="${folder}/page_bg.wasm" as="fetch" type="application/wasm" crossorigin>`,
  `<script type="module" src="${folder}/start.js"></script>`,
];
publish("index.html", filled("index.html", { "<!-- start -->": tags.join("\n    "), "<!-- first words -->": firstWords() }));
const files = [...BESIDE_THE_PAGE, ...names.filter((name) => !ON_DEMAND.test(name)).map((name) => `${folder}/${name}`)];
const lists = JSON.stringify({ folder, files, onDemand: names.filter((name) => ON_DEMAND.test(name)) });
publish("service-worker.js", filled("web/service-worker.js", { __SITE__: lists.replaceAll('"', '\\"') }));
