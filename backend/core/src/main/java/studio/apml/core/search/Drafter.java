package studio.apml.core.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Goal;
import studio.apml.core.model.Proof;
import studio.apml.core.model.Rationale;
import studio.apml.core.model.Term;
import studio.apml.core.model.Transcriber;
import studio.apml.core.syntax.Limits;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.printing.Construct;
import studio.apml.core.syntax.printing.DottedName;
import studio.apml.core.syntax.printing.ProofPart;
import studio.apml.core.syntax.printing.Time;
import studio.apml.core.syntax.printing.Word;

/** Turns pruned nodes into steps and cases: it gives them labels, and joins like steps at successive times. */
final class Drafter {

    private final Set<String> taken = new HashSet<>();
    private final Transcriber writing;
    private final String prefix;
    private int number;

    /** New labels follow the pattern of those that are there. */
    Drafter(Problem problem) {
        writing = Transcriber.of(problem.architecture());
        Goal goal = problem.goal();
        goal.contract().triggers().forEach(trigger -> taken.add(trigger.label()));
        String last = "";
        for (Proof block :
                Stream.ofNullable(goal.proof()).flatMap(Proof::blocks).toList()) {
            taken.add(block.scope().substring(block.scope().lastIndexOf('/') + 1));
            for (Proof.Step step : block.steps()) {
                taken.add(step.label());
                last = step.label();
            }
        }
        Matcher numbered = Pattern.compile("(\\D{1,20})(\\d{1,6})").matcher(last);
        prefix = numbered.matches() ? numbered.group(1) : "s";
        number = numbered.matches() ? Integer.parseInt(numbered.group(2)) : 0;
    }

    /** A new step takes the label of the one among {@code replaced} that has its time, and its rationale or ports. */
    List<FoundStep> steps(List<Node> nodes, List<Proof.Step> replaced) {
        List<FoundStep> drafts = new ArrayList<>();
        Map<FoundStep.Content, Integer> latest = new HashMap<>();
        Map<Integer, List<Proof.Step>> vacated = replaced.stream()
                .collect(Collectors.groupingBy(
                        step -> step.claim().from(), HashMap::new, Collectors.toCollection(ArrayList::new)));
        for (Node node : nodes) {
            FoundStep.Content content = content(node);
            Integer index = latest.get(content);
            FoundStep before = index == null ? null : drafts.get(index);
            if (index != null
                    && before != null
                    && before.to() == node.time - 1
                    && node.time - before.from() < Limits.INTERVAL) {
                node.label = before.label();
                drafts.set(index, new FoundStep(node.label, before.from(), node.time, content));
            } else {
                node.label = inherited(content, vacated.getOrDefault(node.time, new ArrayList<>()))
                        .orElseGet(this::nextLabel);
                latest.put(content, drafts.size());
                drafts.add(new FoundStep(node.label, node.time, node.time, content));
            }
        }
        return drafts;
    }

    private static Optional<String> inherited(FoundStep.Content content, List<Proof.Step> vacated) {
        Optional<Proof.Step> old = Stream.concat(
                        vacated.stream().filter(step -> content.usesJust(step.rationale())),
                        vacated.stream()
                                .filter(step -> step.claim()
                                        .state()
                                        .reads()
                                        .equals(content.state().reads())))
                .findFirst();
        old.ifPresent(vacated::remove);
        return old.map(Proof.Step::label);
    }

    String nextLabel() {
        do {
            number++;
        } while (!taken.add(prefix + number));
        return prefix + number;
    }

    private static List<Options.Citation> citations(Node node) {
        Map<String, Set<Connection>> byLabel = new LinkedHashMap<>();
        node.references.forEach(
                (cited, connections) -> byLabel.computeIfAbsent(cited.label, label -> new LinkedHashSet<>())
                        .addAll(connections));
        return byLabel.entrySet().stream()
                .map(entry -> new Options.Citation(entry.getKey(), List.copyOf(entry.getValue())))
                .toList();
    }

    private static FoundStep.Content content(Node node) {
        Term state = node.formula().at(-node.time);
        ValuedInstance ground = node.ground;
        if (ground == null) {
            return new FoundStep.Content(
                    state, citations(node), node.kind == Node.Kind.NAMING ? null : Rationale.Logic.NAME, Map.of());
        }
        Contract contract = ground.instance().contract();
        Map<Term.Variable, Term> mappings = new LinkedHashMap<>();
        for (Term.Variable variable : ValuedInstance.free(contract)) {
            Term value = variable.substitute(ground.apply().values());
            if (!value.readsPorts() && !value.equals(Derivation.Apply.any(variable.sort()))) {
                mappings.put(variable, value);
            }
        }
        return new FoundStep.Content(state, citations(node), contract.cited(), mappings);
    }

    List<Construct> written(List<FoundStep> steps) {
        return steps.stream().map(step -> step.written(writing)).toList();
    }

    /** These steps of a plan, and the cases that end it. Its own steps are labelled first, since the cases cite them. */
    List<Construct> written(List<FoundStep> steps, Plan plan) {
        List<Construct> items = new ArrayList<>(written(steps));
        if (!plan.branches().isEmpty()) {
            items.add(split(plan));
        }
        return items;
    }

    private ProofPart.Split split(Plan plan) {
        List<ProofPart.Case> cases = plan.branches().stream().map(this::oneCase).toList();
        Node condition = plan.branches().get(0).condition();
        return condition == null
                ? new ProofPart.EitherSplit(
                        DottedName.of(Objects.requireNonNull(plan.either()).id()), cases)
                : new ProofPart.ConditionSplit(new Time(condition.time), List.of(), cases);
    }

    private ProofPart.Case oneCase(Plan.Branch branch) {
        Node condition = branch.condition();
        if (condition != null) {
            condition.label = Name.fresh(branch.label(), taken::contains);
            taken.add(condition.label);
            condition.needed.addAll(condition.items);
        }
        return new ProofPart.Case(
                new Word(condition == null ? branch.label() : condition.label),
                condition == null ? null : writing.formula(condition.formula()),
                new ProofPart.Proof(written(steps(branch.plan().nodes(), List.of()), branch.plan())));
    }
}
