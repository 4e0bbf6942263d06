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
    private final StructureParser structure;
    private final List<Tree.Contract> contracts = new ArrayList<>();
    private final List<Tree.Either> eithers = new ArrayList<>();

    private boolean layer;

    ComponentParser(Cursor in, ContractParser contractParser) {
        this.in = in;
        this.structure = new StructureParser(in);
        this.contractParser = contractParser;
    }

    Tree.Component read() {
        int start = in.start();
        in.expect("CType", "to begin a component");
        Name name = in.name("the name of the component");
        Parser.labels(in);
        layer = hasParts();
        Block.body(in, "the component " + name, this::atPart, () -> part(name));
        return new Tree.Component(
                name,
                List.copyOf(sections),
                List.copyOf(structure.ports),
                List.copyOf(contracts),
                List.copyOf(eithers),
                in.since(start),
                structure.parts(),
                List.copyOf(structure.connections));
    }

    /** The section may come last, and decides whether the contracts are assumed or to be proved. */
    private boolean hasParts() {
        int open = 0;
        for (int i = 0; in.kind(i) != Token.END && (i == 0 || open > 0); i++) {
            open += in.kind(i).braces();
            if (in.kind(i) == Token.NAME && in.kind(i + 1) != Token.COLON && open == 1) {
                Anchor anchor = Anchor.at(in.tokens, in.index() + i);
                if (anchor == Anchor.PARTS || anchor == Anchor.COMPONENT) {
                    return anchor == Anchor.PARTS;
                }
            }
        }
        return false;
    }

    private boolean atPart() {
        return structure.atSection() || in.at("Contracts") || Foreign.atBlock(in);
    }

    private void part(Name component) {
        if (Foreign.atBlock(in)) {
            Foreign.block(in);
        } else if (structure.atSection()) {
            sections.add(structure.section());
        } else if (in.at("Contracts")) {
            BooleanSupplier atContract =
                    () -> in.at("Contract") || (layer ? in.ahead(0, "Either") : in.at("Either")) || in.at("Lemma");
            sections.add(Parser.section(in, atContract, () -> contractOrEither(component)));
        } else {
            throw in.expected("InputPorts, OutputPorts, Components, Connections or Contracts");
        }
    }

    private void contractOrEither(Name component) {

        if (layer && in.ahead(0, "Either")) {
            throw in.mistake(
                    Code.SYNTAX,
                    in.span(),
                    component
                            + " has components, so its contracts are proved and cannot be alternatives; put the Either into the type of one of its parts");
        } else if (!layer && in.at("Either")) {
            either(component);
        } else if (in.peek(() -> ContractParser.atVariable(in)) || (in.atLabel() && Foreign.atTemporalFormula(in))) {
            temporalAssertions();
        } else {
            contracts.add(contractParser.read(component, layer));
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
        Runnable alternative = () -> alternatives.add(contractParser.read(component, false));
        Diagnostics place = in.diagnostics.part();
        in.within(place, () -> Block.list(in, "the alternatives " + name, () -> in.at("Contract"), alternative));

        eithers.add(new Tree.Either(name, List.copyOf(alternatives), place.failed(), in.since(start)));
    }
}
