// Writes each judge problem as one file, dist/judge/A.js to H.js. The kernels must have been compiled.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { brotliCompressSync } from "node:zlib";
import { build } from "esbuild";

const root = resolve(import.meta.dirname, "..");

/** A judge's input is never packed, and so the files need no dependency. */
const withoutGzip = {
  name: "without-gzip",
  setup: ({ onLoad }) =>
    onLoad({ filter: /[\\/]gzip\.ts$/ }, () => ({
      contents: `import { SluiceError } from "../../errors/error.js";
        export function gunzip() { throw new SluiceError("PARSE_ERROR", "the file is gzip data; unpack it first"); }`,
    })),
};

async function bundle(source) {
  const { outputFiles } = await build({
    stdin: {
      contents: `import { finish } from "./cli/exit.ts";
        import { printAnswer } from "./cli/judge.ts";
        import { problem } from "./contest/${source}";
        finish(printAnswer(problem, process.argv[2]));`,
      resolveDir: join(root, "src"),
    },
    bundle: true,
    minify: true,
    platform: "node",
    format: "cjs",
    target: "es2022",
    plugins: [withoutGzip],
    write: false,
  });
  return outputFiles[0].text;
}

/** Judges commonly take at most 64 KiB. Kernels pack far better as bytes than as base64, so they go in front of the program. */
function pack(program) {
  const kernels = [];
  let length = 0;
  const rest = program.replace(/"(AGFzbQ[\w+/=]+)"/g, (_, base64) => {
    const start = length;
    kernels.push(Buffer.from(base64, "base64"));
    length += kernels.at(-1).length;
    return `bytes.toString("base64",${start},${length})`;
  });
  return { programStart: length, packed: brotliCompressSync(Buffer.concat([...kernels, Buffer.from(rest)])) };
}

mkdirSync(join(root, "dist/judge"), { recursive: true });
for (const source of readdirSync(join(root, "src/contest")).filter((name) => /^[a-h]-/.test(name))) {
  const letter = source[0].toUpperCase();
  const { programStart, packed } = pack(await bundle(source));
  // The nearest package.json decides whether a .js file has `require`, and the file may be copied anywhere.
  const file = `// Problem ${letter}, solved by Sluice (MIT licence). Run it as: node ${letter}.js < input
// This is src/contest/${source} with the WebAssembly that it needs, packed to fit a judge's limit on size.
function run(load) {
  const bytes = load("node:zlib").brotliDecompressSync(Buffer.from(packed, "base64"));
  new Function("require", "bytes", bytes.toString("utf8", ${programStart}))(load, bytes);
}
const packed = "${packed.toString("base64")}";
run(typeof require === "function" ? require : process.getBuiltinModule);
`;
  writeFileSync(join(root, "dist/judge", `${letter}.js`), file);
}
