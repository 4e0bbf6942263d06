package studio.apml.server.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;
import studio.apml.server.Browser;
import studio.apml.server.Client;
import studio.apml.server.Client.Reply;
import studio.apml.server.ServerTest;
import studio.apml.server.Team;
import studio.apml.server.Team.Person;
import studio.apml.server.review.Project;

/**
 * Calls every registered route as every kind of caller. Who should get in is written down here a second time, as a few
 * principles and their exceptions, so that a slip in {@code access-rules.txt} does not approve itself.
 */
class RouteWalkTest extends ServerTest {
    /** Up to the owner, each gets in wherever the one before does. An administrator has no role here. */
    private enum Who {
        NOBODY,
        STRANGER,
        LINK,
        VIEWER,
        REVIEWER,
        EDITOR,
        OWNER,
        ADMINISTRATOR
    }

    private static final Pattern PUBLIC = Pattern.compile(
            "\\w+ /(login|login/provider|logout|join/.*|join|shared/.*|actuator/health|openapi.json|assets/.*)");
    private static final Pattern FOR_ADMINISTRATORS = Pattern.compile("\\w+ /(people|invitations).*");

    /** About one architecture, a link reads and an editor writes, except here. */
    private static final Map<String, Who> EXCEPTIONS = Map.of(
            "GET /(sharing|members|export)", Who.VIEWER,
            "(POST|PATCH|DELETE) /(threads.*|verifications.*|reviews?/\\{contract}/.*)", Who.REVIEWER,
            "GET /(edit.*|searches/.*)", Who.EDITOR,
            "(POST|PUT|DELETE) /(sharing|members).*|\\w+ /(links|invitations).*", Who.OWNER,
            "(DELETE|PATCH) |POST /(rename|delete)", Who.OWNER);

    /** Error dispatches and the like, which no request reaches directly. */
    private static final Pattern UNREACHABLE =
            Pattern.compile("\\w+ (/error|/api/v1/openapi.json.yaml|/actuator/health/\\*\\*)");

    @Autowired
    private List<RequestMappingInfoHandlerMapping> mappings;

    @Autowired
    private AccessRules rules;

    private final Map<Who, Client> callers = new EnumMap<>(Who.class);
    private final Map<Who, Person> people = new EnumMap<>(Who.class);
    private String architecture;

    @Test
    void theTableListsExactlyTheRegisteredRoutes() {
        assertThat(rules.all())
                .extracting(rule -> rule.method() + " " + rule.pattern())
                .containsExactlyInAnyOrderElementsOf(routes().stream()
                        .filter(UNREACHABLE.asMatchPredicate().negate())
                        .toList());
    }

    @Test
    void eachRouteAdmitsExactlyThoseItShould() {
        Team team = new Team(admin);
        for (Who who : List.of(Who.STRANGER, Who.VIEWER, Who.REVIEWER, Who.EDITOR, Who.OWNER)) {
            people.put(who, team.join(who.name().toLowerCase(Locale.ROOT)));
            callers.put(who, Client.of(port).basic(people.get(who).username(), Team.PASSWORD));
        }
        callers.put(Who.ADMINISTRATOR, admin);
        share();
        SoftAssertions softly = new SoftAssertions();
        for (String route : routes()) {
            for (Who who : Who.values()) {
                Reply reply = call(callers.get(who), route);
                softly.assertThat(isTurnedAway(reply))
                        .as("%s is turned away from %s: %s", who, route, reply.status())
                        .isEqualTo(!shouldEnter(who, route));
                softly.assertThat(reply.status()).as("%s as %s", route, who).isNotEqualTo(500);
            }
            if (route.equals("POST /logout")
                    || callers.get(Who.OWNER).get(architecture + "/source").status() != 200) {
                share();
            }
        }
        softly.assertAll();
    }

    private static boolean shouldEnter(Who who, String fullRoute) {
        String route = fullRoute.replace("/api/v1", "");
        if (UNREACHABLE.matcher(fullRoute).matches()) {
            return false;
        }
        if (!route.contains("{id}")) {
            boolean signedIn = who != Who.NOBODY && who != Who.LINK;
            return PUBLIC.matcher(route).matches()
                    || (FOR_ADMINISTRATORS.matcher(route).matches() ? who == Who.ADMINISTRATOR : signedIn);
        }
        String within = route.replace("/architectures/{id}", "");
        Who least = EXCEPTIONS.entrySet().stream()
                .filter(exception -> within.matches(exception.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(route.startsWith("GET") ? Who.LINK : Who.EDITOR);
        return who != Who.ADMINISTRATOR && who.compareTo(least) >= 0;
    }

    private static boolean isTurnedAway(Reply reply) {
        return reply.status() == 401
                || reply.status() == 403
                || (reply.status() == 404
                        && reply.text().matches(".*(is not shared with you|There is nothing at this address\\.).*"));
    }

    private Set<String> routes() {
        Set<String> routes = new TreeSet<>(Set.of("GET /assets/**"));
        mappings.forEach(mapping -> mapping.getHandlerMethods().keySet().forEach(info -> {
            Set<?> methods = info.getMethodsCondition().isEmpty()
                    ? Set.of("GET", "POST")
                    : info.getMethodsCondition().getMethods();
            info.getPatternValues().forEach(pattern -> methods.forEach(method -> routes.add(method + " " + pattern)));
        }));
        return routes;
    }

    /** Reading finds something to read. Writing sends nothing, so few writes change the architecture. */
    private Reply call(Client client, String route) {
        String path = route.substring(route.indexOf(' ') + 1)
                .replace("{id}", architecture.substring(architecture.lastIndexOf('/') + 1))
                .replaceAll("\\{(name|contract)}", "stops")
                .replaceAll("\\{[^}]+}", "0")
                .replace("**", "base.css");
        return client.send(route.substring(0, route.indexOf(' ')), path, new byte[0]);
    }

    /** The two without a login hold a valid CSRF token, so that it is the access decision that stops them. */
    private void share() {
        Person owner = people.get(Who.OWNER);
        architecture = owner.client().create(Project.BRAKE);
        for (Who who : List.of(Who.VIEWER, Who.REVIEWER, Who.EDITOR)) {
            owner.share(architecture, people.get(who), who.name().toLowerCase(Locale.ROOT));
        }
        Browser browser = new Browser(port);
        browser.open("/login");
        callers.put(Who.NOBODY, browser.script(port));
        browser.open("/shared/" + Team.secretOf(owner.client().json("POST", architecture + "/links", Map.of())));
        callers.put(Who.LINK, browser.script(port));
    }
}
