// The first screen's words as plain HTML in each language, from the same messages that the page shows once it has loaded.

import { readdirSync, readFileSync } from "node:fs";

export const LANGUAGES = readdirSync("locales").filter((name) => /^[a-z]{2}$/.test(name));

/**
 * The messages of one language that are plain text, escaped for HTML.
 * @param {string} language
 */
function messagesOf(language) {
  const lines = readFileSync(`locales/${language}/page.ftl`, "utf8").replace(/\n +/g, " ").split("\n");
  const escaped = (/** @type {string} */ text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return new Map(lines.filter((line) => line.includes(" = ")).map((line) => [line.split(" = ")[0], escaped(line.slice(line.indexOf(" = ") + 3))]));
}

/** @param {string} language */
function screenIn(language) {
  const messages = messagesOf(language);
  const say = (/** @type {string} */ id) => {
    if (!messages.has(id)) throw new Error(`locales/${language}/page.ftl has no message ${id}`);
    return messages.get(id);
  };
  const names = readdirSync("samples").filter((name) => name.endsWith(".saldo")).map((name) => name.replace(".saldo", ""));
  const order = [...messages.keys()];
  names.sort((one, other) => order.indexOf(`sample-${one}`) - order.indexOf(`sample-${other}`));
  const sample = (/** @type {string} */ name) => `<a class="sample" href="#sample=${name}"><strong>${say(`sample-${name}`)}</strong><span>${say(`about-${name}`)}</span></a>`;
  return `<div lang="${language}">
        <p class="muted opening">${say("page-loading")}</p>
        <div class="home">
          <div class="hero">
            <h1>${say("home-sentence")}</h1>
            <div class="card showcase"></div>
            <div class="drop"><p>${say("home-drop")}</p><p>${say("page-loading")}</p><p class="muted">${say("home-formats")}</p></div>
          </div>
          <h2>${say("home-samples")}</h2>
          <div class="samples">${names.map(sample).join("")}</div>
        </div>
      </div>`;
}

export const firstWords = () => LANGUAGES.map(screenIn).join("\n      ");
