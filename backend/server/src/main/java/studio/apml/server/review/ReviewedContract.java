package studio.apml.server.review;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.Analysis;
import studio.apml.core.chart.Charts;
import studio.apml.core.chart.Svg;
import studio.apml.core.meaning.Meaning;
import studio.apml.core.meaning.Meaning.Declaration;
import studio.apml.core.meaning.Meaning.ProofLine;
import studio.apml.core.meaning.Part;
import studio.apml.core.proof.Outcome;
import studio.apml.core.report.DiagnosticReport;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Lines;
import studio.apml.server.architecture.Analyses;
import studio.apml.server.architecture.Revision;
import studio.apml.server.history.RevisionMeanings;
import studio.apml.server.history.Verdicts;

/**
 * What a reviewer, or the reader of a report, is shown of one contract.
 *
 * @param chart SVG from our renderer, which escapes the model's text
 * @param restsOn the lemmas, component contracts, connections and axioms beneath it
 * @param findings its own diagnostics, and the warnings that its proof may show nothing
 */
record ReviewedContract(
        String name,
        String kind,
        String statement,
        List<ProofLine> proof,
        @Nullable Svg chart,
        List<Premise> restsOn,
        List<DiagnosticReport> findings) {
    private static final Set<Part.Kind> PREMISES =
            Set.of(Part.Kind.CONTRACT, Part.Kind.COMPONENT_CONTRACT, Part.Kind.CONNECTION, Part.Kind.AXIOM);

    record Premise(Part part, String statement) {
        public boolean isContract() {
            return part.equals(Part.contract(part.name()));
        }
    }

    /** The contracts of one revision. */
    record InRevision(Analysis analysis, Lines lines, Meaning meaning, Verdicts verdicts) {
        static InRevision of(Revision revision, Analyses analyses, RevisionMeanings meanings) {
            UUID id = revision.architectureId();
            return new InRevision(
                    analyses.of(revision.source()),
                    new Lines(revision.source()),
                    meanings.of(id, revision.number()),
                    meanings.verdicts(id, revision.number()));
        }

        Optional<ReviewedContract> find(String contract) {
            return meaning.get(Part.contract(contract)).map(declaration -> reviewed(contract, declaration));
        }

        private ReviewedContract reviewed(String contract, Declaration declaration) {
            Optional<Outcome> outcome = analysis.outcome(contract);
            Stream<Diagnostic> findings = Stream.concat(
                    analysis.diagnostics().stream().filter(found -> contract.equals(found.contract())),
                    outcome.stream().flatMap(checked -> analysis.doubtsAbout(checked).stream()));
            return new ReviewedContract(
                    contract,
                    outcome.map(checked -> checked.goal().isLemma() ? "Lemma" : "Architecture contract")
                            .orElse("Component contract"),
                    declaration.statement(),
                    declaration.proof(),
                    Charts.of(analysis, contract).orElse(null),
                    verdicts.grounds(contract, meaning).stream()
                            .filter(part -> PREMISES.contains(part.kind()) && !part.equals(Part.contract(contract)))
                            .sorted(Comparator.comparing(Part::kind).reversed())
                            .map(part -> new Premise(
                                    part,
                                    meaning.get(part)
                                            .map(Declaration::statement)
                                            .orElse("")))
                            .toList(),
                    findings.distinct()
                            .map(found -> DiagnosticReport.of(found, lines))
                            .toList());
        }
    }

    public List<Premise> premises() {
        return restsOn.stream()
                .filter(premise -> premise.part().kind() != Part.Kind.CONNECTION)
                .toList();
    }

    public List<String> connections() {
        return restsOn.stream()
                .filter(premise -> premise.part().kind() == Part.Kind.CONNECTION)
                .map(Premise::statement)
                .toList();
    }

    public List<ProofLine> steps() {
        return proof.stream().filter(ProofLine::isStep).toList();
    }

    /** The codes of the warnings that belong beside the verdict. */
    public List<String> doubts() {
        return findings.stream()
                .map(DiagnosticReport::code)
                .filter(Set.of("vacuous", "conflict")::contains)
                .distinct()
                .toList();
    }
}
