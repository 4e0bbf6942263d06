package studio.apml.server.account;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.server.PathContainer;
import org.springframework.stereotype.Component;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;

/** The table in {@code access-rules.txt}, which says what each route needs. */
@Component
class AccessRules {
    enum Need {
        ANYONE,
        ACCOUNT,
        /** An account that showed more than a token: a leaked token must not mint its successor. */
        PERSON,
        ADMIN,
        READER,
        VIEWER,
        REVIEWER,
        EDITOR,
        OWNER
    }

    record Rule(String method, PathPattern pattern, Need need) {}

    private final List<Rule> rules;

    AccessRules() throws IOException {
        rules = new ClassPathResource("access-rules.txt")
                .getContentAsString(StandardCharsets.UTF_8)
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .map(AccessRules::parse)
                .sorted(Comparator.comparing(Rule::pattern, PathPattern.SPECIFICITY_COMPARATOR))
                .toList();
    }

    List<Rule> all() {
        return rules;
    }

    /** The most specific rule wins, as the most specific controller mapping does. */
    Optional<Rule> find(String method, PathContainer path) {
        String listed = method.equals("HEAD") ? "GET" : method;
        return rules.stream()
                .filter(rule -> rule.method().equals(listed) && rule.pattern().matches(path))
                .findFirst();
    }

    List<String> methodsFor(PathContainer path) {
        return rules.stream()
                .filter(rule -> rule.pattern().matches(path))
                .map(Rule::method)
                .distinct()
                .toList();
    }

    private static Rule parse(String line) {
        String[] words = line.split("\\s+", -1);
        if (words.length != 3) {
            throw new IllegalStateException("access-rules.txt: expected METHOD PATTERN NEED: " + line);
        }
        Need need = Need.valueOf(words[2].toUpperCase(Locale.ROOT));
        if (words[1].contains("/architectures/{id}") != need.compareTo(Need.READER) >= 0) {
            throw new IllegalStateException(
                    "access-rules.txt: routes under /architectures/{id}, and no others, need a role: " + line);
        }
        return new Rule(words[0], PathPatternParser.defaultInstance.parse(words[1]), need);
    }
}
