package studio.apml.core.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Reads the pattern, its components and its connections. Sections may come in any order, and more than once. */
final class Parser {
    private final Cursor in;
    private final ContractParser contractParser;
    private final List<Tree.Section> sections = new ArrayList<>();
    private final List<Tree.DataType> dataTypes = new ArrayList<>();
    private final List<Tree.Component> components = new ArrayList<>();
    private final StructureParser structure;
    private final List<Tree.Contract> contracts = new ArrayList<>();
    private @Nullable Name name;
    private @Nullable Span body;

    private Parser(Cursor in) {
        this.in = in;
        this.structure = new StructureParser(in);
        this.contractParser = new ContractParser(in);
    }

    /** {@code written} are the tokens of the text, without any repairs. */
    static Tree parse(Cursor in, Tokens written) {
        Parser parser = new Parser(in);
        if (!in.at(Token.END)) {
            parser.pattern();
        } else if (!in.diagnostics.failed()) {
            String what = in.tokens.comments().isEmpty() ? "The file is empty" : "The file is empty but for comments";
            in.diagnostics.add(Diagnostic.of(Code.EMPTY_FILE, Span.at(0), what)
                    .withNote("a model begins with: Pattern Name { ... }"));
        }
        in.warnings.forEach(in.diagnostics::add);
        return new Tree(
                written,
                parser.name,
                parser.body,
                List.copyOf(parser.sections),
                List.copyOf(parser.dataTypes),
                List.copyOf(parser.components),
                List.copyOf(parser.structure.connections),
                List.copyOf(parser.contracts),
                parser.structure.declaresConnections,
                true,
                List.copyOf(parser.structure.ports),
                parser.structure.parts());
    }

    private void pattern() {
        try {
            in.line();
            labels(in);
            in.line();
            in.expect("Pattern", "to begin the model");
            name = in.name("the name of the architecture");
            labels(in);
            body = Block.body(in, "the pattern", this::atSection, this::section);
            if (!in.at(Token.END)) {
                throw in.expected("the end of the file after the pattern's last '}'");
            }
        } catch (Cursor.Mistake reported) {
            salvage();
        }
    }

    /** With the outer braces astray, the declarations are still worth checking. */
    private void salvage() {
        while (!in.at(Token.END)) {
            try {
                if (atSection()) {
                    declaration();
                } else {
                    in.advance();
                }
            } catch (Cursor.Mistake reported) {
                in.advance();
            }
        }
    }

    /** {@code ShortName} and {@code Package} mean nothing. */
    static void labels(Cursor in) {
        while (in.accept("ShortName") || in.accept("Package")) {
            if (!in.accept(Token.STRING)) {
                do {
                    in.name("a name");
                } while (in.accept(Token.DOT));
            }
        }
    }

    private boolean atSection() {
        return Anchor.at(in) != null || Foreign.atBlock(in);
    }

    private void section() {
        Anchor anchor = Anchor.at(in);
        if (anchor != null && anchor.compareTo(Anchor.CONTRACTS) > 0) {
            in.report(Diagnostic.of(
                            Code.SYNTAX, in.span(), "This " + in.tokens.text(in.index()) + " is outside its section")
                    .withNote("look for a '}' too many above it"));
        }
        declaration();
    }

    private void declaration() {
        if (Foreign.atBlock(in)) {
            Foreign.block(in);
        } else if (in.at("DTSpec")) {
            sections.add(section(in, () -> in.at("DT"), this::dataType));
        } else if (in.at("CTypes")) {
            sections.add(section(in, () -> in.at("CType"), this::component));
        } else if (structure.atSection()) {
            sections.add(structure.section());
        } else if (in.at("Contracts")) {
            sections.add(section(in, () -> in.at("Contract") || in.at("Lemma"), this::goal));
        } else if (in.ahead(0, "DT")) {
            dataType();
        } else if (in.ahead(0, "CType")) {
            component();
        } else if (in.ahead(0, "Contract") || in.ahead(0, "Lemma")) {
            goal();
        } else {
            throw in.expected("DTSpec, CTypes, InputPorts, OutputPorts, Components, Connections or Contracts");
        }
    }

    static Tree.Section section(Cursor in, BooleanSupplier atItem, Runnable item) {
        Name keyword = in.name("a section");
        return new Tree.Section(keyword, Block.list(in, keyword.text(), atItem, item));
    }

    private void dataType() {
        dataTypes.add(new DataTypeParser(in).read());
    }

    private void goal() {
        contracts.add(contractParser.read(null, true));
    }

    private void component() {
        components.add(new ComponentParser(in, contractParser).read());
    }

    static Tree.Pair pair(Cursor in) {
        int start = in.start();
        in.expect(Token.OPEN_PAREN, "before the two ports");
        QualifiedName first = in.qualifiedName(Role.INPUT, "an input port");
        in.expect(Token.COMMA, "between the two ports");
        QualifiedName second = in.qualifiedName(Role.OUTPUT, "an output port");
        in.expect(Token.CLOSE_PAREN, "after the two ports");
        return new Tree.Pair(first, second, in.since(start));
    }
}
