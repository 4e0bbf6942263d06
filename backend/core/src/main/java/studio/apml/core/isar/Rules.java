package studio.apml.core.isar;

import java.util.List;

/** The lemmas that stand before a theory's own content. Each group is there only if it is of use. */
final class Rules {
    private record Group(List<String> names, String purpose, String text) {}

    private static final String TIME = """
            lemmas time =
              add.assoc [where 'a = nat] numeral_plus_numeral [where 'a = nat] one_add_one [where 'a = nat]
              numeral_plus_one [where 'a = nat] one_plus_numeral [where 'a = nat] add_num_simps""";

    private static final String MEANWHILE = """
            lemma meanwhile_at: "G ∧ (∀s ∈ {a..b}. P s) ⟹ t ∈ {a..b} ⟹ P t" for t :: nat
              by blast
            lemma interval_start: "P a ⟹ ∀t ∈ {a..a}. P t" for a :: nat
              by simp
            lemma interval_extend: "∀t ∈ {a..b}. P t ⟹ c = b + 1 ⟹ P c ⟹ ∀t ∈ {a..c}. P t" for a :: nat
              by (auto simp add: le_Suc_eq)""";

    private static final List<Group> FOR_DATA = List.of(
            new Group(List.of("whole_division"), "This says all there is to know of div and mod.", """
                    lemma whole_division:
                      "d = c ⟹ 0 < c ⟹ x = c * (x div d) + x mod d ∧ 0 ≤ x mod d ∧ x mod d < c" for x :: int
                      by simp"""),
            new Group(
                    List.of("times_over", "scale_over", "scale_left", "scale_right"),
                    "These multiply fractions away, so that arithmetic meets only whole factors.",
                    """
                    lemma times_over: "d ≠ 0 ⟹ d * (x / d) = x" for x :: "'a::field"
                      by simp
                    lemma scale_over: "q * d = p ⟹ p ≠ 0 ⟹ p * (x / d) = q * x" for x :: "'a::field"
                      by auto
                    lemma scale_left: "q * a = c ⟹ q * (a * b) = c * b" for a :: "'a::comm_ring"
                      by (simp only: mult.assoc [symmetric])
                    lemma scale_right: "q * b = c ⟹ q * (a * b) = a * c" for a :: "'a::comm_ring"
                      by (simp only: mult.left_commute [of q a b])"""),
            new Group(
                    List.of("as_reals", "distribute"), "These carry what is known of integers over to the reals.", """
                    lemma as_reals:
                      "a = b ⟹ of_int a = (of_int b :: 'a::linordered_field)"
                      "a ≤ b ⟹ of_int a ≤ (of_int b :: 'a)" "¬ b < a ⟹ of_int a ≤ (of_int b :: 'a)"
                      "a < b ⟹ of_int a + 1 ≤ (of_int b :: 'a)" "¬ b ≤ a ⟹ of_int a + 1 ≤ (of_int b :: 'a)"
                      using of_int_le_iff [of "a + 1" b, where 'a = 'a] by auto
                    lemmas distribute = of_int_add of_int_diff of_int_minus of_int_mult of_int_numeral of_int_0 of_int_1"""),
            new Group(
                    List.of("absurd", "unequal", "weigh", "weigh_equation", "remainder", "positive"),
                    "These add up comparisons of reals, each with a weight k, until a constant is left.",
                    """
                    lemma absurd: "(0 :: 'a::linordered_field) < 0 ⟹ False"
                      by simp
                    lemma unequal: "a ≠ b ⟹ 0 < k ⟹ 0 - k * (b - a) = 0 ⟹ False" for k :: "'a::linordered_field"
                      by simp
                    lemma weigh:
                      fixes k :: "'a::linordered_field"
                      shows "a ≤ b ⟹ 0 < k ⟹ 0 < s - k * (b - a) ⟹ 0 < s" "¬ b < a ⟹ 0 < k ⟹ 0 < s - k * (b - a) ⟹ 0 < s"
                        "a < b ⟹ 0 < k ⟹ 0 ≤ s - k * (b - a) ⟹ 0 < s" "¬ b ≤ a ⟹ 0 < k ⟹ 0 ≤ s - k * (b - a) ⟹ 0 < s"
                        "a ≤ b ⟹ 0 < k ⟹ 0 ≤ s - k * (b - a) ⟹ 0 ≤ s" "¬ b < a ⟹ 0 < k ⟹ 0 ≤ s - k * (b - a) ⟹ 0 ≤ s"
                        "a < b ⟹ 0 < k ⟹ 0 ≤ s - k * (b - a) ⟹ 0 ≤ s" "¬ b ≤ a ⟹ 0 < k ⟹ 0 ≤ s - k * (b - a) ⟹ 0 ≤ s"
                      using mult_nonneg_nonneg [of k "b - a"] mult_pos_pos [of k "b - a"] by linarith+
                    lemma weigh_equation:
                      fixes k :: "'a::linordered_field"
                      shows "a = b ⟹ 0 < s - k * (b - a) ⟹ 0 < s" "a = b ⟹ 0 ≤ s - k * (b - a) ⟹ 0 ≤ s"
                        "a = b ⟹ s - k * (b - a) = 0 ⟹ s = 0"
                      by simp_all
                    lemma remainder: "s = k ⟹ 0 < k ⟹ 0 < s" "s = k ⟹ 0 ≤ k ⟹ 0 ≤ s" for k :: "'a::linordered_field"
                      by simp_all
                    lemmas positive = zero_less_one zero_less_numeral"""));

    private Rules() {}

    static List<String> namesForData() {
        return FOR_DATA.stream().flatMap(group -> group.names().stream()).toList();
    }

    static void write(Script script, boolean meanwhile) {
        write(script, "These add up the numerals in a time, and leave all data alone.", TIME);
        if (meanwhile) {
            write(script, "These use and show an in-between condition, one time after the other.", MEANWHILE);
        }
    }

    static void writeForData(Script script, String proofs) {
        FOR_DATA.stream()
                .filter(group -> group.names().stream().anyMatch(proofs::contains))
                .forEach(group -> write(script, group.purpose(), group.text()));
    }

    private static void write(Script script, String purpose, String text) {
        script.line("");
        script.comment(purpose);
        text.lines().forEach(script::line);
    }
}
