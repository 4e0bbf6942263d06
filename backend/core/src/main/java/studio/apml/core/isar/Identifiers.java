package studio.apml.core.isar;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One name space of a theory. Every name of a user's passes through here, and comes out as ASCII letters, digits,
 * underscores and primes that Isabelle reads as nothing but a name.
 */
final class Identifiers {
    /** Isabelle's keywords of one word, then the words of its term syntax, then the names that our proofs rely on. */
    private static final Set<String> RESERVED = Set.of("""
            abbreviation abbrevs alias also and apply assume assumes axiomatization back begin binder bnf bundle by
            case chapter checking class codatatype coinductive congproc consider constant constrains consts context corollary
            datatype datatypes declaration declare def defer define defines defining definition done end experiment
            export extract extraction file finally fix fixes for from fun function functions functor guess have help
            hence identifier if imports in include includes including inductive infix infixl infixr instance
            instantiation interpret interpretation is judgment keywords lemma lemmas let locale method monos moreover
            morphisms next nitpick no nonterminal notation note notepad notes nunchaku obtain obtains oops open opening
            oracle output overloaded overloading paragraph parametric passive pervasive prefer premises presume prf
            primcorec primcorecursive primrec private proof prop proposition qed qualified quickcheck realizability
            realizers record rewrites section setup show shows sledgehammer sorry specification structure subclass
            subgoal sublocale subparagraph subsection subsubsection supply syntax term termination text then theorem
            theory thm thus translations try try0 txt typ typedecl typedef ultimately unbundle unchecked unfolding using
            value values welcome when where with write ML

            ALL AND CARD CHR CONST EX EX1 GREATEST INF INT Int LEAST LENGTH MAX MIN NOT O OFCLASS OR PROD PROP SIGMA SOME
            STR SUM SUP TERM THE TYPE TYPEREP UN Un XCONST XOR ARG_MAX ARG_MIN SORT_CONSTRAINT
            CHAR CSUM GCD INFM LCM LIM MOST OO OOO choose div dvd else gchoose initial_segment_of mod o of powi respects respects2 dummy itself

            False True undefined bool int nat architecture architecture_axioms architecture_axioms_def architecture_def
            assms axioms calculation intro nothing that thesis this conjI conjunct1 refl spec mult_le_0_iff
            zero_le_mult_iff time natural promised meanwhile meanwhile_at interval_start interval_extend
            """.strip().split("\\s+"));

    /** Isabelle has hundreds of keywords of this shape, and adds some with each release. */
    private static final Pattern LIKE_A_KEYWORD =
            Pattern.compile("[a-z]+(_[a-z]+)+|print_\\w+|(\\w+_)?(S?ML|ROOTS)_\\w+");

    private final @Nullable Identifiers outer;
    /** Each name that is taken, with the last number that was added to it to make another. */
    private final Map<String, Integer> taken = new HashMap<>();

    Identifiers(String... alreadyTaken) {
        outer = null;
        for (String name : alreadyTaken) {
            taken.put(name, 1);
        }
    }

    private Identifiers(Identifiers outer) {
        this.outer = outer;
    }

    /** Its names hide none of this one's. */
    Identifiers inner() {
        return new Identifiers(this);
    }

    String fresh(String wanted) {
        String base = plain(wanted);
        String name = RESERVED.contains(base) ? base + "'" : base;
        while (isTaken(name)) {
            name = base + "_" + taken.merge(base, 2, (last, first) -> last + 1);
        }
        taken.put(name, 1);
        return name;
    }

    private boolean isTaken(String name) {
        return taken.containsKey(name) || (outer != null && outer.isTaken(name));
    }

    /** A name as it must be written outside a term: in quotes, it cannot be a command. */
    static String outside(String name) {
        return LIKE_A_KEYWORD.matcher(name).matches() ? '"' + name + '"' : name;
    }

    /** Accents are dropped and other letters spelt by their code. Isabelle keeps a final underscore for itself. */
    static String plain(String name) {
        StringBuilder ascii = new StringBuilder();
        Normalizer.normalize(name, Normalizer.Form.NFKD).codePoints().forEach(letter -> {
            if (letter < 128) {
                ascii.append(Character.isLetterOrDigit(letter) ? (char) letter : '_');
            } else if (letter == 'ß') {
                ascii.append("ss");
            } else if (Character.getType(letter) != Character.NON_SPACING_MARK) {
                ascii.append('u').append(Integer.toHexString(letter));
            }
        });
        if (ascii.isEmpty() || !Character.isLetter(ascii.charAt(0))) {
            ascii.insert(0, 'x');
        }
        return ascii.charAt(ascii.length() - 1) == '_' ? ascii + "'" : ascii.toString();
    }
}
