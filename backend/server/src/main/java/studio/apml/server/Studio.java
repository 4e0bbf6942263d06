package studio.apml.server;

import java.io.PrintWriter;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** The web application. */
@SpringBootApplication(proxyBeanMethods = false)
public class Studio {
    /** Serves until the process is told to stop, and returns the exit status. */
    public static int serve(Map<String, String> settings, PrintWriter out, PrintWriter err)
            throws InterruptedException {
        String[] arguments = settings.entrySet().stream()
                .map(setting -> "--" + setting.getKey() + "=" + setting.getValue())
                .toArray(String[]::new);
        ConfigurableApplicationContext context = SpringApplication.run(Studio.class, arguments);
        out.println("APML Studio is ready at http://localhost:"
                + context.getEnvironment().getProperty("local.server.port"));
        new CountDownLatch(1).await();
        return 0;
    }
}
