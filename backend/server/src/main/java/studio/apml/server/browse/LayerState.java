package studio.apml.server.browse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import studio.apml.core.Analysis;
import studio.apml.core.proof.Outcome;
import studio.apml.core.proof.Verdict;
import studio.apml.server.history.Verdicts;
import studio.apml.server.verification.IsabelleResults;

/**
 * How far the contracts and lemmas of one layer have come.
 *
 * @param doubts the codes of the warnings beside their verdicts, which reach down through the layers
 */
public record LayerState(int goals, int proved, int failed, int verified, int rejected, List<String> doubts) {
    /** By the id of each layer. */
    public static Map<String, LayerState> all(Analysis analysis, IsabelleResults isabelle) {
        Map<String, List<Outcome>> goals = analysis.outcomes().stream()
                .collect(Collectors.groupingBy(outcome -> outcome.layer().id()));
        Map<String, LayerState> states = new HashMap<>();
        analysis.architecture()
                .layers()
                .forEach(layer ->
                        states.put(layer.id(), of(goals.getOrDefault(layer.id(), List.of()), analysis, isabelle)));
        return states;
    }

    private static LayerState of(List<Outcome> goals, Analysis analysis, IsabelleResults isabelle) {
        List<Outcome> proved =
                goals.stream().filter(goal -> goal.theorem().isPresent()).toList();
        List<String> answers = proved.stream()
                .flatMap(goal -> isabelle.of(goal.name()).stream())
                .map(result -> result.outcome().label())
                .toList();
        return new LayerState(
                goals.size(),
                proved.size(),
                count(goals, goal -> goal.verdict() == Verdict.FAILED),
                count(answers, "verified"::equals),
                count(answers, "rejected"::equals),
                goals.stream()
                        .flatMap(goal -> Verdicts.doubtCodes(goal, analysis).stream())
                        .distinct()
                        .toList());
    }

    private static <T> int count(List<T> items, Predicate<T> wanted) {
        return (int) items.stream().filter(wanted).count();
    }

    /** The worst of its verdicts, as far as colour goes. */
    public String tone() {
        return failed > 0 ? "failed" : proved == goals ? "proved" : "open";
    }
}
