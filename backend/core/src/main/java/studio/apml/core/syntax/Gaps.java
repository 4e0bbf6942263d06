package studio.apml.core.syntax;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The stretches that {@link GuessAudit} takes out of a text, and how far the doubt about each of them reaches. */
final class Gaps {
    private static final List<String> BUILT_IN = List.of("bool", "int", "nat", "real");
    private static final List<String> FUNCTIONS = List.of("abs", "min", "max");

    private final Tokens tokens;
    private final NavigableMap<Integer, Span> byStart = new TreeMap<>();

    /** Where the guess has the name of a sort, symbol or port. Broken or not, that keeps its uses from meaning something else. */
    private final Set<Integer> declared = new HashSet<>();

    Gaps(Tree guessed, List<Span> gaps) {
        tokens = guessed.tokens();
        gaps.forEach(gap -> byStart.put(gap.start(), gap));
        guessed.dataTypes()
                .forEach(type -> type.sorts()
                        .forEach(sort -> declared.add(sort.name().span().start())));
        guessed.dataTypes()
                .forEach(type -> type.symbols()
                        .forEach(symbol -> declared.add(symbol.name().span().start())));
        guessed.dataTypes()
                .forEach(type -> type.definitions()
                        .forEach(one -> declared.add(one.name().span().start())));
        guessed.ports().forEach(port -> declared.add(port.name().span().start()));
        guessed.components()
                .forEach(one -> one.ports()
                        .forEach(port -> declared.add(port.name().span().start())));
    }

    Collection<Span> within(Span span) {
        return byStart.subMap(span.start(), span.end()).values();
    }

    /** No gap lies in the declaration, or could be the rest of it. */
    boolean spare(Span declaration) {
        int next = tokens.indexFrom(declaration.end());
        return within(declaration).isEmpty() && (tokens.kind(next - 1) == Token.CLOSE_BRACE || !mayContinue(next));
    }

    /** After a comma, too, more of a term or more values may have been meant. */
    boolean spareOpenEnded(Span declaration) {
        int next = tokens.indexFrom(declaration.end());
        return spare(declaration) && !(tokens.kind(next) == Token.COMMA && mayContinue(next + 1));
    }

    /** A single value may name a sort that is lost. */
    boolean spare(Tree.Sort sort, Tree read) {
        boolean mayBeAlias = sort.values().size() == 1 && inside(read, "Contracts") < byStart.size();
        return !mayBeAlias
                && (sort.values().isEmpty() && sort.range() == null ? spare(sort.span()) : spareOpenEnded(sort.span()));
    }

    /** What stands right after a gap may be the rest of a name, as {@code sensor} is in {@code left sensor: Sensor}. */
    boolean precede(Span declaration) {
        int before = tokens.indexFrom(declaration.start()) - 1;
        Map.Entry<Integer, Span> gap = byStart.floorEntry(tokens.start(before));
        return tokens.kind(before) != Token.COMMA
                && gap != null
                && gap.getValue().end() > tokens.start(before);
    }

    private boolean mayContinue(int token) {
        return beginsGap(token) && !(tokens.isWord(token, "DTA") && tokens.kind(token + 1) == Token.OPEN_BRACE);
    }

    private boolean beginsGap(int token) {
        return token < tokens.count() && byStart.containsKey(tokens.start(token));
    }

    /** Each gap is inside a section, has no part of another pattern in it, and loses no name that could hide another. */
    boolean areHarmlessTo(Tree read) {
        for (Tree.Section section : read.sections()) {
            String keyword = section.keyword().text();
            Predicate<Span> harmless = keyword.equals("DTSpec")
                    ? gap -> isNamed(gap) && tokensOf(gap).noneMatch(this::mayHideBuiltIn)
                    : gap -> !keyword.endsWith("Ports") || isPort(gap);
            if (!within(section.body()).stream().allMatch(harmless.and(section.body()::encloses))) {
                return false;
            }
        }
        return read.body() != null
                && byStart.values().stream().noneMatch(gap -> mayHideParts(gap, read))
                && read.sections().stream()
                                .mapToInt(section -> within(section.body()).size())
                                .sum()
                        == byStart.size()
                && byStart.values().stream()
                        .allMatch(gap ->
                                isBalanced(gap) || tokensOf(gap).noneMatch(token -> tokens.isWord(token, "Pattern")));
    }

    /** Without the pattern's {@code Components}, each type would be a component, whether the model has one or not. */
    private boolean mayHideParts(Span gap, Tree read) {
        return read.parts() == null
                && tokensOf(gap).anyMatch(token -> Anchor.at(tokens, token) == Anchor.PARTS)
                && (closesTooMany(gap)
                        || read.components().stream()
                                .noneMatch(type -> type.span().encloses(gap)));
    }

