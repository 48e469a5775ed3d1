import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import YAML from "yaml";

import { binary, project, scenario } from "./studio.js";

const SHEET = "# ملاحظتي\ntitle: فرض\nquestions:\n  - fit: 20 H7/g6 # سهل\n    points: 2\n  - {size: 5 ±0.1}\n";

scenario("a fault shows beside its field, over the last good pages", { "a.yaml": SHEET }, async (studio) => {
  const { page, key } = studio;
  const good = await key.getAttribute("src");
  const field = page.getByLabel("توافق", { exact: true });
  await field.fill("20 H7/t6");
  await page.locator(".field", { has: field }).last().getByRole("alert").getByText("غير معرف").waitFor();
  await studio.look("fault");
  assert.equal(await key.getAttribute("src"), good);
  assert.equal(await field.getAttribute("dir"), "ltr");
  await field.fill("30 H7/t6");
  await page.getByRole("alert").waitFor({ state: "detached" });
  assert.notEqual(await key.getAttribute("src"), good);
  await studio.save();
  assert.equal(studio.read("a.yaml"), SHEET.replace("20 H7/g6", "30 H7/t6"));
  await studio.click("YAML");
  await studio.look("yaml");
});

scenario(
  "a click on the page opens a question; moves are undone",
  { "a.yaml": `${SHEET}  - material: C35\n  - size: 7\n` },
  async (studio) => {
    const { page, click, field } = studio;
    await page.locator('section[aria-label="التصحيح"] .region').nth(4).click();
    assert.equal(await page.evaluate(() => document.activeElement.value), "C35");
    assert.equal(await field("توافق").count(), 0);
    await click("أنزل السؤال 1");
    assert.equal(await page.getByRole("status").textContent(), "غير محفوظ");
    await page.getByText("1. بعد بسماح").waitFor();
    await page.keyboard.press("Control+z");
    await page.getByText("1. توافق").waitFor();
    assert.equal(await page.getByRole("status").textContent(), "محفوظ");
  },
);

scenario(
  "an edit made while the program is stopped is offered back on another port",
  { "a.yaml": SHEET },
  async (studio) => {
    const { page, click, field } = studio;
    await Promise.all([page.waitForResponse(/api\/rewrite\?/), field("العنوان").fill("قبل التوقف")]);
    await studio.stop();
    await page.getByText("توقف البرنامج").waitFor();
    await field("توافق").fill("40 H8/f7");
    await click("كرّر السؤال 2");
    await studio.look("stopped");
    const port = new URL(page.url()).port;
    await studio.start();
    assert.notEqual(new URL(page.url()).port, port);
    await page.getByRole("link", { name: /فيها تعديلات لم تُحفظ/ }).click();
    await page.getByText("3. بعد بسماح").waitFor();
    await studio.look("recovered");
    assert.equal(studio.read("a.yaml"), SHEET);
    await studio.save();
    assert.equal(
      studio.read("a.yaml"),
      `${SHEET.replace("فرض", "قبل التوقف").replace("20 H7/g6", "40 H8/f7")}  - size: 5 ±0.1\n`,
    );
    assert.equal(await page.evaluate(() => document.cookie), "");
  },
);

scenario("so is typed YAML, and it can be given up", { "a.yaml": SHEET }, async (studio) => {
  const { page, click, field } = studio;
  await studio.key.waitFor();
  await click("YAML");
  await studio.stop();
  await field("YAML").fill(`${SHEET}# أخرى\n`);
  await studio.start("a.yaml");
  await click("YAML");
  assert.equal(await field("YAML").inputValue(), `${SHEET}# أخرى\n`);
  await click("عد إلى الملف المحفوظ");
  await page
    .getByRole("status")
    .getByText(/^محفوظ/)
    .waitFor();
  assert.equal(await field("YAML").inputValue(), SHEET);
});

scenario("a draft of the first release is still found", { "a.yaml": SHEET }, async (studio) => {
  const { page, field } = studio;
  await studio.key.waitFor();
  const draft = [
    `draft:${fs.realpathSync(studio.folder)}/a.yaml`,
    JSON.stringify({ text: SHEET.replace("فرض", "قديم"), version: "" }),
  ];
  await page.evaluate((entry) => localStorage.setItem(...entry), draft);
  await page.reload();
  assert.equal(await field("العنوان").inputValue(), "قديم");
});

