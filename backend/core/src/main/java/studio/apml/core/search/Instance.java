package studio.apml.core.search;

import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Term;

/** A contract started at {@code start}, for what it promises at {@code time}. */
record Instance(Contract contract, int start, int time) {
    static final Comparator<Instance> IN_TIME = Comparator.comparingInt(Instance::time)
            .thenComparing(Instance::contract, Contract.IN_TEXT)
            .thenComparingInt(Instance::start);

    Term promise() {
        return contract.promiseAfter(time - start).at(time);
    }

    /** Each time at which one start of a contract promises something, up to {@code end}. */
    static Stream<Instance> of(Contract contract, int start, int end) {
        return IntStream.rangeClosed(start + contract.firstPromise(), Math.min(end, start + contract.duration()))
                .mapToObj(time -> new Instance(contract, start, time));
    }
}
