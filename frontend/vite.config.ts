import { readdirSync } from "node:fs";
import { parse } from "node:path";
import { defineConfig } from "vitest/config";

// src/pages/NAME.ts becomes /assets/NAME.js, and its styles /assets/NAME.css. Templates name them, so they carry no hash.
const pages = Object.fromEntries(readdirSync("src/pages").map((file) => [parse(file).name, `src/pages/${file}`]));

export default defineConfig({
  base: "/assets/",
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
