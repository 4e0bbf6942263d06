package studio.apml.core.syntax.printing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Tree;

class PrinterTest {
    private static final Typed TYPED = Typed.verbatim();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "1 }, Contract h { guarantee [1 = 1]",
                "[a = 1] duration 1",
                "a, b",
                "a /*",
                "a // b",
                "[a = 1] // b",
                "1] /\\ [1 = 1",
                "a\" by \"b"
            })
    void whatReachesBeyondItsPlaceIsNoValue(String typed) {
        assertThatThrownBy(() -> Typed.name(typed)).isInstanceOf(Unwritable.class);
        assertThatThrownBy(() -> TYPED.use(typed, "it")).isInstanceOf(Unwritable.class);
        assertThatThrownBy(() -> TYPED.formula(typed, "it")).isInstanceOf(Unwritable.class);
        assertThatThrownBy(() -> TYPED.link("(A.i, " + typed + ")", "it")).isInstanceOf(Unwritable.class);
        assertThatThrownBy(() -> new Word(typed)).isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\" by \"b", "a\\", "a\n}"})
    void aHintCannotLeaveItsQuotes(String method) {
        assertThatThrownBy(() -> Typed.hint(method)).isInstanceOf(Unwritable.class);
    }

    @Test
    void aProofIsPrintedAsItWasRead() {
        String proof = """
                {
                  n: at 0 let x = A.i,
                  s1: during 1..2 have [A.o = x] by auto from [t with [w, (B.i, A.o)] by "simp", n] using A.p map y = -1, z = x by "blast",
                  cases at 2 from [s1 by simp] {
                    case up: [A.o > 0] {
                      cases A.speed {
                        case fast { }
                      }
                    }
                  }
                }""";

        assertThat(Printer.lines(TYPED.proof(proof), "", "  "))
                .isEqualTo("proof "
                        + proof.replace(" have", "\n    have")
                                .replace(" from [t", "\n    from [t")
                                .replace(" using", "\n    using"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SR-1: plain",
                "a \"b\" c",
                "ends in \\",
                "\\\"",
                "C:\\new\\\\'s",
                "“curly” «and» it's",
                "\" { } // /*"
            })
    void aDescriptionIsReadBackAsItWas(String text) {
        ContractPart.Contract contract = new ContractPart.Contract(
                new Word("g"),
                false,
                List.of(),
                List.of(),
                TYPED.formula("true", "it"),
                null,
                new Time(1),
                null,
                Typed.description(text));

        Tree.Description read = parsed(new Section(Heading.CONTRACTS, List.of(contract)))
                .contracts()
                .get(0)
                .description();

        assertThat(Objects.requireNonNull(read).text()).isEqualTo(text);
    }

    @Test
    void theFormsOfADataTypeAreReadBack() {
        DottedName real = DottedName.of("real");
        List<DataPart.Slot> slots =
                List.of(new DataPart.Slot(new Word("a"), real), new DataPart.Slot(new Word("b"), real));
        Formula one = TYPED.formula("1", "it");
        DataPart.DataType type = new DataPart.DataType(
                new Word("D"),
                List.of(
                        new Section(
                                Heading.SORTS,
                                List.of(new DataPart.Range(new Word("R"), TYPED.formula("-1", "it"), one))),
                        new Section(Heading.RECORDS, List.of(new DataPart.RecordSort(new Word("P"), slots))),
                        new Section(
                                Heading.CONSTANTS,
                                List.of(
                                        new DataPart.Constant(new Word("c"), null, one),
                                        new DataPart.Constant(new Word("u"), real, null),
                                        new DataPart.Constant(new Word("k"), real, one))),
                        new Section(
                                Heading.DEFINITIONS,
                                List.of(
                                        new DataPart.Definition(new Word("f"), slots, real, one),
                                        new DataPart.Definition(new Word("g"), List.of(), one)))));

        Tree.DataType read = parsed(new Section(Heading.DATA_TYPES, List.of(type)))
                .dataTypes()
                .get(0);

        assertThat(Printer.line(type))
                .isEqualTo("DT D ( Sort R = -1..1 Record P { a: real, b: real } Const c = 1, u: real, k: real = 1"
                        + " Define f(a: real, b: real): real = 1, g = 1 )");
        assertThat(read.sorts()).extracting(sort -> sort.fields().size()).containsExactly(0, 2);
        assertThat(read.definitions())
                .extracting(Tree.Definition::constant)
                .containsExactly(true, true, true, false, false);
    }

    @Test
    void partsAndNamedTimesAreReadBack() {
        Time lag = new Time(DottedName.of("D.lag"));
        Times held = new Times(new Time(0), lag);
        Formula state = TYPED.formula("on", "it");
        ContractPart.Contract contract = new ContractPart.Contract(
                new Word("g"),
                false,
                List.of(),
                List.of(new ContractPart.Trigger(new Word("t"), state, held)),
                state,
                null,
                lag,
                null);

        Tree tree = parsed(
                new Section(Heading.COMPONENTS, List.of(new StructurePart.Part(new Word("left"), new Word("Door")))),
                new Section(Heading.CONTRACTS, List.of(contract)));

        assertThat(tree.parts())
                .extracting(part -> part.name() + ": " + part.type())
                .containsExactly("left: Door");
        assertThat(AsWritten.times(tree.contracts().get(0).triggers().get(0).times()))
                .isEqualTo(held);
        assertThat(AsWritten.times(tree.contracts().get(0).duration()).to()).isEqualTo(lag);
    }

    private static Tree parsed(Section... sections) {
        Diagnostics found = new Diagnostics();
        Tree tree = Tree.parse(Printer.line(new StructurePart.Pattern(new Word("P"), List.of(sections))), found);
        assertThat(found.list()).isEmpty();
        return tree;
    }

    /** No word is reserved, so nothing but the grammar keeps a name from being read as a keyword. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Sort",
                "Operation",
                "Predicate",
                "DTA",
                "Param",
                "generatedBy",
                "DT",
                "CType",
                "Contract",
                "Either",
                "var",
                "connects",
                "at",
                "during",
                "by",
                "map",
                "from",
                "with",
                "using",
                "let",
                "cases",
                "case",
                "proof",
                "duration",
                "ShortName",
                "G"
            })
    void aKeywordThatIsANameStaysOne(String keyword) {
        Word word = new Word(keyword);
        DottedName use = DottedName.of(keyword);
        Formula formula = TYPED.formula("[" + keyword + " = 1]", "it");
        DataPart.Variable variable = new DataPart.Variable(word, use);
        DataPart.Sort sort = new DataPart.Sort(word, List.of());
        DataPart.Symbol predicate = new DataPart.Symbol(word, List.of(use, use), null);
        ProofPart.Step step = new ProofPart.Step(
                word,
                Times.START,
                formula,
                List.of(new ProofPart.Reference(word, List.of(new StructurePart.NamedLink(use)))),
                new ProofPart.Using(use, List.of()));
        ProofPart.Proof proof = new ProofPart.Proof(
                List.of(step, step, new ProofPart.EitherSplit(use, List.of(new ProofPart.Case(word, null)))));
        ContractPart.Trigger trigger = new ContractPart.Trigger(word, formula, Times.START);
        StructurePart.Pattern pattern = new StructurePart.Pattern(
                word,
                List.of(
                        new Section(
                                Heading.DATA_TYPES,
                                List.of(new DataPart.DataType(
                                        word,
                                        List.of(
                                                new Section(Heading.SORTS, List.of(sort, sort)),
                                                new Section(Heading.PREDICATES, List.of(predicate, predicate)),
                                                new Section(
                                                        Heading.OPERATIONS,
                                                        List.of(new DataPart.Symbol(word, List.of(use), use))),
                                                new Section(
                                                        Heading.AXIOMS,
                                                        List.of(variable, new DataPart.Axiom(word, formula))))))),
                        new Section(
                                Heading.CONTRACTS,
                                List.of(new ContractPart.Contract(
                                        word,
                                        false,
                                        List.of(variable),
                                        List.of(trigger, trigger),
                                        formula,
                                        formula,
                                        new Time(1),
                                        proof)))));

        Diagnostics found = new Diagnostics();
        Tree tree = Tree.parse(Printer.line(pattern), found);

        assertThat(found.list()).isEmpty();
        Tree.DataType type = tree.dataTypes().get(0);
        assertThat(type.sorts()).hasSize(2);
        assertThat(type.symbols())
                .extracting(symbol -> symbol.arguments().size())
                .containsExactly(2, 2, 1);
        assertThat(type.axioms()).hasSize(1);
        assertThat(tree.contracts().get(0).triggers()).hasSize(2);
        assertThat(new AsWritten(tree.tokens())
                        .proof(Objects.requireNonNull(tree.contracts().get(0).proof())))
                .isEqualTo(proof);
    }

    @Test
    void itemsAreReplacedRemovedAndAddedInOneGo() {
        String text = """
                Pattern P { Contracts { Contract g { guarantee [1 = 1] duration 1 proof {
                \ta: at 0 let x = A.i, // stays
                \tb: at 0 let /* inside */ y = A.i,
                \tc: at 0 let z = A.i,
                \td: at 0 let w = A.i
                \t// last
                } } } }""";
        Tree tree = Tree.parse(text, new Diagnostics());
        Tree.Proof proof = Objects.requireNonNull(tree.contracts().get(0).proof());
        Construct step = TYPED.naming(new Word("n"), Times.START, "v = A.j");
        Splice splice = new Splice(tree.tokens());

        Listing.of(splice, proof)
                .onLinesBelow()
                .replace(
                        Map.of(
                                proof.steps().get(1).span(),
                                List.of(),
                                proof.steps().get(2).span(),
                                List.of(step, step)),
                        List.of(step));

        assertThat(TextEdit.apply(text, splice.edits())).endsWith("""
                \ta: at 0 let x = A.i, // stays
                \t/* inside */
                \tn: at 0 let v = A.j,
                \tn: at 0 let v = A.j,
                \td: at 0 let w = A.i,
                \t// last
                \tn: at 0 let v = A.j
                } } } }""");
    }
}
