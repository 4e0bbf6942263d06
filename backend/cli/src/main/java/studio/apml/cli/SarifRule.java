package studio.apml.cli;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import studio.apml.core.syntax.Code;

/** A kind of result: each diagnostic code, and the three that only the commands report. */
record SarifRule(String id, Code.Severity level, String meaning, String wayOut) {
    static final SarifRule NOT_PROVED = new SarifRule(
            "not-proved",
            Code.Severity.ERROR,
            "A contract is not proved.",
            "Run `apml prove`, which looks for a proof or shows a run that breaks the contract.");
    static final SarifRule NOT_VERIFIED = new SarifRule(
            "not-verified",
            Code.Severity.ERROR,
            "A contract is proved, and Isabelle has not confirmed it.",
            "After a time-out, give Isabelle longer with `--timeout`. After a rejection, take smaller steps.");
    static final SarifRule ISABELLE_REJECTED = new SarifRule(
            "isabelle-rejected",
            Code.Severity.ERROR,
            "Isabelle does not confirm a step that APML Studio accepts.",
            "Split the step into simpler ones.");

    /** The same for every run, as code hosts expect. */
    static final List<SarifRule> ALL = Stream.concat(
                    Arrays.stream(Code.values())
                            .map(code -> new SarifRule(code.id(), code.severity(), code.meaning(), code.wayOut())),
                    Stream.of(NOT_PROVED, NOT_VERIFIED, ISABELLE_REJECTED))
            .toList();

    String description() {
        return Strictness.isDoubt(id)
                ? meaning + " A verdict may then not mean what it seems, so this fails a run with `--strict`."
                : meaning;
    }
}
