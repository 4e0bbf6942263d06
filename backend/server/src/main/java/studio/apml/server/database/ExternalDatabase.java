package studio.apml.server.database;

import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.postgresql.Driver;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import studio.apml.server.StartupFailure;

/** A PostgreSQL that the operator runs. Messages name its host and database, never its URL, which may hold a secret. */
final class ExternalDatabase implements JdbcConnectionDetails {
    private final String url;
    private final @Nullable String username;
    private final @Nullable String password;

    private ExternalDatabase(String url, @Nullable String username, @Nullable String password) {
        this.url = url;
        this.username = username;
        this.password = password;
    }

    static ExternalDatabase reach(String url, @Nullable String username, @Nullable String password) {
        Properties parts = Driver.parseURL(url, null);
        if (parts == null) {
            throw new StartupFailure("SPRING_DATASOURCE_URL must look like jdbc:postgresql://host:5432/database.");
        }
        Properties login = new Properties();
        login.setProperty("loginTimeout", "15");
        if (username != null) {
            login.setProperty("user", username);
        }
        if (password != null) {
            login.setProperty("password", password);
        }
        try {
            DriverManager.getConnection(url, login).close();
        } catch (SQLException failure) {
            throw new StartupFailure(explain(failure, parts), failure);
        }
        return new ExternalDatabase(url, username, password);
    }

    private static String explain(SQLException failure, Properties parts) {
        String server = parts.getProperty("PGHOST") + ":" + parts.getProperty("PGPORT");
        return switch (Objects.toString(failure.getSQLState(), "")) {
            case "28P01", "28000", "08004" ->
                "PostgreSQL at " + server
                        + " refused the login; check SPRING_DATASOURCE_USERNAME and SPRING_DATASOURCE_PASSWORD.";
            case "3D000" ->
                "PostgreSQL at " + server + " has no database \"" + parts.getProperty("PGDBNAME")
                        + "\"; create it, or correct SPRING_DATASOURCE_URL.";
            case "08001" -> "No PostgreSQL answers at " + server + "; start it, or correct SPRING_DATASOURCE_URL.";
            default -> "PostgreSQL at " + server + " cannot be used: " + failure.getMessage();
        };
    }

    @Override
    public String getJdbcUrl() {
        return url;
    }

    @Override
    public @Nullable String getUsername() {
        return username;
    }

    @Override
    public @Nullable String getPassword() {
        return password;
    }
}
