package studio.apml.core.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.QualifiedName;
import studio.apml.core.syntax.Spelling;
import studio.apml.core.syntax.TextEdit;

/** Declarations of one kind, each inside a data type or a component whose name may be left out where only one fits. */
final class Namespace<T> {
    /** The owner of a layer's own port has an empty name. */
    record Entry<T>(Name owner, Name name, Deferred<?> source, Supplier<@Nullable T> meaning) {
        /** A faulty declaration has none. */
        @Nullable
        T value() {
            return meaning.get();
        }

        @Override
        public String toString() {
            return owner.text().isEmpty() ? name.text() : owner + "." + name;
        }
    }

    private record Key(String owner, String name) {}

    private final String kind;
    private final List<Use> uses;
    private final Map<Key, Entry<T>> qualified = new LinkedHashMap<>();
    private final Map<String, List<Entry<T>>> bare = new HashMap<>();
    private final Map<String, List<Entry<T>>> owned = new HashMap<>();

    /** What to call the owner with the empty name, which may also be written so. */
    private final String self;

    private final Set<String> faultyOwners = new HashSet<>();

    Namespace(String kind, List<Use> uses, String self) {
        this.kind = kind;
        this.uses = uses;
        this.self = self;
    }

    /** False, with an error, for a name that is taken. */
    boolean declare(Name owner, Name name, @Nullable T value, Diagnostics diagnostics) {
        boolean free = isFree(owner, name, diagnostics);
        if (free) {
            add(owner, name, value);
        }
        return free;
    }

    boolean isFree(Name owner, Name name, Diagnostics diagnostics) {
        boolean taken = has(owner, name);
        if (taken) {
            Names.duplicate(name, called(owner.text()) + " already has " + article() + " named " + name, diagnostics);
        }
        return !taken;
    }

    private String called(String owner) {
        return owner.isEmpty() ? self : owner;
    }

    /** Nothing is known of what this owner has. */
    void addFaulty(Name owner) {
        faultyOwners.add(owner.text());
    }

    boolean isEmpty() {
        return qualified.isEmpty();
    }

    /** Some of them, for suggestions. */
    Stream<String> bareNames() {
        return qualified.keySet().stream().limit(1000).map(Key::name);
    }

    boolean isOwner(Name name) {
        return owned.containsKey(name.text()) || faultyOwners.contains(name.text());
    }

    boolean has(Name owner, Name name) {
        return qualified.containsKey(new Key(owner.text(), name.text()));
    }

    /** Adds a declaration even if its name is taken. */
    void add(Name owner, Name name, @Nullable T value) {
        add(owner, name, Deferred.done(value), same -> same);
    }

    <S> void add(Name owner, Name name, Deferred<S> source, Function<S, T> meaning) {
        Entry<T> entry = new Entry<>(owner, name, source, () -> {
            S declared = source.get();
            return declared == null ? null : meaning.apply(declared);
        });
        qualified.putIfAbsent(new Key(owner.text(), name.text()), entry);
        bare.computeIfAbsent(name.text(), key -> new ArrayList<>(1)).add(entry);
        owned.computeIfAbsent(owner.text(), key -> new ArrayList<>(2)).add(entry);
    }

    private String article() {
        return ("aeiou".indexOf(kind.charAt(0)) >= 0 ? "an " : "a ") + kind;
    }

    /** What the name may mean. Inside its owner, a declaration hides those of other owners. */
    List<Entry<T>> candidates(QualifiedName name, @Nullable String inside) {
        Name qualifier = name.qualifier();
        String owner = qualifier == null ? inside : ownerNamed(qualifier);
        Entry<T> own =
                owner == null ? null : qualified.get(new Key(owner, name.name().text()));
        if (own != null) {
            return List.of(own);
        }
        return qualifier == null ? bare.getOrDefault(name.name().text(), List.of()) : List.of();
    }

    private String ownerNamed(Name qualifier) {
        return qualifier.text().equals(self) && !isOwner(qualifier) ? "" : qualifier.text();
    }

