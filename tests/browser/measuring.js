// What the benchmarks share.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./site.js";

export const SIX = ["angstrom", "sunshine-quadratic", "hargreaves-samani", "sunshine-tmax-rh", "supit-clearness", "bristow-campbell"];
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** In the page: milliseconds from the next input to the frame after its results, and the longest task meanwhile. */
export function startStopwatch() {
  window.stopwatch = new Promise((stop) => {
    let [start, longest] = [0, 0];
    for (const type of ["input", "paste"]) addEventListener(type, () => (start ||= performance.now()), { capture: true });
    new PerformanceObserver((tasks) => tasks.getEntries().forEach((task) => (longest = Math.max(longest, task.duration)))).observe({ type: "longtask" });
    const main = document.querySelector("main");
    new MutationObserver((_, observer) => {
      if (main.ariaBusy === "true") return;
      observer.disconnect();
      requestAnimationFrame(() => {
        const time = performance.now() - start;
        // Long enough to include the storing of the work.
        setTimeout(() => stop({ time, longest }), 800);
      });
    }).observe(main, { attributeFilter: ["aria-busy"] });
  });
}

/** The peak resident memory of the tab's whole process, in MB. Only Linux tells. */
export async function peakMemory(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const peak = ({ id }) => readFileSync(`/proc/${id}/status`, "utf8").match(/VmHWM:\s*(\d+)/)[1] / 1024;
  return process.platform === "linux" ? Math.max(...processInfo.filter(({ type }) => type === "renderer").map(peak)) : NaN;
}

/** Milliseconds. OpenBLAS is left to choose its fastest code for this processor. */
export function timeSciPy(paths) {
  const env = { ...process.env, OPENBLAS_CORETYPE: undefined, OPENBLAS_L2_SIZE: undefined };
  const printed = execFileSync(join(ROOT, "scripts", "python"), [join(ROOT, "bench", "scipy_speed.py"), ...paths], { env });
  return Number(String(printed).match(/(\d+) ms/)[1]);
}
