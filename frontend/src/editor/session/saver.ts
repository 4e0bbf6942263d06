import { signal } from "@preact/signals";
import type { Revision } from "../../shared/drafts";
import { HttpFailure, request } from "../../shared/http";

/** A revision's tag is its number in quotes. */
export function numberOf(etag: string): number {
  return Number(etag.replace(/\D/g, ""));
}

/** Reads and writes an architecture's saved text. The editor works with \n; a file's own line ends are put back. */
export class Saver {
  /** The saved text that the work started from. */
  readonly base = signal<Revision>({ text: "", etag: "" });
  /** A revision that someone else saved on top of `base`. It must be merged before we can save. */
  readonly newer = signal<Revision | undefined>(undefined);
  readonly isSaving = signal(false);
  readonly failure = signal<HttpFailure | undefined>(undefined);
  /** The note of a save that has not gone through yet. */
  note = "";
  /** Gives the text to save on top of a newer revision, if the two merge without a question. */
  mergeUnasked: (mine: string, theirs: Revision) => Promise<string | undefined> = async () => undefined;
  private lineEnd = "\n";

  constructor(private readonly url: string) {}

  async load(): Promise<Revision> {
    const response = await request(this.url);
    const text = await response.text().catch(() => {
      throw new HttpFailure(0, "The connection broke while the model was loading.");
    });
    this.lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
    return { text: text.replace(/\r\n?/g, "\n"), etag: response.headers.get("ETag") ?? "" };
  }

  withOwnLineEnds(text: string): string {
    return text.replaceAll("\n", this.lineEnd);
  }

  /** Whether the text is now saved. If not, `newer` or `failure` says why. */
  async save(text: string, message = this.note): Promise<boolean> {
    if (this.isSaving.peek()) return false;
    this.isSaving.value = true;
    try {
      const isSaved = await this.putMerging(text, message);
      this.note = isSaved ? "" : message;
      this.failure.value = undefined;
      return isSaved;
    } catch (error) {
      if (!(error instanceof HttpFailure)) throw error;
      this.failure.value = error;
      this.note = message;
      return false;
    } finally {
      this.isSaving.value = false;
    }
  }

  private async putMerging(text: string, message: string): Promise<boolean> {
    if (await this.put(text, message)) return true;
    const theirs = this.newer.peek();
    const merged = theirs && (await this.mergeUnasked(text, theirs));
    return merged !== undefined && (merged === theirs?.text || this.putMerging(merged, message));
  }

  private async put(text: string, message: string): Promise<boolean> {
    try {
      const response = await request(message ? `${this.url}?${new URLSearchParams({ message })}` : this.url, {
        method: "PUT",
        headers: { "Content-Type": "text/plain; charset=utf-8", "If-Match": this.base.peek().etag },
        body: this.withOwnLineEnds(text),
      });
      this.base.value = { text, etag: response.headers.get("ETag") ?? "" };
      return true;
    } catch (error) {
      if (!(error instanceof HttpFailure) || error.status !== 412) throw error;
    }
    const head = await this.load();
    // The newer revision may be our own: an earlier save that arrived, though its answer did not.
    const isOurs = head.text === text;
    if (isOurs) this.base.value = head;
    this.newer.value = isOurs ? undefined : head;
    return isOurs;
  }
}
