package studio.apml.server;

import java.io.IOException;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.junit.jupiter.Testcontainers;

/** Starts a test class's containers, or has it reported as skipped where no container engine answers. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(NeedsContainers.Engine.class)
@Testcontainers
@interface NeedsContainers {
    final class Engine implements ExecutionCondition {
        @Override
        public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
            boolean answers = context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .computeIfAbsent(Engine.class, key -> answersInTime(), Boolean.class);
            return answers
                    ? ConditionEvaluationResult.enabled("A container engine answers")
                    : ConditionEvaluationResult.disabled("No container engine answers");
        }

        /** An engine may take the connection and then hang. */
        private static boolean answersInTime() {
            return CompletableFuture.supplyAsync(Engine::answers)
                    .completeOnTimeout(false, 30, TimeUnit.SECONDS)
                    .join();
        }

        /** Where the engine that was named is down, Testcontainers would retry for a while and then take any other. */
        private static boolean answers() {
            String named = System.getenv().getOrDefault("DOCKER_HOST", "");
            return (named.isEmpty() || listens(URI.create(named)))
                    && DockerClientFactory.instance().isDockerAvailable();
        }

        private static boolean listens(URI engine) {
            try {
                if ("unix".equals(engine.getScheme())) {
                    SocketChannel.open(UnixDomainSocketAddress.of(engine.getPath()))
                            .close();
                } else if (engine.getPort() > 0) {
                    try (Socket socket = new Socket()) {
                        socket.connect(new InetSocketAddress(engine.getHost(), engine.getPort()), 2000);
                    }
                }
                return true;
            } catch (IOException refused) {
                return false;
            }
        }
    }
}
