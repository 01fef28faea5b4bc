// Synthetic weather stations, seeded, each as a file that gives its position.
import { file } from "./page.js";

function randomNumbers(seed) {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

/** FAO-56's H₀ and N. */
function sun(latitude, day) {
  const [phi, angle] = [(latitude * Math.PI) / 180, (2 * Math.PI * day) / 365];
  const delta = 0.409 * Math.sin(angle - 1.39);
  const omega = Math.acos(-Math.tan(phi) * Math.tan(delta));
  const height = omega * Math.sin(phi) * Math.sin(delta) + Math.cos(phi) * Math.cos(delta) * Math.sin(omega);
  return [((24 * 60) / Math.PI) * 0.082 * (1 + 0.033 * Math.cos(angle)) * height, (24 / Math.PI) * omega];
}

/** At every station K = 0.16 + 0.5 n/N, give or take 0.03. `gap` is the first and last day that the table skips. */
export function stationText(number, { days, isMeasured = true, gap = [0, -1] }) {
  const random = randomNumbers(1000 + 7919 * number);
  const [latitude, longitude] = [9 + 3 * random(), 5 + 6 * random()];
  const lines = [`Latitude: ${latitude.toFixed(2)}`, `Longitude: ${longitude.toFixed(2)}`, `date,tmax,tmin,sunshine,rh,cloud,rain${isMeasured ? ",radiation" : ""}`];
  for (let day = 0; day < days; day++) {
    const date = new Date(Date.UTC(2001, 0, 1 + day));
    const [h0, dayLength] = sun(Number(latitude.toFixed(2)), 1 + (date - Date.UTC(date.getUTCFullYear())) / 86_400_000);
    const [share, tmin] = [0.1 + 0.85 * random(), 18 + 4 * random()];
    const weather = [tmin + 5 + 8 * share + 3 * random(), tmin, share * dayLength, 85 - 35 * share + 10 * random(), 7 * (1 - share) + random(), share < 0.3 ? 20 * random() : 0];
    const radiation = h0 * (0.16 + 0.5 * share + 0.06 * (random() - 0.5));
    const values = isMeasured ? [...weather, radiation] : weather;
    if (day < gap[0] || day > gap[1]) lines.push([date.toISOString().slice(0, 10), ...values.map((value) => value.toFixed(1))].join(","));
  }
  return `${lines.join("\n")}\n`;
}

/** The first `measured` of them have a pyranometer. */
export function network(count, measured, options) {
  return Array.from({ length: count }, (_, at) => file(`Site ${at + 1}.csv`, stationText(at, { ...options, isMeasured: at < measured })));
}
