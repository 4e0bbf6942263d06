package studio.apml.core.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import studio.apml.core.Analysis;
import studio.apml.core.Models;

class TypesettingTest {
    private static Term read(String formula) {
        String text = Models.chain("").replace("guarantee [B.o = v]", "guarantee " + formula);
        return Analysis.of(text).architecture().contract("g").orElseThrow().guarantee();
    }

    private static String set(String formula) {
        return Typesetting.PROSE.formula(read(formula));
    }

    @Test
    void noReaderNeedsToKnowThePrecedenceOfConnectives() {
        assertThat(set("p[v] ∧ q[v] ∨ p[w]")).isEqualTo("(p[v] ∧ q[v]) ∨ p[w]");
        assertThat(set("p[v] ∧ (q[v] ∨ p[w])")).isEqualTo("p[v] ∧ (q[v] ∨ p[w])");
        assertThat(set("p[v] ∨ q[v] ⇒ p[w] ⇒ q[w]")).isEqualTo("(p[v] ∨ q[v]) ⇒ (p[w] ⇒ q[w])");
        assertThat(set("¬(p[v] ∧ q[v] ∨ p[w]) ∧ ¬[v = w]")).isEqualTo("¬((p[v] ∧ q[v]) ∨ p[w]) ∧ ¬(v = w)");
        assertThat(set("p[v] ∧ (q[v] ∧ p[w])")).isEqualTo("p[v] ∧ q[v] ∧ p[w]");
    }

    @Test
    void norWithinAnEquivalenceAChoiceOrAComparison() {
        assertThat(set("p[v] iff q[v] and p[w] or q[w]")).isEqualTo("p[v] ⇔ ((q[v] ∧ p[w]) ∨ q[w])");
        assertThat(set("(p[v] iff q[v]) iff p[w]")).isEqualTo("(p[v] ⇔ q[v]) ⇔ p[w]");
        assertThat(set("not (p[v] iff q[v])")).isEqualTo("¬(p[v] ⇔ q[v])");
        assertThat(set("v = (if p[v] and q[v] or p[w] then v else w)"))
                .isEqualTo("v = (if (p[v] ∧ q[v]) ∨ p[w] then v else w)");
        assertThat(set("p[w] and (if p[v] then q[v] else q[w])")).isEqualTo("p[w] ∧ (if p[v] then q[v] else q[w])");
        assertThat(set("p[w] = (p[v] and q[v] or q[w])")).isEqualTo("p[w] = ((p[v] ∧ q[v]) ∨ q[w])");
    }

    @Test
    void aDecimalStaysExact() {
        assertThat(set("size[v] / 3 <= 0.125")).isEqualTo("size[v] / 3 ≤ 0.125");
    }

    @Test
    void aChoiceKeepsItsParenthesesAmongConjunctsOnly() {
        assertThat(Typesetting.PROSE.conjuncts(read("p[v] ∧ (q[v] ∨ p[w])"))).containsExactly("p[v]", "(q[v] ∨ p[w])");
        assertThat(Typesetting.PROSE.conjuncts(read("q[v] ∨ p[w]"))).containsExactly("q[v] ∨ p[w]");
    }
}
