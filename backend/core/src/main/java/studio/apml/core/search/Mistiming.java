package studio.apml.core.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Port;
import studio.apml.core.model.Term;
import studio.apml.core.model.Typesetting;
import studio.apml.core.search.Counterexample.Cause;
import studio.apml.core.syntax.Fix;
import studio.apml.core.syntax.Limits;
import studio.apml.core.syntax.Operator;
import studio.apml.core.syntax.Spelling;
import studio.apml.core.syntax.printing.ContractPart;
import studio.apml.core.syntax.printing.Splice;
import studio.apml.core.syntax.printing.Time;

/** Finds results that come too early or too late: for the goal, or for a component on the way to it. */
final class Mistiming {
    /** How many other times are tried for one question. */
    private static final int MOST_TRIES = 24;

    private static final int MOST_PARTS = 3;
    private static final int MOST_LEGS = 6;

    /** A port that a trigger reads, and the times at which the goal's triggers reach it. */
    private record Need(Claim trigger, Port port, NavigableSet<Integer> arrivals) {
        boolean isMet(int start) {
            return IntStream.rangeClosed(start + trigger.from(), start + trigger.to())
                    .allMatch(arrivals::contains);
        }
    }

    private final Contract goal;
    private final WhatIf whatIf;
    private final Arrivals arrivals;

    Mistiming(Problem problem, WhatIf whatIf) {
        this.goal = problem.contract();
        this.whatIf = whatIf;
        this.arrivals = new Arrivals(problem);
    }

    Optional<Cause> cause() {
        List<String> sentences = new ArrayList<>(mistimedPromises());
        Optional<Integer> duration = otherDuration();
        if (duration.isEmpty() && sentences.isEmpty()) {
            missedMeeting().ifPresent(sentences::add);
        }
        duration.ifPresent(other -> sentences.add("The contract holds with duration " + other + "."));
        Optional<Fix> fix = duration.map(other -> new Fix(
                "make the duration " + other,
                Splice.instead(goal.syntax().duration().span(), new ContractPart.Duration(new Time(other)))));
        return sentences.isEmpty()
                ? Optional.empty()
                : Optional.of(new Cause(String.join(" ", sentences), fix.orElse(null)));
    }

    private Optional<Integer> otherDuration() {
        Stream<Integer> neighbours = IntStream.rangeClosed(1, MOST_TRIES)
                .boxed()
                .flatMap(distance -> Stream.of(goal.duration() + distance, goal.duration() - distance));
        int longest = goal.meanwhile() == null
                ? Limits.TIME
                : Math.min(Limits.TIME, goal.lastTriggerTime() + Limits.INTERVAL);
        return Stream.concat(nearest(arrivals.at(goal.guarantee()), goal.duration()), neighbours)
                .distinct()
                .filter(duration -> goal.lastTriggerTime() < duration && duration <= longest)
                .filter(duration -> whatIf.holdsWith(goal.triggers(), duration))
                .findFirst();
    }

    /** The ends of a stretch count as near, since a component may need all of it before it promises anything. */
    private static Stream<Integer> nearest(NavigableSet<Integer> times, int wanted) {
        Stream<Integer> ends = times.stream().filter(time -> !times.contains(time - 1) || !times.contains(time + 1));
        Stream<Integer> beyond = Stream.concat(
                times.headSet(wanted, false).descendingSet().stream().limit(MOST_TRIES / 2),
                times.tailSet(wanted, false).stream().limit(MOST_TRIES / 2));
        Comparator<Integer> byDistance = Comparator.comparingInt(time -> Math.abs(time - wanted));
        return Stream.concat(beyond, ends.sorted(byDistance).limit(MOST_TRIES / 2))
                .filter(time -> time != wanted)
                .distinct()
                .sorted(byDistance);
    }

    private List<String> mistimedPromises() {
        List<String> sentences = new ArrayList<>();
        Term meanwhile = goal.meanwhile();
        if (meanwhile != null) {
            for (Term part : parts(meanwhile)) {
                NavigableSet<Integer> times = arrivals.at(part);
                IntStream.range(goal.firstPromise(), goal.duration())
                        .filter(time -> !times.contains(time))
                        .boxed()
                        .findFirst()
                        .filter(time -> whatIf.leavesOpen(part, time))
                        .flatMap(time -> mistimed(part, time))
                        .ifPresent(sentences::add);
            }
        }
        List<Term> open = parts(goal.guarantee()).stream()
                .filter(part -> whatIf.leavesOpen(part, goal.duration()))
                .toList();
        Optional<String> together = open.size() > 1 ? mistimed(Term.all(open), goal.duration()) : Optional.empty();
        together.ifPresentOrElse(
                sentences::add,
                () -> open.forEach(part -> mistimed(part, goal.duration()).ifPresent(sentences::add)));
        return sentences.stream().distinct().limit(MOST_PARTS).toList();
    }

