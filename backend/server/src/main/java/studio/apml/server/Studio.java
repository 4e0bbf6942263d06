package studio.apml.server;

import java.io.PrintWriter;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;
import studio.apml.core.logic.Solver;

/** The web application. */
@SpringBootApplication(proxyBeanMethods = false)
public class Studio {
    /** Serves until the process is told to stop. Returns only if the server cannot start, with the exit status. */
    public static int serve(Map<String, String> settings, PrintWriter out, PrintWriter err)
            throws InterruptedException {
        String[] arguments = settings.entrySet().stream()
                .map(setting -> "--" + setting.getKey() + "=" + setting.getValue())
                .toArray(String[]::new);
        SpringApplication application = new SpringApplication(Studio.class);
        CompletableFuture<Void> solver = Solver.preload();
        application.addInitializers(context -> {
            // Without the solver no model could be checked.
            solver.join();
            Address.of(context.getEnvironment()).requireFree();
        });
        application.addListeners(new StartupFailures());
        try {
            ConfigurableApplicationContext context = application.run(arguments);
            out.println("APML Studio is ready at " + Address.urlIn(context.getEnvironment()));
        } catch (RuntimeException failure) {
            err.println("apml: " + StartupFailures.sentence(failure).orElseThrow(() -> failure));
            return 1;
        }
        new CountDownLatch(1).await();
        return 0;
    }
}
