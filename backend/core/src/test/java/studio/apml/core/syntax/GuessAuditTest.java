package studio.apml.core.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import studio.apml.core.fuzz.Samples;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Component;
import studio.apml.core.model.Contract;
import studio.apml.core.model.DataType;
import studio.apml.core.model.Notation;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;

/** Whatever slip is put into a model, nothing is usable that the clean text lacks, unless the slip is valid text. */
class GuessAuditTest {
    private static final int ROUNDS = Integer.getInteger("slips", 500);
    private static final List<String> WORDS = List.of(
            ("{ } ( ) [ ] , : . | = ~ \\/ ; ² ∃ x 1 Sort Operation DTA DT var CType Contract Contracts Either InputPort connects Connections"
                            + " Components Lemma Const Define Record .. - and not if else")
                    .split(" "));

    private static String sample(String name) throws IOException {
        return Samples.NAMES.contains(name)
                ? Samples.text(name)
                : new String(
                        GuessAuditTest.class
                                .getResourceAsStream(name + ".pmodel")
                                .readAllBytes(),
                        StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"treacherous", "treacherous-layers", "crossing", "paper-dialect", "on-ports"})
    void noSlipMakesAnythingUsable(String name) throws IOException {
        String text = sample(name);
        Tokens tokens = Tokens.of(text);
        Set<String> clean = usable(Tree.parse(text, new Diagnostics()));
        assertThat(clean).isNotEmpty();
        Random random = new Random(name.length());
        int salvaged = 0;
        for (int round = 0; round < ROUNDS; round++) {
            TextEdit slip = slip(tokens, random);
            String spoilt = TextEdit.apply(text, List.of(slip));
            Diagnostics found = new Diagnostics();
            Set<String> left = usable(Tree.parse(spoilt, found));
            if (found.failed()) {
                assertThat(left.stream().filter(one -> !clean.contains(one)))
                        .as(
                                "'%s' in place of '%s' in line %d",
                                slip.replacement(),
                                slip.span().in(text),
                                new Lines(text).line(slip.span().start()))
                        .isEmpty();
                salvaged += left.isEmpty() ? 0 : 1;
            }
        }
        assertThat(salvaged).as("slips that left the rest usable").isGreaterThan(ROUNDS / 3);
    }

    private static TextEdit slip(Tokens tokens, Random random) {
        int token = random.nextInt(tokens.count());
        Span span = tokens.span(token);
        Span run = span.to(tokens.span(token + random.nextInt(5)));
        String word = " " + WORDS.get(random.nextInt(WORDS.size())) + " ";
        return switch (random.nextInt(6)) {
            case 0 -> TextEdit.delete(span);
            case 1 -> TextEdit.delete(run);
            case 2 -> new TextEdit(run, run.in(tokens.source()) + " " + run.in(tokens.source()));
            case 3 -> TextEdit.insert(span.start(), word);
            case 4 -> new TextEdit(span, word);
            default -> new TextEdit(span, tokens.text(token) + "x");
        };
    }

    /** The audit must not depend on being told the truth. Here the guess is a reading of what is left, and so agrees with it. */
    @ParameterizedTest
    @ValueSource(strings = {"treacherous", "treacherous-layers"})
    void noChoiceOfWhatToLeaveOutMakesAnythingUsable(String name) throws IOException {
        String text = sample(name);
        Tree whole = Tree.parse(text, new Diagnostics());
        Tokens tokens = whole.tokens();
        Set<String> clean = usable(whole);
        int readable = 0;
        for (int first = 0; first < tokens.count(); first++) {
            for (int last = first; last < Math.min(tokens.count(), first + 24); last++) {
                List<Span> gap = List.of(tokens.span(first).to(tokens.span(last)));
                try {
                    Tree guess = GuessAudit.readWithout(gap, tokens);
                    readable++;
                    assertThat(usable(GuessAudit.confirm(new GuessAudit.Proposal(guess, gap))).stream()
                                    .filter(one -> !clean.contains(one)))
                            .as("without '%s'", gap.get(0).in(text))
                            .isEmpty();
                } catch (Stuck unreadable) {
                    assertThat(GuessAudit.confirm(new GuessAudit.Proposal(whole, gap))
                                    .sure())
                            .isFalse();
                }
            }
        }
        assertThat(readable).isGreaterThan(100);
    }

    /** All that the kernel would take for granted, each with the meaning of its names. */
    private static Set<String> usable(Tree tree) {
        return Architecture.resolve(tree, new Diagnostics()).layers().stream()
                .flatMap(layer -> usable(layer).stream().map(one -> layer.id() + ": " + one))
                .collect(Collectors.toSet());
    }

    private static Set<String> usable(Architecture architecture) {
        Set<String> usable = new HashSet<>();
        if (architecture.goals().stream().allMatch(goal -> goal.contract().faulty())) {
            return usable;
        }
        architecture.axioms().forEach(axiom -> usable.add(spelt(axiom.formula())));
        architecture.connections().forEach(connection -> usable.add(spelt(connection.at(0))));
        for (Component component : architecture.components()) {
            component.contracts().stream()
                    .filter(contract -> !contract.faulty() && contract.either() == null)
                    .forEach(contract -> usable.add(spelt(contract)));
            component.eithers().stream()
                    .filter(either -> !either.faulty())
                    .forEach(either -> usable.add("either "
                            + either.alternatives().stream()
                                    .map(GuessAuditTest::spelt)
                                    .toList()));
        }
        for (DataType type : architecture.dataTypes()) {
            type.sorts().stream()
                    .filter(sort -> sort.kind() != Sort.Kind.UNINTERPRETED)
                    .forEach(sort -> usable.add(spelt(sort)));
            type.aliases().forEach((name, sort) -> usable.add(name + " = " + spelt(sort)));
            type.definitions()
                    .forEach(one -> usable.add(one.toString() + one.head().arguments() + " = " + spelt(one.body())));
        }
        return usable;
    }

    private static String spelt(Contract contract) {
        return (contract.declared().component() == null ? "to be proved: " : "assumed: ")
                + contract.id()
                + contract.states().stream().map(GuessAuditTest::spelt).toList()
                + contract.triggers().stream().map(Claim::when).toList()
                + contract.duration();
    }

    /** Not as a model writes it, since a slip may change the model's habit. */
    private static String spelt(Term written) {
        Term term = written.unfolded();
        Object head = term instanceof Term.Compound compound
                ? compound.operator()
                : term instanceof Term.Call call
                        ? call.symbol()
                        : term instanceof Term.Field field
                                ? field.index()
                                : term instanceof Term.Make
                                        ? "make"
                                        : term instanceof Term.Variable variable
                                                ? variable.name()
                                                : Notation.SOURCE.term(term);
        return head + ": " + spelt(term.sort())
                + term.operands().stream().map(GuessAuditTest::spelt).toList();
    }

    private static String spelt(Sort sort) {
        return sort.toString()
                + sort.values()
                + sort.bounds()
                + sort.fields().stream()
                        .map(field -> field.name() + ": " + spelt(field.sort()))
                        .toList();
    }
}
