// Rewrites static/outline.txt from Natural Earth's 1:110m countries, as the npm package world-atlas has them:
//   node scripts/outline.js path/to/countries-110m.json > static/outline.txt
// Each line is a border or coast, as longitude and latitude in tenths of a degree: a start, and then steps.
import { readFileSync } from "node:fs";

const { arcs, transform } = JSON.parse(readFileSync(process.argv[2], "utf8"));
for (const arc of arcs) {
  const exact = [0, 0];
  const written = [0, 0];
  const steps = arc.flatMap((step) =>
    [0, 1].map((axis) => {
      exact[axis] += step[axis];
      const move = Math.round(10 * (exact[axis] * transform.scale[axis] + transform.translate[axis])) - written[axis];
      written[axis] += move;
      return move;
    }),
  );
  console.log(steps.join(" "));
}
