// Whatever a release saved opens in the page, which loses nothing of it. tests/study/ checks what each one holds.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { downloaded, drop, journey, press, scratch, site } from "./harness.js";

const asFile = (text) => Buffer.concat([Buffer.from("SALDO"), Buffer.from(text.trim(), "base64url")]);

/** Each form's ending, its study as a file, and how it is opened. */
const FORMS = [
  ["link.txt", (saved) => asFile(String(saved)), (open, saved) => open(`${site.url}#study=${String(saved).trim()}`)],
  ["autosave.txt", (saved) => asFile(String(saved).split("\n")[2]), (open, saved) => open(site.url, { before: `location.host && localStorage.setItem("saldo:study:1", ${JSON.stringify(String(saved))})` })],
  [".saldo", (saved) => saved, (open, buffer) => open().then((page) => drop(page, { name: "old.saldo", mimeType: "application/octet-stream", buffer }).then(() => page))],
];

/** As the command writes it today, so that two files of one study are the same bytes. */
function savedAgain(folder, bytes) {
  const [given, written] = ["given.saldo", "written.saldo"].map((name) => join(folder, name));
  writeFileSync(given, bytes);
  execFileSync(join(process.env.CARGO_TARGET_DIR ?? "target", "debug/saldo"), ["save", given, "--output", written], { stdio: "pipe" });
  return readFileSync(written).toString("base64");
}

for (const [ending, studyOf, opening] of FORMS) {
  // An exercise has no downloads.
  for (const name of readdirSync("tests/frozen").filter((own) => own.endsWith(ending) && !own.includes("exercise"))) {
    journey(`${name} opens whole`, async (open, t) => {
      const folder = scratch(t);
      const saved = readFileSync(`tests/frozen/${name}`);
      const page = await opening(open, saved);
      await page.locator("#content:not(.home) :is(canvas[width], table)").first().waitFor();
      assert.deepEqual(await page.locator(".alerts .alert").allInnerTexts(), []);
      await press(page, "Download");
      const file = await downloaded(page, () => press(page, /^Study file/));
      assert.equal(savedAgain(folder, file.buffer), savedAgain(folder, studyOf(saved)));
    });
  }
}

journey("v5-exercise-link.txt opens on its questions", async (open) => {
  const page = await open(`${site.url}#study=${readFileSync("tests/frozen/v5-exercise-link.txt", "utf8").trim()}`);
  await page.getByRole("textbox").first().fill("Ana");
  await page.keyboard.press("Enter");
  await page.locator('[data-question="1"]').waitFor();
});
