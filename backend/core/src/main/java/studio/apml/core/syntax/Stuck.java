package studio.apml.core.syntax;

import java.util.List;

/** Ends a strict reading at its first error. {@code tried} are the keywords that could have stood there. */
final class Stuck extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int index;
    final int offset;
    final Code code;
    final transient List<String> tried;

    Stuck(int index, int offset, Code code, List<String> tried) {
        super(null, null, false, false);
        this.index = index;
        this.offset = offset;
        this.code = code;
        this.tried = tried;
    }
}
