package studio.apml.server.browse;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.Analysis;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Goal;
import studio.apml.core.model.Use;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.Span;
import studio.apml.server.architecture.DeclaredContracts;

/**
 * A declaration that cannot be used where a diagnostic stands, and so is the place to look next.
 *
 * @param contract its id, if it is a contract and so has a page
 */
record Obstacle(String name, @Nullable String contract, int line) {
    private static final Set<Code> ABOUT_ANOTHER = Set.of(Code.FAULTY_DECLARATION, Code.UNUSABLE_RATIONALE);

    static Map<Diagnostic, Obstacle> all(Analysis analysis, Lines lines) {
        Map<Integer, Diagnostic> byEnd = analysis.diagnostics().stream()
                .filter(diagnostic -> ABOUT_ANOTHER.contains(diagnostic.code()))
                .collect(Collectors.toMap(diagnostic -> diagnostic.span().end(), one -> one, (one, other) -> one));
        if (byEnd.isEmpty()) {
            return Map.of();
        }
        Map<Span, String> contracts = contractsByName(analysis.architecture());
        Map<Diagnostic, Obstacle> obstacles = new HashMap<>();
        for (Use use : analysis.architecture().uses()) {
            // Of a qualified name, the last part is the one that is meant.
            Diagnostic diagnostic = byEnd.get(use.name().end());
            if (diagnostic != null) {
                Span declared = use.declaration();
                String name = analysis.text().substring(declared.start(), declared.end());
                obstacles.put(diagnostic, new Obstacle(name, contracts.get(declared), lines.line(declared.start())));
            }
        }
        return obstacles;
    }

    private static Map<Span, String> contractsByName(Architecture architecture) {
        return Stream.concat(
                        DeclaredContracts.assumed(architecture).stream(),
                        architecture.layers().stream()
                                .flatMap(layer -> layer.goals().stream())
                                .map(Goal::contract))
                .collect(Collectors.toMap(
                        contract -> contract.syntax().name().span(), Contract::id, (one, other) -> one));
    }
}
