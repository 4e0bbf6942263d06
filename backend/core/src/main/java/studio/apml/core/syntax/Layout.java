package studio.apml.core.syntax;

import java.util.Optional;
import studio.apml.core.syntax.layout.WholeLayout;

/** @deprecated Use {@link studio.apml.core.Formatter}, or {@link WholeLayout} for the layout alone. */
@Deprecated
public final class Layout {
    public static final int WIDTH = WholeLayout.WIDTH;
    public static final String INDENT = WholeLayout.INDENT;

    private Layout() {}

    public static Optional<String> of(String text, Diagnostics diagnostics) {
        return WholeLayout.of(text, diagnostics);
    }
}
