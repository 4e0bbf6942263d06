package studio.apml.server.account;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.ServerBaseUrlCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import studio.apml.server.account.AccessRules.Need;

/** Adds to the OpenAPI document what no controller knows: how to log in, who may call a route, and how it refuses. */
@Configuration(proxyBeanMethods = false)
class ApiDescription {
    @Bean
    OpenApiCustomizer accessAndProblems(AccessRules rules) {
        return api -> {
            api.info(new Info().title("APML Studio").version("1"));
            api.schemaRequirement(
                    "token", new SecurityScheme().type(SecurityScheme.Type.HTTP).scheme("bearer"));
            api.schemaRequirement(
                    "password",
                    new SecurityScheme().type(SecurityScheme.Type.HTTP).scheme("basic"));
            api.schema("ProblemDetails", problem());
            rules.all().forEach(rule -> operation(api, rule).ifPresent(operation -> describe(operation, rule.need())));
        };
    }

    @Bean
    ServerBaseUrlCustomizer publicServer(PublicUrl publicUrl) {
        return (guessed, request) -> publicUrl.of("");
    }

    private static Optional<Operation> operation(OpenAPI api, AccessRules.Rule rule) {
        return Optional.ofNullable(api.getPaths().get(rule.pattern().getPatternString()))
                .map(path -> path.readOperationsMap().get(PathItem.HttpMethod.valueOf(rule.method())));
    }

    private static void describe(Operation operation, Need need) {
        String who =
                switch (need) {
                    case ANYONE -> "no login";
                    case ACCOUNT -> "an account";
                    case PERSON -> "an account's password, not a token";
                    case ADMIN -> "an administrator";
                    case READER, VIEWER -> "any role on the architecture";
                    case REVIEWER, EDITOR, OWNER ->
                        "at least the role " + need.name().toLowerCase(Locale.ROOT);
                };
        operation.description((Objects.toString(operation.getDescription(), "") + " Needs " + who + ".").strip());
        if (need != Need.ANYONE) {
            operation.addSecurityItem(new SecurityRequirement().addList("password"));
        }
        if (need != Need.ANYONE && need != Need.PERSON) {
            operation.addSecurityItem(new SecurityRequirement().addList("token"));
        }
        Stream.ofNullable(operation.getParameters())
                .flatMap(List::stream)
                .filter(parameter -> HttpHeaders.IF_MATCH.equals(parameter.getName()))
                .forEach(parameter ->
                        parameter.required(true).description("The ETag of the revision that this changes."));
        MediaType problem = new MediaType().schema(new Schema<>().$ref("ProblemDetails"));
        operation
                .getResponses()
                .addApiResponse(
                        "default",
                        new ApiResponse()
                                .description("A refusal")
                                .addHeaderObject(HttpHeaders.WWW_AUTHENTICATE, header("With 401: Basic and Bearer."))
                                .addHeaderObject(HttpHeaders.RETRY_AFTER, header("Seconds to wait, where that helps."))
                                .content(new Content().addMediaType("application/problem+json", problem)));
    }

    private static Header header(String description) {
        return new Header().description(description).schema(new StringSchema());
    }

    private static Schema<?> problem() {
        Schema<?> schema = new ObjectSchema();
        schema.addProperty("type", new StringSchema());
        schema.addProperty("title", new StringSchema());
        schema.addProperty("status", new IntegerSchema());
        schema.addProperty("detail", new StringSchema().description("What is wrong and what to do, for people"));
        schema.addProperty("instance", new StringSchema());
        schema.addProperty("code", new StringSchema().description("Stable, for tools to branch on"));
        return schema.required(List.of("title", "status", "detail", "code"));
    }
}
