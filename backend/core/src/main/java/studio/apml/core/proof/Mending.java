package studio.apml.core.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.logic.Equations;
import studio.apml.core.logic.Linear;
import studio.apml.core.logic.Minimal;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Port;
import studio.apml.core.model.Proof;
import studio.apml.core.model.Rationale;
import studio.apml.core.model.Term;
import studio.apml.core.model.Transcriber;
import studio.apml.core.syntax.Fix;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.Printer;
import studio.apml.core.syntax.printing.ProofPart;
import studio.apml.core.syntax.printing.Splice;
import studio.apml.core.syntax.printing.StructurePart;

/** The fewest additions that make a faulty step valid: connections, references, or facts that a cited step left out. */
final class Mending {
    private static final int MOST_TIMES = 20;

    /** Citing {@code claim}, with a connection if there is one; or, with a {@code conjunct}, strengthening it. */
    private record Addition(
            Claim claim,
            @Nullable Connection connection,
            @Nullable Term conjunct) {}

    private final Checker checker;
    private final Proof.Step step;
    private final Scope scope;
    private List<Addition> additions = List.of();

    private Mending(Checker checker, Proof.Step step, Scope scope) {
        this.checker = checker;
        this.step = step;
        this.scope = scope;
    }

    /** {@code times} are those at which the step needs something. */
    static Optional<Mending> find(Checker checker, Proof.Step step, Scope scope, int time, int[] times) {
        Mending mending = new Mending(checker, step, scope);
        List<Addition> possible = mending.possible(times);
        Predicate<List<Addition>> works = some -> mending.works(some, time);
        if (possible.isEmpty() || !works.test(possible)) {
            return Optional.empty();
        }
        mending.additions = Minimal.subset(possible, works);
        return Optional.of(mending);
    }

    /** What a rationale gives at a time, as a state, if the premises tell the values of its variables. */
    static Optional<Term> promised(Derivation.Apply apply, int time, List<Term> premises) {
        Equations equations = new Equations(premises);
        List<Term> parts = apply.gives(time).conjuncts().stream()
                .map(part -> Linear.simplify(equations.resolve(part)).at(-time))
                .filter(part -> !part.has(term -> (term instanceof Term.Read read && read.time() != 0)
                        || term.equals(Derivation.Apply.any(term.sort()))))
                .toList();
        return parts.isEmpty() ? Optional.empty() : Optional.of(Term.all(parts));
    }

    /** The least intrusive come first. */
    private List<Addition> possible(int[] times) {
        Set<Connection> connections = new LinkedHashSet<>();
        List<Term> states = new ArrayList<>(List.of(step.claim().state()));
        if (step.rationale() instanceof Rationale.Cited cited) {
            states.addAll(cited.contract().states());
        }
        Term.all(states).reads().forEach(read -> connections.addAll(checker.architecture.connectionsAt(read.port())));
        Set<Addition> found = new LinkedHashSet<>();
        for (int time : Arrays.stream(times).limit(MOST_TIMES).toArray()) {
            for (Claim claim : scope.claimsAt(time)) {
                List<Term> omitted = omittedBy(claim);
                Set<Port> ports = Stream.concat(Stream.of(claim.state()), omitted.stream())
                        .flatMap(state -> state.reads().stream())
                        .map(Term.Read::port)
                        .collect(Collectors.toSet());
                connections.stream()
                        .filter(connection -> ports.contains(connection.output()) || ports.contains(connection.input()))
                        .forEach(connection -> found.add(new Addition(claim, connection, null)));
                if (!claim.isBroken()) {
                    found.add(new Addition(claim, null, null));
                }
                omitted.forEach(conjunct -> found.add(new Addition(claim, null, conjunct)));
            }
        }
        return found.stream()
                .sorted(Comparator.<Addition, Boolean>comparing(addition -> referenceTo(addition.claim) == null)
                        .thenComparing(addition -> addition.conjunct != null))
                .toList();
    }

