package studio.apml.core.chart.drawing;

import java.util.ArrayList;
import java.util.List;

/** Cuts a drawing into pieces for pages. Each is a window on it, with the drawing's rulers above and to the left. */
final class PageCutter {
    /** The gap between the left ruler and a window that does not adjoin it. */
    private static final int SEAM = 12;

    private record Placed(Mark mark, Box box) {}

    private final Drawing drawing;
    private final Box corner;
    private final int seam;
    private final List<Placed> placed;
    private final List<Box> heads;
    private final Windows windows;

    PageCutter(Drawing drawing, int pageWidth, int pageHeight) {
        this.drawing = drawing;
        Box wanted = drawing.corner;
        boolean repeatable = wanted.width() <= pageWidth / 2 && wanted.height() <= pageHeight / 2;
        boolean narrow = drawing.width() <= pageWidth;
        corner = !repeatable
                ? new Box(0, wanted.y(), 0, 0)
                : new Box(0, wanted.y(), narrow ? 0 : wanted.width(), wanted.height());
        seam = corner.width() == 0 ? 0 : SEAM;
        placed = drawing.marks.stream()
                .map(mark -> new Placed(mark, mark.bounds().get()))
                .filter(one -> one.box.bottom() > corner.y())
                .toList();
        heads = placed.stream()
                .filter(one -> one.mark.kind() == Mark.Kind.FIGURE && isInTopRuler(one.box))
                .map(Placed::box)
                .toList();
        Box body = new Box(
                corner.right(), corner.bottom(), drawing.width() - corner.right(), drawing.height() - corner.bottom());
        windows = new Windows(body, pageWidth - corner.width() - seam, pageHeight - corner.height(), corner.height());
    }

    List<Drawing.Piece> pieces() {
        List<Box> things = new ArrayList<>();
        for (Placed one : placed) {
            if (one.mark.kind() != Mark.Kind.LINE && !isInTopRuler(one.box)) {
                Box thing = besideLeftRuler(one.box);
                Box headed = besideLeftRuler(withHeads(thing));
                if (windows.canHold(thing)) {
                    things.add(windows.canHold(headed) ? headed : thing);
                } else if (one.mark.kind() == Mark.Kind.TEXT) {
                    things.addAll(chunks(thing));
                }
            }
        }
        return windows.around(things).stream().map(this::piece).toList();
    }

    private boolean isInTopRuler(Box box) {
        return box.bottom() <= corner.bottom();
    }

    /** What the left ruler holds needs no window of its own. */
    private Box besideLeftRuler(Box box) {
        int left = Math.max(box.x(), corner.right());
        return new Box(left, box.y(), Math.max(0, box.right() - left), box.height());
    }

    /** A thing can only be read together with the heads that it stands below. */
    private Box withHeads(Box thing) {
        Box all = thing;
        for (Box head : heads) {
            if (thing.width() > 0 && head.x() < thing.right() && thing.x() < head.right()) {
                all = all.around(new Box(head.x(), thing.y(), head.width(), 0));
            }
        }
        return all;
    }

    /** A text that is larger than a page has to run over its edges. */
    private static List<Box> chunks(Box text) {
        int side = 100;
        List<Box> chunks = new ArrayList<>();
        for (int y = text.y(); y < text.bottom(); y += side) {
            for (int x = text.x(); x < text.right(); x += side) {
                chunks.add(new Box(x, y, Math.min(side, text.right() - x), Math.min(side, text.bottom() - y)));
            }
        }
        return chunks;
    }

    private Drawing.Piece piece(Box window) {
        Canvas canvas = new Canvas();
        int height = corner.height() + window.height();
        boolean adjoins = window.x() == corner.right();
        int width = corner.width() + (adjoins ? 0 : seam) + window.width();
        if (adjoins) {
            column(canvas, 0, window.right(), 0, window);
        } else {
            column(canvas, 0, corner.width(), 0, window);
            column(canvas, window.x(), window.width(), width - window.width(), window);
            if (seam > 0) {
                canvas.path("M" + (corner.width() + 4) + " 0V" + height + "m4 0V0")
                        .named("chart-seam")
                        .stroke(Paint.MUTED);
            }
        }
        return new Drawing.Piece(
                canvas.finish(drawing.description, width, height), window, drawing.subject.apply(window));
    }

    private void column(Canvas canvas, int left, int width, int at, Box window) {
        pane(canvas, new Box(left, corner.y(), width, corner.height()), at, 0);
        pane(canvas, new Box(left, window.y(), width, window.height()), at, corner.height());
    }

    private boolean isInCutHead(Box box, Box view) {
        return isInTopRuler(box) && heads.stream().anyMatch(head -> head.meets(box) && !view.holds(head));
    }

    /** The stub of a figure shows that it goes on elsewhere. That of a head would say nothing. */
    private void pane(Canvas canvas, Box view, int x, int y) {
        if (view.width() > 0 && view.height() > 0) {
            List<Mark> shown = placed.stream()
                    .filter(one -> view.meets(one.box))
                    .filter(one -> one.mark.kind() == Mark.Kind.LINE || !isInCutHead(one.box, view))
                    .filter(one -> view.holds(one.box)
                            || switch (one.mark.kind()) {
                                case LINE, FIGURE -> true;
                                case TEXT -> !windows.canHold(besideLeftRuler(one.box));
                            })
                    .map(Placed::mark)
                    .toList();
            canvas.view(view, x, y, shown);
        }
    }
}
