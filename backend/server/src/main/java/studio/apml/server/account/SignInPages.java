package studio.apml.server.account;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import studio.apml.server.web.Forms;

/** Signing in and out, and the page behind a one-time link. */
@Controller
class SignInPages {
    private final Accounts accounts;
    private final AccountLinks links;
    private final PasswordCheck passwords;
    private final Logins logins;
    private final OpenIdLogin openId;
    private final @Nullable String provider;

    SignInPages(
            Accounts accounts,
            AccountLinks links,
            PasswordCheck passwords,
            Logins logins,
            OpenIdLogin openId,
            OpenIdSettings settings) {
        this.accounts = accounts;
        this.links = links;
        this.passwords = passwords;
        this.logins = logins;
        this.openId = openId;
        this.provider = settings.configured() ? settings.name() : null;
    }

    @GetMapping("/login")
    ModelAndView form() {
        return new ModelAndView("account/login")
                .addObject("provider", provider)
                .addObject("signingIn", true)
                .addObject("firstStart", !accounts.hasAdministrator());
    }

    @PostMapping("/login")
    ModelAndView signIn(
            @RequestParam String username,
            @RequestParam String password,
            @RequestParam @Nullable String next,
            HttpServletRequest request,
            HttpServletResponse response) {
        return Forms.attempt(
                () -> {
                    Account account = passwords.check(username, password, request.getRemoteAddr());
                    logins.start(account.username(), request, response);
                },
                Logins.destination(next),
                this::form);
    }

    /** A link and not a form, because the content policy keeps forms from leaving this site. */
    @GetMapping("/login/provider")
    ModelAndView toProvider(
            @RequestParam @Nullable String next,
            @RequestParam @Nullable String invitation,
            HttpServletRequest request) {
        return Forms.attempt(() -> Forms.seeOther(openId.depart(request, next, invitation)), this::form);
    }

    @PostMapping("/logout")
    ModelAndView signOut(HttpServletRequest request, HttpServletResponse response) {
        logins.end(request, response);
        return Forms.seeOther("/login?left");
    }

    @GetMapping("/join/{secret}")
    ModelAndView joinForm(@PathVariable String secret) {
        AccountLinks.Link link = links.get(secret);
        return new ModelAndView("account/join")
                .addObject("kind", link.kind().name())
                .addObject("username", link.username())
                .addObject("invitedBy", link.createdBy())
                .addObject("destination", link.destination())
                .addObject("offered", link.role())
                .addObject("mayCreate", links.mayCreateAccount(link))
                .addObject("secret", secret)
                .addObject("provider", provider)
                .addObject("signingIn", true)
                .addObject("minLength", Passwords.MIN_LENGTH);
    }

    @PostMapping("/join/{secret}")
    ModelAndView join(
            @PathVariable String secret,
            @RequestParam(defaultValue = "") String username,
            @RequestParam @Nullable String name,
            @RequestParam @Nullable String password,
            HttpServletRequest request,
            HttpServletResponse response) {
        return Forms.attempt(
                () -> logins.start(
                        links.redeem(secret, username, name, password).username(), request, response),
                links.get(secret).destination(),
                () -> joinForm(secret));
    }

    @PostMapping("/accept/{secret}")
    ModelAndView accept(@PathVariable String secret, Caller caller) {
        return Forms.attempt(() -> Forms.seeOther(links.accept(secret, caller).destination()), () -> joinForm(secret));
    }
}
