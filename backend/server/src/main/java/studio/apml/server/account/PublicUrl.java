package studio.apml.server.account;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import studio.apml.server.web.PathPrefix;

/** The address under which people reach this server, for links that they pass on. */
@Component
class PublicUrl {
    private final String configured;

    PublicUrl(@Value("${apml.public-url:}") String configured) {
        this.configured = configured.strip().replaceFirst("/+$", "");
    }

    /** Falls back on the address of the current request. */
    String of(String path) {
        return or(ServletUriComponentsBuilder.fromCurrentContextPath().toUriString() + PathPrefix.current()) + path;
    }

    String or(String fallback) {
        return configured.isEmpty() ? fallback : configured;
    }

    boolean isHttps() {
        return configured.startsWith("https:");
    }
}
