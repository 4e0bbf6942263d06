package studio.apml.server.structure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import studio.apml.server.contract.KeptTimes;
import studio.apml.server.contract.ProofDocument;
import studio.apml.server.structure.ModelDocument.Component;
import studio.apml.server.structure.ModelDocument.DataType;
import studio.apml.server.structure.ModelDocument.Either;
import studio.apml.server.structure.ModelDocument.Sort;
import studio.apml.server.web.Refusal;

/**
 * Fills in the optional members that a document leaves out, from the one that it replaces. A tool that was written before
 * those members existed leaves them all out, and must lose none of what they stand for.
 */
final class KeptMembers {
    /** The old declarations of one kind. Each is replaced at most once, by one of the same id. */
    private static final class Replaced<T> {
        private final String kind;
        private final String members;
        private final Predicate<T> statesOptional;
        private final Map<String, Deque<T>> left = new LinkedHashMap<>();
        private final List<Map.Entry<String, T>> added = new ArrayList<>();

        Replaced(String kind, String members, Predicate<T> statesOptional) {
            this.kind = kind;
            this.members = members;
            this.statesOptional = statesOptional;
        }

        void learn(String id, T old) {
            left.computeIfAbsent(id, key -> new ArrayDeque<>()).add(old);
        }

        @Nullable
        T by(String id, T sent) {
            Deque<T> same = left.get(id);
            T old = same == null ? null : same.poll();
            if (old == null) {
                added.add(Map.entry(id, sent));
            }
            return old;
        }

        /** Where one goes and another comes, nothing says whether they are the same. */
        void refuseRenaming() {
            if (added.isEmpty() || added.stream().map(Map.Entry::getValue).anyMatch(statesOptional)) {
                return;
            }
            left.forEach((id, gone) -> {
                if (gone.stream().anyMatch(statesOptional)) {
                    String other = added.get(0).getKey();
                    throw leftOut(("The %s %s would go with its %s, and the new %s says nothing of those. If it is the"
                                    + " same under another name, send them with it; if not, remove %s in a write of its own.")
                            .formatted(kind, id, members, other, id));
                }
            });
        }
    }

    private final Replaced<DataType> dataTypes =
            new Replaced<>("data type", "constants or definitions", DataType::statesOptional);
    private final Replaced<Sort> sorts = new Replaced<>("sort", "range or fields", Sort::statesOptional);
    private final Replaced<Component> components =
            new Replaced<>("component", "parts or connections", Component::statesOptional);
    private final Replaced<ContractDocument> contracts =
            new Replaced<>("contract", "description or named times", ContractDocument::statesOptional);

    private KeptMembers(ModelDocument old) {
        for (DataType type : old.dataTypes()) {
            dataTypes.learn(type.name(), type);
            type.sorts().forEach(sort -> sorts.learn(type.name() + "." + sort.name(), sort));
        }
        old.components().forEach(component -> components.learn(component.name(), component));
        old.forEachContract(contracts::learn);
    }

    static ModelDocument of(ModelDocument old, ModelDocument sent) {
        KeptMembers kept = new KeptMembers(old);
        ModelDocument whole = new ModelDocument(
                sent.name(),
                sent.dataTypes().stream().map(kept::dataType).toList(),
                sent.components().stream().map(kept::component).toList(),
                or(sent.inputs(), old.inputs()),
                or(sent.outputs(), old.outputs()),
                sent.withoutParts() == null ? or(sent.parts(), old.parts()) : sent.parts(),
                sent.withoutParts(),
                sent.connections(),
                old.hasConnectionsSection() ? Boolean.TRUE : sent.emptyConnections(),
                kept.contracts("", sent.contracts()));
        List.of(kept.dataTypes, kept.sorts, kept.components, kept.contracts).forEach(Replaced::refuseRenaming);
        return whole;
    }

    private DataType dataType(DataType sent) {
        DataType old = dataTypes.by(sent.name(), sent);
        return new DataType(
                sent.name(),
                sent.sorts().stream()
                        .map(sort -> sort(sent.name() + "." + sort.name(), sort))
                        .toList(),
                or(sent.constants(), old == null ? null : old.constants()),
                or(sent.definitions(), old == null ? null : old.definitions()),
                sent.symbols(),
                sent.variables(),
                sent.axioms());
    }

    private Sort sort(String id, Sort sent) {
        Sort old = sorts.by(id, sent);
        if (old == null || !old.statesOptional() || sent.statesOptional()) {
            return sent;
        }
        if (!sent.values().isEmpty()) {
            throw leftOut("The sort %s is a %s, so it has no values. To give that up, send %s with them."
                    .formatted(
                            id,
                            old.range() == null ? "record" : "range",
                            old.range() == null ? "\"fields\": []" : "\"range\": {}"));
        }
        return old;
    }

    private Component component(Component sent) {
        Component old = components.by(sent.name(), sent);
        String owner = sent.name() + ".";
        return new Component(
                sent.name(),
                sent.inputs(),
                sent.outputs(),
                or(sent.parts(), old == null || sent.withoutParts() != null ? null : old.parts()),
                sent.withoutParts(),
                or(sent.connections(), old == null ? null : old.connections()),
                contracts(owner, sent.contracts()),
                sent.eithers().stream()
                        .map(either -> new Either(either.name(), contracts(owner, either.alternatives())))
                        .toList());
    }

    private List<ContractDocument> contracts(String owner, List<ContractDocument> sent) {
        return sent.stream().map(one -> contract(owner + one.name(), one)).toList();
    }

    private ContractDocument contract(String id, ContractDocument sent) {
        ContractDocument old = contracts.by(id, sent);
        if (old == null) {
            return sent;
        }
        KeptTimes triggers = new KeptTimes(id, old.triggers());
        ProofDocument proof = sent.proof();
        return new ContractDocument(
                sent.name(),
                or(sent.description(), old.description()),
                sent.lemma(),
                sent.variables(),
                sent.triggers().stream()
                        .map(one -> ContractDocument.Trigger.of(one.label(), one.state(), triggers.ofTrigger(one)))
                        .toList(),
                sent.guarantee(),
                sent.meanwhile(),
                sent.duration(),
                sent.timing().keeping(old.timing(), "duration", id).timeName(),
                proof == null || old.proof() == null ? proof : KeptTimes.of(id, old.proof(), proof));
    }

    private static <T> @Nullable T or(@Nullable T sent, @Nullable T old) {
        return sent == null ? old : sent;
    }

    private static Refusal leftOut(String sentence) {
        return new Refusal(HttpStatus.CONFLICT, "member-left-out", sentence);
    }
}
