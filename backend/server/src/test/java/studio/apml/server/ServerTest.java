package studio.apml.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;
import org.springframework.util.FileSystemUtils;

/**
 * The application on a free port and on real PostgreSQL. All tests share it, so a subclass adds no bean and no
 * property, creates the data that it needs, and does not count on the database being empty.
 */
@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {"apml.admin-password=" + ServerTest.ADMIN_PASSWORD, "spring.datasource.url="})
public abstract class ServerTest {
    public static final String ADMIN_PASSWORD = "only for these tests";

    @LocalServerPort
    protected int port;

    @Autowired
    protected JdbcClient sql;

    protected Client admin;

    @DynamicPropertySource
    static void dataFolder(DynamicPropertyRegistry properties) throws IOException {
        Path folder = Files.createTempDirectory("apml-test");
        // PostgreSQL may run as another user, who must be able to pass through.
        folder.toFile().setExecutable(true, false);
        SpringApplication.getShutdownHandlers().add(() -> FileSystemUtils.deleteRecursively(folder.toFile()));
        properties.add("apml.data", folder::toString);
    }

    @BeforeEach
    protected void signIn() {
        admin = Client.of(port).basic("admin", ADMIN_PASSWORD);
    }
}
