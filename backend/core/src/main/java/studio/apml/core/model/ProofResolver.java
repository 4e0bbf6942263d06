package studio.apml.core.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Expr;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Operator;
import studio.apml.core.syntax.QualifiedName;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Spelling;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Tree;

/** Resolves the steps of a proof or of one case. A step sees the triggers and what stands before it (condition 1). */
final class ProofResolver {
    private record Setting(Contract goal, Names names, Wiring wiring, Rationales rationales, Set<String> allSteps) {}

    private record Labelled(Claim claim, Span label) {}

    private final Setting setting;
    private final Names names;
    private final @Nullable ProofResolver outer;
    private final Variables variables;
    private final Diagnostics diagnostics;
    private final Map<String, Labelled> labels = new LinkedHashMap<>();
    private final Set<String> own = new HashSet<>();

    private ProofResolver(
            Setting setting, @Nullable ProofResolver outer, Variables variables, Diagnostics diagnostics) {
        this.setting = setting;
        this.names = setting.names;
        this.outer = outer;
        this.variables = new Variables(variables);
        this.diagnostics = diagnostics;
    }

    static Proof resolve(
            Tree.Proof written,
            Contract goal,
            Variables variables,
            Names names,
            Wiring wiring,
            Rationales rationales,
            Diagnostics diagnostics) {
        Setting setting = new Setting(goal, names, wiring, rationales, new HashSet<>());
        ProofResolver resolver = new ProofResolver(setting, null, variables, diagnostics);
        for (int i = 0; i < goal.triggers().size(); i++) {
            Name label = goal.syntax().triggers().get(i).label();
            resolver.labels.putIfAbsent(
                    label.text(), new Labelled(goal.triggers().get(i), label.span()));
        }
        return resolver.proof(written);
    }

    private Proof proof(Tree.Proof written) {
        written.steps().forEach(step -> own.add(step.label().text()));
        List<Proof.Step> steps = written.steps().stream().map(this::step).toList();
        Tree.Split split = written.split();
        return new Proof(diagnostics.scope(), steps, split == null ? null : split(split), written);
    }

    private Proof.Step step(Tree.Step written) {
        Diagnostics place = diagnostics.inStep(written.label().text());
        Rationale rationale = rationale(written, place);
        Term state = rationale instanceof Rationale.Naming naming
                ? Term.of(Operator.EQUAL, new Term.Read(naming.port(), 0), naming.variable())
                : written.introduces() != null
                        ? new Term.Broken(written.state().span().in(names.text))
                        : terms(place).formula(written.state());
        List<Proof.Reference> references =
                references(written.references(), written.label().text(), place);
        Map<Term.Variable, Term> mappings = mappings(written.mappings(), rationale, place);
        Tree.Times times = names.times(written.times(), place);
        Claim claim = new Claim(
                Claim.Kind.STEP,
                diagnostics.scope(),
                written.label().text(),
                times.from(),
                times.to(),
                state,
                written.span());
        declare(written.label(), claim, place);
        boolean faulty = written.broken() || place.failed();
        return new Proof.Step(claim, references, rationale, mappings, hints(written.hints(), place), faulty, written);
    }

    private TermResolver terms(Diagnostics place) {
        return new TermResolver(names, variables, null, TermResolver.PortRule.ANY, place);
    }

    private Rationale rationale(Tree.Step written, Diagnostics place) {
        QualifiedName name = written.rationale();
        Name variable = written.introduces();
        if (variable == null) {
            return name == null ? new Rationale.Missing("?") : setting.rationales.resolve(name, setting.goal, place);
        }
        if (written.times().from() != written.times().to()
                || !Objects.equals(written.times().fromName(), written.times().toName())) {
            place.add(
                    Code.BAD_INTERVAL,
                    written.times().span(),
                    "A variable has one value, so 'let' names a port's value at a single time");
        }
        Expr.Named port =
                (Expr.Named) ((Expr.Compound) written.state()).operands().get(0);
        Port named = names.ports.resolve(port.name(), "", place);
        Term.Variable declared = variables.declare(variable, named == null ? Sort.BROKEN : named.sort(), place);
        return named == null ? new Rationale.Missing("let") : new Rationale.Naming(declared, named);
    }

    private void declare(Name label, Claim claim, Diagnostics place) {
        setting.allSteps.add(label.text());
        if (find(label.text()) == null) {
            labels.put(label.text(), new Labelled(claim, label.span()));
        } else {
            Names.duplicate(label, "There is already a trigger, step or case named " + label, place);
        }
    }

    private @Nullable Labelled find(String label) {
        Labelled found = labels.get(label);
        return found != null || outer == null ? found : outer.find(label);
    }

    private List<String> visibleLabels() {
        List<String> visible = outer == null ? new ArrayList<>() : outer.visibleLabels();
        visible.addAll(labels.keySet());
        return visible;
    }

    private List<Proof.Reference> references(List<Tree.Reference> written, String user, Diagnostics place) {
        List<Proof.Reference> references = new ArrayList<>();
        for (Tree.Reference reference : written) {
            Labelled target = find(reference.label().text());
            List<Connection> connections = reference.links().stream()
                    .map(link -> setting.wiring.cited(link, place))
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList();
            if (target == null) {
                badReference(reference.label(), user, place);
            } else {
                names.uses.add(new Use(reference.label().span(), target.label));
                references.add(new Proof.Reference(target.claim, connections, reference));
            }
        }
        return List.copyOf(references);
    }

