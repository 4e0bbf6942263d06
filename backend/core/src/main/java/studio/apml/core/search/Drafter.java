package studio.apml.core.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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
import studio.apml.core.model.Notation;
import studio.apml.core.model.Proof;
import studio.apml.core.model.Rationale;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Limits;
import studio.apml.core.syntax.Name;

/** Turns pruned nodes into steps and cases: it gives them labels, and joins like steps at successive times. */
final class Drafter {
    private record Likeness(Term state, List<Options.Citation> references, String rationale) {}

    private final Set<String> taken = new HashSet<>();
    private final String prefix;
    private int number;

    /** New labels follow the pattern of those that are there. */
    Drafter(Goal goal) {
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
    List<Draft> steps(List<Node> nodes, List<Proof.Step> replaced) {
        List<Draft> drafts = new ArrayList<>();
        Map<Likeness, Integer> latest = new HashMap<>();
        Map<Integer, List<Proof.Step>> vacated = replaced.stream()
                .collect(Collectors.groupingBy(
                        step -> step.claim().from(), HashMap::new, Collectors.toCollection(ArrayList::new)));
        for (Node node : nodes) {
            Likeness likeness = new Likeness(node.formula().at(-node.time), citations(node), rationale(node));
            Integer index = latest.get(likeness);
            Draft before = index == null ? null : drafts.get(index);
            if (index != null
                    && before != null
                    && before.to() == node.time - 1
                    && node.time - before.from() < Limits.INTERVAL) {
                node.label = before.label();
                drafts.set(
                        index,
                        new Draft(
                                node.label,
                                before.from(),
                                node.time,
                                likeness.state,
                                likeness.references,
                                likeness.rationale));
            } else {
                node.label = inherited(likeness, vacated.getOrDefault(node.time, new ArrayList<>()))
                        .orElseGet(this::nextLabel);
                latest.put(likeness, drafts.size());
                drafts.add(new Draft(
                        node.label, node.time, node.time, likeness.state, likeness.references, likeness.rationale));
            }
        }
        return drafts;
    }

    private static Optional<String> inherited(Likeness likeness, List<Proof.Step> vacated) {
        Optional<Proof.Step> old = Stream.concat(
                        vacated.stream().filter(step -> step.rationale().text().equals(likeness.rationale)),
                        vacated.stream()
                                .filter(step -> step.claim().state().reads().equals(likeness.state.reads())))
                .findFirst();
        old.ifPresent(vacated::remove);
        return old.map(Proof.Step::label);
    }

    private String nextLabel() {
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

    private static String rationale(Node node) {
        ValuedInstance ground = node.ground;
        if (ground == null) {
            return node.kind == Node.Kind.NAMING ? "" : Rationale.Logic.NAME;
        }
        Contract contract = ground.instance().contract();
        List<String> mappings = new ArrayList<>();
        for (Term.Variable variable : ValuedInstance.free(contract)) {
            Term value = variable.substitute(ground.apply().values());
            if (!value.readsPorts() && !value.equals(Derivation.Apply.any(variable.sort()))) {
                mappings.add(variable.name() + " = " + Notation.SOURCE.term(value));
            }
        }
        return contract.id() + (mappings.isEmpty() ? "" : " map " + String.join(", ", mappings));
    }

    /** The cases that end a plan, as text whose first line is not indented. Label the plan's own steps first. */
    Optional<String> split(Plan plan, String indent) {
        if (plan.branches().isEmpty()) {
            return Optional.empty();
        }
        String head = "cases " + plan.either();
        List<String> cases = new ArrayList<>();
        for (Plan.Branch branch : plan.branches()) {
            Node condition = branch.condition();
            String guard = branch.label();
            if (condition != null) {
                condition.label = Name.fresh(branch.label(), taken::contains);
                taken.add(condition.label);
                condition.needed.addAll(condition.items);
                guard = condition.label + ": " + Notation.SOURCE.formula(condition.formula());
                head = "cases at " + condition.time;
            }
            String inner = indent + "    ";
            List<String> items = new ArrayList<>();
            steps(branch.plan().nodes(), List.of()).forEach(step -> items.add(step.text(inner)));
            split(branch.plan(), inner).ifPresent(items::add);
            cases.add("case " + guard + " " + block(items, indent + "  "));
        }
        return Optional.of(head + " " + block(cases, indent));
    }

    static String block(List<String> items, String indent) {
        String gap = "\n" + indent + "  ";
        return items.isEmpty() ? "{ }" : "{" + gap + String.join("," + gap, items) + "\n" + indent + "}";
    }
}
