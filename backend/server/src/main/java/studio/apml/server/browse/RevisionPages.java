package studio.apml.server.browse;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.ui.Model;
import studio.apml.core.Analysis;
import studio.apml.server.account.Role;
import studio.apml.server.architecture.Analyses;
import studio.apml.server.architecture.Architecture;
import studio.apml.server.architecture.Architectures;
import studio.apml.server.architecture.Place;
import studio.apml.server.architecture.Revision;
import studio.apml.server.architecture.Tally;
import studio.apml.server.contract.Contracts;
import studio.apml.server.verification.Verifications;

/** What every page about a revision starts from. */
@Component
class RevisionPages {
    /** @param mayEdit false on an older revision, whoever asks */
    record Opened(Revision revision, Place place, boolean mayEdit, Contracts contracts, List<Finding> findings) {
        Analysis analysis() {
            return contracts.analysis();
        }
    }

    private final Architectures architectures;
    private final Analyses analyses;
    private final Verifications verifications;

    RevisionPages(Architectures architectures, Analyses analyses, Verifications verifications) {
        this.architectures = architectures;
        this.analyses = analyses;
        this.verifications = verifications;
    }

    Opened open(UUID id, @Nullable Integer number, Role role, Model model) {
        Architecture architecture = architectures.get(id);
        Revision revision = architectures.revision(id, number == null ? architecture.head() : number);
        Place place = Place.of(architecture, revision.number());
        Analysis analysis = analyses.of(revision.source());
        Contracts contracts = new Contracts(analysis, verifications.isabelleResults(revision));
        boolean mayEdit = role.mayEdit() && place.newest();
        boolean anythingProved =
                analysis.outcomes().stream().anyMatch(one -> one.theorem().isPresent());
        if (anythingProved && role.mayReview() && contracts.isabelleResults().result() == null) {
            verifications.warmUp();
        }
        model.addAttribute("architecture", architecture)
                .addAttribute("revision", revision)
                .addAttribute("place", place)
                .addAttribute("tally", Tally.of(analysis))
                .addAttribute("mayEdit", mayEdit)
                .addAttribute("isabelleResults", contracts.isabelleResults())
                .addAttribute("anythingProved", anythingProved)
                .addAttribute("missingIsabelle", verifications.missingIsabelle());
        return new Opened(revision, place, mayEdit, contracts, Finding.all(analysis, contracts.lines()));
    }
}
