package studio.apml.core.chart.sequence;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.chart.drawing.Tag;
import studio.apml.core.chart.drawing.Text;
import studio.apml.core.model.Port;
import studio.apml.core.model.Term;

/**
 * What a sequence chart shows, with no measures yet. Time runs down.
 *
 * @param lifelines from left to right, the environment first
 * @param legend what stands below the chart
 */
record Sequence(String description, Text heading, Text caption, List<Lifeline> lifelines, Block top, Text legend) {
    static final String ENVIRONMENT = "";

    /** A stretch with a time axis of its own, which covers at least {@code from} to {@code to}. */
    record Block(
            String scope,
            int from,
            int to,
            List<Activation> activations,
            List<Message> messages,
            @Nullable Frame frame) {
        /** This block and all in its frame. */
        Stream<Block> all() {
            Stream<Block> inner = frame == null
                    ? Stream.of()
                    : frame.cases().stream().flatMap(one -> one.block().all());
            return Stream.concat(Stream.of(this), inner);
        }

        int depth() {
            return frame == null
                    ? 0
                    : 1
                            + frame.cases().stream()
                                    .mapToInt(one -> one.block().depth())
                                    .max()
                                    .orElse(0);
        }
    }

    /** An {@code alt} frame. Time starts anew in each of its cases. */
    record Frame(Text head, boolean faulty, List<Case> cases) {}

    record Case(Tag tag, Text guard, Block block) {}

    /** A bar on a lifeline. It is solid from {@code heldFrom} to its end, if that is an interval. */
    static final class Bar {
        final String lifeline;
        final int from;
        final int heldFrom;
        final int to;

        Bar(String lifeline, int from, int heldFrom, int to) {
            this.lifeline = lifeline;
            this.from = from;
            this.heldFrom = heldFrom;
            this.to = to;
        }

        boolean covers(int time) {
            return from <= time && time <= to;
        }
    }

    /**
     * Bars with a card, which stands just above {@code time}. The card of a lemma is a reference box over all its bars.
     *
     * @param href null unless it is a reference box
     */
    record Activation(
            Tag tag,
            Look look,
            List<Bar> bars,
            int time,
            Text label,
            @Nullable String href) {}

    /**
     * A level arrow. If it has no source or no target, that end is loose.
     *
     * @param held the bar of an interval that the message stands for
     */
    record Message(
            Tag tag,
            Look look,
            Kind kind,
            int time,
            List<End> sources,
            List<End> targets,
            Text label,
            @Nullable Bar held) {
        enum Kind {
            /** A formula about its targets. */
            GIVEN,
            /** A formula about its sources. */
            PROMISED,
            /** A name or a value at its target. */
            PASSED,
            /** Only the names of its target's inputs. */
            CONNECTED;

            boolean isFormula() {
                return this == GIVEN || this == PROMISED;
            }
        }

        /** Whether it comes from the environment to own inputs, and to nothing else. */
        boolean enters() {
            return kind == Kind.GIVEN
                    && !targets.isEmpty()
                    && targets.stream().allMatch(end -> end.lifeline.equals(Lifeline.INPUTS));
        }

        Stream<End> ends() {
            return Stream.concat(sources.stream(), targets.stream());
        }
    }

    /** @param tag for a port that is a thing to pick by itself */
    record End(
            String lifeline,
            @Nullable Bar bar,
            Dot dot,
            @Nullable Tag tag) {
        static End on(String lifeline, @Nullable Bar bar, Dot dot) {
            return new End(lifeline, bar, dot, null);
        }
    }

    enum Dot {
        NONE,
        INPUT,
        OUTPUT;

        static Dot of(Port port) {
            return port.input() ? INPUT : OUTPUT;
        }

        /** For each lifeline whose ports a state reads, in the order of the text. */
        static Map<String, Dot> of(Term state) {
            Map<String, Dot> dots = new LinkedHashMap<>();
            for (Term.Read read : state.reads()) {
                Port port = read.port();
                dots.merge(Lifeline.of(port), of(port), (one, other) -> one == other ? one : INPUT);
            }
            return dots;
        }
    }
}
