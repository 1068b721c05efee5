// Bundles the library and the command into dist/. The kernels must have been compiled.
import { chmodSync, readFileSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { build } from "esbuild";

const root = resolve(import.meta.dirname, "..");
const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const common = { absWorkingDir: root, bundle: true, format: "esm", target: "es2022", outdir: "dist", charset: "utf8" };

rmSync(join(root, "dist"), { recursive: true, force: true });
await build({ ...common, entryPoints: ["src/index.ts"], platform: "neutral" });
await build({
  ...common,
  entryPoints: ["src/cli/sluice.ts"],
  platform: "node",
  packages: "external",
  splitting: true,
  chunkNames: "cli/[name]-[hash]",
  define: { SLUICE_VERSION: JSON.stringify(version) },
});
chmodSync(join(root, "dist/sluice.js"), 0o755);
