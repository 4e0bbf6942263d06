// Every script is served from /assets, so its own address tells the path under which a proxy offers the server.
const prefix = /^(.*)\/assets\/[^/]*$/.exec(new URL(import.meta.url).pathname)?.[1] ?? "";

/** What a link to one of the server's paths, such as `/login`, must say. Requests made here need no such help. */
export function address(path: string): string {
  return prefix + path;
}

/** Why a request did not give the answer that was asked for. `status` is 0 when the server could not be reached. */
export class HttpFailure extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }

  /** The same request may well succeed later. */
  get isTransient(): boolean {
    return this.status === 0 || this.status === 429 || this.status >= 502;
  }
}

/** `fetch` with the CSRF token. Anything but a 2xx answer is thrown as an HttpFailure with the server's sentence. */
export async function request(path: string, init: RequestInit = {}): Promise<Response> {
  const headers = new Headers(init.headers);
  // The token changes at each login, which may happen in another tab.
  const token = /(?:^|; )XSRF-TOKEN=([^;]*)/.exec(document.cookie)?.[1];
  if (token) headers.set("X-XSRF-TOKEN", decodeURIComponent(token));
  const response = await fetch(address(path), { cache: "no-store", ...init, headers }).catch(unreachable);
  if (response.ok) return response;
  const problem: { detail?: string; title?: string } = await response.json().catch(() => ({}));
  throw new HttpFailure(response.status, problem.detail ?? problem.title ?? unexplained(response.status));
}

/** The server explains each of its refusals, so one without words comes from a proxy. */
function unexplained(status: number): string {
  return status === 413
    ? "A proxy in front of the server refuses a model of this size. Ask an administrator to raise its limit on requests."
    : `The server answered ${status}.`;
}

export async function getJson<T>(path: string, init: RequestInit = {}): Promise<T> {
  const response = await request(path, init);
  return response.json().catch(unreachable);
}

export function postJson<T>(path: string, body: unknown, init: RequestInit = {}): Promise<T> {
  return getJson(path, {
    ...init,
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(body),
  });
}

function unreachable(): never {
  throw new HttpFailure(0, "The server cannot be reached.");
}
