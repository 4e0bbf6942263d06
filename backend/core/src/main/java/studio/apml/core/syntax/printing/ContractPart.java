package studio.apml.core.syntax.printing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A contract, and the parts of its statement. */
public sealed interface ContractPart extends Construct {
    /** It is written alike in a component and as a goal. */
    record Contract(
            Word name,
            boolean lemma,
            List<DataPart.Variable> variables,
            List<Trigger> triggers,
            Formula guarantee,
            @Nullable Formula meanwhile,
            Time duration,
            ProofPart.@Nullable Proof proof,
            @Nullable Description description)
            implements ContractPart {
        public Contract(
                Word name,
                boolean lemma,
                List<DataPart.Variable> variables,
                List<Trigger> triggers,
                Formula guarantee,
                @Nullable Formula meanwhile,
                Time duration,
                ProofPart.@Nullable Proof proof) {
            this(name, lemma, variables, triggers, guarantee, meanwhile, duration, proof, null);
        }

        @Override
        public void print(Printer out) {
            List<Construct> parts = new ArrayList<>(variables);
            parts.addAll(Section.filled(new Section(Heading.TRIGGERS, triggers)));
            parts.add(new Guarantee(guarantee));
            Stream.ofNullable(meanwhile).map(Meanwhile::new).forEach(parts::add);
            parts.add(new Duration(duration));
            Stream.ofNullable(proof).forEach(parts::add);
            printHead(out);
            out.optional(" ", description).enclosed("{", parts, next -> next instanceof DataPart.Variable, "}");
        }

        @Override
        public void printHead(Printer out) {
            out.text(lemma ? "Lemma " : "Contract ").add(name);
        }
    }

    record Either(Word name, List<? extends Construct> alternatives) implements ContractPart {
        @Override
        public void print(Printer out) {
            out.text("Either ").add(name).list(alternatives);
        }
    }

    /** @param saysStart whether it spells out {@code at 0}, which goes without saying */
    record Trigger(Word label, Formula state, Times times, boolean saysStart) implements ContractPart {
        public Trigger(Word label, Formula state, Times times) {
            this(label, state, times, false);
        }

        @Override
        public void print(Printer out) {
            out.add(label).text(": ").add(state).optional(" ", saysStart || !times.equals(Times.START) ? times : null);
        }

        @Override
        public String key() {
            return label.text();
        }
    }

    record Guarantee(Formula state) implements ContractPart {
        @Override
        public void print(Printer out) {
            out.text("guarantee ").add(state);
        }
    }

    record Meanwhile(Formula state) implements ContractPart {
        @Override
        public void print(Printer out) {
            out.text("meanwhile ").add(state);
        }
    }

    record Duration(Time time) implements ContractPart {
        @Override
        public void print(Printer out) {
            out.text("duration ").add(time);
        }
    }
}
