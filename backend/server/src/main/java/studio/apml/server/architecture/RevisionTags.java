package studio.apml.server.architecture;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import studio.apml.server.web.Refusal;

/** A revision's entity tag is its number in quotes. */
public final class RevisionTags {
    // A proxy that compresses the text weakens its tag, and a shell eats the quotes: both still name a revision.
    private static final Pattern TAG = Pattern.compile("(?:W/)?\"?(\\d{1,9})\"?");

    private RevisionTags() {}

    public static String of(Revision revision) {
        return "\"" + revision.number() + "\"";
    }

    /** The number of the newest revision, if the {@code If-Match} header names it. Otherwise refuses the save. */
    public static int require(@Nullable String ifMatch, Architecture architecture) {
        if (ifMatch == null || ifMatch.isBlank()) {
            throw new Refusal(
                    HttpStatus.PRECONDITION_REQUIRED,
                    "if-match-required",
                    "A save needs the header If-Match, with the ETag of the revision that it changes.");
        }
        Refusal refusal = new Refusal(
                        HttpStatus.PRECONDITION_FAILED,
                        "stale-revision",
                        "If-Match names no revision. Send the ETag that came with the source.")
                .with("revision", architecture.head());
        for (String tag : ifMatch.split(",", -1)) {
            if (tag.strip().equals("*")) {
                return architecture.head();
            }
            Matcher matcher = TAG.matcher(tag.strip());
            if (matcher.matches()) {
                int number = Integer.parseInt(matcher.group(1));
                if (number == architecture.head()) {
                    return number;
                }
                refusal = Architectures.stale(architecture, number);
            }
        }
        throw refusal;
    }
}
