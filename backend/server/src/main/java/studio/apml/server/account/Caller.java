package studio.apml.server.account;

/**
 * The account behind a request, read afresh for each one. A controller gets it by declaring a
 * parameter of this type, and a template as {@code caller}.
 *
 * @param username never changes and is never reused, so records may name their author by it
 */
public record Caller(long id, String username, String name, boolean admin) {
    static final String ATTRIBUTE = "caller";
}
