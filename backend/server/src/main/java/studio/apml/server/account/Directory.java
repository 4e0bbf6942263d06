package studio.apml.server.account;

import java.util.List;
import org.springframework.stereotype.Component;

/** What everyone with an account may know about the others. */
@Component
public class Directory {
    public record Colleague(String username, String name) {}

    private final Accounts accounts;

    Directory(Accounts accounts) {
        this.accounts = accounts;
    }

    public List<Colleague> colleagues() {
        return accounts.all().stream()
                .filter(account -> !account.disabled())
                .map(account -> new Colleague(account.username(), account.name()))
                .toList();
    }

    /** Always includes the username, since people choose their names freely. */
    public String signature(String username) {
        return accounts.find(username)
                .map(Account::name)
                .filter(name -> !name.equals(username))
                .map(name -> name + " (" + username + ")")
                .orElse(username);
    }
}
