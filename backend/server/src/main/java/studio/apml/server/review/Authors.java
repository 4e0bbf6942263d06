package studio.apml.server.review;

import studio.apml.server.account.Caller;

/**
 * How records name people. A record from another server names its author as {@code name (imported by importer)}. No
 * username looks like that, so an archive cannot put words in the mouth of an account here.
 */
public final class Authors {
    private static final String MARK = " (imported by ";

    private Authors() {}

    public static String imported(String author, Caller importer) {
        return original(author) + MARK + importer.username() + ")";
    }

    static boolean isImported(String author) {
        return author.contains(MARK);
    }

    /** An imported change counts as the importer's too, who could have written anything into the archive. */
    static boolean includes(String author, String username) {
        return original(author).equals(username) || author.endsWith(MARK + username + ")");
    }

    static String original(String author) {
        return isImported(author) ? author.substring(0, author.indexOf(MARK)) : author;
    }
}
