import { spawn } from "node:child_process";
import { chmodSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { end, untilHealthy } from "./server";

/** A web server as Debian and Ubuntu install it. */
export interface Proxy {
  name: "apache" | "nginx";
  program: string;
  /** A whole configuration around the lines for the application. */
  configuration(folder: string, port: number, lines: string): string;
  options(file: string): string[];
}

const apacheModules = ["mpm_event", "authz_core", "filter", "deflate", "headers", "proxy", "proxy_http"];

export const proxies: Proxy[] = [
  {
    name: "apache",
    program: "/usr/sbin/apache2",
    configuration: (folder, port, lines) => `
      ${apacheModules.map((name) => `Include /etc/apache2/mods-available/${name}.load`).join("\n")}
      Include /etc/apache2/mods-available/deflate.conf
      ServerName 127.0.0.1
      Listen 127.0.0.1:${port}
      User www-data
      Group www-data
      DefaultRuntimeDir ${folder}
      PidFile ${folder}/pid
      ErrorLog ${folder}/log
      ${lines}`,
    options: (file) => ["-f", file, "-DFOREGROUND"],
  },
  {
    name: "nginx",
    program: "/usr/sbin/nginx",
    configuration: (folder, port, lines) => `
      daemon off;
      pid ${folder}/pid;
      events {}
      http {
        access_log off;
        gzip on;
        gzip_types *;
        ${["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((kind) => `${kind}_temp_path ${folder}/${kind};`).join("\n")}
        server {
          listen 127.0.0.1:${port};
          ${lines}
        }
      }`,
    options: (file) => ["-c", file, "-e", "stderr"],
  },
];

export function isInstalled(proxy: Proxy): boolean {
  return existsSync(proxy.program);
}

/** Offers a server under a prefix, or with "" at the root, with the lines that the manual gives. Returns how to stop. */
export async function startProxy(
  proxy: Proxy,
  port: number,
  prefix: string,
  server: string,
): Promise<() => Promise<void>> {
  const manual = readFileSync(resolve(import.meta.dirname, "../../../docs/server.md"), "utf8");
  const lines = (manual.split(`\`\`\`${proxy.name}\n`)[1]?.split("```")[0] ?? "")
    .replaceAll(/\/apml(\/?)/g, (_, slash) => prefix + slash || "/")
    .replace("http://127.0.0.1:8080", server);
  const folder = mkdtempSync(join(tmpdir(), `apml-${proxy.name}-`));
  // Under root, the workers run as another user.
  chmodSync(folder, 0o755);
  const [file, log] = [join(folder, "configuration"), join(folder, "log")];
  writeFileSync(file, proxy.configuration(folder, port, lines));
  const output = openSync(log, "a");
  // Apache stops by signalling its whole process group, so it gets one of its own.
  const running = spawn(proxy.program, proxy.options(file), { stdio: ["ignore", output, output], detached: true });
  const stop = async () => {
    await end(running);
    rmSync(folder, { recursive: true, force: true });
  };
  try {
    await untilHealthy(running, `http://127.0.0.1:${port}${prefix}`, log);
  } catch (failure) {
    await stop();
    throw failure;
  }
  return stop;
}
