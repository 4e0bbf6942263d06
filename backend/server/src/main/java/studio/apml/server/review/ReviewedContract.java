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
import studio.apml.core.model.Contract;
import studio.apml.core.proof.Outcome;
import studio.apml.core.report.BasisBelow;
import studio.apml.core.report.DiagnosticReport;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Lines;
import studio.apml.server.architecture.Analyses;
import studio.apml.server.architecture.DeclaredContracts;
import studio.apml.server.architecture.Revision;
import studio.apml.server.history.RevisionMeanings;
import studio.apml.server.history.Verdicts;

/**
 * What a reviewer, or the reader of a report, is shown of one contract, or of another declaration under discussion.
 *
 * @param chart SVG from our renderer, which escapes the model's text
 * @param restsOn the lemmas, component contracts, parts, connections, axioms and values beneath it in its layer
 * @param below the subsystems' goals beneath it, which an approval of it does not cover
 * @param findings its own diagnostics, and the warnings that its proof may show nothing
 */
record ReviewedContract(
        String name,
        String kind,
        boolean contract,
        @Nullable String description,
        String statement,
        List<ProofLine> proof,
        @Nullable Svg chart,
        List<Premise> restsOn,
        BasisBelow below,
        List<DiagnosticReport> findings) {

    private static final Set<Part.Kind> NOT_LISTED =
            Set.of(Part.Kind.SORT, Part.Kind.OPERATION, Part.Kind.PORT, Part.Kind.ALTERNATIVES);

    record Premise(Part part, String statement) {}

    /** The contracts of one revision. */
    record InRevision(Analysis analysis, Lines lines, Meaning meaning, Verdicts verdicts) {
        static InRevision of(Revision revision, Analyses analyses, RevisionMeanings meanings) {
            UUID id = revision.architectureId();
            return new InRevision(
                    analyses.of(revision.source()),
                    new Lines(revision.source()),
                    meanings.asWritten(id, revision.number()),
                    meanings.verdicts(id, revision.number()));
        }

        /** @param subject as in {@link Part#subject} */
        Optional<ReviewedContract> find(String subject) {
            return meaning.find(subject)
                    .map(part -> reviewed(part, meaning.get(part).orElseThrow()));
        }

        private ReviewedContract reviewed(Part part, Declaration declaration) {
            String subject = part.subject();
            Optional<Outcome> outcome = analysis.outcome(subject);
            Optional<Contract> contract = DeclaredContracts.find(analysis.architecture(), subject);
            Stream<Diagnostic> findings = Stream.concat(
                    analysis.diagnostics().stream().filter(found -> subject.equals(found.contract())),
                    outcome.stream().flatMap(checked -> analysis.doubtsAbout(checked).stream()));
            return new ReviewedContract(
                    subject,
                    contract.map(DeclaredContracts::kind).orElse("Declaration"),
                    contract.isPresent(),
                    meaning.descriptions().get(subject),
                    declaration.statement(),
                    declaration.proof(),
                    contract.filter(one -> DeclaredContracts.isDrawnById(analysis.architecture(), one))
                            .flatMap(one -> Charts.of(analysis, subject))
                            .orElse(null),
                    verdicts.grounds(subject, meaning).stream()
                            .filter(used -> !NOT_LISTED.contains(used.kind()) && !used.equals(part))
                            .sorted(Comparator.comparing(Part::kind).reversed())
                            .map(used -> new Premise(
                                    used,
                                    meaning.get(used)
                                            .map(Declaration::statement)
                                            .orElse("")))
                            .toList(),
                    outcome.map(checked -> BasisBelow.of(checked, analysis)).orElse(BasisBelow.NONE),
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
}
