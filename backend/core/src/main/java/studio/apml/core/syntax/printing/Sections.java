package studio.apml.core.syntax.printing;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.Tree;

/** The sections of the pattern, of a component or of a data type. One that is missing is made in its usual place. */
public record Sections(Splice splice, int opener, List<Tree.Section> sections) {
    public static Sections of(Splice splice, Tree pattern) {
        int opener =
                splice.tokens().indexFrom(Objects.requireNonNull(pattern.body()).start());
        return new Sections(splice, opener, pattern.sections());
    }

    public static Sections of(Splice splice, Tree.Component component) {
        return new Sections(splice, openerAfter(splice.tokens(), component.name()), component.sections());
    }

    public static Sections of(Splice splice, Tree.DataType type) {
        return new Sections(splice, openerAfter(splice.tokens(), type.name()), type.sections());
    }

    /** The token that opens the body of the declaration with this name. */
    public static int openerAfter(Tokens tokens, Name name) {
        int token = tokens.indexFrom(name.span().end());
        while (!tokens.kind(token).opens()) {
            token++;
        }
        return token;
    }

    public Optional<Tree.Section> last(Heading heading) {
        return sections.stream().filter(heading::heads).reduce((one, later) -> later);
    }

    /** {@code items} are all of that kind, in whichever section. */
    public void append(Heading heading, Stream<Listing.Item> items, List<? extends Construct> added) {
        last(heading)
                .map(section -> Listing.in(splice, heading.braced ? section.body() : section.span(), items))
                .ifPresentOrElse(list -> list.append(added), () -> add(new Section(heading, added)));
    }

    public void add(Section section) {
        int index = sections.size();
        while (index > 0 && section.heading().precedes(sections.get(index - 1))) {
            index--;
        }
        Listing.parts(splice, opener, sections.stream().map(Tree.Section::span).toList())
                .insert(index, List.of(section));
    }
}