    private static List<Term> parts(Term promise) {
        return promise.conjuncts().stream()
                .filter(Term::readsPorts)
                .limit(MOST_TRIES)
                .toList();
    }

    private Optional<String> mistimed(Term state, int promised) {
        return nearest(arrivals.at(state), promised)
                .filter(time -> whatIf.gives(state, time, time))
                .findFirst()
                .map(time -> time > promised ? late(state, time, promised) : early(state, time, promised));
    }

    private String late(Term state, int time, int promised) {
        return "The result " + Typesetting.PROSE.formula(state) + " arrives only at time " + time
                + ", but is promised for time " + promised + "." + way(state, time);
    }

    private String early(Term state, int last, int promised) {
        NavigableSet<Integer> times = arrivals.at(state);
        int first = last;
        while (times.contains(first - 1) && last - first < Limits.INTERVAL) {
            first--;
        }
        // Halving finds where the stretch begins, since what holds throughout it holds throughout its later part.
        for (int known = last; first < known; ) {
            int middle = (first + known) / 2;
            if (whatIf.gives(state, middle, last)) {
                known = middle;
            } else {
                first = middle + 1;
            }
        }
        return "The result " + Typesetting.PROSE.formula(state) + " arrives at time " + first
                + (first < last ? " and holds until time " + last + ", but" : ", and")
                + " nothing says that it lasts until time " + promised + "." + way(state, first);
    }

    private String way(Term state, int time) {
        Arrivals.Way way = arrivals.wayTo(state, time);
        List<String> legs = way.legs().stream()
                .map(leg -> leg.delay() + " in " + leg.component())
                .toList();
        return legs.size() < 2 || legs.size() > MOST_LEGS
                ? ""
                : " From time " + way.start() + " it takes " + Spelling.listed(legs) + ".";
    }

    /** The first contract on the way whose inputs all arrive, but never as it needs them, and that no other replaces. */
    private Optional<String> missedMeeting() {
        if (!arrivals.isComplete()) {
            return Optional.empty();
        }
        Set<Port> served = arrivals.upstream().stream()
                .filter(contract -> !needs(contract).isEmpty() && canStart(contract))
                .flatMap(contract -> arrivals.promised(contract).stream())
                .collect(Collectors.toSet());
        return arrivals.upstream().stream()
                .filter(contract -> !needs(contract).isEmpty() && !served.containsAll(arrivals.promised(contract)))
                .min(Comparator.comparingInt(contract -> needs(contract).stream()
                        .mapToInt(need -> need.arrivals.first())
                        .max()
                        .orElseThrow()))
                .map(this::missedMeeting);
    }

    /** A choice between ports asks for none of them in particular. */
    private List<Need> needs(Contract contract) {
        List<Need> needs = new ArrayList<>();
        for (Claim trigger : contract.triggers()) {
            trigger.state().conjuncts().stream()
                    .filter(part -> part.reads().size() == 1
                            || !part.has(inner -> inner.is(Operator.OR) || inner.is(Operator.IMPLIES)))
                    .flatMap(part -> part.reads().stream())
                    .distinct()
                    .filter(read -> !arrivals.isSteady(read))
                    .map(read -> new Need(trigger, read.port(), arrivals.at(read)))
                    .filter(need -> !need.arrivals.isEmpty())
                    .forEach(needs::add);
        }
        return needs;
    }

    private boolean canStart(Contract contract) {
        List<Need> needs = needs(contract);
        Need any = Collections.min(needs, Comparator.comparingInt(need -> need.arrivals.size()));
        return any.arrivals.stream()
                .map(time -> time - any.trigger.from())
                .anyMatch(start -> start >= 0 && needs.stream().allMatch(need -> need.isMet(start)));
    }

    private String missedMeeting(Contract contract) {
        List<Need> needs = needs(contract);
        int first = needs.get(0).trigger.from();
        boolean together = needs.size() > 1
                && needs.stream().allMatch(need -> need.trigger.from() == first && need.trigger.to() == first);
        String wanted = together
                ? Spelling.listed(needs.stream().map(Need::port).distinct().toList()) + " at the same time"
                : Spelling.listed(needs.stream()
                                .map(need -> need.port + " " + need.trigger.when())
                                .toList())
                        + ", counted from its start";
        List<String> arriving = needs.stream()
                .map(need -> need.port + " arrives " + when(need.arrivals))
                .distinct()
                .toList();
        return contract + " needs " + wanted + ". But " + Spelling.listed(arriving)
                + ", and nothing says that what arrives lasts.";
    }

    private static String when(Collection<Integer> times) {
        List<String> stretches = new ArrayList<>();
        for (int from : times) {
            if (!times.contains(from - 1)) {
                int to = from;
                while (times.contains(to + 1)) {
                    to++;
                }
                stretches.add(from == to ? "at time " + from : "during " + from + ".." + to);
            }
        }
        return stretches.size() <= MOST_PARTS
                ? String.join(" or ", stretches)
                : String.join(", ", stretches.subList(0, MOST_PARTS)) + " or later";
    }
}
