// Conditions as people type them into forms.
import type { Completion } from "@codemirror/autocomplete";
import { snippetCompletion } from "@codemirror/autocomplete";
import { byId, portsOf } from "../outline";
import type { Outline, Port, Variable } from "../protocol";

const tokenPattern = /\s+|\/\\|\\\/|==>|[<>!=]=|[\p{L}_][\p{L}\p{M}\p{N}_.]*|\d+|./gsu;
const symbols: Record<string, string> = { "==": "=", "≠": "!=", "≤": "<=", "≥": ">=" };
const connectives = new Map([
  ["and", "/\\"],
  ["or", "\\/"],
  ["implies", "==>"],
  ...["/\\", "\\/", "==>", "∧", "∨", "⇒"].map((symbol): [string, string] => [symbol, symbol]),
]);
const comparisons = new Set(["=", "!=", "<", "<=", ">", ">="]);
const isSpace = (token: string | undefined) => token?.trim() === "";
const isName = (token: string | undefined) => /^[\p{L}_]/u.test(token ?? "");

/**
 * Turns `door = Shut and not speed > 0` into `[door = Shut] /\ ~[speed > 0]`. What is APML already stays as it is, and
 * so does what makes no sense: the server says what is wrong with it.
 */
export function toFormula(condition: string): string {
  if (/\/\/|\/\*/.test(condition)) return condition;
  return formula(
    (condition.trim().match(tokenPattern) ?? []).map((token) =>
      Object.hasOwn(symbols, token) ? (symbols[token] ?? token) : token,
    ),
  );
}

function formula(tokens: string[]): string {
  const first = tokens.findIndex((token) => !isSpace(token));
  if (first < 0) return tokens.join("");
  const last = tokens.findLastIndex((token) => !isSpace(token));
  return tokens.slice(0, first).join("") + trimmed(tokens.slice(first, last + 1)) + tokens.slice(last + 1).join("");
}

