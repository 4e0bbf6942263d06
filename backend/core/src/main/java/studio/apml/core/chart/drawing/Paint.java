package studio.apml.core.chart.drawing;

import java.util.Locale;

/** The colours, by their role. They are those of the application's light theme. */
public enum Paint {
    NONE("none"),
    PAPER("#ffffff"),
    PANEL("#f1f2f1"),
    INK("#1c222b"),
    MUTED("#59626f"),
    ACCENT("#24559c"),
    ACCENT_SOFT("#e8effa"),
    GOOD("#17663f"),
    GOOD_SOFT("#e4f3ea"),
    BAD("#ac2a22"),
    BAD_SOFT("#fcebe9"),
    WARN("#7f5200"),
    WARN_SOFT("#fcf2d9");

    final String colour;
    final String role;

    Paint(String colour) {
        this.colour = colour;
        this.role = name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
