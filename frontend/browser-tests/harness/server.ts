import { type ChildProcess, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { chmodSync, closeSync, existsSync, mkdirSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { createServer as createHttpServer } from "node:http";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const jar = resolve(import.meta.dirname, "../../../backend/cli/target/apml.jar");
const logFolder = resolve(import.meta.dirname, "../../target");

/**
 * Starts the one server that all browser tests share, from the built jar, and returns how to stop it.
 * With APML_URL and APML_ADMIN_PASSWORD set, the tests use that server instead.
 */
export default async function startServer(): Promise<() => Promise<void>> {
  if (process.env.APML_URL) return async () => {};
  process.env.APML_ADMIN_PASSWORD = randomUUID();
  // Where there is an Isabelle, only a test that asks for it starts it.
  process.env.APML_VERIFICATION_WARMUP = "false";
  const server = await launchServer("browser-test-server.log");
  process.env.APML_URL = server.url;

  // Tests run in another process, and ask for a restart here.
  const control = createHttpServer(async (_, response) => {
    await server.restart().catch(() => (response.statusCode = 500));
    response.end();
  }).listen(0, "127.0.0.1");
  await once(control, "listening");
  process.env.APML_RESTART_URL = `http://127.0.0.1:${(control.address() as AddressInfo).port}`;

  return async () => {
    control.close();
    await server.stop();
  };
}

export interface Server {
  url: string;
  /** Kills it, and starts it again on the same port and data. */
  restart(): Promise<void>;
  stop(): Promise<void>;
}

/** Starts the built jar on a free port and on data of its own, with some more variables in its environment. */
export async function launchServer(logName: string, settings: Record<string, string> = {}): Promise<Server> {
  if (!existsSync(jar)) throw new Error(`There is no ${jar}. Build it with: mvn package -DskipTests`);

  const port = await freePort();
  const folder = mkdtempSync(join(tmpdir(), "apml-browser-tests-"));
  // Under root, PostgreSQL runs as another user, who must be able to reach the data.
  chmodSync(folder, 0o755);
  const url = `http://127.0.0.1:${port}`;

  mkdirSync(logFolder, { recursive: true });
  const log = join(logFolder, logName);
  const output = openSync(log, "w");
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin", "java") : "java";
  const options = (process.env.APML_JAVA_OPTS ?? "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC").split(" ").filter(Boolean);
  const command = [...options, "-jar", jar, "serve", "--port", `${port}`, "--data", join(folder, "data")];
  const env = { ...process.env, ...settings };
  const launch = () => spawn(java, command, { cwd: folder, env, stdio: ["ignore", output, output] });
  let server = launch();

  const restart = async () => {
    await end(server, "SIGKILL");
    server = launch();
    await untilHealthy(server, url, log);
  };
  const stop = async () => {
    closeSync(output);
    await end(server);
    rmSync(folder, { recursive: true, force: true });
  };
  try {
    await untilHealthy(server, url, log);
  } catch (failure) {
    await stop();
    throw failure;
  }
  return { url, restart, stop };
}

export async function end(server: ChildProcess, signal: NodeJS.Signals = "SIGTERM"): Promise<void> {
  if (!isRunning(server)) return;
  server.kill(signal);
  await once(server, "exit");
}

function isRunning(server: ChildProcess): boolean {
  return server.exitCode === null && server.signalCode === null;
}

export async function untilHealthy(server: ChildProcess, url: string, log: string): Promise<void> {
  const deadline = Date.now() + 300_000;
  while (isRunning(server) && Date.now() < deadline) {
    const answer = await fetch(`${url}/actuator/health`).catch(() => undefined);
    if (answer?.ok) return;
    await sleep(250);
  }
  throw new Error(`The server did not start:\n${readFileSync(log, "utf8")}`);
}

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}
