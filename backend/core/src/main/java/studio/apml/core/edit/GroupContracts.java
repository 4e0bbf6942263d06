package studio.apml.core.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Rationale;
import studio.apml.core.model.Term;
import studio.apml.core.model.Transcriber;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.printing.AsWritten;
import studio.apml.core.syntax.printing.Construct;
import studio.apml.core.syntax.printing.ContractPart;
import studio.apml.core.syntax.printing.DottedName;
import studio.apml.core.syntax.printing.ProofPart;
import studio.apml.core.syntax.printing.Times;
import studio.apml.core.syntax.printing.Word;

/** The contracts of a new subsystem, and for each the goals whose proofs use it. */
final class GroupContracts {
    private final GroupBorder border;
    private final Transcriber writing;
    private final boolean mapped;
    private final List<ContractPart.Contract> contracts = new ArrayList<>();
    private final Map<String, Set<String>> users = new HashMap<>();
    private final Map<Contract, Word> passedOn = new HashMap<>();

    /** With {@code mapped}, new steps spell out the values of variables. */
    GroupContracts(GroupBorder border, Transcriber writing, boolean mapped) {
        this.border = border;
        this.writing = writing;
        this.mapped = mapped;
    }

    List<ContractPart.Contract> all() {
        return contracts;
    }

    Set<String> usersOf(String contract) {
        return users.getOrDefault(contract, Set.of());
    }

    /** The first of the wishes that is free. */
    Word add(String user, String wish, String secondWish, Function<Word, ContractPart.Contract> contract) {
        Word name = new Word(users.containsKey(wish) ? Name.fresh(secondWish, users::containsKey) : wish);
        users.put(name.text(), new HashSet<>(Set.of(user)));
        contracts.add(contract.apply(name));
        return name;
    }

    /** A member's contract as the subsystem's own, with the same variables and times. */
    DottedName passOn(String user, Contract member) {
        Word name = passedOn.computeIfAbsent(
                member,
                unused -> add(user, member.name(), member.component() + "_" + member.name(), own -> copy(own, member)));
        Objects.requireNonNull(users.get(name.text())).add(user);
        return cited(name);
    }

    DottedName cited(Word contract) {
        return new DottedName(List.of(new Word(border.name()), contract));
    }

    List<ProofPart.Mapping> identity(Collection<Term.Variable> variables) {
        return variables.stream()
                .filter(variable -> mapped)
                .map(variable -> new ProofPart.Mapping(new Word(variable.name()), writing.term(variable)))
                .toList();
    }

    private ContractPart.Contract copy(Word name, Contract member) {
        List<ContractPart.Trigger> triggers = new ArrayList<>();
        List<ProofPart.Reference> references = new ArrayList<>();
        Set<String> labels = new HashSet<>();
        for (int i = 0; i < member.triggers().size(); i++) {
            Claim trigger = member.triggers().get(i);
            labels.add(trigger.label());
            triggers.add(new ContractPart.Trigger(
                    new Word(trigger.label()),
                    writing.formula(border.overOwnPorts(trigger.state())),
                    AsWritten.times(member.syntax().triggers().get(i).times())));
            references.add(Transcriber.reference(trigger.label(), border.joiningInside(trigger.state())));
        }
        ProofPart.Using using = new ProofPart.Using(DottedName.of(member.cited()), identity(member.variables()));
        List<Construct> steps = new ArrayList<>();
        for (Promise promise : Promise.allOf(member)) {
            Word label = freshLabel(labels);
            steps.add(new ProofPart.Step(label, promise.times(0), writing.formula(promise.state), references, using));
            steps.add(toOwnPorts(freshLabel(labels), promise.times(0), promise.state, List.of(label.text())));
        }
        Term meanwhile = member.meanwhile();
        return new ContractPart.Contract(
                name,
                false,
                member.variables().stream().map(Transcriber::variable).toList(),
                triggers,
                writing.formula(border.overOwnPorts(member.guarantee())),
                meanwhile == null ? null : writing.formula(border.overOwnPorts(meanwhile)),
                AsWritten.times(member.syntax().duration()).to(),
                new ProofPart.Proof(steps));
    }

    /** Says of the subsystem's own ports what the cited steps say of its members'. */
    ProofPart.Step toOwnPorts(Word label, Times times, Term state, List<String> cited) {
        List<Connection> joining = border.joiningInside(state);
        return new ProofPart.Step(
                label,
                times,
                writing.formula(border.overOwnPorts(state)),
                cited.stream().map(one -> Transcriber.reference(one, joining)).toList(),
                new ProofPart.Using(DottedName.of(Rationale.Logic.NAME), List.of()));
    }

    /** It is added to those that are taken. */
    static Word freshLabel(Set<String> taken) {
        int number = 1;
        while (!taken.add("s" + number)) {
            number++;
        }
        return new Word("s" + number);
    }

    /** A state that is owed at each time of a stretch. */
    record Promise(int from, int to, Term state) {
        static List<Promise> allOf(Contract contract) {
            Promise last = new Promise(contract.duration(), contract.duration(), contract.guarantee());
            Term meanwhile = contract.meanwhile();
            return meanwhile == null || contract.firstPromise() >= contract.duration()
                    ? List.of(last)
                    : List.of(new Promise(contract.firstPromise(), contract.duration() - 1, meanwhile), last);
        }

        Times times(int start) {
            return Times.of(from - start, to - start);
        }
    }
}
