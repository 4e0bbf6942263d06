package studio.apml.server.account;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import studio.apml.server.account.ApiTokens.ApiToken;
import studio.apml.server.account.ApiTokens.NewApiToken;
import studio.apml.server.web.Refusal;

@RestController
@RequestMapping("/api/v1")
@Tag(name = "Account", description = "Your own account and its tokens")
class AccountApi {
    record Profile(String username, String name, boolean admin) {}

    record Named(String name) {}

    record PasswordChange(String current, String password) {}

    record Joining(
            String secret,
            @Nullable String username,
            @Nullable String name,
            String password) {}

    private final Accounts accounts;
    private final AccountLinks links;
    private final ApiTokens tokens;
    private final PasswordCheck check;
    private final Passwords passwords;

    AccountApi(Accounts accounts, AccountLinks links, ApiTokens tokens, PasswordCheck check, Passwords passwords) {
        this.accounts = accounts;
        this.links = links;
        this.tokens = tokens;
        this.check = check;
        this.passwords = passwords;
    }

    @GetMapping("/account")
    @Operation(summary = "Who you are")
    Profile profile(Caller caller) {
        return new Profile(caller.username(), caller.name(), caller.admin());
    }

    @PatchMapping("/account")
    @Operation(summary = "Change the name that others see")
    Profile renameAccount(Caller caller, @RequestBody Named change) {
        accounts.rename(caller.id(), change.name());
        return profile(accounts.get(caller.username()).asCaller());
    }

    @PutMapping("/account/password")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Change your password, which signs all your browsers out")
    void changePassword(Caller caller, @RequestBody PasswordChange change, HttpServletRequest request) {
        try {
            check.check(caller.username(), orEmpty(change.current()), request.getRemoteAddr());
        } catch (Refusal refused) {
            // A 401 would tell a script that its login has expired.
            throw refused.getStatusCode() != HttpStatus.UNAUTHORIZED
                    ? refused
                    : Refusal.badRequest("wrong-password", "The current password is wrong.");
        }
        accounts.setPassword(caller.username(), passwords.hashChosen(change.password()));
    }

    @GetMapping("/account/tokens")
    @Operation(summary = "List your API tokens")
    List<ApiToken> tokens(Caller caller) {
        return tokens.of(caller);
    }

    @PostMapping("/account/tokens")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Create an API token; only this answer contains it")
    NewApiToken createToken(Caller caller, @RequestBody Named token) {
        return tokens.create(caller, token.name());
    }

    @DeleteMapping("/account/tokens/{token}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Revoke one of your API tokens")
    void revokeToken(Caller caller, @PathVariable long token) {
        tokens.revoke(caller, token);
    }

    @PostMapping("/join")
    @Operation(
            summary = "Use a one-time link to create an account or set its password",
            description = "`secret` is the last part of the link. A reset link needs no `username`.")
    Profile join(@RequestBody Joining joining) {
        return profile(
                links.redeem(orEmpty(joining.secret()), orEmpty(joining.username()), joining.name(), joining.password())
                        .asCaller());
    }

    private static String orEmpty(@Nullable String text) {
        return text == null ? "" : text;
    }
}
