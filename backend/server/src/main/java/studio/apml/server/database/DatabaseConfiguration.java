package studio.apml.server.database;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import studio.apml.server.StartupFailure;

@Configuration(proxyBeanMethods = false)
class DatabaseConfiguration {
    @Bean
    static JdbcConnectionDetails database(Environment settings) throws IOException, InterruptedException {
        String url = settings.getProperty("spring.datasource.url", "");
        if (url.isBlank()) {
            return EmbeddedDatabase.start(Path.of(settings.getRequiredProperty("apml.data")));
        }
        return ExternalDatabase.reach(
                url,
                settings.getProperty("spring.datasource.username"),
                settings.getProperty("spring.datasource.password"));
    }

    /** A database that cannot be had should end the start before anything else has begun, or logged. */
    @Bean
    static BeanFactoryPostProcessor databaseFirst() {
        return beans -> beans.getBean("database");
    }

    @Bean
    static BeanPostProcessor patience() {
        return new BeanPostProcessor() {
            @Override
            public Object postProcessAfterInitialization(Object bean, String name) {
                return bean instanceof HikariDataSource pool ? new PatientDataSource(pool) : bean;
            }
        };
    }

    @Bean
    FlywayMigrationStrategy migration() {
        return flyway -> {
            try {
                if (Arrays.stream(flyway.info().applied())
                        .map(MigrationInfo::getState)
                        .anyMatch(state ->
                                state == MigrationState.FUTURE_SUCCESS || state == MigrationState.MISSING_SUCCESS)) {
                    throw new StartupFailure("The database was written by a newer APML Studio;"
                            + " use that release, or restore a backup from before the upgrade.");
                }
                flyway.migrate();
            } catch (FlywayException failure) {
                String reason = String.valueOf(failure.getMessage()).replaceAll("[\\s-]{2,}|\\n", " ");
                throw new StartupFailure("The database's tables cannot be set up: " + reason.strip(), failure);
            }
        };
    }
}