function trimmed(tokens: string[]): string {
  const outer = outerIndices(tokens);
  const solid = (index: number, step: number) =>
    tokens[isSpace(tokens[index + step]) ? index + 2 * step : index + step];
  // No word is reserved: `and` is a connective only between two operands.
  const joins = (index: number) =>
    !isName(tokens[index]) ||
    (/[\p{L}\p{N}_)\]]$/u.test(solid(index, -1) ?? "") && /^[\p{L}\p{N}_([~¬-]/u.test(solid(index, 1) ?? ""));
  const split = outer.find((index) => connectives.has(tokens[index] ?? "") && joins(index));
  if (split !== undefined)
    return formula(tokens.slice(0, split)) + connectives.get(tokens[split] ?? "") + formula(tokens.slice(split + 1));

  const [head = "", ...rest] = tokens;
  if (head === "~" || head === "¬") return head + formula(rest);
  if (head === "not" && rest[0] !== "[" && /^[\p{L}\p{N}_([~¬]/u.test(solid(0, 1) ?? ""))
    return `~${formula(rest).trimStart()}`;
  if (outer.some((index) => comparisons.has(tokens[index] ?? ""))) return `[${tokens.join("")}]`;
  if (head === "(" && tokens.at(-1) === ")" && outer.length === 0) return `(${formula(tokens.slice(1, -1))})`;
  return tokens.join("");
}

/** The tokens outside all brackets. */
function outerIndices(tokens: string[]): number[] {
  let depth = 0;
  return tokens.flatMap((token, index) => {
    if (token === "(" || token === "[") depth++;
    else if (token === ")" || token === "]") depth--;
    else if (depth === 0) return [index];
    return [];
  });
}

const typeset = new Map(
  Object.entries({ "/\\": "∧", "\\/": "∨", "==>": "⇒", "~": "¬", "!=": "≠", "<=": "≤", ">=": "≥" }),
);

/** For reading only, as the charts write it: `~[a <= 1] /\ D.p[b]` gives `¬(a ≤ 1) ∧ p[b]`. */
export function toProse(formulaText: string, dataTypes: readonly string[]): string {
  const tokens = formulaText.match(tokenPattern) ?? [];
  const closers: string[] = [];
  let before = "";
  const prose = (token: string) => {
    if (token === "[") {
      const [opener = "", closer = ""] = isName(before) ? "[]" : before === "~" || before === "¬" ? "()" : "";
      closers.push(closer);
      return opener;
    }
    if (token === "]") return closers.pop() ?? token;
    const [qualifier = "", name] = token.split(".");
    return name && dataTypes.includes(qualifier) ? name : (typeset.get(token) ?? token);
  };
  return tokens
    .map((token) => {
      if (isSpace(token)) return " ";
      const shown = prose(token);
      before = token;
      return shown;
    })
    .join("");
}

/** What a condition may name: ports by the name to write, and variables. */
export interface Scope {
  outline: Outline;
  ports: Map<string, Port>;
  variables: readonly Variable[];
}

/** A component's triggers read its inputs and its guarantee its outputs. A contract of the architecture names any port. */
export function scopeOf(
  outline: Outline,
  variables: readonly Variable[],
  component?: string,
  part?: "trigger" | "guarantee",
): Scope {
  const own = byId(outline.components, component)?.ports.filter((port) => port.input === (part === "trigger"));
  const named =
    own?.map((port) => [port.name, port] as const) ?? portsOf(outline).map((port) => [port.id, port] as const);
  return { outline, variables, ports: new Map(named) };
}

export function completionsIn({ outline, ports, variables }: Scope): Completion[] {
  const signature = (id: string, sorts: string[], result = "") =>
    snippetCompletion(sorts.length > 0 ? `${id}[\${}]\${}` : `${id}[]`, {
      label: id,
      detail: `${sorts.join(", ")}${result && ` → ${result}`}`,
    });
  const values = outline.dataTypes.flatMap((type) =>
    type.sorts.flatMap((sort) => sort.values.map((value) => ({ type, sort, value }))),
  );
  const isUnique = (name: string) => values.filter(({ value }) => value === name).length === 1;
  return [
    ...[...ports].map(([label, port]) => ({
      label,
      detail: `${port.input ? "input" : "output"}, ${port.sort}`,
      boost: 2,
    })),
    ...variables.map(({ name, sort }) => ({ label: name, detail: `variable, ${sort}`, boost: 1 })),
    ...values.map(({ type, sort, value }) => ({
      label: isUnique(value) ? value : `${type.id}.${value}`,
      detail: sort.id,
    })),
    ...outline.dataTypes
      .flatMap((type) => [...type.predicates, ...type.operations])
      .map((one) => signature(one.id, one.arguments, one.result)),
    ...["true", "false"].map((label) => ({ label, detail: "bool", boost: -1 })),
    ...["and", "or", "not", "implies"].map((label) => ({ label, boost: -2 })),
  ];
}

/** Names that nothing declares and that are compared with a port: probably variables of the port's sort. */
export function undeclaredIn(condition: string, scope: Scope): Variable[] {
  const tokens = (condition.match(tokenPattern) ?? []).filter((token) => !isSpace(token));
  const known = new Set([
    ...completionsIn(scope).map(({ label }) => label.split(".").at(-1)),
    ...portsOf(scope.outline).map(({ name }) => name),
  ]);
  const found = new Map<string, string>();
  tokens.forEach((token, index) => {
    if (!comparisons.has(token)) return;
    for (const side of [1, -1]) {
      const [name = "", port] = [tokens[index + side], scope.ports.get(tokens[index - side] ?? "")];
      if (port && isName(name) && !name.includes(".") && !known.has(name) && tokens[index + side + 1] !== "[")
        found.set(name, port.sort);
    }
  });
  return [...found].map(([name, sort]) => ({ name, sort }));
}

/** Tells whether the formula names a port, with or without its component. */
export function mentionedIn(formulaText: string): (port: string) => boolean {
  const tokens = new Set(formulaText.match(tokenPattern));
  return (port) => tokens.has(port) || tokens.has(port.slice(port.indexOf(".") + 1));
}
