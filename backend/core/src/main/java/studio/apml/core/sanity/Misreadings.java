package studio.apml.core.sanity;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.CitedConnections;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Goal;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Expr;
import studio.apml.core.syntax.Fix;
import studio.apml.core.syntax.Operator;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Spelling;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Token;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.Tree;

/** Finds the places where a person could understand something else than the reader does. */
public final class Misreadings {
    private final Tree tree;
    private final Architecture architecture;
    private final Diagnostics diagnostics;
    private final boolean hasImplication;
    private final List<Doubt> doubts = new ArrayList<>();

    private Misreadings(Tree tree, Architecture architecture, Diagnostics diagnostics) {
        this.tree = tree;
        this.architecture = architecture;
        this.diagnostics = diagnostics;
        Tokens tokens = tree.tokens();
        hasImplication = IntStream.range(0, tokens.count()).anyMatch(token -> tokens.kind(token) == Token.IMPLIES);
    }

    /** Adds their warnings to the diagnostics. The doubts include those that the diagnostics hold already. */
    public static List<Doubt> findAll(Architecture architecture, Diagnostics diagnostics) {
        Tree tree = architecture.tree();
        Misreadings found = new Misreadings(tree, architecture, diagnostics);
        diagnostics.list().stream().filter(earlier -> earlier.code().isDoubt()).forEach(found::adopt);
        Characters.in(tree.tokens()).forEach(warning -> found.add(warning, null));
        HiddenNames hidden = new HiddenNames(tree, architecture);
        hidden.builtInSorts().forEach(warning -> found.add(warning, null));
        for (Tree.DataType type : tree.dataTypes()) {
            hidden.in(type).forEach(warning -> found.add(warning, null));
            type.axioms().forEach(axiom -> found.chains(axiom.formula(), null));
            type.definitions().stream()
                    .flatMap(definition -> Stream.ofNullable(definition.value()))
                    .forEach(value -> found.chains(value, null));
        }
        found.contracts().forEach(contract -> {
            hidden.in(contract).forEach(warning -> found.add(warning, contract));
            if (found.hasImplication) {
                contract.syntax().formulas().forEach(formula -> found.chains(formula, contract));
            }
        });
        found.citedConnections();
        return found.doubts;
    }

    private Stream<Contract> contracts() {
        return Stream.concat(
                architecture.types().stream()
                        .flatMap(type -> type.contracts().stream())
                        .filter(contract -> contract.origin() == null),
                architecture.layers().stream()
                        .flatMap(layer -> layer.goals().stream())
                        .map(Goal::contract));
    }

    /** Without a contract, it touches all proofs. */
    private void add(Diagnostic warning, @Nullable Contract contract) {
        doubts.add(
                contract == null
                        ? new Doubt(diagnostics.add(warning), Set.of())
                        : new Doubt(diagnostics.inContract(contract.id()).add(warning), Set.of(contract)));
    }

    /** One about a sort touches the contracts that speak of such values, and any other the contract that it is in. */
    private void adopt(Diagnostic warning) {
        Set<Contract> touched = contracts()
                .filter(contract -> contract.span().encloses(warning.span())
                        || Term.all(contract.states())
                                .has(term -> term.sort()
                                        .parts()
                                        .anyMatch(sort -> sort.span().encloses(warning.span()))))
                .collect(Collectors.toSet());
        if (!touched.isEmpty()) {
            doubts.add(new Doubt(warning, touched));
        }
    }

    private void chains(Expr formula, @Nullable Contract contract) {
        formula.parts().flatMap(this::chain).findFirst().ifPresent(warning -> add(warning, contract));
    }

    private Stream<Diagnostic> chain(Expr expr) {
        if (!(expr instanceof Expr.Compound outer
                && outer.operator() == Operator.IMPLIES
                && outer.operands().get(1) instanceof Expr.Compound inner
                && inner.operator() == Operator.IMPLIES
                && inner.span().start() == inner.operands().get(0).span().start()
                && isSpeltAsInFactum(outer)
                && isSpeltAsInFactum(inner))) {
            return Stream.of();
        }
        Span left = outer.operands().get(0).span().to(inner.operands().get(0).span());
        return Stream.of(Diagnostic.of(
                        Code.IMPLICATION_CHAIN,
                        outer.span(),
                        "Here a ==> b ==> c means a ==> (b ==> c), but FACTum reads it as (a ==> b) ==> c")
                .withFix(parentheses("group it to the right, as it is read here", inner.span()))
                .withFix(parentheses("group it to the left, as FACTum does", left)));
    }

    private boolean isSpeltAsInFactum(Expr.Compound implication) {
        return tree.tokens()
                        .kind(tree.tokens()
                                .indexFrom(implication.operands().get(0).span().end()))
                == Token.IMPLIES;
    }

    private static Fix parentheses(String title, Span span) {
        return new Fix(title, TextEdit.insert(span.start(), "("), TextEdit.insert(span.end(), ")"));
    }

    private void citedConnections() {
        CitedConnections.declaration(architecture).ifPresent(declaration -> {
            List<Connection> connections = architecture.connections();
            Diagnostic warning = diagnostics.add(Diagnostic.of(
                            Code.CONNECTIONS_FROM_PROOFS,
                            connections.get(0).span(),
                            "The model declares no connections, so the pairs that its proofs cite are taken on trust")
                    .withNote("these are " + Spelling.listed(connections))
                    .withFix(
                            connections.size() == 1 ? "declare this connection" : "declare these connections",
                            declaration));
            Set<Contract> citing = architecture.goals().stream()
                    .filter(goal -> goal.proof() != null
                            && goal.proof()
                                    .references()
                                    .anyMatch(reference ->
                                            !reference.connections().isEmpty()))
                    .map(Goal::contract)
                    .collect(Collectors.toSet());
            doubts.add(new Doubt(warning, citing));
        });
    }
}
