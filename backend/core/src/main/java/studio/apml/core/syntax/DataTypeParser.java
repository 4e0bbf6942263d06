package studio.apml.core.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** Reads one {@code DT}. */
final class DataTypeParser {
    private static final String[] KEYWORDS = {"Sort", "Record", "Const", "Define", "Operation", "Predicate", "DTA"};

    private final Cursor in;
    private final List<Tree.Section> sections = new ArrayList<>();
    private final List<Tree.Sort> sorts = new ArrayList<>();
    private final List<Tree.Symbol> symbols = new ArrayList<>();
    private final List<Tree.Variable> variables = new ArrayList<>();
    private final List<Tree.Axiom> axioms = new ArrayList<>();
    private final List<Tree.Definition> definitions = new ArrayList<>();
    private final Set<String> bound = new HashSet<>();

    DataTypeParser(Cursor in) {
        this.in = in;
    }

    Tree.DataType read() {
        int start = in.start();
        in.expect("DT", "to begin a data type");
        Name name = in.name("the name of the data type");
        Parser.labels(in);
        in.expect(Token.OPEN_PAREN, "to begin the data type");
        in.marks.indent();
        while (!atEnd()) {
            int first = in.index();
            in.line();
            try {
                part();
                in.accept(Token.COMMA);
            } catch (Cursor.Mistake reported) {
                in.recover(first, () -> in.at(Token.CLOSE_PAREN) || atPart());
            }
        }
        in.marks.outdent();
        in.line();
        if (!in.accept(Token.CLOSE_PAREN)) {
            in.expected("')' to end the data type " + name);
        }
        return new Tree.DataType(
                name,
                List.copyOf(sections),
                List.copyOf(sorts),
                List.copyOf(symbols),
                List.copyOf(variables),
                List.copyOf(axioms),
                in.since(start),
                List.copyOf(definitions));
    }

    private boolean atEnd() {
        return in.at(Token.CLOSE_PAREN) || in.at(Token.CLOSE_BRACE) || in.at(Token.END) || Anchor.at(in) != null;
    }

    private boolean atPart() {
        return Arrays.stream(KEYWORDS).anyMatch(in::at)
                || in.at("Param")
                || in.at("generatedBy")
                || in.ahead(1, "generatedBy")
                || Foreign.atBlock(in);
    }

    private void part() {
        if (Foreign.atBlock(in)) {
            Foreign.block(in);
        } else if (in.at("Sort")) {
            items(this::sort);
        } else if (in.at("Operation") || in.at("Predicate")) {
            boolean operation = in.at("Operation");
            items(() -> symbol(operation));
        } else if (in.at("Record") && !in.ahead(1, "generatedBy")) {
            items(this::record);
        } else if ((in.at("Const") || in.at("Define")) && !in.ahead(1, "generatedBy")) {
            boolean constant = in.at("Const");
            items(() -> definition(constant));
        } else if (in.at("DTA")) {
            Name keyword = in.name("DTA");
            BooleanSupplier atItem = () -> in.atLabel() || ContractParser.atVariable(in);
            sections.add(new Tree.Section(keyword, Block.body(in, "the axioms", atItem, this::axiomOrVariable)));
        } else if (in.at("Param")) {
            // What is skipped is that they could be instantiated; as plain sorts they keep the operations usable.
            Foreign.warn(in, in.span(), "Param");
            items(this::sort);
        } else if (in.at("generatedBy") || in.ahead(1, "generatedBy")) {
            generators();
        } else {
            throw in.expected("Sort, Record, Const, Define, Operation, Predicate, DTA or ')'");
        }
    }

    /** An item with a mistake is skipped, and the list goes on. */
    private void items(Runnable item) {
        Name keyword = in.name("a keyword");
        int start = in.start();
        boolean labelled = keyword.text().equals("Operation") || keyword.text().equals("Predicate");
        do {
            int first = in.index();
            in.softLine();
            try {
                item.run();
            } catch (Cursor.Mistake reported) {
                in.recover(first, () -> in.at(Token.CLOSE_PAREN) || atPart() || (labelled && in.atLabel()));
            }
        } while ((in.accept(Token.COMMA) && !atEnd() && !beginsPart(0)) || (labelled && in.atLabel()));
        sections.add(new Tree.Section(keyword, in.since(start)));
    }

