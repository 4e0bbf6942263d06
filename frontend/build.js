// Maven's way into npm. It installs and bundles only when their inputs changed, so a Java-only build pays nothing.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** @param {string} path @returns {string[]} */
function filesUnder(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

/** @param {{command: string, inputs: string[], output: string, stamp: string}} task */
function runIfChanged({ command, inputs, output, stamp }) {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap(filesUnder)) hash.update(file).update(readFileSync(file));
  const digest = hash.digest("hex");
  if (existsSync(output) && existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  execSync(command, { stdio: "inherit" });
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, digest);
}

runIfChanged({
  command: "npm ci --include=dev --ignore-scripts --loglevel=error",
  inputs: ["package-lock.json"],
  output: "node_modules",
  stamp: "node_modules/.installed",
});
runIfChanged({
  command: "npm run --silent build",
  inputs: ["package-lock.json", "tsconfig.json", "vite.config.ts", "src"],
  output: "target/classes/static/assets",
  stamp: "target/bundled",
});