    private void badReference(Name label, String user, Diagnostics place) {
        String text = label.text();
        if (text.equals(user)) {
            place.add(
                    Code.BAD_REFERENCE,
                    label.span(),
                    "A step cannot rest on itself; it can cite triggers and earlier steps");
        } else if (own.contains(text)) {
            place.add(Diagnostic.of(
                            Code.BAD_REFERENCE,
                            label.span(),
                            text + " comes after " + user + ", and a step can only cite triggers and earlier steps")
                    .withNote("move " + text + " above " + user));
        } else if (setting.allSteps.contains(text)) {
            place.add(
                    Code.BAD_REFERENCE,
                    label.span(),
                    text + " belongs to another case; a case only sees what stands before the split");
        } else {
            Diagnostic unknown =
                    Diagnostic.of(Code.UNKNOWN_NAME, label.span(), "There is no trigger or earlier step named " + text);
            place.add(place.isFull() ? unknown : Spelling.suggest(unknown, text, visibleLabels()));
        }
    }

    private Map<Term.Variable, Term> mappings(List<Tree.Mapping> written, Rationale rationale, Diagnostics place) {
        if (written.isEmpty() || rationale instanceof Rationale.Missing) {
            return Map.of();
        }
        Map<Term.Variable, Term> mappings = new LinkedHashMap<>();
        Contract contract = rationale instanceof Rationale.Cited cited ? cited.contract() : null;
        List<Term.Variable> declared = contract == null ? List.of() : contract.variables();
        List<String> known = declared.stream().map(Term.Variable::name).toList();
        TermResolver terms = new TermResolver(names, variables, null, ProofResolver::refusePort, place);
        for (Tree.Mapping mapping : written) {
            Name name = mapping.variable();
            int index = known.indexOf(name.text());
            if (contract == null || index < 0) {
                place.add(Spelling.suggest(
                        Diagnostic.of(Code.BAD_MAP, name.span(), rationale.text() + " has no variable named " + name),
                        name.text(),
                        known));
                continue;
            }
            Term.Variable variable = declared.get(index);
            names.uses.add(new Use(
                    name.span(), contract.syntax().variables().get(index).name().span()));
            Term value = terms.term(mapping.term(), variable.sort());
            if (mappings.putIfAbsent(variable, value) != null) {
                place.add(Code.BAD_MAP, name.span(), name + " is given a value twice");
            } else if (!value.sort().isBroken()
                    && !variable.sort().isBroken()
                    && !variable.sort().takes(value.sort())) {
                place.add(
                        Code.SORT_MISMATCH,
                        mapping.span(),
                        name + " has the sort " + variable.sort() + ", but this value has the sort " + value.sort());
            }
        }
        return Collections.unmodifiableMap(mappings);
    }

    private static void refusePort(Port port, Span use, Diagnostics place) {
        place.add(Diagnostic.of(
                        Code.BAD_MAP,
                        use,
                        "A variable keeps its value over time and " + port + " does not, so 'map' cannot name a port")
                .withNote("without this entry, the port's value at the trigger's time is used"));
    }

    private static List<Hint> hints(List<Tree.Hint> written, Diagnostics place) {
        List<Hint> hints = new ArrayList<>();
        for (Tree.Hint hint : written) {
            Hint.read(hint.method())
                    .ifPresentOrElse(
                            hints::add,
                            () -> place.add(Diagnostic.of(
                                            Code.HINT_IGNORED,
                                            hint.span(),
                                            "This hint is ignored: a hint is one of the methods "
                                                    + Spelling.listed(Hint.METHODS) + ", with names of facts")
                                    .withNote("no step needs a hint")
                                    .withFix("remove the hint", TextEdit.delete(hint.span()))));
        }
        return List.copyOf(hints);
    }

    private Proof.Split split(Tree.Split written) {
        Diagnostics place = diagnostics.part();
        QualifiedName name = written.either();
        Either either = name == null ? null : names.eithers.resolve(name, null, place);
        if (name != null && either != null && either.faulty()) {
            Names.faulty(name.span(), "One of the alternatives " + either, place);
        }
        List<Proof.Reference> references = references(written.references(), "", place);
        int time = names.times(written.time(), place).from();
        Set<String> seen = new HashSet<>();
        List<Proof.Case> cases = new ArrayList<>();
        for (Tree.Case one : written.cases()) {
            if (!seen.add(one.label().text())) {
                Names.duplicate(one.label(), "There is already a case named " + one.label(), place);
            }
            cases.add(oneCase(one, either, time, place));
        }
        return new Proof.Split(either, time, references, List.copyOf(cases), place.failed(), written);
    }

    private Proof.Case oneCase(Tree.Case written, @Nullable Either either, int time, Diagnostics place) {
        Name label = written.label();
        ProofResolver inner = new ProofResolver(setting, this, variables, diagnostics.inCase(label.text()));
        Expr formula = written.condition();
        Claim condition = null;
        if (formula != null) {
            Term state = terms(place).formula(formula);
            condition = new Claim(
                    Claim.Kind.CONDITION,
                    inner.diagnostics.scope(),
                    label.text(),
                    time,
                    time,
                    state,
                    label.span().to(formula.span()));
            inner.declare(label, condition, place);
        }
        Contract alternative = either == null ? null : alternative(either, label, place);
        return new Proof.Case(label.text(), condition, alternative, inner.proof(written.proof()), written.span());
    }

    private @Nullable Contract alternative(Either either, Name label, Diagnostics place) {
        List<String> known = either.alternatives().stream().map(Contract::name).toList();
        int index = known.indexOf(label.text());
        if (index < 0) {
            String message = either + " has no alternative named " + label + ", only " + Spelling.listed(known);
            place.add(Spelling.suggest(Diagnostic.of(Code.UNKNOWN_NAME, label.span(), message), label.text(), known));
            return null;
        }
        Contract alternative = either.alternatives().get(index);
        names.uses.add(new Use(label.span(), alternative.syntax().name().span()));
        return alternative;
    }
}
