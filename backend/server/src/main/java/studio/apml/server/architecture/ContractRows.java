package studio.apml.server.architecture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import studio.apml.core.Analysis;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Proof;
import studio.apml.core.proof.CheckedStep;
import studio.apml.core.proof.Outcome;

/** The contracts and proof steps of each revision, with the verdicts that they had when it was saved. */
@Repository
public class ContractRows {
    public record GoalRow(String name, String verdict) {}

    public record VerdictInRevision(int revision, String verdict, int steps, int faultySteps) {}

    private final JdbcTemplate batches;
    private final JdbcClient sql;

    ContractRows(JdbcTemplate batches, JdbcClient sql) {
        this.batches = batches;
        this.sql = sql;
    }

    /** In batches, because a large model has tens of thousands of rows. */
    void add(Revision revision, Analysis analysis) {
        List<@Nullable Object[]> contracts = new ArrayList<>();
        List<@Nullable Object[]> steps = new ArrayList<>();
        for (Contract contract : DeclaredContracts.assumed(analysis.architecture())) {
            contracts.add(row(revision.id(), contracts.size(), contract.id(), "component", null, contract.duration()));
        }
        for (Outcome outcome : analysis.outcomes()) {
            int position = contracts.size();
            String kind = outcome.goal().isLemma() ? "lemma" : "contract";
            contracts.add(row(
                    revision.id(),
                    position,
                    outcome.name(),
                    kind,
                    outcome.verdict().id(),
                    outcome.contract().duration()));
            for (CheckedStep checked : outcome.steps()) {
                Proof.Step step = checked.step();
                steps.add(row(
                        revision.id(),
                        position,
                        steps.size(),
                        step.id(),
                        step.claim().from(),
                        step.claim().to(),
                        step.syntax().state().span().in(analysis.text()),
                        step.rationale().text(),
                        checked.status().id()));
            }
        }
        batches.batchUpdate("insert into contract values (?, ?, ?, ?, ?, ?)", contracts);
        batches.batchUpdate("insert into proof_step values (?, ?, ?, ?, ?, ?, ?, ?, ?)", steps);
    }

    private static @Nullable Object[] row(@Nullable Object... columns) {
        return columns;
    }

    /** The contracts and lemmas of all layers, in the order of the text. */
    public List<GoalRow> goals(UUID architecture, int revision) {
        return sql.sql("""
                select c.name, c.verdict from revision r join contract c on c.revision_id = r.id
                where r.architecture_id = ? and r.number = ? and c.verdict is not null order by c.position
                """).params(architecture, revision).query(GoalRow.class).list();
    }

    /** Newest first. */
    public List<VerdictInRevision> verdicts(UUID architecture, String contract, int limit) {
        return sql.sql("""
                select distinct on (r.number) r.number as revision, c.verdict, s.steps, s.faulty_steps
                from revision r join contract c on c.revision_id = r.id,
                     lateral (select count(*) as steps, count(*) filter (where status = 'faulty') as faulty_steps
                              from proof_step where revision_id = r.id and contract = c.position) s
                where r.architecture_id = ? and c.name = ? and c.verdict is not null
                order by r.number desc, c.position limit ?
                """)
                .params(architecture, contract, limit)
                .query(VerdictInRevision.class)
                .list();
    }

    /** The number of the last revision before this one in which the contract was proved. */
    public Optional<Integer> lastProved(Revision before, String contract) {
        return sql.sql("""
                select r.number from revision r join contract c on c.revision_id = r.id
                where r.architecture_id = ? and r.number < ? and c.name = ? and c.verdict = 'proved'
                order by r.number desc limit 1
                """)
                .params(before.architectureId(), before.number(), contract)
                .query(Integer.class)
                .optional();
    }
}
