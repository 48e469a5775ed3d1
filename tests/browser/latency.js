// The time from an edit in a form to both new pages on the screen. Run it with TAMRIN set to a release build.

import fs from "node:fs";
import path from "node:path";

import { openStudio, project } from "./studio.js";

const ROUNDS = 21;

// `open` brings up the field, and `value` gives its text in each round.
async function measure(title, file, open, value) {
  const studio = await openStudio({ "sheet.yaml": fs.readFileSync(path.join(project, file)) });
  await studio.key.waitFor();
  const field = await open(studio);
  const times = [];
  for (let round = 0; round < ROUNDS; round += 1) {
    const time = await field.evaluate(async (field, text) => {
      const sheets = document.querySelector(".sheets");
      const changed = new Promise((done) =>
        new MutationObserver(done).observe(sheets, { subtree: true, attributeFilter: ["src"] }),
      );
      const start = performance.now();
      field.value = text;
      field.dispatchEvent(new Event("input"));
      const images = (await changed).map(({ target }) => Object.assign(target, { loading: "eager" }));
      await Promise.all(images.map((image) => image.complete || new Promise((done) => (image.onload = done))));
      await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
      return performance.now() - start;
    }, value(round));
    times.push(time);
  }
  await studio.close();
  times.sort((a, b) => a - b);
  console.log(
    `${title}: median ${times[(ROUNDS - 1) / 2].toFixed(0)} ms, slowest of ${ROUNDS} ${times.at(-1).toFixed(0)} ms`,
  );
}

await measure(
  "An edit to one page",
  "benches/sheet.yaml",
  (studio) => studio.field("توافق"),
  (round) => `Ø${26 + round} H7/k6`,
);
await measure(
  "An edit to a paper's drive",
  "exercises/papers/paint-cans.yaml",
  async (studio) => {
    await studio.click("المخفض");
    await studio.field("التمرين").selectOption({ index: 1 });
    return studio.field("المردود").first();
  },
  (round) => `0,${61 + round}`,
);
