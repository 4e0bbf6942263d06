package studio.apml.core.logic;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Z3's native library cannot be loaded. The message tells the user why, and what to do. This is an error so that
 * nothing takes it for an answer.
 */
public final class SolverUnavailable extends LinkageError {
    private static final long serialVersionUID = 1L;

    private static final Pattern MISSING_VERSION = Pattern.compile("\\b(GLIBCXX|CXXABI|GLIBC)_\\d[\\d.]*\\d");
    private static final Pattern MISSING_LIBRARY =
            Pattern.compile("([\\w+.-]+): cannot open shared object file|Error loading shared library ([\\w+.-]+):");
    private static final String WAY_OUT =
            "Use a system such as Debian 12, Ubuntu 22.04 or RHEL 10, or the Docker image.";

    SolverUnavailable(Throwable failure) {
        super("The solver Z3 cannot be loaded: " + explain(failure), failure);
    }

    private static String explain(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        String said = String.valueOf(root.getMessage());
        Matcher version = MISSING_VERSION.matcher(said);
        if (version.find()) {
            boolean isC = version.group(1).equals("GLIBC");
            return "it needs " + version.group() + ", and this system's " + (isC ? "glibc" : "libstdc++")
                    + " is too old to have it. " + WAY_OUT
                    + (isC ? "" : " Or put the folder of a libstdc++.so.6 from GCC 12 or later in LD_LIBRARY_PATH.");
        }
        Matcher library = MISSING_LIBRARY.matcher(said);
        if (library.find()) {
            return "it needs " + library.group(library.group(1) == null ? 2 : 1) + ", which this system lacks. "
                    + WAY_OUT;
        }
        String folder = System.getProperty("java.io.tmpdir");
        if (root instanceof IOException || said.contains("failed to map segment")) {
            return "it is unpacked into " + folder + ", which must be writable, have room, and allow programs to run."
                    + " Choose another folder with -Djava.io.tmpdir.";
        }
        return said;
    }
}
