package studio.apml.core.sanity;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import studio.apml.core.logic.Answer;
import studio.apml.core.logic.Minimal;
import studio.apml.core.logic.Reasoner;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;

/** Finds a few premises that cannot hold together. Most only fix a value that is new, and the solver never sees those. */
final class Contradiction {
    private Contradiction() {}

    /** Empty if they can hold, or if a glance does not tell. */
    static List<Premise> among(List<Premise> premises, Reasoner reasoner) {
        Predicate<List<Premise>> clash = some -> !some.isEmpty()
                && reasoner.decide(some.stream().map(Premise::wired).toList()) == Answer.IMPOSSIBLE;
        return groups(constraining(premises)).stream()
                .filter(clash)
                .findFirst()
                .map(group -> Minimal.subset(group, clash))
                .orElse(List.of());
    }

    /** From the last to the first, leaves out what can be made true through a value that nothing else speaks of. */
    private static List<Premise> constraining(List<Premise> premises) {
        Map<Term, Integer> mentions = new HashMap<>();
        premises.forEach(premise -> count(premise.wired(), 1, mentions));
        Deque<Premise> left = new ArrayDeque<>();
        for (int i = premises.size() - 1; i >= 0; i--) {
            Premise premise = premises.get(i);
            List<Term> parts = premise.wired().conjuncts();
            List<Term> free = parts.stream()
                    .filter(part -> isFreeToChoose(part, mentions))
                    .toList();
            if (free.size() == parts.size()) {
                count(premise.wired(), -1, mentions);
            } else {
                left.addFirst(premise);
            }
        }
        return List.copyOf(left);
    }

    private static void count(Term formula, int change, Map<Term, Integer> mentions) {
        formula.visit(term -> {
            if (isUnknown(term)) {
                mentions.merge(term, change, Integer::sum);
            }
        });
    }

    private static boolean isUnknown(Term term) {
        return term instanceof Term.Read || term instanceof Term.Variable;
    }

    private static boolean isFreeToChoose(Term part, Map<Term, Integer> mentions) {
        if (!(part instanceof Term.Compound comparison && comparison.operator().isComparison())) {
            return false;
        }
        return IntStream.of(0, 1).anyMatch(side -> {
            Term unknown = part.operands().get(side);
            boolean reaches = part.is(Operator.EQUAL)
                    ? part.operands().get(1 - side).fits(unknown.sort())
                    : unknown.sort().equals(Sort.INT) || unknown.sort().equals(Sort.REAL);
            return isUnknown(unknown) && reaches && mentions.getOrDefault(unknown, 0) == 1;
        });
    }

    /** Premises with no port, variable or constant in common are asked about apart, in questions that recur. */
    private static Collection<List<Premise>> groups(List<Premise> premises) {
        int[] leader = IntStream.range(0, premises.size()).toArray();
        Map<Term, Integer> first = new HashMap<>();
        for (int i = 0; i < leader.length; i++) {
            int own = i;
            premises.get(i).wired().visit(term -> {
                if (isUnknown(term) || (term instanceof Term.Call && !term.has(Contradiction::isUnknown))) {
                    leader[root(leader, first.computeIfAbsent(term, key -> own))] = root(leader, own);
                }
            });
        }
        Map<Integer, List<Premise>> groups = new LinkedHashMap<>();
        for (int i = 0; i < leader.length; i++) {
            groups.computeIfAbsent(root(leader, i), key -> new ArrayList<>()).add(premises.get(i));
        }
        return groups.values();
    }

    private static int root(int[] leader, int member) {
        int root = member;
        while (leader[root] != root) {
            leader[root] = leader[leader[root]];
            root = leader[root];
        }
        return root;
    }
}
