package studio.apml.server.review;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import studio.apml.core.model.Contract;

/** Orders contracts by their descriptions, as a person would: {@code SR-2} comes before {@code SR-12}. */
final class RequirementIndex {
    private static final Pattern WORD = Pattern.compile("[0-9]+|\\p{L}+|:");

    private RequirementIndex() {}

    /** Those with a description. Equal ones keep their order. */
    static List<Contract> of(Stream<Contract> contracts) {
        return contracts
                .filter(contract -> contract.description().isPresent())
                .sorted(Comparator.comparing(
                        contract -> contract.description().orElseThrow(), RequirementIndex::compare))
                .toList();
    }

    static int compare(String one, String other) {
        List<String> left = words(one);
        List<String> right = words(other);
        for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
            int order = compareWords(left.get(i), right.get(i));
            if (order != 0) {
                return order;
            }
        }
        return Integer.compare(left.size(), right.size());
    }

    /** Numbers and runs of letters. A colon ends a requirement's number, and is an empty word, so that 2 comes before 2.1. */
    private static List<String> words(String description) {
        return WORD.matcher(description)
                .results()
                .map(word -> word.group().equals(":") ? "" : word.group())
                .toList();
    }

    private static int compareWords(String one, String other) {
        return isNumber(one) && isNumber(other)
                ? new BigInteger(one).compareTo(new BigInteger(other))
                : String.CASE_INSENSITIVE_ORDER.compare(one, other);
    }

    private static boolean isNumber(String word) {
        return !word.isEmpty() && word.charAt(0) <= '9';
    }
}
