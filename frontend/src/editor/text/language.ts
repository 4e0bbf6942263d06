import { HighlightStyle, StreamLanguage, type StringStream, syntaxHighlighting } from "@codemirror/language";
import { tags } from "@lezer/highlight";

const words = (list: string) => new Set(list.split(" "));
/** The name after one of these is being declared. */
const declarers = words(
  "Pattern DT CType InputPort OutputPort Contract Lemma Either Sort Record Const Define var rig flex case",
);
const keywords = words(
  "ShortName Package DTSpec DTA Operation Predicate CTypes InputPorts OutputPorts Type connects Contracts Components Connections " +
    "triggers guarantee guarantees meanwhile duration proof at during have from with using by map cases and or not implies " +
    "iff if then else div mod let",
);
const constants = words("true false bool int nat real");
const functions = words("abs min max");

export const namePattern = /^[\p{L}_][\p{L}\p{M}\p{N}_]*/u;

interface State {
  inComment: boolean;
  /** A description may run over several lines. */
  inQuotes: boolean;
  declares: boolean;
  qualified: boolean;
  depth: number;
}

function token(stream: StringStream, state: State): string | null {
  if (state.inQuotes || (!state.inComment && stream.match(/^["“”„‟«»]/))) {
    state.inQuotes = !stream.match(/^(\\.|[^\\"“”„‟«»])*["“”„‟«»]/);
    if (state.inQuotes) {
      // As for the reader, a quote that is never closed does not reach past a brace.
      state.inQuotes = !/[{}]/.test(stream.string.slice(stream.pos));
      stream.skipToEnd();
    }
    state.declares = false;
    return "string";
  }
  if (state.inComment || stream.match("/*")) {
    state.inComment = !stream.match(/^.*?\*\//);
    if (state.inComment) stream.skipToEnd();
    return "comment";
  }
  if (stream.eatSpace()) return null;
  if (stream.match(/^\/\/.*/)) return "comment";

  const { declares, qualified } = state;
  state.declares = state.qualified = false;
  if (stream.match(namePattern)) {
    // No word is reserved, so what stands around it decides.
    const word = stream.current();
    if (declares || (word !== "Type" && stream.match(/^\s*:/, false))) return "variableName.definition";
    if (stream.match(/^\.[\p{L}_]/u, false)) return "namespace";
    if (qualified) return null;
    state.declares = declarers.has(word);
    if (state.declares || keywords.has(word) || (functions.has(word) && stream.peek() === "(")) return "keyword";
    return constants.has(word) ? "atom" : null;
  }
  if (stream.match(/^\d+(\.\d+)?/)) return "number";
  if (stream.match("..")) return "punctuation";
  if (stream.match(/^(\/\\|\\\/|==>|<=>|=>|&&|\|\||!(?!=)|[∧∨⇒⇔¬~])/)) return "keyword";
  const mark = stream.next() ?? "";
  state.qualified = mark === ".";
  if ("{([".includes(mark)) state.depth++;
  if ("})]".includes(mark)) state.depth = Math.max(0, state.depth - 1);
  return "{}()[],:.".includes(mark) ? "punctuation" : null;
}

export const language = StreamLanguage.define<State>({
  name: "apml",
  startState: () => ({ inComment: false, inQuotes: false, declares: false, qualified: false, depth: 0 }),
  token,
  indent: (state, after, context) => Math.max(0, state.depth - (/^[})\]]/.test(after) ? 1 : 0)) * context.unit,
  languageData: {
    commentTokens: { line: "//", block: { open: "/*", close: "*/" } },
    closeBrackets: { brackets: ["(", "[", "{", '"'] },
    indentOnInput: /^\s*[})\]]$/,
  },
});

const colours = HighlightStyle.define([
  { tag: tags.keyword, class: "token-keyword" },
  { tag: tags.definition(tags.variableName), class: "token-definition" },
  { tag: tags.namespace, class: "token-qualifier" },
  { tag: [tags.number, tags.atom, tags.string], class: "token-value" },
  { tag: tags.comment, class: "token-comment" },
  { tag: tags.punctuation, class: "token-punctuation" },
]);

export const apml = [language, syntaxHighlighting(colours)];
