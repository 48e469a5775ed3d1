import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import YAML from "yaml";

import { binary, openStudio, project } from "./studio.js";

const SHEET = "# ملاحظتي\ntitle: فرض\nquestions:\n  - fit: 20 H7/g6 # سهل\n    points: 2\n  - {size: 5 ±0.1}\n";

function scenario(name, files, body) {
  test(name, async (context) => {
    const studio = await openStudio(files);
    context.after(studio.close);
    await body(studio);
    assert.deepEqual(studio.errors, []);
  });
}

async function save({ page, click }) {
  // The status alone could still be the one from before the last edit.
  await Promise.all([page.waitForResponse(/api\/save\?/), click("احفظ")]);
  await page
    .getByRole("status")
    .getByText(/^محفوظ/)
    .waitFor();
}

async function downloaded({ page, click }, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), click(name)]);
  return download.path();
}

const textOf = (pdf) => execFileSync("pdftotext", [pdf, "-"], { encoding: "utf8" });

scenario("a library exercise is changed and printed without YAML", {}, async (studio) => {
  const { page, click } = studio;
  await studio.shoot("home");
  await click("التوافقات وفق ISO");
  await page.getByLabel("توافق", { exact: true }).first().fill("Ø45 H7/h6");
  await studio.shoot("editor");
  // Headless Chromium has no print dialog, and ends a page that asks for one.
  await page.evaluate(() => {
    const viewer = { print: () => (window.printed = true) };
    Object.defineProperty(window.HTMLIFrameElement.prototype, "contentWindow", { get: () => viewer });
  });
  await click("اطبع الورقة");
  await page.waitForFunction(() => window.printed);
  const printed = await page.request.get(await page.locator("iframe").evaluate((frame) => frame.src));
  assert.equal(printed.headers()["content-type"], "application/pdf");
  await click("نزّل…");
  await studio.shoot("download");
  assert.match(textOf(await downloaded(studio, "نزّل التصحيح")), /45,025/);
  assert.doesNotMatch(textOf(await downloaded(studio, "نزّل ورقة التلميذ")), /45,025/);
});

scenario("a fault shows beside its field, over the last good pages", { "a.yaml": SHEET }, async (studio) => {
  const { page, key } = studio;
  const good = await key.getAttribute("src");
  const field = page.getByLabel("توافق", { exact: true });
  await field.fill("20 H7/t6");
  await page.locator(".field", { has: field }).last().getByRole("alert").getByText("غير معرف").waitFor();
  await studio.shoot("fault");
  assert.equal(await key.getAttribute("src"), good);
  assert.equal(await field.getAttribute("dir"), "ltr");
  await field.fill("30 H7/t6");
  await page.getByRole("alert").waitFor({ state: "detached" });
  assert.notEqual(await key.getAttribute("src"), good);
  await save(studio);
  assert.equal(studio.read("a.yaml"), SHEET.replace("20 H7/g6", "30 H7/t6"));
  await studio.click("YAML");
  await studio.shoot("yaml");
});

scenario(
  "every kind can be added; moves are undone; a draft survives a reload",
  { "a.yaml": SHEET },
  async (studio) => {
    const { page, click } = studio;
    const adder = page.getByLabel("سؤال", { exact: true });
    await adder.waitFor();
    const kinds = (await adder.locator("option").count()) - 1;
    for (let index = 1; index <= kinds; index += 1) await adder.selectOption({ index });
    await save(studio);
    const solved = () =>
      JSON.parse(execFileSync(binary, ["solve", path.join(studio.folder, "a.yaml"), "--json"])).questions;
    assert.equal(new Set(solved().map(({ kind }) => kind)).size, kinds);
    const whole = studio.read("a.yaml");

    await click("إلى الأسفل");
    await page.getByText("1. بعد بسماح").waitFor();
    await page.getByText("غير محفوظ").waitFor();
    await page.keyboard.press("Control+z");
    await page.getByText("1. توافق").waitFor();
    await save(studio);
    assert.equal(studio.read("a.yaml"), whole);

    await click("احذف");
    await click("+ تمرين");
    await page.getByText("التمارين", { exact: true }).waitFor();
    await page.waitForFunction(() => Object.values(localStorage).some((draft) => draft.includes("exercises:")));
    await page.reload();
    await page.getByText("غير محفوظ").waitFor();
    await save(studio);
    assert.deepEqual([solved().length, solved()[0].kind], [kinds + 2, "size"]);
  },
);

