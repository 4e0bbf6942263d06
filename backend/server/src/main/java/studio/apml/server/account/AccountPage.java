package studio.apml.server.account;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import studio.apml.server.web.Forms;

/** The forms in front of {@link AccountApi}. */
@Controller
@RequestMapping("/account")
class AccountPage {
    private final AccountApi api;
    private final Accounts accounts;
    private final Logins logins;

    AccountPage(AccountApi api, Accounts accounts, Logins logins) {
        this.api = api;
        this.accounts = accounts;
        this.logins = logins;
    }

    @GetMapping
    ModelAndView page(Caller caller) {
        return new ModelAndView("account/account")
                .addObject("tokens", api.tokens(caller))
                .addObject("hasPassword", accounts.get(caller.username()).passwordHash() != null)
                .addObject("minLength", Passwords.MIN_LENGTH);
    }

    @PostMapping("/name")
    ModelAndView rename(Caller caller, @RequestParam String name) {
        return Forms.attempt(() -> accounts.rename(caller.id(), name), "/account?renamed", () -> page(caller));
    }

    @PostMapping("/password")
    ModelAndView changePassword(
            Caller caller,
            @RequestParam String current,
            @RequestParam String password,
            HttpServletRequest request,
            HttpServletResponse response) {
        return Forms.attempt(
                () -> {
                    api.changePassword(caller, new AccountApi.PasswordChange(current, password), request);
                    logins.start(caller.username(), request, response);
                },
                "/account?changed",
                () -> page(caller));
    }

    /** Answers with the page itself: a redirect would have to store the token in the session. */
    @PostMapping("/tokens")
    ModelAndView createToken(Caller caller, @RequestParam String label) {
        return Forms.attempt(
                () -> {
                    String token =
                            api.createToken(caller, new AccountApi.Named(label)).token();
                    return page(caller).addObject("secret", token);
                },
                () -> page(caller));
    }

    @PostMapping("/tokens/{token}/revoke")
    ModelAndView revokeToken(Caller caller, @PathVariable long token) {
        return Forms.attempt(() -> api.revokeToken(caller, token), "/account", () -> page(caller));
    }
}
