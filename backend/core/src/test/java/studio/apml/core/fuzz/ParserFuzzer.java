package studio.apml.core.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import studio.apml.core.Analysis;
import studio.apml.core.assist.Assist;
import studio.apml.core.kernel.Basis;
import studio.apml.core.kernel.Theorem;
import studio.apml.core.model.Axiom;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Contract;
import studio.apml.core.report.FileReport;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Fix;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Tree;

/** Any text can be analysed, reported, completed and mended, and nothing broken in it supports a proof. */
public final class ParserFuzzer {
    private static final int FIXES_ANALYSED = 2;

    private ParserFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        Input input = new Input(bytes);
        String text = Mutations.disguise(input.text, input);
        for (int slips = input.below(4); slips > 0; slips--) {
            text = Mutations.slip(text, input);
        }
        try {
            check(text, input);
        } catch (RuntimeException | AssertionError failure) {
            throw new AssertionError("In this model:\n" + text, failure);
        }
    }

    private static void check(String text, Input input) {
        Analysis analysis = Input.analyse(text);
        assertThat(FileReport.of("model", analysis).diagnostics()).hasSameSizeAs(analysis.diagnostics());
        analysis.outcomes().forEach(outcome -> outcome.theorem().ifPresent(theorem -> checkBasis(theorem, analysis)));
        List<String> mended = new ArrayList<>();
        for (Diagnostic diagnostic : analysis.diagnostics()) {
            assertThat(diagnostic.span().start()).isBetween(0, diagnostic.span().end());
            assertThat(diagnostic.span().end()).isLessThanOrEqualTo(text.length());
            for (Fix fix : diagnostic.fixes()) {
                String after = TextEdit.apply(text, fix.edits());
                Diagnostics found = new Diagnostics();
                Tree.parse(after, found);
                assertThat(found.failed() && !analysis.hasSyntaxError())
                        .as("the fix '%s' for '%s' brings a syntax error", fix.title(), diagnostic.message())
                        .isFalse();
                mended.add(after);
            }
        }
        for (int i = 0; i < Math.min(FIXES_ANALYSED, mended.size()); i++) {
            Input.analyse(mended.remove(input.below(mended.size())));
        }
        int offset = input.below(text.length() + 1);
        assertThat(Assist.complete(analysis, offset).from()).isBetween(0, offset);
        Assist.hover(analysis, offset)
                .ifPresent(hover -> assertThat(hover.span().contains(offset)).isTrue());
        Assist.definition(analysis, offset)
                .ifPresent(span -> assertThat(span.in(text)).isNotBlank());
    }

    private static void checkBasis(Theorem theorem, Analysis analysis) {
        Basis basis = theorem.basis();
        Stream.of(List.of(theorem.contract()), basis.contracts(), basis.lemmas())
                .flatMap(List::stream)
                .forEach(contract -> assertThat(contract.syntax().broken()).isFalse());
        List<Span> declarations = Stream.of(
                        Stream.of(theorem.contract().span()),
                        basis.contracts().stream().map(Contract::span),
                        basis.lemmas().stream().map(Contract::span),
                        basis.connections().stream().map(Connection::span),
                        basis.axioms().stream().map(Axiom::span))
                .flatMap(spans -> spans)
                .toList();
        // What is missing between two declarations is shown at the last token of one or the first of the other.
        assertThat(analysis.diagnostics())
                .filteredOn(diagnostic -> diagnostic.code() == Code.SYNTAX)
                .noneMatch(error -> declarations.stream()
                        .anyMatch(span -> span.start() < error.span().start()
                                && error.span().end() < span.end()));
    }
}
