package studio.apml.core.isar;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The prover's {@code KeywordsTest} asks an installed Isabelle for all such words. */
class IdentifiersTest {
    @ParameterizedTest
    @ValueSource(strings = {"congproc", "OO", "GCD", "LCM", "LIM", "MOST", "CHAR", "powi"})
    void aWordOfIsabellesGetsAPrime(String word) {
        assertThat(new Identifiers().fresh(word)).isEqualTo(word + "'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"weak_congproc", "open_bundle", "print_quotientsQ3", "print_ML_antiquotations"})
    void aNameLikeACommandIsQuoted(String word) {
        assertThat(Identifiers.outside(word)).isEqualTo('"' + word + '"');
    }
}
