// Drives WebKitGTK, Safari's engine, on a screen of its own. Playwright drives only its own build of WebKit.
/* global document */

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { findProgram } from "./browsers.js";

const PATIENCE_MS = 60_000;

/**
 * Repeats a look until it gives something.
 * @template T
 * @param {string} what
 * @param {() => Promise<T>} look
 * @returns {Promise<T>}
 */
async function until(what, look) {
  for (const start = Date.now(); Date.now() - start < PATIENCE_MS; await sleep(100)) {
    const seen = await look();
    if (seen) return seen;
  }
  throw new Error(`WebKit never had ${what}`);
}

async function freePort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  await once(server.close(), "close");
  return port;
}

/** One window, in a clean profile. `close` ends all that was started. */
export async function launchWebKit() {
  const program = findProgram("WEBKIT_DRIVER", ["WebKitWebDriver"]);
  const screen = spawn(findProgram("XVFB", ["Xvfb"]), ["-displayfd", "1", "-screen", "0", "1366x900x24", "-nolisten", "tcp"], { stdio: ["ignore", "pipe", "ignore"] });
  const display = `:${String((await once(screen.stdout, "data"))[0]).trim()}`;
  const port = await freePort();
  // That screen has no graphics card, without which WebKit's compositor never paints.
  const env = { ...process.env, DISPLAY: display, GDK_BACKEND: "x11", WEBKIT_DISABLE_COMPOSITING_MODE: "1" };
  const driver = spawn(program, [`--port=${port}`], { env, stdio: "ignore" });
  const stop = () => [driver, screen].forEach((own) => own.kill());

  /** @type {(path: string, body?: object, method?: string) => Promise<any>} */
  const ask = async (path, body, method = body ? "POST" : "GET") => {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, { method, body: JSON.stringify(body), signal: AbortSignal.timeout(PATIENCE_MS) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  };
  const begun = until("a driver", () => ask("status").catch(() => undefined)).then(() => ask("session", { capabilities: {} }));
  const { sessionId } = await begun.catch((error) => (stop(), Promise.reject(error)));
  const session = `session/${sessionId}`;

  /** @type {(run: Function, ...args: unknown[]) => Promise<any>} */
  const evaluate = (run, ...args) => ask(`${session}/execute/sync`, { script: `return (${run})(...arguments)`, args });
  /** @param {string} selector */
  const element = async (selector) => {
    const found = await until(selector, () => evaluate((/** @type {string} */ own) => document.querySelector(own), selector));
    return `${session}/element/${Object.values(found)[0]}`;
  };
  return {
    evaluate,
    waitFor: element,
    goto: (/** @type {string} */ url) => ask(`${session}/url`, { url }),
    click: async (/** @type {string} */ selector) => ask(`${await element(selector)}/click`, {}),
    choose: async (/** @type {string} */ selector, /** @type {string[]} */ paths) => ask(`${await element(selector)}/value`, { text: paths.join("\n") }),
    screenshot: async () => Buffer.from(await ask(`${session}/screenshot`), "base64"),
    close: () => ask(session, undefined, "DELETE").finally(stop),
  };
}
