import { readdirSync, readFileSync } from "node:fs";
import { parse } from "node:path";
import { defineConfig, type Plugin } from "vitest/config";

// src/pages/NAME.ts becomes /assets/NAME.js, and its styles /assets/NAME.css. Templates name them, so they carry no hash.
const pages = Object.fromEntries(readdirSync("src/pages").map((file) => [parse(file).name, `src/pages/${file}`]));

// The bundler lists the licences of scripts only.
const fontLicences: Plugin = {
  name: "font-licences",
  generateBundle() {
    for (const font of readdirSync("node_modules/@fontsource-variable")) {
      const source = readFileSync(`node_modules/@fontsource-variable/${font}/LICENSE`);
      this.emitFile({ type: "asset", fileName: `${font}-license.txt`, source });
    }
  },
};

export default defineConfig({
  // The server may be under a path that is not known here.
  base: "./",
  plugins: [fontLicences],
  logLevel: "warn",
  build: {
    outDir: "target/classes/static/assets",
    emptyOutDir: true,
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 800,
    modulePreload: false,
    license: { fileName: "licenses.md" },
    reportCompressedSize: false,
    rolldownOptions: {
      input: pages,
      output: {
        entryFileNames: "[name].js",
        chunkFileNames: "[name]-[hash].js",
        assetFileNames: "[name][extname]",
      },
    },
  },
  test: { include: ["src/**/*.test.ts"], pool: "threads" },
});
