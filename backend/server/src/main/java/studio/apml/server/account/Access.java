package studio.apml.server.account;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.PathContainer;
import org.springframework.http.server.RequestPath;
import org.springframework.security.authorization.AuthorizationManager;
import org.springframework.security.authorization.AuthorizationResult;
import org.springframework.security.core.Authentication;
import org.springframework.security.web.access.intercept.RequestAuthorizationContext;
import org.springframework.stereotype.Component;
import studio.apml.server.account.AccessRules.Need;
import studio.apml.server.account.AccessRules.Rule;
import studio.apml.server.web.Refusal;

/**
 * The one place that decides access. What {@link AccessRules} does not list is refused. Someone
 * with no role on an architecture gets the same answer whether it exists or not.
 */
@Component
class Access implements AuthorizationManager<RequestAuthorizationContext> {
    private static final Logger LOG = LoggerFactory.getLogger(Access.class);

    record Denied(HttpStatus status, String why, List<String> allowedMethods) implements AuthorizationResult {
        Denied(HttpStatus status, String why) {
            this(status, why, List.of());
        }

        Refusal refusal() {
            Refusal refusal =
                    new Refusal(status, status.name().toLowerCase(Locale.ROOT).replace('_', '-'), why);
            if (!allowedMethods.isEmpty()) {
                refusal.getHeaders().set(HttpHeaders.ALLOW, String.join(", ", allowedMethods));
            }
            return refusal;
        }

        @Override
        public boolean isGranted() {
            return false;
        }
    }

    static final Denied SIGN_IN = new Denied(
            HttpStatus.UNAUTHORIZED,
            "Sign in first. A tool sends an API token as \"Authorization: Bearer\", or uses HTTP" + " Basic.");
    private static final Denied NO_ROLE = new Denied(
            HttpStatus.NOT_FOUND, "This architecture does not exist, or it is not shared with you. Ask its owner.");
    private static final AuthorizationResult GRANTED = () -> true;

    private final AccessRules rules;
    private final Memberships memberships;
    private final ReadOnlyLinks links;

    Access(AccessRules rules, Memberships memberships, ReadOnlyLinks links) {
        this.rules = rules;
        this.memberships = memberships;
        this.links = links;
    }

    @Override
    public AuthorizationResult authorize(
            Supplier<? extends @Nullable Authentication> authentication, RequestAuthorizationContext context) {
        HttpServletRequest request = context.getRequest();
        PathContainer path = RequestPath.parse(request.getRequestURI(), request.getContextPath())
                .pathWithinApplication();
        Optional<Rule> found = rules.find(request.getMethod(), path);
        if (found.isEmpty()) {
            return unlisted(request, path);
        }
        Rule rule = found.get();
        Caller caller = (Caller) request.getAttribute(Caller.ATTRIBUTE);
        return switch (rule.need()) {
            case ANYONE -> GRANTED;
            case ACCOUNT -> caller == null ? SIGN_IN : GRANTED;
            case PERSON ->
                caller == null
                        ? SIGN_IN
                        : forbiddenUnless(
                                !CallerFilter.usesToken(request),
                                "A token cannot do this. Sign in, or use HTTP Basic.");
            case ADMIN ->
                caller == null ? SIGN_IN : forbiddenUnless(caller.admin(), "Only an administrator can do this.");
            case READER, VIEWER, REVIEWER, EDITOR, OWNER ->
                architectureIn(rule, path)
                        .map(architecture -> byRole(request, caller, architecture, rule.need()))
                        .orElse(caller == null ? SIGN_IN : NO_ROLE);
        };
    }

    private AuthorizationResult byRole(
            HttpServletRequest request, @Nullable Caller caller, UUID architecture, Need need) {
        Optional<Role> held = caller == null ? Optional.empty() : memberships.roleOf(caller, architecture);
        if (held.isEmpty()) {
            if (need == Need.READER && links.admits(request, architecture)) {
                request.setAttribute(Role.ATTRIBUTE, Role.VIEWER);
                return GRANTED;
            }
            return caller == null ? SIGN_IN : NO_ROLE;
        }
        Role role = held.get();
        Role needed = need == Need.READER ? Role.VIEWER : Role.valueOf(need.name());
        request.setAttribute(Role.ATTRIBUTE, role);
        request.setAttribute("member", true);
        return forbiddenUnless(
                role.includes(needed),
                "This needs the role %s, and yours is %s. An owner of the architecture can change it."
                        .formatted(needed.label(), role.label()));
    }

    private Denied unlisted(HttpServletRequest request, PathContainer path) {
        List<String> methods = rules.methodsFor(path);
        LOG.debug("access-rules.txt has no line for {} {}", request.getMethod(), path.value());
        return methods.isEmpty()
                ? new Denied(HttpStatus.NOT_FOUND, "There is nothing at this address.")
                : new Denied(
                        HttpStatus.METHOD_NOT_ALLOWED,
                        "This address takes only " + String.join(", ", methods) + ".",
                        methods);
    }

    private static Optional<UUID> architectureIn(Rule rule, PathContainer path) {
        String id = Objects.requireNonNull(rule.pattern().matchAndExtract(path))
                .getUriVariables()
                .get("id");
        try {
            return Optional.ofNullable(id).map(UUID::fromString);
        } catch (IllegalArgumentException notAnId) {
            return Optional.empty();
        }
    }

    private static AuthorizationResult forbiddenUnless(boolean allowed, String why) {
        return allowed ? GRANTED : new Denied(HttpStatus.FORBIDDEN, why);
    }
}
