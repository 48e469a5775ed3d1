// Starts the studio on an empty folder, and a browser on it.

import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const project = fileURLToPath(new URL("../..", import.meta.url));
export const binary = process.env.TAMRIN ?? path.join(project, "target/debug/tamrin");

export async function openStudio(files = {}) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "tamrin-"));
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text);
  const server = spawn(binary, ["serve", folder, "--port", "0", "--no-open"], { stdio: ["ignore", "pipe", "ignore"] });
  const address = String(await once(server.stdout, "data")).trim();
  const onPath = process.env.PATH.split(path.delimiter).map((own) => path.join(own, "chromium"));
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? onPath.find((own) => fs.existsSync(own)),
    args: ["--disable-quic"],
  });
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  const opened = Object.keys(files)[0];
  page.setDefaultTimeout(20000);
  await page.goto(opened ? `${address}#${encodeURIComponent(opened)}` : address);
  return {
    page,
    folder,
    errors,
    read: (name) => fs.readFileSync(path.join(folder, name), "utf8"),
    click: (name) => page.getByRole("button", { name, exact: true }).first().click(),
    key: page.locator('section[aria-label="التصحيح"] img').first(),
    // With SCREENSHOTS set to a folder, the tests leave a picture of each screen there.
    async shoot(name) {
      if (!process.env.SCREENSHOTS) return;
      await page.waitForTimeout(1500);
      await page.waitForFunction(() =>
        [...document.images].every((image) => image.complete || image.getBoundingClientRect().top > innerHeight),
      );
      // The folder's path differs from run to run.
      await page.evaluate(() => document.querySelector(".home bdi")?.replaceChildren("Documents/tamrin"));
      await page.screenshot({ path: path.join(process.env.SCREENSHOTS, `studio-${name}.png`) });
    },
    async close() {
      await browser.close();
      server.kill();
      fs.rmSync(folder, { recursive: true });
    },
  };
}
