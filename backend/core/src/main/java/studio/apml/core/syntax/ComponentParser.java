package studio.apml.core.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** Reads one {@code CType}. */
final class ComponentParser {
    private final Cursor in;
    private final ContractParser contractParser;
    private final List<Tree.Section> sections = new ArrayList<>();
    private final List<Tree.Port> ports = new ArrayList<>();
    private final List<Tree.Contract> contracts = new ArrayList<>();
    private final List<Tree.Either> eithers = new ArrayList<>();

    ComponentParser(Cursor in, ContractParser contractParser) {
        this.in = in;
        this.contractParser = contractParser;
    }

    Tree.Component read() {
        int start = in.start();
        in.expect("CType", "to begin a component");
        Name name = in.name("the name of the component");
        Parser.labels(in);
        Block.body(in, "the component " + name, this::atPart, () -> part(name));
        return new Tree.Component(
                name,
                List.copyOf(sections),
                List.copyOf(ports),
                List.copyOf(contracts),
                List.copyOf(eithers),
                in.since(start));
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
                    int first = in.index();
                    QualifiedName other =
                            in.qualifiedName(input ? Role.OUTPUT : Role.INPUT, "the port that it connects to");
                    if (in.at(Token.OPEN_PAREN)) {
                        Foreign.conditionalConnection(in, first);
                    } else {
                        connects.add(other);
                    }
                } while (in.accept(Token.COMMA) || in.at(Token.NAME));
            }
            in.expect(Token.CLOSE_PAREN, "after the port's type");
            sort = written;
        } finally {
            ports.add(new Tree.Port(name, input, sort, List.copyOf(connects), in.since(start)));
        }
    }

    private void contractOrEither(Name component) {

        if (in.at("Either")) {
            either(component);
        } else if (in.peek(() -> ContractParser.atVariable(in)) || (in.atLabel() && Foreign.atTemporalFormula(in))) {
            temporalAssertions();
        } else {
            contracts.add(contractParser.read(component));
        }
    }

    /** FACTum also lists variables and temporal formulas under Contracts. */
    private void temporalAssertions() {
        while (ContractParser.atVariable(in) || in.atLabel()) {
            in.line();
            if (in.atLabel()) {
                Foreign.formula(in, Set.of());
            } else {
                ContractParser.variable(in);
                in.accept(Token.COMMA);
            }
        }
    }

    private void either(Name component) {
        int start = in.start();
        in.advance();
        Name name = in.name("a name for the alternatives");
        List<Tree.Contract> alternatives = new ArrayList<>();
        Runnable alternative = () -> alternatives.add(contractParser.read(component));
        Diagnostics place = in.diagnostics.part();
        in.within(place, () -> Block.list(in, "the alternatives " + name, () -> in.at("Contract"), alternative));

        eithers.add(new Tree.Either(name, List.copyOf(alternatives), place.failed(), in.since(start)));
    }
}