scenario("a sheet is made by keyboard alone", { "a.yaml": "title: فرض\n" }, async (studio) => {
  const { page } = studio;
  const reach = async (name) => {
    const isThere = () =>
      page.evaluate(
        (own) => [document.activeElement.ariaLabel, document.activeElement.textContent].includes(own),
        name,
      );
    for (let presses = 0; !(await isThere()); presses += 1) {
      assert.ok(presses < 80, name);
      await page.keyboard.press("Tab");
    }
    await page.keyboard.press("Enter");
  };
  await studio.field("العنوان").waitFor();
  await reach("+ سؤال");
  await reach("توافق");
  await page.waitForFunction(() => document.activeElement.ariaLabel === "توافق");
  await page.keyboard.press("Control+a");
  await page.keyboard.type("25 H7/g6");
  await Promise.all([page.waitForResponse(/api\/save\?/), page.keyboard.press("Control+s")]);
  assert.equal(studio.read("a.yaml"), "title: فرض\nquestions:\n  - fit: 25 H7/g6\n");
});

scenario("tables and diagrams need no notation", { "a.yaml": "title: فرض\n" }, async (studio) => {
  const { page, click, field } = studio;
  await studio.addQuestion("جدول");
  await click("+ عمود");
  await field("السطر 2، العمود 3").fill("__a | b__");
  await studio.addQuestion("المخطط الوظيفي GRAFCET");
  await field("نهاية المرحلة 2").fill("p");
  await studio.addQuestion("جدول كارنو");
  await page.getByRole("checkbox", { name: "001" }).check();
  await studio.addQuestion("السماحات الهندسية");
  await field("السماحات الهندسية 2").selectOption({ label: "استواء" });
  await studio.addQuestion("مخطط FAST");
  await click("+ فرع تحت الوظيفة 1");
  await field("الوظيفة 1.3").fill("تخفيض السرعة");
  await studio.look("fast");
  await studio.addQuestion("المخطط التجميعي");
  await page.getByRole("checkbox", { name: "المحرك" }).last().check();
  const [table, cycle, map, frames, fast, around] = await studio.solved("a.yaml");
  assert.deepEqual(
    [fast.gaps, around.functions[1].joins],
    [
      ["متسننات", "مدحرجتان", "الحل"],
      ["المحيط", "المحرك"],
    ],
  );
  assert.deepEqual(
    [table.gaps, cycle.steps[2].until, map.terms, frames.rows[1].name],
    [["خلوصي", "a | b"], ["p"], ["--1"], "flatness"],
  );
});

scenario("a drill joins a paper, whose variables it shares", {}, async (studio) => {
  await studio.page.getByRole("button", { name: /علب الطلاء/ }).click();
  await studio.click("+ تمرين من المكتبة");
  await studio.page.getByRole("button", { name: /^تدريب: .*الانحناء/ }).click();
  await studio.page.getByText("المجموع: 40 ن").waitFor();
  await studio.field("مجموع النقاط").first().fill("40");
  const answers = await studio.solved("paint-cans.yaml");
  assert.equal(answers.at(-1).kind, "bending");
  assert.match(studio.read("paint-cans.yaml"), /assembly: &output[^]*assembly: \*output/);
});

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
  await studio.save();
  await studio.look("scan");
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
  await studio.save();
  const document = YAML.parse(studio.read("chains.yaml"));
  assert.deepEqual(Object.keys(document), ["title", "pages", "exercises"]);
  assert.deepEqual(Object.keys(document.exercises[0]), ["text", "vary", "assembly", "questions"]);
});

scenario("a file that changed on disk is not overwritten", { "a.yaml": SHEET }, async (studio) => {
  const { page, click } = studio;
  await page.getByLabel("العنوان", { exact: true }).fill("عنواني");
  fs.writeFileSync(path.join(studio.folder, "a.yaml"), `${SHEET}# من المفكرة\n`);
  await click("احفظ");
  await page.getByRole("dialog").waitFor();
  await studio.look("conflict");
  await click("احفظ نسختي باسم جديد");
  await page.getByRole("heading", { name: "a-2.yaml" }).waitFor();
  assert.equal(studio.read("a.yaml"), `${SHEET}# من المفكرة\n`);
  assert.equal(studio.read("a-2.yaml"), SHEET.replace("فرض", "عنواني"));
});

const MARKUP = "<img src=x onerror='window.ran=1'>";
scenario(
  "text and file names never run",
  { [`${MARKUP}.yaml`]: `title: "${MARKUP}"\nquestions:\n  - fit: "${MARKUP}"\n` },
  async ({ page }) => {
    await page.getByRole("alert").getByText(MARKUP).waitFor();
    await page.getByRole("link", { name: "الوثائق" }).click();
    await page.locator(".own bdi").getByText(MARKUP).waitFor();
    assert.deepEqual(await page.evaluate(() => [window.ran, document.querySelector("img[src=x]")]), [undefined, null]);
  },
);
