package studio.apml.core.chart.drawing;

import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Something on a canvas, as a page needs to know it. Its bounds are only worked out when it is printed. */
record Mark(String svg, Kind kind, Supplier<Box> bounds) {
    private static final Pattern COMMAND = Pattern.compile("([A-Za-z])([^A-Za-z]*)");

    enum Kind {
        /** It may run off the page. */
        LINE,
        /** Some page must show all of it. */
        FIGURE,
        /** As a figure, and no page shows a part of it. */
        TEXT
    }

    /** Around the ends of a path's pieces, which hold all of the bends that the pictures use. */
    static Box boundsOf(String path) {
        double x = 0;
        double y = 0;
        Box all = null;
        for (Matcher command = COMMAND.matcher(path); command.find(); ) {
            char letter = command.group(1).charAt(0);
            if (letter == 'z') {
                continue;
            }
            String[] numbers = command.group(2).strip().split(" ", -1);
            double last = Double.parseDouble(numbers[numbers.length - 1]);
            boolean relative = Character.isLowerCase(letter);
            char kind = Character.toUpperCase(letter);
            if (kind != 'V') {
                x = (relative ? x : 0) + (kind == 'H' ? last : Double.parseDouble(numbers[numbers.length - 2]));
            }
            if (kind != 'H') {
                y = (relative ? y : 0) + last;
            }
            Box point = new Box((int) x - 1, (int) y - 1, 2, 2);
            all = all == null ? point : all.around(point);
        }
        return all == null ? new Box(0, 0, 0, 0) : all;
    }
}
