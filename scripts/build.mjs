// Bundles the library and the command into dist/. The kernels must have been compiled.
import { chmodSync, readFileSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { build } from "esbuild";

const root = resolve(import.meta.dirname, "..");
const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const common = { absWorkingDir: root, bundle: true, format: "esm", target: "es2022", outdir: "dist" };

rmSync(join(root, "dist"), { recursive: true, force: true });
await build({ ...common, entryPoints: ["src/index.ts"], platform: "neutral" });

// The command is CommonJS, because starting Node's module loader costs a judge run more than solving does.
// For the same reason all but `contest` lies in a second file.
const programIsSeparate = {
  name: "program-is-separate",
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\.\/program\.js$/ }, () => ({ path: "./program.cjs", external: true })),
};
await build({
  ...common,
  entryPoints: ["src/cli/sluice.ts", "src/cli/program.ts"],
  platform: "node",
  format: "cjs",
  outExtension: { ".js": ".cjs" },
  packages: "external",
  supported: { "dynamic-import": false },
  plugins: [programIsSeparate],
  define: { SLUICE_VERSION: JSON.stringify(version) },
});
chmodSync(join(root, "dist/sluice.cjs"), 0o755);
