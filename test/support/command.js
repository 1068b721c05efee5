import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";

export const ROOT = join(import.meta.dirname, "../..");
export const SLUICE = join(ROOT, "dist/sluice.cjs");

export function run(command, args, options) {
  return spawnSync(command, args, { encoding: "utf8", cwd: ROOT, maxBuffer: 2 ** 28, ...options });
}

export function sluice(args, input) {
  const { status, stdout, stderr } = run(process.execPath, [SLUICE, ...args], { input });
  return { status, stdout, stderr };
}

/** A folder that lasts as long as the test file, and a way to put files in it. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "sluice-test-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const save = (name, contents) => {
    writeFileSync(join(folder, name), contents);
    return join(folder, name);
  };
  return { folder, save };
}
