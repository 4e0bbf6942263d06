package studio.apml.core.logic;

import java.util.List;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;

/** Values that make a query true. It can be read until its solver is closed or asked for another example. */
public interface Example {
    /** The value of any term without bound variables: a number, a truth value, a literal, or a record of these. */
    Term value(Term term);

    /** Every value of an uninterpreted sort. */
    List<Term> universe(Sort sort);
}
