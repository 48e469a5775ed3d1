// The time from an edit in a form to both new pages on the screen. Run it with TAMRIN set to a release build.

import fs from "node:fs";
import path from "node:path";

import { openStudio, project } from "./studio.js";

const studio = await openStudio({ "sheet.yaml": fs.readFileSync(path.join(project, "benches/sheet.yaml")) });
await studio.key.waitFor();
const times = [];
for (let size = 20; size < 51; size += 1) {
  const time = await studio.page.getByLabel("توافق", { exact: true }).evaluate(async (field, size) => {
    const images = [...document.querySelectorAll(".sheets img")];
    const loaded = Promise.all(images.map((image) => new Promise((done) => (image.onload = done))));
    const start = performance.now();
    field.value = `Ø${size} H7/k6`;
    field.dispatchEvent(new Event("input"));
    await loaded;
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    return performance.now() - start;
  }, size);
  times.push(time);
}
await studio.close();
times.sort((a, b) => a - b);
console.log(`From an edit to both pages: median ${times[15].toFixed(0)} ms, slowest of 31 ${times[30].toFixed(0)} ms`);
