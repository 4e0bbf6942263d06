package studio.apml.server.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import javax.sql.DataSource;
import org.springframework.jdbc.datasource.DelegatingDataSource;

/**
 * Waits long for a pool that is busy, and briefly for a database that is away. The pool has one time-out for both, but
 * gives its exception a cause only if it failed to connect.
 */
final class PatientDataSource extends DelegatingDataSource {
    private static final int WAITS = 12;

    PatientDataSource(DataSource pool) {
        super(pool);
    }

    @Override
    public Connection getConnection() throws SQLException {
        for (int wait = 1; ; wait++) {
            try {
                return super.getConnection();
            } catch (SQLTransientConnectionException timeout) {
                if (timeout.getCause() != null || wait == WAITS) {
                    throw timeout;
                }
            }
        }
    }
}
