package studio.apml.core.meaning;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import studio.apml.core.meaning.Meaning.Declaration;
import studio.apml.core.meaning.Meaning.ProofLine;

/** Says which step or contract of one revision is which of another. Each has at most one partner. */
public final class Pairing {
    private Pairing() {}

    /** What a step says counts before its label, since inserting a step often renumbers those after it. */
    public static Map<ProofLine, ProofLine> ofSteps(Declaration before, Declaration after) {
        return pair(
                before.proof(),
                after.proof(),
                List.of(
                        line -> List.of(line.id(), line.time(), line.state(), line.rationale()),
                        line -> List.of(scope(line), line.time(), line.state(), line.rationale()),
                        line -> List.of(line.id(), line.state(), line.rationale()),
                        line -> List.of(line.time(), line.state(), line.rationale()),
                        line -> List.of(scope(line), line.state(), line.rationale()),
                        ProofLine::id));
    }

    /** The same declaration in a later revision: under its name, or else under a new one, of its own or of its component. */
    public static Optional<Part> ofContract(Part contract, Meaning before, Meaning after) {
        Optional<Part> same = after.get(contract).map(found -> contract).or(() -> after.find(contract.subject()));
        if (same.isPresent()) {
            return same;
        }
        Optional<String> statement = before.get(contract).map(Declaration::statement);
        List<Part> candidates = after.declarations().keySet().stream()
                .filter(part ->
                        part.kind() == contract.kind() && before.get(part).isEmpty())
                .filter(part -> after.get(part).map(Declaration::statement).equals(statement)
                        || ownName(part).equals(ownName(contract)))
                .toList();
        return candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty();
    }

    /** Each likeness in turn pairs, in order, those lines that are still without a partner. */
    private static Map<ProofLine, ProofLine> pair(
            List<ProofLine> before, List<ProofLine> after, List<Function<ProofLine, Object>> likenesses) {
        Map<ProofLine, ProofLine> pairs = new HashMap<>();
        Set<ProofLine> free = new LinkedHashSet<>(after);
        for (Function<ProofLine, Object> likeness : likenesses) {
            Map<Object, Deque<ProofLine>> alike =
                    free.stream().collect(Collectors.groupingBy(likeness, Collectors.toCollection(ArrayDeque::new)));
            for (ProofLine line : before) {
                Deque<ProofLine> partners = alike.get(likeness.apply(line));
                if (!pairs.containsKey(line) && partners != null && !partners.isEmpty()) {
                    free.remove(partners.element());
                    pairs.put(line, partners.remove());
                }
            }
        }
        return pairs;
    }

    private static String scope(ProofLine line) {
        return line.id().substring(0, line.id().lastIndexOf('/') + 1);
    }

    private static String ownName(Part contract) {
        return contract.name().substring(contract.name().indexOf('.') + 1);
    }
}
