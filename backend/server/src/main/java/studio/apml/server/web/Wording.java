package studio.apml.server.web;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Numbers, times and long names as pages show them. Templates reach it as {@code @wording}. */
@Component
public class Wording {
    private static final int LONG_NAME = 44;
    private static final DateTimeFormatter DAY =
            DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH).withZone(ZoneOffset.UTC);
    private static final DateTimeFormatter MINUTE = DateTimeFormatter.ofPattern(
                    "d MMM uuuu, HH:mm 'UTC'", Locale.ENGLISH)
            .withZone(ZoneOffset.UTC);

    public String count(long number, String noun) {
        return String.format(Locale.ENGLISH, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    public String ago(Instant time) {
        Duration age = Duration.between(time, Instant.now());
        if (age.toMinutes() < 1) {
            return "just now";
        }
        if (age.toHours() < 1) {
            return count(age.toMinutes(), "minute") + " ago";
        }
        if (age.toDays() < 1) {
            return count(age.toHours(), "hour") + " ago";
        }
        return age.toDays() < 7 ? count(age.toDays(), "day") + " ago" : "on " + DAY.format(time);
    }

    public String seconds(long millis) {
        return String.format(Locale.ENGLISH, "%.1f s", millis / 1000.0);
    }

    public String exactly(Instant time) {
        return MINUTE.format(time);
    }

    /** The core's messages end without a full stop where a terminal shows them. */
    public String sentence(String text) {
        return text.endsWith(".") ? text : text + ".";
    }

    /** A formula cut where it may break: after an opening bracket, and around each {@code Component.} before a port. */
    public List<String> terms(String formula) {
        return List.of(formula.split("(?<=[\\[( ¬])|(?<=\\.)(?![0-9])"));
    }

    /** The pieces between which a name may break: after a dot, and between the words of a part that is very long. */
    public List<String> pieces(String name) {
        return Stream.of(name.split("(?<=[. ])"))
                .flatMap(part -> part.length() > LONG_NAME
                        ? Stream.of(part.split("(?<=_)|(?<=\\p{Ll})(?=\\p{Lu})"))
                        : Stream.of(part))
                .toList();
    }
}
