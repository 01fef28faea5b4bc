// The main job in WebKitGTK, through its own WebDriver. It needs a display.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { createServer } from "node:net";
import { test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { SERIES, YOLA, countPixels, syntheticDays, wordDocumentInPage } from "../page.js";
import { host, scratchFolder } from "../site.js";

const CONTROL = "\uE009";

async function freePort() {
  const server = createServer();
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const { port } = server.address();
  await new Promise((closed) => server.close(closed));
  return port;
}

/** Tries until `attempt` gives something, for a minute. */
async function eventually(attempt) {
  for (let tries = 600; ; tries--) {
    const result = await attempt().catch((error) => (tries > 0 ? null : Promise.reject(error)));
    if (result) return result;
    assert.ok(tries > 0, `never came true: ${attempt}`);
    await pause(100);
  }
}

async function openWebKit(t) {
  const [site, port, home] = [await host(), await freePort(), scratchFolder(t)];
  const env = { ...process.env, XDG_DATA_HOME: home, XDG_CACHE_HOME: home, NO_AT_BRIDGE: "1", WEBKIT_DISABLE_COMPOSITING_MODE: "1" };
  const driver = spawn("WebKitWebDriver", [`--port=${port}`], { env, stdio: "ignore" });
  const call = async (method, path, body) => {
    const { value } = await (await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) })).json();
    if (value?.error) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  await eventually(() => call("GET", "/status"));
  const session = `/session/${(await call("POST", "/session", { capabilities: {} })).sessionId}`;
  t.after(() => call("DELETE", session).finally(() => [driver.kill(), site.stop()]));
  const post = (path, body = {}) => call("POST", session + path, body);
  const element = async (xpath) => Object.values(await eventually(() => post("/element", { using: "xpath", value: xpath })))[0];
  const webkit = {
    run: (script, ...args) => post("/execute/sync", { script: `return (${script})(...arguments)`, args }),
    press: async (label) => post(`/element/${await element(`//button[starts-with(., "${label}")]`)}/click`),
    type: async (xpath, text) => post(`/element/${await element(xpath)}/value`, { text }),
    sees: (text) => element(`//div[@id="app"][contains(., "${text}")]`),
    settled: () => element('//main[@aria-busy="false"]'),
    reload: () => post("/refresh").then(webkit.settled),
  };
  await post("/window/rect", { width: 1280, height: 1000 });
  await post("/url", { url: site.url });
  await webkit.settled();
  return webkit;
}

/** In the page. */
function putInBox(text) {
  const box = document.querySelector('[aria-label="Data table"]');
  box.value = text;
  box.dispatchEvent(new InputEvent("input", { bubbles: true }));
}

const LATITUDE = '//label[span="Latitude"]/input';

test("WebKit fits a table, keeps it, writes its report, and copies after a slow answer", async (t) => {
  const webkit = await openWebKit(t);
  await webkit.run(putInBox, YOLA);
  await webkit.type(LATITUDE, "9.2");
  await webkit.reload();
  await webkit.press("Show all");
  await webkit.sees("H/H₀ = 0.1680 + 0.5536 n/N1.581.33");
  assert.ok((await webkit.run(`(colour) => (${countPixels})(document.querySelector("canvas"), colour)`, SERIES[0])) > 500);

  await webkit.press("Report");
  await webkit.sees("Error statistics");
  assert.ok(await webkit.run(`async () => /figure1\\.png.{1,40}PNG/s.test(await (${wordDocumentInPage})())`));
  await webkit.press("Back");
  await webkit.sees("Show fewer");

  await webkit.run(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (...message) {
      setTimeout(() => postMessage.apply(this, message), 6000);
    };
    document.body.append(Object.assign(document.createElement("textarea"), { id: "pasted" }));
  });
  await webkit.press("Copy");
  await webkit.sees("The table is copied.");
  await webkit.type('//textarea[@id="pasted"]', `${CONTROL}v`);
  assert.match(await eventually(() => webkit.run(() => document.getElementById("pasted").value)), /Ångström–Prescott\t/);
});

test("WebKit keeps a table of letters outside Latin-1 that its localStorage has no room for", async (t) => {
  const webkit = await openWebKit(t);
  await webkit.run(putInBox, `# 日照\n${syntheticDays(110_000, 1701)}`);
  await webkit.sees("110,000 days");
  await webkit.press("My work");
  await webkit.sees("4 MB");
  await webkit.reload();
  await webkit.sees("110,000 days");
  assert.doesNotMatch(await webkit.run(() => document.querySelector(".banners").textContent), /not being kept/);
});
