# PostgreSQL, APML Studio and Isabelle. It needs two secrets in a file .env; docs/isabelle.md shows how to make it.
x-base-images: &base-images
  MAVEN_IMAGE: ${APML_MAVEN_IMAGE:-docker.io/library/maven:3.9-eclipse-temurin-17}
  NODE_IMAGE: ${APML_NODE_IMAGE:-docker.io/library/node:22-bookworm-slim}
  JRE_IMAGE: ${APML_JRE_IMAGE:-docker.io/library/eclipse-temurin:17-jre}
  # If empty, the Dockerfile picks the official image for the processor.
  ISABELLE_IMAGE: ${APML_ISABELLE_IMAGE:-}

services:
  database:
    image: ${APML_POSTGRES_IMAGE:-docker.io/library/postgres:18}
    environment:
      POSTGRES_USER: apml
      POSTGRES_DB: apml
      POSTGRES_PASSWORD: ${APML_DATABASE_PASSWORD:?put a long random value into .env, see docs/isabelle.md}
    volumes:
      - database:/var/lib/postgresql
    networks: [database]
    healthcheck:
      # Over TCP, because the server that sets up a new volume listens on its socket only.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=apml]
      interval: 5s
      timeout: 5s
      retries: 20
    restart: unless-stopped

  app:
    build:
      context: .
      target: app
      args: *base-images
    environment:
      SPRING_DATASOURCE_URL: jdbc:postgresql://database/apml
      SPRING_DATASOURCE_USERNAME: apml
      SPRING_DATASOURCE_PASSWORD: ${APML_DATABASE_PASSWORD:?put a long random value into .env, see docs/isabelle.md}
      APML_PROVER_URL: http://prover:8090
      APML_PROVER_SECRET: ${APML_PROVER_SECRET:?put a long random value into .env, see docs/isabelle.md}
      # For the links in the log, unless there is a public URL.
      APML_PUBLISHED_AT: ${APML_LISTEN:-127.0.0.1:8080}
      MALLOC_ARENA_MAX: ${MALLOC_ARENA_MAX:-2}
      # A name without a value is passed on if .env sets it, and otherwise keeps the server's default.
      APML_ADMIN_PASSWORD:
      APML_RESET_PASSWORD:
      APML_OWNERS_CREATE_ACCOUNTS:
      APML_PUBLIC_URL:
      SERVER_FORWARD_HEADERS_STRATEGY:
      SERVER_TOMCAT_REMOTEIP_INTERNALPROXIES:
      SPRING_SESSION_TIMEOUT:
      APML_OIDC_ISSUER:
      APML_OIDC_CLIENT_ID:
      APML_OIDC_CLIENT_SECRET:
      APML_OIDC_NAME:
      APML_OIDC_INVITED_ONLY:
      APML_VERIFICATION_LIMIT:
      APML_VERIFICATION_THREADS:
      APML_VERIFICATION_WARMUP:
      APML_SEARCH_LIMIT:
      APML_JAVA_OPTS:
    ports:
      - ${APML_LISTEN:-127.0.0.1:8080}:8080
    networks: [outside, database, provers]
    depends_on:
      database:
        condition: service_healthy
    healthcheck:
      test: [CMD, bash, /opt/apml/healthcheck, "8080", /actuator/health]
      interval: 10s
      timeout: 10s
      start_period: 3m
    cap_drop: [ALL]
    security_opt: [no-new-privileges]
    restart: unless-stopped

  # A theory can run any code, so this container gets nothing but a network to the application.
  prover:
    build:
      context: .
      target: prover
      args: *base-images
    environment:
      APML_PROVER_SECRET: ${APML_PROVER_SECRET:?put a long random value into .env, see docs/isabelle.md}
    networks: [provers]
    healthcheck:
      test: [CMD, bash, /opt/apml/healthcheck, "8090", /health]
      interval: 10s
      timeout: 10s
      start_period: 3m
    # Reaps what a replaced Isabelle leaves behind.
    init: true
    read_only: true
    tmpfs:
      - /tmp:size=1g,mode=1777
    mem_limit: ${APML_PROVER_MEMORY:-6g}
    memswap_limit: ${APML_PROVER_MEMORY:-6g}
    pids_limit: 1024
    cap_drop: [ALL]
    security_opt: [no-new-privileges]
    restart: unless-stopped

networks:
  outside:
  database:
    internal: true
  provers:
    internal: true

volumes:
  database:
