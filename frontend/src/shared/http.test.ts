import { afterEach, expect, test, vi } from "vitest";
import { request } from "./http";

afterEach(() => vi.unstubAllGlobals());

test("a refusal by a proxy for its size says who can help", async () => {
  vi.stubGlobal("document", { cookie: "" });
  vi.stubGlobal("fetch", async () => new Response("<html>Request Entity Too Large</html>", { status: 413 }));

  await expect(request("/editor/check")).rejects.toThrow(/proxy.*administrator/);
});

// Many links show only in states that no browser test under a prefix reaches, such as a lost login.
test("no script reaches the server past the path prefix", () => {
  const sources = import.meta.glob<string>(["../**/*.{ts,tsx}", "!../**/*.test.ts", "!./http.ts"], {
    query: "?raw",
    import: "default",
    eager: true,
  });
  const link =
    /\b(href|src)=(?!\{address\(|\{fragmentOf\(|\{?["`]#).*|\blocation\.(assign\(|replace\(|href = )(?!address\().*/g;
  const call = /\b(fetch|EventSource|sendBeacon)\((?!address\().*/g;

  const escaping = Object.entries(sources).flatMap(([file, text]) =>
    [...text.matchAll(link), ...text.matchAll(call)].map(([line]) => `${file}: ${line}`),
  );

  expect(Object.keys(sources)).toContain("../pages/job.ts");
  expect(escaping).toEqual([]);
});