    /** Like {@link #candidates}, for a kind in which one owner may declare a name several times. */
    List<Entry<T>> overloads(QualifiedName name) {
        Name qualifier = name.qualifier();
        List<Entry<T>> all = bare.getOrDefault(name.name().text(), List.of());
        return qualifier == null
                ? all
                : all.stream()
                        .filter(entry -> entry.owner.text().equals(qualifier.text()))
                        .toList();
    }

    @Nullable
    T resolve(QualifiedName name, @Nullable String inside, Diagnostics diagnostics) {
        return choose(name, inside, candidates(name, inside), value -> true, diagnostics);
    }

    /** The one candidate, or the one that fits. Null, with an error, if there is no such or it is faulty. */
    @Nullable
    T choose(
            QualifiedName name,
            @Nullable String inside,
            List<Entry<T>> candidates,
            Predicate<T> fits,
            Diagnostics diagnostics) {
        if (candidates.isEmpty()) {
            diagnostics.add(unknown(name, inside, List.of(), diagnostics));
            return null;
        }
        List<Entry<T>> fitting = candidates.size() == 1
                ? candidates
                : candidates.stream()
                        .filter(entry -> Optional.ofNullable(entry.value())
                                .map(fits::test)
                                .orElse(true))
                        .toList();
        if (fitting.size() != 1) {
            diagnostics.add(ambiguous(name, fitting.isEmpty() ? candidates : fitting));
            return null;
        }
        Entry<T> entry = fitting.get(0);
        Name qualifier = name.qualifier();
        if (qualifier != null) {
            uses.add(new Use(qualifier.span(), entry.owner.span()));
        }
        uses.add(new Use(name.name().span(), entry.name.span()));
        T value = entry.value();
        if (entry.source.isUnderway()) {
            // The circle is reported at the declaration.
            diagnostics.markFailed();
        } else if (value == null) {
            diagnostics.add(Names.faulty(name.span(), "The " + kind + " " + entry));
        }
        return value;
    }

    private Diagnostic ambiguous(QualifiedName name, List<Entry<T>> candidates) {
        Diagnostic diagnostic = Diagnostic.of(
                Code.AMBIGUOUS_NAME, name.span(), name + " is ambiguous: there are " + Spelling.listed(candidates));
        for (Entry<T> entry : candidates.subList(0, Math.min(candidates.size(), 4))) {
            diagnostic = diagnostic.withFix("write " + entry, new TextEdit(name.span(), entry.toString()));
        }
        return diagnostic;
    }

    /** {@code others} are names of other kinds that could stand here. */
    Diagnostic unknown(
            QualifiedName name, @Nullable String inside, Collection<String> others, Diagnostics diagnostics) {
        Name qualifier = name.qualifier();
        if (qualifier != null && faultyOwners.contains(qualifier.text())) {
            return Names.faulty(name.span(), "The component " + qualifier);
        }
        String owner = qualifier == null ? inside : ownerNamed(qualifier);
        List<Entry<T>> near = owner == null ? List.of() : owned.getOrDefault(owner, List.of());
        String message = qualifier != null && !near.isEmpty()
                ? qualifier + " has no " + kind + " named " + name.name()
                : "There is no " + kind + (others.isEmpty() || !kind.equals("port") ? "" : ", variable or value")
                        + " named " + name;
        Diagnostic diagnostic = Diagnostic.of(Code.UNKNOWN_NAME, name.span(), message);
        if (diagnostics.isFull()) {
            return diagnostic;
        }
        Function<Entry<T>, String> spelt = entry -> qualifier == null ? entry.name.text() : entry.toString();
        List<Entry<T>> sameName = bare.getOrDefault(name.name().text(), List.of());
        Stream<String> pool = Stream.of(near, sameName, qualified.values())
                .flatMap(Collection::stream)
                .limit(5000)
                .map(spelt);
        Diagnostic suggested = Spelling.suggest(
                diagnostic,
                name.toString(),
                Stream.concat(others.stream(), pool).toList());
        return suggested.fixes().isEmpty() && !near.isEmpty()
                ? diagnostic.withNote(called(String.valueOf(owner)) + " has "
                        + Spelling.listed(near.stream().map(Entry::name).toList()))
                : suggested;
    }
}