    private void sort() {
        Name name = in.name("the name of a sort");
        List<Name> values = new ArrayList<>();
        QualifiedName alias = null;
        Tree.Range range = null;
        boolean broken = true;
        try {
            boolean defined = in.accept(Token.EQUAL);
            if (defined && atRange()) {
                range = range();
            } else if (defined && in.kind(1) == Token.DOT) {
                alias = in.qualifiedName(Role.SORT, "a sort");
            } else if (defined) {
                do {
                    values.add(in.name("a sort, or a value of the enumeration " + name));
                } while (in.accept(Token.BAR));
                alias = values.size() == 1 ? new QualifiedName(null, values.get(0)) : null;
            }
            endOfItem("',' or '|'");
            broken = false;
        } finally {
            sorts.add(new Tree.Sort(
                    name,
                    List.copyOf(values),
                    alias,
                    range,
                    List.of(),
                    broken,
                    in.since(name.span().start())));
        }
    }

    private boolean atRange() {
        Token after = in.kind(in.kind(1) == Token.DOT ? 3 : 1);
        return in.at(Token.NUMBER)
                || in.at(Token.DECIMAL)
                || in.at(Token.MINUS)
                || in.at(Token.OPEN_PAREN)
                || (in.at(Token.NAME)
                        && (after == Token.RANGE
                                || after == Token.PLUS
                                || after == Token.MINUS
                                || after == Token.TIMES));
    }

    private Tree.Range range() {
        Expr low = new ExprParser(in).term();
        in.expect(Token.RANGE, "between the ends of the range, as in 0..100");
        return new Tree.Range(low, new ExprParser(in).term());
    }

    private void record() {
        Name name = in.name("the name of a record");
        List<Tree.Variable> fields = List.of();
        boolean broken = true;
        try {
            if (in.at(Token.OPEN_BRACE) && in.kind(1) == Token.CLOSE_BRACE) {
                throw in.mistake(
                        Code.SYNTAX, name.span(), name + " has no fields; give it some, as in { value: real }");
            }
            fields = Block.enclosed(
                    in, Token.OPEN_BRACE, "the fields of " + name, () -> ContractParser.typed(in, "field", in.start()));
            broken = false;
        } finally {
            sorts.add(new Tree.Sort(
                    name,
                    List.of(),
                    null,
                    null,
                    fields,
                    broken,
                    in.since(name.span().start())));
        }
    }

    private void definition(boolean constant) {
        Name name = in.name(constant ? "the name of a constant" : "the name of a definition");
        List<Tree.Variable> parameters = List.of();
        QualifiedName sort = null;
        Expr value = null;
        boolean broken = true;
        try {
            if (!constant && in.at(Token.OPEN_PAREN)) {
                in.marks.tighten(in.index());
                parameters = Block.enclosed(
                        in,
                        Token.OPEN_PAREN,
                        "the parameters of " + name,
                        () -> ContractParser.typed(in, "parameter", in.start()));
            }
            sort = in.accept(Token.COLON) ? in.qualifiedName(Role.SORT, "the sort of " + name) : null;
            if (!constant || sort == null || in.at(Token.EQUAL)) {
                in.expect(
                        Token.EQUAL,
                        constant ? "and a value, or ':' and a sort" : "and the term that " + name + " stands for");
                value = new ExprParser(in).formula();
            }
            endOfItem("','");
            broken = false;
        } finally {
            definitions.add(new Tree.Definition(
                    name,
                    constant,
                    parameters,
                    sort,
                    value,
                    broken,
                    in.since(name.span().start())));
        }
    }

