import { signal } from "@preact/signals";
import { del, entries, set } from "idb-keyval";
import { draftPrefix, type Revision } from "../../shared/drafts";
import { attempt } from "../../shared/storage";

export interface Draft {
  text: string;
  /** What the text started from; a merge needs it. */
  base: Revision;
  keptAt: number;
}

/** Unsaved text, kept in this browser at every change. Each tab has a key of its own and never writes to another's. */
export class Drafts {
  /** False while the browser refuses to store the draft. */
  readonly isSafe = signal(true);
  private readonly prefix: string;
  private readonly key: string;
  private kept: Draft | undefined;
  private isLarge = false;

  constructor(username: string, architecture: string) {
    this.prefix = draftPrefix(username, architecture);
    this.key = this.prefix + crypto.getRandomValues(new Uint32Array(2)).join("-");
    // A newly opened tab cannot tell our draft from one left by a crash, and takes it over.
    addEventListener("storage", ({ key, newValue }) => {
      if (key === this.key && newValue === null && this.kept) this.write(this.kept);
    });
  }

  /** Takes over the draft that this tab had before a reload, or else the newest one that differs from the saved text. */
  async recover(saved: string): Promise<Draft | undefined> {
    const previous = attempt(() => sessionStorage.getItem(this.prefix));
    attempt(() => sessionStorage.setItem(this.prefix, this.key));
    const all = await this.all();
    for (const [key, draft] of all) if (draft.text === saved) await remove(key);
    const unsaved = all.filter(([, draft]) => draft.text !== saved).sort(([, a], [, b]) => b.keptAt - a.keptAt);
    const [key, draft] = unsaved.find(([candidate]) => candidate === previous) ?? unsaved[0] ?? [];
    if (!key || !draft) return undefined;
    await this.write(draft);
    if (this.isSafe.peek()) await remove(key);
    return draft;
  }

  keep(text: string, base: Revision): void {
    if (text !== base.text) {
      this.write({ text, base, keptAt: Date.now() });
    } else if (this.kept) {
      this.kept = undefined;
      this.isSafe.value = true;
      remove(this.key);
    }
  }

  private async write(draft: Draft): Promise<void> {
    this.kept = draft;
    try {
      if (!this.isLarge) localStorage.setItem(this.key, JSON.stringify(draft));
    } catch {
      this.isLarge = true;
    }
    try {
      if (this.isLarge) {
        await set(this.key, draft);
        attempt(() => localStorage.removeItem(this.key));
      }
      this.isSafe.value = true;
    } catch {
      this.isSafe.value = false;
    }
  }

  private async all(): Promise<[string, Draft][]> {
    const isOurs = (key: string) => key.startsWith(this.prefix);
    const small = (attempt(() => Object.keys(localStorage)) ?? [])
      .filter(isOurs)
      .map((key): [string, Draft | undefined] => [key, attempt(() => JSON.parse(localStorage.getItem(key) ?? ""))]);
    const large = await (async () => entries<string, Draft>())().catch(() => []);
    return [...large.filter(([key]) => isOurs(key)), ...small].filter((entry): entry is [string, Draft] =>
      isDraft(entry[1]),
    );
  }
}

function isDraft(value: Partial<Draft> | undefined): boolean {
  return typeof value?.text === "string" && typeof value.base?.text === "string";
}

async function remove(key: string): Promise<void> {
  attempt(() => localStorage.removeItem(key));
  await attempt(() => del(key))?.catch(() => {});
}
