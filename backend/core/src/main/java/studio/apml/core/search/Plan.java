package studio.apml.core.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import studio.apml.core.model.Either;

/**
 * A proof as the search finds it. It ends with the items that give the goal's promises, or else with cases.
 *
 * @param either what the cases split on; null if they have conditions
 */
record Plan(
        List<Node> nodes,
        List<Node.Item> conclusion,
        @Nullable Either either,
        List<Branch> branches) {
    /** {@code label} is only a wish for a condition, whose node is given the label that it gets. */
    record Branch(String label, @Nullable Node condition, Plan plan) {}
}
