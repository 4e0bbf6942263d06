// Small pieces that all views share.

import { CircleCheck, CircleDashed, CircleHelp, CircleX, type LucideIcon, TriangleAlert, Wrench } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { diagnosticsIn, isError } from "../outline";
import type { Diagnostic, Span, Verdict } from "../protocol";
import { applyFix } from "../session/actions";
import { checker, diagnostics, isStale, isVerdictKnown } from "../session/state";
import { Button } from "./Button";
import { EditMenu } from "./EditMenu";
import { Words } from "./words";

const verdicts: Record<Verdict, { icon: LucideIcon; word: string }> = {
  proved: { icon: CircleCheck, word: "Proved" },
  failed: { icon: CircleX, word: "Failed" },
  open: { icon: CircleDashed, word: "Open" },
  unknown: { icon: CircleHelp, word: "Unknown" },
};

/** A verdict is about the text that was checked. While the text is ahead of that, none is claimed. */
export function VerdictBadge({ verdict }: { verdict: Verdict }) {
  const { icon: Icon, word } = isVerdictKnown.value
    ? verdicts[verdict]
    : { icon: CircleHelp, word: isStale.value ? "Not checked" : "Checking" };
  return (
    <span class="verdict-badge" data-verdict={isVerdictKnown.value ? verdict : undefined}>
      <Icon size={14} aria-hidden="true" />
      {word}
    </span>
  );
}

export const severityIcons = { error: CircleX, warning: TriangleAlert, info: CircleDashed };

interface ProblemProps {
  diagnostic: Diagnostic;
  /** The text that its fixes apply to; by default the one that is drawn. */
  source?: string;
  brief?: boolean;
  children?: ComponentChildren;
}

export function Problem({ diagnostic, source, brief, children }: ProblemProps) {
  const Icon = severityIcons[diagnostic.severity];
  const checked = source ?? checker.drawn.value?.text ?? "";
  return (
    <div class="problem" data-severity={diagnostic.severity}>
      <Icon size={15} role="img" aria-label={diagnostic.severity === "info" ? "in progress" : diagnostic.severity} />
      <div>
        <p>
          <Words text={diagnostic.message} />
        </p>
        {diagnostic.notes.slice(0, brief ? 1 : undefined).map((note) => (
          <p key={note} class="hint">
            <Words text={note} />
          </p>
        ))}
        <div class="buttons">
          {diagnostic.fixes.map((fix) => (
            <FixButton key={fix.title} title={fix.title} onClick={() => applyFix(checked, fix)} />
          ))}
          {children}
        </div>
      </div>
    </div>
  );
}

export function FixButton({ title, onClick }: { title: string; onClick(): void }) {
  return (
    <Button icon={Wrench} onClick={onClick}>
      <span class="visually-hidden">Fix: </span>
      <Words text={title.charAt(0).toUpperCase() + title.slice(1)} />
    </Button>
  );
}

interface ProblemsProps {
  span: Span;
  except?: readonly { span: Span }[];
  /** What stands beside a problem's fixes. */
  actions?(diagnostic: Diagnostic): ComponentChildren;
}

/** The problems in a stretch of the text, but for those in `except`. That a proof is unfinished, its goal line says. */
export function ProblemsIn({ span, except = [], actions }: ProblemsProps) {
  const found = diagnosticsIn(diagnostics.value, span).filter(
    (one) => one.severity !== "info" && !except.some((other) => diagnosticsIn([one], other.span).length > 0),
  );
  if (found.length === 0) return null;
  return (
    <div class="problems">
      {found.slice(0, 20).map((diagnostic, index) => (
        <Problem key={index} diagnostic={diagnostic}>
          {actions?.(diagnostic)}
        </Problem>
      ))}
    </div>
  );
}

export function Section({
  title,
  action,
  children,
}: {
  title: string;
  action?: ComponentChildren;
  children?: ComponentChildren;
}) {
  return (
    <section class="section">
      <header>
        <h3>{title}</h3>
        {action}
      </header>
      {children}
    </section>
  );
}

interface PanelProps {
  kind?: string;
  title: string;
  wide?: boolean;
  actions?: ComponentChildren;
  children: ComponentChildren;
}

/** The side panel. Its fields are shut while they show an older text. */
export function Panel({ kind, title, wide, actions, children }: PanelProps) {
  return (
    <aside class={wide ? "panel wide" : "panel"} aria-label="Details" tabIndex={-1}>
      <header class="strip">
        <h2 title={title}>
          {kind && <span class="kind">{kind} </span>}
          {title}
        </h2>
        {actions}
        <EditMenu />
      </header>
      <div class="panel-body" tabIndex={0}>
        <div inert={isStale.value}>{children}</div>
      </div>
    </aside>
  );
}

/** Moves the keyboard to the side panel once it shows the current selection: to the first of the targets that it has. */
export function focusPanel(...targets: string[]): void {
  requestAnimationFrame(() => {
    const found = [...targets, "input, select, button"].map((target) =>
      document.querySelector(".panel-body")?.querySelector<HTMLElement>(target),
    );
    found.find(Boolean)?.focus();
  });
}

export function focusCanvas(): void {
  document.querySelector<HTMLElement>("main .viewport")?.focus();
}

/** Moves the keyboard to where work in the view begins: an empty view's field or button, else its picture. */
export function focusView(): void {
  const targets = [".empty-state input", ".viewport", ".types form input", ".stage button"];
  targets
    .map((target) => document.querySelector("main .view")?.querySelector<HTMLElement>(target))
    .find(Boolean)
    ?.focus();
}

export function Empty({
  icon: Icon,
  title,
  children,
}: {
  icon: LucideIcon;
  title: string;
  children: ComponentChildren;
}) {
  return (
    <div class="empty-state">
      <Icon size={32} strokeWidth={1.5} aria-hidden="true" />
      <h2>{title}</h2>
      {children}
    </div>
  );
}

/** A line of a list that leads somewhere. */
export function Row({
  onClick,
  aside,
  children,
}: {
  onClick(): void;
  aside?: ComponentChildren;
  children: ComponentChildren;
}) {
  return (
    <li>
      <button type="button" class="list-item" onClick={onClick}>
        <span class="list-main">{typeof children === "string" ? <Words text={children} /> : children}</span>
        {aside !== undefined && <span class="list-aside">{aside}</span>}
      </button>
    </li>
  );
}

/** Marks a line of a list whose declaration has an error. */
export function FaultMark({ span }: { span: Span }) {
  return diagnosticsIn(diagnostics.value, span).some(isError) ? (
    <CircleX size={14} class="bad-text" role="img" aria-label="Faulty" />
  ) : null;
}