    private boolean isPort(Span gap) {
        int first = tokens.indexFrom(gap.start());
        return (tokens.isWord(first, "InputPort") || tokens.isWord(first, "OutputPort"))
                && declared.contains(tokens.start(first + 1));
    }

    private boolean isNamed(Span gap) {
        int first = tokens.indexFrom(gap.start());
        boolean keyword = Stream.of("Sort", "Record", "Const", "Define", "Operation", "Predicate")
                .anyMatch(word -> tokens.isWord(first, word));
        return declared.contains(tokens.start(keyword ? first + 1 : first)) || !mayContinue(first);
    }

    private boolean mayHideBuiltIn(int token) {
        if (declared.contains(tokens.start(token))) {
            return false;
        }
        if (BUILT_IN.stream().noneMatch(word -> tokens.isWord(token, word))) {
            return FUNCTIONS.stream().anyMatch(word -> tokens.isWord(token, word))
                    && (tokens.kind(token + 1) != Token.OPEN_PAREN || tokens.kind(token + 3) == Token.COLON);
        }
        int before = token - 1;
        while (before > 1
                && (tokens.kind(before) == Token.COMMA || tokens.kind(before) == Token.DOT)
                && tokens.kind(before - 1) == Token.NAME) {
            before -= 2;
        }
        Token sign = tokens.kind(Math.max(0, before));
        return sign != Token.COLON && (before < token - 1 || (sign != Token.ARROW && sign != Token.EQUAL));
    }

    /** Whether some gap is neither in a data type nor among contracts. */
    boolean mayHideConnections(Tree read) {
        return inside(read, "Contracts") + inside(read, "DTSpec") < byStart.size();
    }

    /** How many gaps lie in sections of one kind. */
    private int inside(Tree read, String keyword) {
        return sections(read, keyword)
                .mapToInt(section -> within(section.body()).size())
                .sum();
    }

    private static Stream<Tree.Section> sections(Tree read, String keyword) {
        return Stream.concat(
                        read.sections().stream(), read.components().stream().flatMap(one -> one.sections().stream()))
                .filter(section -> section.keyword().text().equals(keyword));
    }

    /** No gap joins the data type to another, and its {@code )} is not one too many. */
    boolean leaveWhole(Tree.DataType type) {
        int next = tokens.indexFrom(type.span().end());
        next += tokens.kind(next) == Token.COMMA ? 1 : 0;
        return !beginsGap(next)
                && within(type.span()).stream()
                        .allMatch(gap -> anchors(gap).findAny().isEmpty());
    }

    /**
     * The offset up to which a component is as it was read. A brace too many or too few can take a contract out of its
     * {@code Either}, where it would promise more than it does, or hand it to another component.
     */
    int sureUntil(Tree.Component component) {
        int until = endsRightly(component) ? component.span().end() : 0;
        for (Span gap : within(component.span())) {
            int first = tokens.indexFrom(gap.start());
            boolean listed = component.sections().stream()
                    .anyMatch(section -> !section.keyword().text().endsWith("Ports")
                            && section.body().encloses(gap));
            boolean single = anchors(gap)
                    .allMatch(token -> token == first
                            || (tokens.isWord(first, "Either") && Anchor.at(tokens, token) == Anchor.CONTRACT));
            if (!(listed || isPort(gap)) || !single || closesTooMany(gap)) {
                until = 0;
            } else if (!isBalanced(gap)) {
                until = Math.min(until, Anchor.at(tokens, first) == null ? 0 : gap.start());
            }
        }
        return until;
    }

    /** Whether the braces right after it end just what they should. */
    private boolean endsRightly(Tree.Component component) {
        int end = tokens.indexFrom(component.span().end());
        int next = end;
        while (tokens.kind(next) == Token.CLOSE_BRACE || tokens.kind(next) == Token.COMMA) {
            next++;
        }
        int closed = -tokens.braces(end, next);
        if (tokens.isWord(next, "CType") || tokens.kind(next) == Token.END) {
            return closed == (tokens.kind(next) == Token.END ? 2 : 0);
        }
        return closed == 0 ? next > end && Anchor.at(tokens, next) == null : closed == 1 && !beginsGap(next);
    }

    private IntStream tokensOf(Span gap) {
        return IntStream.range(tokens.indexFrom(gap.start()), tokens.indexFrom(gap.end()));
    }

    private IntStream anchors(Span gap) {
        return tokensOf(gap).filter(token -> Anchor.at(tokens, token) != null);
    }

    private boolean isBalanced(Span gap) {
        return tokensOf(gap).map(token -> tokens.kind(token).braces()).sum() == 0;
    }

    private boolean closesTooMany(Span gap) {
        int open = 0;
        for (int token : tokensOf(gap).toArray()) {
            open += tokens.kind(token).braces();
            if (open < 0) {
                return true;
            }
        }
        return false;
    }
}