scenario("a chain is found on a dropped scan", { "a.yaml": SHEET }, async (studio) => {
  const { page } = studio;
  await studio.key.waitFor();
  await studio.click("سلسلة على صورة");
  const dataTransfer = await page.evaluateHandle(
    (svg) => {
      const dropped = new DataTransfer();
      dropped.items.add(new File([svg], "<b>بكرة.svg"));
      return dropped;
    },
    fs.readFileSync(path.join(project, "tests/files/scan.svg"), "utf8"),
  );
  await page.locator(".drop").dispatchEvent("drop", { dataTransfer });
  const picture = page.getByAltText("الرسم التجميعي");
  for (const [index, [x, y, parts]] of [
    [100, 80, "1 2"],
    [440, 70, "2"],
    [460, 100, "3 1"],
  ].entries()) {
    const scale = (await picture.boundingBox()).width / 600;
    await picture.click({ position: { x: x * scale, y: y * scale } });
    await page.getByLabel(`قطع الوجه ${index + 1}`).fill(parts);
  }
  await page.getByLabel("يبدأ الشرط").selectOption({ label: "الوجه 2، القطعة 2" });
  await page.getByLabel("ينتهي الشرط").selectOption({ label: "الوجه 3، القطعة 3" });
  await save(studio);
  await studio.shoot("scan");
  const [chain] = JSON.parse(execFileSync(binary, ["solve", path.join(studio.folder, "a.yaml"), "--json"])).questions;
  assert.deepEqual([chain.plus, chain.minus], [["A1"], ["A2"]]);
  assert.equal(await page.evaluate(() => window.ran), undefined);
});

scenario("a scan dropped on a drill leaves its variables with its own exercise", {}, async (studio) => {
  const { page, click } = studio;
  await click("تدريب: سلاسل الأبعاد");
  await click("سلسلة على صورة");
  await page.locator(".drop input").setInputFiles(path.join(project, "tests/files/scan.svg"));
  await page.getByAltText("الرسم التجميعي").waitFor();
  await save(studio);
  const document = YAML.parse(studio.read("chains.yaml"));
  assert.deepEqual(Object.keys(document), ["title", "exercises"]);
  assert.deepEqual(Object.keys(document.exercises[0]), ["text", "vary", "assembly", "questions"]);
});

scenario("a file that changed on disk is not overwritten", { "a.yaml": SHEET }, async (studio) => {
  const { page, click } = studio;
  await page.getByLabel("العنوان", { exact: true }).fill("عنواني");
  fs.writeFileSync(path.join(studio.folder, "a.yaml"), `${SHEET}# من المفكرة\n`);
  await click("احفظ");
  await page.getByRole("dialog").waitFor();
  await studio.shoot("conflict");
  await click("احفظ نسختي باسم جديد");
  await page.getByRole("heading", { name: "a-2.yaml" }).waitFor();
  assert.equal(studio.read("a.yaml"), `${SHEET}# من المفكرة\n`);
  assert.equal(studio.read("a-2.yaml"), SHEET.replace("فرض", "عنواني"));
});

scenario("a class set has a named copy for each pupil", {}, async (studio) => {
  const { page, click } = studio;
  await click("تدريب: سلاسل الأبعاد");
  await click("نسخ القسم…");
  await page.getByLabel("الأسماء").fill("باسم قاسم\nآمنة بن علي");
  await click("أعدّ النسخ");
  const blank = textOf(await downloaded(studio, "نزّل ورقة التلميذ"));
  await studio.shoot("class-set");
  for (const word of ["S1V1", "S1V2", "باسم", "آمنة"]) assert.ok(blank.includes(word), word);
});

const MARKUP = "<img src=x onerror='window.ran=1'>";
scenario(
  "text and file names never run",
  { [`${MARKUP}.yaml`]: `title: "${MARKUP}"\nquestions:\n  - fit: "${MARKUP}"\n` },
  async ({ page }) => {
    await page.getByRole("alert").getByText(MARKUP).waitFor();
    await page.getByRole("link", { name: "الوثائق" }).click();
    await page.getByText(`${MARKUP}.yaml`).waitFor();
    assert.deepEqual(await page.evaluate(() => [window.ran, document.querySelector("img[src=x]")]), [undefined, null]);
  },
);
