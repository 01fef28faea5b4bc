// The browser's storage and tabs, for the tests of My work.
import assert from "node:assert/strict";

export const running = (script, argument) => (context) => context.addInitScript(script, argument);

/** As an earlier visit left `localStorage`. */
export const storing = (items) => running((items) => {
  if (location.host && !localStorage.visited) Object.assign(localStorage, items, { visited: true });
}, items);

export const BLOCKED = running(() => Object.defineProperty(window, "indexedDB", { get: () => { throw new DOMException("", "SecurityError"); } }));

/** Closes the tab as a user would, and says whether the browser asked first. */
export async function asksBeforeClosing(app) {
  const asked = new Promise((answer) => {
    app.page.once("dialog", (dialog) => dialog.dismiss().then(() => answer(true)));
    app.page.once("close", () => answer(false));
  });
  await app.page.close({ runBeforeUnload: true });
  return asked;
}

/** The text under each id in each store of the database. */
export function database(app) {
  return app.page.evaluate(async () => {
    const result = (request) => new Promise((give) => (request.onsuccess = () => give(request.result)));
    const opened = await result(indexedDB.open("clearness"));
    const transaction = opened.transaction([...opened.objectStoreNames]);
    const stores = {};
    for (const name of opened.objectStoreNames) {
      const store = transaction.objectStore(name);
      const [ids, texts] = [await result(store.getAllKeys()), await result(store.getAll())];
      stores[name] = Object.fromEntries(ids.map((id, place) => [id, texts[place]]));
    }
    opened.close();
    return stores;
  });
}

/** Names the latest entry under My work. */
export async function rename(app, name) {
  await (await app.myWork()).first().getByLabel("Name").fill(name);
  await app.press("Done");
  assert.equal((await app.keptNames())[0], name);
}
