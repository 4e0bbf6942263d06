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
export async function request(url: string, init: RequestInit = {}): Promise<Response> {
  const headers = new Headers(init.headers);
  // The token changes at each login, which may happen in another tab.
  const token = /(?:^|; )XSRF-TOKEN=([^;]*)/.exec(document.cookie)?.[1];
  if (token) headers.set("X-XSRF-TOKEN", decodeURIComponent(token));
  const response = await fetch(url, { cache: "no-store", ...init, headers }).catch(unreachable);
  if (response.ok) return response;
  const problem: { detail?: string; title?: string } = await response.json().catch(() => ({}));
  throw new HttpFailure(response.status, problem.detail ?? problem.title ?? `The server answered ${response.status}.`);
}

export async function getJson<T>(url: string, init: RequestInit = {}): Promise<T> {
  const response = await request(url, init);
  return response.json().catch(unreachable);
}

export function postJson<T>(url: string, body: unknown, init: RequestInit = {}): Promise<T> {
  return getJson(url, {
    ...init,
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(body),
  });
}

function unreachable(): never {
  throw new HttpFailure(0, "The server cannot be reached.");
}
