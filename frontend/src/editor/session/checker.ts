import { batch, signal } from "@preact/signals";
import { HttpFailure } from "../../shared/http";
import type { Checked, Picture } from "../protocol";

/** The server's answer together with the question that it answers. */
export interface Answer extends Checked {
  text: string;
  picture: Picture;
}

/** How long a question waits for the answer to the one before it. */
const patienceMs = 400;
const mostInFlight = 2;
const longestRetryMs = 5000;

export function isSamePicture(a: Picture, b: Picture): boolean {
  return a.kind === b.kind && a.contract === b.contract && a.layer === b.layer;
}

/**
 * Keeps the verdicts and the picture up with the text. There is no delay before a check: edits made while one is
 * under way share the next. Questions are numbered, and an answer never replaces that to a later question.
 */
export class Checker {
  /** The latest answer, for its diagnostics. */
  readonly latest = signal<Answer | undefined>(undefined);
  /** What the pictures and forms show: the latest answer without a syntax error, if there ever was one. */
  readonly drawn = signal<Answer | undefined>(undefined);
  readonly failure = signal<HttpFailure | undefined>(undefined);

  private wanted: { text: string; picture: Picture } | undefined;
  private asked = 0;
  private answered = 0;
  private inFlight = 0;
  private unasked = false;
  private retryMs = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly check: (text: string, picture: Picture) => Promise<Checked>) {}

  want(text: string, picture: Picture): void {
    if (this.wanted?.text === text && isSamePicture(this.wanted.picture, picture)) return;
    this.wanted = { text, picture };
    if (this.inFlight === 0) {
      this.ask();
    } else if (!this.unasked) {
      this.unasked = true;
      this.timer = setTimeout(() => this.inFlight < mostInFlight && this.ask(), patienceMs);
    }
  }

  /** Takes the answer that came with an edit. It is newer than every question under way. */
  accept(answer: Answer): void {
    clearTimeout(this.timer);
    this.wanted = answer;
    this.unasked = false;
    this.show(++this.asked, answer, answer);
  }

  async ask(): Promise<void> {
    if (!this.wanted) return;
    const { text, picture } = this.wanted;
    const number = ++this.asked;
    clearTimeout(this.timer);
    this.unasked = false;
    this.inFlight++;
    try {
      const answer = { ...(await this.check(text, picture)), text, picture };
      this.show(number, answer, await this.drawable(answer));
    } catch (error) {
      if (!(error instanceof HttpFailure)) throw error;
      if (number === this.asked) this.fail(error);
    } finally {
      this.inFlight--;
      if (this.unasked) this.ask();
    }
  }

  /** While the text does not parse, another picture is drawn from the last text that did. */
  private async drawable(answer: Answer): Promise<Answer> {
    const drawn = this.drawn.peek();
    if (!answer.syntaxError || !drawn || drawn.syntaxError) return answer;
    if (isSamePicture(drawn.picture, answer.picture)) return drawn;
    return { ...(await this.check(drawn.text, answer.picture)), text: drawn.text, picture: answer.picture };
  }

  private show(number: number, latest: Answer, drawn: Answer): void {
    if (number < this.answered) return;
    this.answered = number;
    this.retryMs = 0;
    batch(() => {
      this.latest.value = latest;
      this.drawn.value = drawn;
      this.failure.value = undefined;
    });
  }

  private fail(failure: HttpFailure): void {
    this.failure.value = failure;
    // A login in another tab ends a 401 just as a restart ends an outage.
    if (!failure.isTransient && failure.status !== 401) return;
    this.retryMs = Math.min(longestRetryMs, this.retryMs * 2 || 500);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.ask(), this.retryMs);
  }
}
