package studio.apml.server.account;

import java.io.PrintStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import studio.apml.server.Address;
import studio.apml.server.web.Refusal;

/** The ways in for whoever runs the server: the first administrator, and a lost password. */
@Component
class FirstStart implements SmartInitializingSingleton {
    private static final Logger LOG = LoggerFactory.getLogger(FirstStart.class);

    private final Accounts accounts;
    private final AccountLinks links;
    private final Passwords passwords;
    private final PublicUrl publicUrl;
    private final TransactionTemplate transaction;
    private final Environment environment;

    FirstStart(
            Accounts accounts,
            AccountLinks links,
            Passwords passwords,
            PublicUrl publicUrl,
            TransactionTemplate transaction,
            Environment environment) {
        this.accounts = accounts;
        this.links = links;
        this.passwords = passwords;
        this.publicUrl = publicUrl;
        this.transaction = transaction;
        this.environment = environment;
    }

    /** Runs before the port opens, so a tool that waits for the server finds the account there. */
    @Override
    public void afterSingletonsInstantiated() {
        String password = environment.getProperty("apml.admin-password", "");
        if (password.isEmpty() || accounts.hasAdministrator()) {
            return;
        }
        if (password.length() < Passwords.MIN_LENGTH) {
            LOG.warn("APML_ADMIN_PASSWORD is short. Change the password on the page /account.");
        }
        String hash = passwords.hash(password);
        transaction.executeWithoutResult(status -> {
            accounts.lock();
            if (!accounts.hasAdministrator()) {
                accounts.create("admin", null, hash, true);
            }
        });
    }

    @EventListener(ApplicationReadyEvent.class)
    void printLinks() {
        printLinks(System.out);
    }

    /** The links are secrets for the operator's eyes, so they bypass the logging system. */
    void printLinks(PrintStream console) {
        String base = publicUrl.or(Address.urlIn(environment));
        if (!accounts.hasAdministrator()) {
            console.printf(
                    "%nOpen this link to create the first account. It works once.%n%n    %s%n%n",
                    base + links.firstStart().path());
        }
        String forgetful = environment.getProperty("apml.reset-password", "");
        if (!forgetful.isEmpty()) {
            try {
                console.printf(
                        "%nOpen this link to set the password of %s. It works once.%n%n    %s%n%n",
                        forgetful, base + links.reset(forgetful, null).path());
            } catch (Refusal refused) {
                console.println("APML_RESET_PASSWORD: " + refused.sentence());
            }
        }
    }
}
