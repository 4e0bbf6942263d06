package studio.apml.core.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Reads one {@code CType}. */
final class ComponentParser {
    private final Cursor in;
    private final ContractParser contractParser;
    private final List<Tree.Section> sections = new ArrayList<>();
    private final List<Tree.Port> ports = new ArrayList<>();
    private final List<Tree.Contract> contracts = new ArrayList<>();
    private final List<Tree.Either> eithers = new ArrayList<>();

    /** From this offset on, a contract may have slipped out of an Either. Taken for a plain one, it would promise too much. */
    private int doubtfulFrom = Integer.MAX_VALUE;

    /** The first token of an item of Contracts that could not be read, or -1. */
    private int unread = -1;

    ComponentParser(Cursor in, ContractParser contractParser) {
        this.in = in;
        this.contractParser = contractParser;
    }

    Tree.Component read() {
        int first = in.index();
        int start = in.start();
        in.expect("CType", "to begin a component");
        Name name = in.name("the name of the component");
        Parser.labels(in);
        Block.body(in, "the component " + name, this::atPart, () -> part(name));
        if (!eithers.isEmpty() && !hasSureBraces(first)) {
            doubtfulFrom = Math.min(doubtfulFrom, eithers.get(0).span().start());
        }
        return new Tree.Component(
                name,
                List.copyOf(sections),
                List.copyOf(ports),
                contracts.stream().map(this::spoiledIfDoubtful).toList(),
                eithers.stream().map(this::spoiledIfDoubtful).toList(),
                in.since(start));
    }

    /** Whether the braces of the component, and those right after it, end just what they should. */
    private boolean hasSureBraces(int first) {
        int next = in.index();
        while (in.tokens.kind(next) == Token.CLOSE_BRACE || in.tokens.kind(next) == Token.COMMA) {
            next++;
        }
        int ended = in.tokens.isWord(next, "CType") ? 0 : in.tokens.kind(next) == Token.END ? 2 : 1;
        int firstEither = in.tokens.indexFrom(eithers.get(0).span().start());
        return in.tokens.braces(first, next) == -ended && !in.isRepaired(firstEither, next - 1, Repairs.Taken::braces);
    }

    private Tree.Contract spoiledIfDoubtful(Tree.Contract contract) {
        return contract.span().start() < doubtfulFrom ? contract : contract.asBroken();
    }

    private Tree.Either spoiledIfDoubtful(Tree.Either either) {
        return either.span().start() < doubtfulFrom
                ? either
                : new Tree.Either(either.name(), either.alternatives(), true, either.span());
    }

    private boolean atPart() {
        return in.at("InputPorts") || in.at("OutputPorts") || in.at("Contracts") || Foreign.atBlock(in);
    }

    private void part(Name component) {
        if (Foreign.atBlock(in)) {
            Foreign.block(in);
        } else if (in.at("InputPorts") || in.at("OutputPorts")) {
            boolean input = in.at("InputPorts");
            sections.add(Parser.section(in, () -> in.at("InputPort") || in.at("OutputPort"), () -> port(input)));
        } else if (in.at("Contracts")) {
            BooleanSupplier atContract = () -> in.at("Contract") || in.at("Either") || in.at("Lemma");
            sections.add(Parser.section(in, atContract, () -> contractOrEither(component)));
        } else {
            throw in.expected("InputPorts, OutputPorts or Contracts");
        }
    }

    private void port(boolean input) {
        int first = in.index();
        int start = in.start();
        in.expect(input ? "InputPort" : "OutputPort", "to begin a port in this section");
        Name name = in.name("the name of the port");
        QualifiedName sort = null;
        List<QualifiedName> connects = new ArrayList<>();
        try {
            in.expect(Token.OPEN_PAREN, "before the port's type, as in (Type: int)");
            in.expect("Type", "and the port's sort");
            in.expect(Token.COLON, "after 'Type'");
            QualifiedName written = in.qualifiedName(Role.SORT, "the port's sort");
            if (in.accept("connects")) {
                do {
                    connects.add(in.qualifiedName(input ? Role.OUTPUT : Role.INPUT, "the port that it connects to"));
                } while (in.accept(Token.COMMA) || in.at(Token.NAME));
            }
            in.expect(Token.CLOSE_PAREN, "after the port's type");
            sort = in.isRepairedSince(first) ? null : written;
        } finally {
            ports.add(new Tree.Port(name, input, sort, List.copyOf(connects), in.since(start)));
        }
    }

    private void contractOrEither(Name component) {
        if (unread >= 0 && (in.tokens.isWord(unread, "Either") || in.tokens.braces(unread, in.index()) > 0)) {
            doubtfulFrom = Math.min(doubtfulFrom, in.start());
        }
        unread = in.index();
        if (in.at("Either")) {
            either(component);
        } else if (in.peek(() -> ContractParser.atVariable(in)) || (in.atLabel() && Foreign.atTemporalFormula(in))) {
            temporalAssertions();
        } else {
            contracts.add(contractParser.read(component));
        }
        unread = -1;
    }

    /** FACTum also lists variables and temporal formulas under Contracts. */
    private void temporalAssertions() {
        while (ContractParser.atVariable(in) || in.atLabel()) {
            in.line();
            if (in.atLabel()) {
                Foreign.formula(in);
            } else {
                ContractParser.variable(in);
                in.accept(Token.COMMA);
            }
        }
    }

    private void either(Name component) {
        int first = in.index();
        int start = in.start();
        in.advance();
        Name name = in.name("a name for the alternatives");
        List<Tree.Contract> alternatives = new ArrayList<>();
        Runnable alternative = () -> alternatives.add(contractParser.read(component));
        Diagnostics place = in.diagnostics.part();
        in.within(place, () -> Block.list(in, "the alternatives " + name, () -> in.at("Contract"), alternative));
        boolean broken = place.failed() || in.isRepairedSince(first);
        eithers.add(new Tree.Either(name, List.copyOf(alternatives), broken, in.since(start)));
    }
}
