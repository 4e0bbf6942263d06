<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId>
    <version>4.2.0</version>
    <relativePath/>
  </parent>

  <groupId>studio.apml</groupId>
  <artifactId>apml-studio</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <name>APML Studio</name>
  <description>Timed contracts of software architectures, proved by drawing sequence charts</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <modules>
    <module>backend/core</module>
    <module>backend/prover</module>
    <module>frontend</module>
    <module>backend/server</module>
    <module>backend/cli</module>
    <module>frontend/browser-tests</module>
  </modules>

  <properties>
    <java.version>17</java.version>
    <!-- The last Error Prone that runs on Java 17. -->
    <error-prone.version>2.42.0</error-prone.version>
    <nullaway.version>0.12.10</nullaway.version>
    <error-prone.checks>-Xplugin:ErrorProne -XepDisableWarningsInGeneratedCode -XepDisableAllWarnings</error-prone.checks>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>studio.apml</groupId>
        <artifactId>apml-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>studio.apml</groupId>
        <artifactId>apml-core</artifactId>
        <version>${project.version}</version>
        <type>test-jar</type>
        <scope>test</scope>
      </dependency>
      <dependency>
        <groupId>studio.apml</groupId>
        <artifactId>apml-prover</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>studio.apml</groupId>
        <artifactId>apml-server</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.github.java-diff-utils</groupId>
        <artifactId>java-diff-utils</artifactId>
        <version>4.18</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Tests are short: the optimising compiler costs more than it gains. -->
          <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx1g --enable-native-access=ALL-UNNAMED</argLine>
          <failIfNoSpecifiedTests>false</failIfNoSpecifiedTests>
          <systemPropertyVariables>
            <jqwik.database>${project.build.directory}/jqwik-database</jqwik.database>
            <jqwik.reporting.onlyfailures>true</jqwik.reporting.onlyfailures>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <java>
            <palantirJavaFormat>
              <version>2.89.0</version>
            </palantirJavaFormat>
            <forbidWildcardImports/>
          </java>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- On unless -Dquick is given. -->
      <id>linters</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <annotationProcessorPaths>
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>${error-prone.version}</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>${nullaway.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>${error-prone.checks} -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=studio.apml -XepOpt:NullAway:ExternalInitAnnotations=jakarta.persistence.Entity,jakarta.persistence.Embeddable -XepOpt:NullAway:ExcludedFieldAnnotations=picocli.CommandLine.Spec,picocli.CommandLine.Mixin,picocli.CommandLine.Parameters,jakarta.persistence.GeneratedValue</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>${error-prone.checks} -Xep:NullAway:OFF</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <!-- A library that the code calls must be declared, or an upgrade of another may take it away. -->
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>analyze-only</goal>
                </goals>
                <configuration>
                  <failOnWarning>true</failOnWarning>
                  <ignoredUnusedDeclaredDependencies>*</ignoredUnusedDeclaredDependencies>
                  <ignoreAllNonTestScoped>true</ignoreAllNonTestScoped>
                  <ignoredUsedUndeclaredDependencies>
                    <!-- What a declared starter or framework exists to bring, and what the types in its API come from. -->
                    <dependency>org.springframework*</dependency>
                    <dependency>jakarta.*</dependency>
                    <dependency>org.apache.tomcat.embed</dependency>
                    <dependency>org.thymeleaf</dependency>
                    <dependency>org.hibernate.orm</dependency>
                    <dependency>com.zaxxer</dependency>
                    <dependency>org.flywaydb</dependency>
                    <dependency>org.slf4j</dependency>
                    <dependency>com.nimbusds</dependency>
                    <dependency>org.springdoc</dependency>
                    <dependency>io.swagger.core.v3</dependency>
                    <dependency>com.fasterxml.jackson.core:jackson-databind</dependency>
                    <dependency>org.eclipse.emf</dependency>
                    <dependency>org.junit.*</dependency>
                    <dependency>org.assertj</dependency>
                    <dependency>org.awaitility</dependency>
                    <dependency>net.jqwik</dependency>
                    <dependency>org.testcontainers</dependency>
                    <dependency>com.github.docker-java</dependency>
                  </ignoredUsedUndeclaredDependencies>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <executions>
              <execution>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
