package studio.apml.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static studio.apml.core.model.Term.numeral;
import static studio.apml.core.model.Term.of;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import studio.apml.core.syntax.Operator;
import studio.apml.core.syntax.Span;

/** The kernel asks nothing of a value that fits, so a bound that is too tight would prove what is false. */
class BoundsTest {
    private static final Term REAL = new Term.Variable("r", Sort.REAL);
    private static final Term TEST = new Term.Variable("b", Sort.BOOL);
    private static final Sort INNER = record(Sort.BOOL, range("0..3"));
    private static final Sort OUTER = record(range("5..6"), INNER);

    private static Bounds bounds(String text) {
        String[] ends = text.split("\\.\\.", -1);
        return new Bounds(
                ends[0].isEmpty() ? null : new BigInteger(ends[0]), ends[1].isEmpty() ? null : new BigInteger(ends[1]));
    }

    private static Sort range(Bounds bounds) {
        return new Sort("D", "R", Sort.Kind.RANGE, List.of(), Span.at(0), bounds, List.of());
    }

    private static Sort range(String text) {
        return range(bounds(text));
    }

    private static Sort record(Sort... fields) {
        var named = Stream.of(fields)
                .map(sort -> new Sort.Field("f", sort, Span.at(0)))
                .toList();
        return new Sort("D", "P", Sort.Kind.RECORD, List.of(), Span.at(0), Bounds.NONE, named);
    }

    private static Term within(String text) {
        return new Term.Variable("x", range(text));
    }

    private static Term make(Sort sort, Term... fields) {
        return new Term.Make(sort, List.of(fields));
    }

    private static Term inner(long level) {
        return make(INNER, Term.TRUE, numeral(level));
    }

    /** It fits these bounds, and none that are tighter at either end. */
    private static void assertBounds(Term term, String text) {
        Bounds known = bounds(text);
        BigInteger far = BigInteger.TWO.pow(10_000);
        assertThat(term.fits(range(known))).as("fits").isTrue();
        assertThat(term.fits(range(new Bounds(
                        known.low() == null ? far.negate() : known.low().add(BigInteger.ONE), null))))
                .as("fits a higher low end")
                .isFalse();
        assertThat(term.fits(range(new Bounds(
                        null, known.high() == null ? far : known.high().subtract(BigInteger.ONE)))))
                .as("fits a lower high end")
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            PLUS 1..2 10..20 11..22
            PLUS 1.. 10..20 11..
            PLUS 1..2 ..20 ..22
            MINUS 1..2 10..20 -19..-8
            MINUS 1..2 10.. ..-8
            MINUS 1..2 ..20 -19..
            TIMES 2..3 5..7 10..21
            TIMES -3..-2 5..7 -21..-10
            TIMES -3..2 -5..7 -21..15
            TIMES 0.. 5..7 0..
            TIMES 5..7 0.. 0..
            TIMES -1.. 5..7 ..
            TIMES 5..7 -1.. ..
            TIMES ..3 5..7 ..
            TIMES 5..7 ..3 ..
            MIN 1..9 3..5 1..5
            MIN 3..5 1..9 1..5
            MIN .. 3..5 ..5
            MAX 1..9 3..5 3..9
            MAX 3..5 1..9 3..9
            MAX .. 3..5 3..
            MAX 3..5 .. 3..
            MAX .. .. ..
            DIV -7..7 2..2 -4..3
            DIV 7.. 2..2 3..
            DIV 4..8 1..2 ..
            DIV 4..8 0..0 ..
            DIV 4..8 -2..-2 ..
            DIV 4..8 ..2 ..
            MOD .. 3..3 0..2
            MOD 4..8 2..3 ..
            MOD 4..8 0..0 ..
            """)
    void arithmetic(Operator operator, String left, String right, String result) {
        assertBounds(of(operator, within(left), within(right)), result);
    }

    @ParameterizedTest
    @CsvSource({"NEGATIVE, 1..2, -2..-1", "ABS, -5..2, 0..5", "ABS, -2..5, 0..5", "ABS, -5..-2, 2..5", "ABS, .., 0.."})
    void signs(Operator operator, String operand, String result) {
        assertBounds(of(operator, within(operand)), result);
    }

    @Test
    void eitherValueOfAnIfMayBeTaken() {
        assertBounds(of(Operator.IF, TEST, within("1..2"), within("5..7")), "1..7");
        assertBounds(of(Operator.IF, TEST, within("5..7"), within("1..2")), "1..7");
        assertBounds(of(Operator.IF, TEST, within("1.."), within("..7")), "..");
    }

    @Test
    void aProductOfHugeNumbersIsNotComputed() {
        BigInteger large = BigInteger.TWO.pow(1_999);
        BigInteger huge = large.shiftLeft(1);
        assertBounds(of(Operator.TIMES, new Term.Numeral(large), numeral(2)), huge + ".." + huge);
        assertBounds(of(Operator.TIMES, new Term.Numeral(huge), numeral(2)), "0..");
    }

    @Test
    void aRealIsNeverWholeWhateverItsBounds() {
        Term clamped = of(Operator.MAX, numeral(0), of(Operator.MIN, REAL, numeral(1)));
        assertThat(Stream.of(Sort.REAL, Sort.INT, range("0..1"), INNER).map(clamped::fits))
                .containsExactly(true, false, false, false);
    }

    @Test
    void aRecordFitsIfEachOfItsFieldsDoes() {
        assertThat(make(OUTER, numeral(5), inner(3)).fits(OUTER)).isTrue();
        assertThat(make(OUTER, numeral(4), inner(3)).fits(OUTER)).isFalse();
        assertThat(make(OUTER, numeral(5), inner(4)).fits(OUTER)).isFalse();
        assertThat(make(OUTER, numeral(5), new Term.Variable("p", INNER)).fits(OUTER))
                .isTrue();
        assertThat(inner(3).fits(record(Sort.BOOL, range("0..3")))).isFalse();
        assertThat(of(Operator.IF, TEST, inner(0), inner(3)).fits(INNER)).isTrue();
        assertThat(of(Operator.IF, TEST, inner(0), inner(4)).fits(INNER)).isFalse();
        assertThat(of(Operator.IF, TEST, inner(4), inner(0)).fits(INNER)).isFalse();
    }

    @Test
    void aFieldIsWhatWasPutIntoItAndNotWhatItsSortSays() {
        Term nested = new Term.Field(make(OUTER, numeral(5), inner(9)), 1);
        assertBounds(new Term.Field(nested, 1), "9..9");
        assertBounds(new Term.Field(of(Operator.IF, TEST, nested, inner(-1)), 1), "-1..9");
        assertBounds(new Term.Field(new Term.Field(new Term.Variable("p", OUTER), 1), 1), "0..3");
        Term half = new Term.Rational(new Fraction(BigInteger.ONE, BigInteger.TWO));
        for (Term real : List.of(half, of(Operator.DIVIDE, numeral(1), numeral(2)))) {
            assertBounds(new Term.Field(make(INNER, Term.TRUE, real), 1), "..");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1..2", "0..", "..5", ".."})
    void boundsAreWrittenAsARangeIs(String text) {
        assertThat(bounds(text)).hasToString(text);
    }
}
