package studio.apml.core.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import studio.apml.core.fuzz.Samples;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Component;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Notation;
import studio.apml.core.model.Term;

/** Whatever slip is put into a model, nothing is usable that the clean text lacks, unless the slip is valid text. */
class GuessAuditTest {
    private static final int ROUNDS = Integer.getInteger("slips", 500);
    private static final List<String> WORDS = List.of(
            ("{ } ( ) [ ] , : . | = ~ \\/ ; ² ∃ x 1 Sort Operation DTA DT var CType Contract Contracts Either InputPort connects Connections")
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
    @ValueSource(strings = {"treacherous", "crossing", "paper-dialect", "on-ports"})
    void noSlipMakesAnythingUsable(String name) throws IOException {
        String text = sample(name);
        Tokens tokens = Tokens.of(text);
        Set<String> clean = usable(Tree.parse(text, new Diagnostics()));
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
    @Test
    void noChoiceOfWhatToLeaveOutMakesAnythingUsable() throws IOException {
        String text = sample("treacherous");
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
        Architecture architecture = Architecture.resolve(tree, new Diagnostics());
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
        architecture
                .dataTypes()
                .forEach(type -> type.sorts().stream()
                        .filter(sort -> !sort.values().isEmpty())
                        .forEach(sort -> usable.add(sort + " = " + sort.values())));
        return usable;
    }

    private static String spelt(Contract contract) {
        return contract.id()
                + contract.states().stream().map(GuessAuditTest::spelt).toList()
                + contract.triggers().stream().map(Claim::when).toList()
                + contract.duration();
    }

    private static String spelt(Term term) {
        List<String> sorts = new ArrayList<>();
        term.visit(part -> sorts.add(part.sort().toString()));
        return Notation.SOURCE.formula(term) + sorts;
    }
}