    private List<Term> omittedBy(Claim claim) {
        CheckedStep cited = scope.stepOf(claim);
        if (cited == null
                || cited.inferences().size() != 1
                || !(cited.inferences().get(0).rule() instanceof Derivation.Apply apply)) {
            return List.of();
        }
        List<Term> premises =
                Derivation.Premise.formulas(cited.inferences().get(0).premises());
        return promised(apply, claim.from(), premises).stream()
                .flatMap(promise -> promise.conjuncts().stream())
                .filter(conjunct -> !claim.state().conjuncts().contains(conjunct))
                .toList();
    }

    private Proof.@Nullable Reference referenceTo(Claim claim) {
        return step.references().stream()
                .filter(reference -> reference.claim().equals(claim))
                .findFirst()
                .orElse(null);
    }

    private boolean works(List<Addition> some, int time) {
        List<Proof.Reference> references = new ArrayList<>(step.references());
        List<Term> supposed = new ArrayList<>();
        Tree.Reference unwritten = new Tree.Reference(
                step.syntax().label(), List.of(), step.syntax().from());
        for (Addition addition : some) {
            references.add(new Proof.Reference(
                    addition.claim, Stream.ofNullable(addition.connection).toList(), unwritten));
            if (addition.conjunct != null) {
                supposed.add(addition.conjunct.at(addition.claim.from()));
            }
        }
        return checker.hastyRules.attempt(step, references, time, supposed) instanceof Attempt.Holds;
    }

    Fix fix() {
        List<String> titles = new ArrayList<>();
        List<TextEdit> edits = new ArrayList<>();
        List<ProofPart.Reference> newReferences = new ArrayList<>();
        Transcriber writing = Transcriber.of(checker.architecture);
        for (Claim claim : additions.stream().map(Addition::claim).distinct().toList()) {
            List<Addition> own = additions.stream()
                    .filter(addition -> addition.claim.equals(claim))
                    .toList();
            ProofPart.Reference cite = Transcriber.reference(
                    claim.label(),
                    own.stream()
                            .map(Addition::connection)
                            .filter(Objects::nonNull)
                            .toList());
            List<StructurePart.Link> links = cite.links();
            Proof.Reference reference = referenceTo(claim);
            if (reference == null) {
                newReferences.add(cite);
            } else if (!links.isEmpty()) {
                List<Tree.Link> written = reference.syntax().links();
                Span span = reference.syntax().span();
                edits.add(
                        written.isEmpty()
                                ? Splice.instead(span, cite)
                                : Splice.itemsBeside(
                                        written.get(written.size() - 1).span(), links));
            }
            if (reference == null || !links.isEmpty()) {
                titles.add("cite " + Printer.line(cite));
            }
            List<Term> conjuncts = own.stream()
                    .map(Addition::conjunct)
                    .filter(Objects::nonNull)
                    .toList();
            if (!conjuncts.isEmpty()) {
                Proof.Step cited = Objects.requireNonNull(scope.stepOf(claim)).step();
                titles.add("add " + writing.formula(Term.all(conjuncts)) + " to " + claim + "; "
                        + cited.rationale().text() + " guarantees it");
                edits.addAll(writing.strengthening(
                        cited.syntax().state().span(), cited.claim().state(), conjuncts));
            }
        }
        if (!newReferences.isEmpty()) {
            edits.add(citing(newReferences));
        }
        return new Fix(String.join(", and ", titles), edits);
    }

    private TextEdit citing(List<ProofPart.Reference> references) {
        Span from = step.syntax().from();
        return step.references().isEmpty()
                ? new TextEdit(
                        from, (from.start() == from.end() ? " " : "") + Printer.line(new ProofPart.From(references)))
                : TextEdit.insert(step.references().get(0).syntax().span().start(), Printer.line(references) + ", ");
    }
}