    private void symbol(boolean operation) {
        Name name = in.name(operation ? "the name of an operation" : "the name of a predicate");
        List<QualifiedName> arguments = new ArrayList<>();
        QualifiedName result = null;
        boolean broken = true;
        try {
            in.expect(Token.COLON, "after the name " + name);
            if (in.at(Token.NAME) && (operation || !(in.atLabel() || beginsPart(0)))) {
                do {
                    arguments.add(in.qualifiedName(Role.SORT, "a sort"));
                } while (in.kind(1) == Token.NAME
                        && in.kind(2) != Token.COLON
                        && !beginsPart(1)
                        && in.accept(Token.COMMA));
            }
            if (operation) {
                if (!in.accept(Token.IMPLIES)) {
                    in.expect(Token.ARROW, "before the sort of the result");
                }
                result = in.qualifiedName(Role.SORT, "the sort of the result");
            }
            endOfItem("','");
            broken = false;
        } finally {
            symbols.add(new Tree.Symbol(
                    name,
                    List.copyOf(arguments),
                    result,
                    broken,
                    in.since(name.span().start())));
        }
    }

    /** Tells a keyword from a sort of that name. */
    private boolean beginsPart(int ahead) {
        if (in.ahead(ahead, "Operation") || in.ahead(ahead, "Predicate")) {
            return in.kind(ahead + 1) == Token.NAME && in.kind(ahead + 2) == Token.COLON;
        }
        if (in.kind(ahead + 1) == Token.NAME
                && (in.ahead(ahead, "Const") || in.ahead(ahead, "Define") || in.ahead(ahead, "Record"))) {
            Token after = in.kind(ahead + 2);
            return in.ahead(ahead, "Record")
                    ? after == Token.OPEN_BRACE && !in.ahead(ahead + 1, "DTA")
                    : after == Token.EQUAL || after == Token.COLON || after == Token.OPEN_PAREN;
        }
        int words = 0;
        while (in.ahead(ahead + words, "Sort") || in.ahead(ahead + words, "Param")) {
            words++;
        }
        // In a row of these words, keywords and names take turns.
        boolean nameFollows = words > 0 && in.kind(ahead + words) == Token.NAME && !beginsPart(ahead + words);
        return words > 0
                ? nameFollows == (words % 2 == 1)
                : in.kind(ahead + 1) == Token.OPEN_BRACE && (in.ahead(ahead, "DTA") || in.ahead(ahead, "DTMap"));
    }

    /** A declaration that is cut short must not pass for whole: a lost value would shrink an enumeration. */
    private void endOfItem(String separators) {
        if (in.at(Token.END) || (!in.at(Token.COMMA) && !atEnd() && !atPart() && !in.atLabel())) {
            throw in.expected(separators + ", the next part of the data type or its ')'");
        }
    }

    private void generators() {
        if (!in.at("generatedBy")) {
            in.advance();
        }
        Foreign.warn(in, in.span(), "generatedBy");
        in.advance();
        do {
            in.qualifiedName(Role.TERM, "an operation");
        } while (in.accept(Token.COMMA) && !atEnd() && !beginsPart(0));
    }

    private void axiomOrVariable() {
        if (ContractParser.atVariable(in)) {
            Tree.Variable variable = ContractParser.variable(in);
            variables.add(variable);
            bound.add(variable.name().text());
        } else if (in.atLabel() && Foreign.atTemporalFormula(in)) {
            Foreign.formula(in, bound);
        } else {
            Name name = in.name("a variable, or an axiom such as name: a = b");
            in.expect(Token.COLON, "after the axiom's name");
            // An axiom holds for all values of its variables anyway.
            while (in.accept(Token.FOR_ALL)) {
                in.name("a variable");
                in.expect(Token.DOT, "after the variable");
            }
            Expr formula = new ExprParser(in).formula();
            if (!in.at(Token.COMMA) && !in.at(Token.CLOSE_BRACE) && !in.atLabel() && !ContractParser.atVariable(in)) {
                throw in.expected("a connective, the next axiom or '}'");
            }
            axioms.add(new Tree.Axiom(name, formula, in.since(name.span().start())));
        }
    }
}
