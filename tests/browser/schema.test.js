// The schema and the shipped files, as an editor's own YAML reader and validator see them.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import Ajv from "ajv/dist/2020.js";
import YAML from "yaml";

import { binary, project } from "./studio.js";

const validate = new Ajv({ strict: false }).compile(JSON.parse(execFileSync(binary, ["schema"])));

test("the schema accepts every shipped file", () => {
  const names = fs
    .readdirSync(path.join(project, "exercises"), { recursive: true })
    .filter((name) => name.endsWith(".yaml"));
  assert.ok(names.length > 30);
  for (const name of [...names, "../src/starter.yaml"]) {
    const document = YAML.parse(fs.readFileSync(path.join(project, "exercises", name), "utf8"));
    assert.ok(validate(document), `${name}: ${JSON.stringify(validate.errors?.at(-1))}`);
  }
});

test("the schema refuses what the program refuses", () => {
  for (const question of [
    { fit: "20 H7/g6", deviation: "table" },
    { fit: "20 H7/g6", unit: "cm" },
    { fit: "x", size: "y" },
    {},
  ]) {
    assert.equal(validate({ questions: [question] }), false);
  }
});
