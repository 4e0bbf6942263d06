package studio.apml.prover;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * A second theory that imports the submitted one and asks Isabelle's kernel about each expected theorem. It is needed
 * because Isabelle answers "ok" for a theory that says {@code sorry} or {@code oops}, or proves nothing at all.
 */
final class Audit {
    /** Looking for oracles walks all of Main, so the theorems are looked at singly only if they fail together. */
    private static final String TEXT = """
            theory %s imports %s begin
            ML \\<open>
              local
                val names = [%s];
                fun lookup name = try (Global_Theory.get_thm \\<^theory>) ("%s." ^ name);
                fun finding names =
                  let val thms = map lookup names in
                    if exists is_none thms then "MISSING"
                    else
                      (case try Thm_Deps.all_oracles (map the thms) of
                        SOME [] => "SOUND"
                      | SOME _ => "ORACLE"
                      | NONE => "UNFINISHED")
                  end;
                val all_sound = finding names = "SOUND";
                fun report name =
                  writeln ("%s " ^ (if all_sound then "SOUND" else finding [name]) ^ " " ^ name);
              in val _ = List.app report names end
            \\<close>
            end
            """;

    private final String subject;
    private final List<String> facts;
    private final String mark = UUID.randomUUID().toString();

    Audit(String subject, List<String> facts) {
        this.subject = subject;
        this.facts = facts;
    }

    String name() {
        return subject + "_Audit";
    }

    String text() {
        String names = facts.stream().map(fact -> '"' + fact + '"').collect(Collectors.joining(", "));
        return TEXT.formatted(name(), subject, names, subject, mark);
    }

    Map<String, IsabelleAnswer.Finding> findings(List<String> output) {
        Map<String, IsabelleAnswer.Finding> findings = new HashMap<>();
        for (String line : output) {
            String[] words = line.strip().split("\\s+", -1);
            if (words.length == 3 && words[0].equals(mark)) {
                findings.put(words[2], IsabelleAnswer.Finding.valueOf(words[1]));
            }
        }
        return findings;
    }
}
