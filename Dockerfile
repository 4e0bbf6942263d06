# Two images from one jar: the target "app" is the web application, the target "prover" is Isabelle behind HTTP.
ARG MAVEN_IMAGE=docker.io/library/maven:3.9-eclipse-temurin-17
ARG NODE_IMAGE=docker.io/library/node:22-bookworm-slim
ARG JRE_IMAGE=docker.io/library/eclipse-temurin:17-jre
# Not Isabelle2025-1, whose build accepts unfinished proofs.
ARG OFFICIAL_ISABELLE=docker.io/makarius/isabelle:Isabelle2025-2
# Set this for another image than the official one.
ARG ISABELLE_IMAGE=""
# Podman needs this declared, and BuildKit would empty it if it were declared without a value.
ARG TARGETARCH=${TARGETARCH}

FROM ${NODE_IMAGE} AS node

FROM ${MAVEN_IMAGE} AS build
COPY --from=node /usr/local/bin/node /usr/local/bin/node
COPY --from=node /usr/local/lib/node_modules/npm /usr/local/lib/node_modules/npm
RUN ln -sf ../lib/node_modules/npm/bin/npm-cli.js /usr/local/bin/npm \
 && ln -sf ../lib/node_modules/npm/bin/npx-cli.js /usr/local/bin/npx
WORKDIR /source
COPY . .
RUN mvn --batch-mode --quiet -Dquick -DskipTests -pl backend/cli -am package \
 && java -Djarmode=tools -jar backend/cli/target/apml.jar extract --destination /opt/apml \
 && cp docker/healthcheck /opt/apml/ \
 && chmod -R a+rX /opt/apml

FROM ${JRE_IMAGE} AS app
COPY --from=build /opt/apml /opt/apml
# /data holds the embedded database, which is used only if no datasource is configured.
RUN useradd --uid 10001 --home-dir /data apml && install -d -o apml -m 700 /data
USER apml
WORKDIR /data
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=10s --start-period=3m CMD ["bash", "/opt/apml/healthcheck", "8080", "/actuator/health"]
# The solver's memory lies outside the heap. Without this, glibc keeps what it frees once for each thread.
ENV MALLOC_ARENA_MAX=2
ENTRYPOINT ["sh", "-c", "exec java -XX:MaxRAMPercentage=50 $APML_JAVA_OPTS -jar /opt/apml/apml.jar \"$@\"", "apml"]
CMD ["serve", "--host", "0.0.0.0"]

# The official image for ARM has a tag of its own.
FROM ${ISABELLE_IMAGE:-${OFFICIAL_ISABELLE}} AS isabelle-amd64
FROM ${ISABELLE_IMAGE:-${OFFICIAL_ISABELLE}_ARM} AS isabelle-arm64

FROM isabelle-${TARGETARCH:-amd64} AS prover
COPY --from=build /opt/apml /opt/apml
# Isabelle keeps its own files under USER_HOME, so /tmp is all that has to be writable.
ENV ISABELLE_HOME=/home/isabelle/Isabelle USER_HOME=/tmp MALLOC_ARENA_MAX=2
USER isabelle
# The service runs on the Java that comes with Isabelle.
RUN ln -s "$(USER_HOME=/home/isabelle "$ISABELLE_HOME/bin/isabelle" getenv -b ISABELLE_JDK_HOME)" /home/isabelle/jdk
EXPOSE 8090
HEALTHCHECK --interval=10s --timeout=10s --start-period=3m CMD ["bash", "/opt/apml/healthcheck", "8090", "/health"]
ENTRYPOINT ["/home/isabelle/jdk/bin/java", "-Xmx768m", "-XX:+UseSerialGC", "-XX:+ExitOnOutOfMemoryError", "-jar", "/opt/apml/apml.jar"]
CMD ["prover", "--host", "0.0.0.0"]

# The default target. Its stage comes first because an older builder also builds all stages before the one asked for.
FROM app
