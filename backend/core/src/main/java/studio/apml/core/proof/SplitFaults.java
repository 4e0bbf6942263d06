package studio.apml.core.proof;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import studio.apml.core.logic.Query;
import studio.apml.core.logic.Witness;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Either;
import studio.apml.core.model.Proof;
import studio.apml.core.model.Term;
import studio.apml.core.model.Transcriber;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Operator;
import studio.apml.core.syntax.Spelling;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.printing.Printer;
import studio.apml.core.syntax.printing.ProofPart;
import studio.apml.core.syntax.printing.Splice;
import studio.apml.core.syntax.printing.Word;

/** What to say of a split that leaves something out. */
final class SplitFaults {
    private SplitFaults() {}

    static Diagnostic uncovered(Proof.Split split, List<Term> known, Term some, Checker checker) {
        List<Term> asked = Query.against(known, some, List.of()).facts();
        Diagnostic diagnostic = Diagnostic.of(
                Code.CASES_INCOMPLETE,
                split.syntax().head(),
                "These cases do not cover everything that can happen at time " + split.time());
        Diagnostic explained = checker.reasoner
                .example(asked)
                .map(example -> diagnostic.withNote("none of them holds when " + Witness.describe(example, asked)))
                .orElse(diagnostic);
        Set<String> labels = split.cases().stream().map(Proof.Case::label).collect(Collectors.toSet());
        ProofPart.Case rest = new ProofPart.Case(
                new Word(Name.fresh("otherwise", labels::contains)),
                Transcriber.of(checker.architecture).formula(Term.of(Operator.NOT, some)));
        return explained.withFix("add a case for the rest", adding(split, List.of(rest)));
    }

    static Optional<Diagnostic> missingAlternatives(Proof.Split split, Either either) {
        List<String> missing = either.alternatives().stream()
                .map(Contract::name)
                .filter(name ->
                        split.cases().stream().noneMatch(one -> one.label().equals(name)))
                .toList();
        if (missing.isEmpty()) {
            return Optional.empty();
        }
        List<ProofPart.Case> cases = missing.stream()
                .map(name -> new ProofPart.Case(new Word(name), null))
                .toList();
        return Optional.of(Diagnostic.of(
                        Code.CASES_INCOMPLETE,
                        split.syntax().head(),
                        either.component() + " may keep any of the alternatives " + either.name()
                                + ", but there is no case for " + Spelling.listed(missing))
                .withFix("add " + (missing.size() == 1 ? "the case" : "the cases"), adding(split, cases)));
    }

    private static TextEdit adding(Proof.Split split, List<ProofPart.Case> cases) {
        return split.cases().isEmpty()
                ? TextEdit.insert(split.syntax().span().end() - 1, Printer.line(cases) + " ")
                : Splice.itemsBeside(split.cases().get(split.cases().size() - 1).span(), cases);
    }
}
