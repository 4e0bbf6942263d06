package studio.apml.prover;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.JsonNode;

/** Reads the answer to {@code use_theories}. Its field "ok" is not used: it is also true of a run that was cut short. */
record TheoriesResult(JsonNode result, String theory, Audit audit) {
    private static final int MAX_ERRORS = 200;
    private static final int MAX_MESSAGE_LENGTH = 4_000;

    IsabelleAnswer toAnswer(String isabelle, long millis) {
        JsonNode submitted = node(result.path("nodes"), theory);
        JsonNode audited = node(result.path("nodes"), audit.name());
        List<IsabelleAnswer.Message> errors = new ArrayList<>();
        for (JsonNode error : messages(submitted, "error")) {
            errors.add(new IsabelleAnswer.Message(error.path("pos").path("line").asInt(0), textOf(error)));
        }
        if (errors.isEmpty()) {
            messages(audited, "error").forEach(error -> errors.add(new IsabelleAnswer.Message(0, textOf(error))));
        }
        if (errors.isEmpty() && submitted.path("status").path("failed").asInt(0) > 0) {
            errors.add(new IsabelleAnswer.Message(0, "A command failed without a message."));
        }
        if (errors.size() > MAX_ERRORS) {
            int more = errors.size() - MAX_ERRORS;
            errors.subList(MAX_ERRORS, errors.size()).clear();
            // Without a line it counts against every contract, as the dropped errors might have.
            errors.add(new IsabelleAnswer.Message(0, "There are " + more + " more errors."));
        }
        List<String> output = messages(audited, "writeln").stream()
                .map(message -> message.path("message").asString(""))
                .toList();
        return new IsabelleAnswer(
                isabelle, millis, isComplete(submitted) && isComplete(audited), errors, audit.findings(output));
    }

    /** The progress of a theory, if the note tells of it. */
    static Optional<Integer> percentIn(JsonNode note, String theory) {
        JsonNode percentage =
                node(note.path("nodes_status"), theory).path("status").path("percentage");
        return percentage.isInt() ? Optional.of(percentage.asInt()) : Optional.empty();
    }

    private static boolean isComplete(JsonNode node) {
        JsonNode status = node.path("status");
        return status.path("consolidated").asBoolean(false)
                && !status.path("canceled").asBoolean(true)
                && status.path("unprocessed").asInt(1) == 0
                && status.path("running").asInt(1) == 0;
    }

    private static JsonNode node(JsonNode nodes, String theory) {
        return nodes.valueStream()
                .filter(node -> node.path("theory_name").asString("").equals("Draft." + theory))
                .findFirst()
                .orElse(nodes.path(-1));
    }

    private static List<JsonNode> messages(JsonNode node, String kind) {
        return node.path("messages")
                .valueStream()
                .filter(message -> message.path("kind").asString("").equals(kind))
                .toList();
    }

    private static String textOf(JsonNode message) {
        // Isabelle marks the places that its editor would link to with a little house.
        String text = message.path("message").asString("").replace("⌂", "");
        return text.length() <= MAX_MESSAGE_LENGTH ? text : text.substring(0, MAX_MESSAGE_LENGTH) + " …";
    }
}
