package studio.apml.server.account;

import jakarta.servlet.DispatcherType;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.MethodParameter;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.csrf.CookieCsrfTokenRepository;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.csrf.CsrfTokenRepository;
import org.springframework.security.web.header.HeaderWriterFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;
import org.springframework.session.jdbc.PostgreSqlJdbcIndexedSessionRepositoryCustomizer;
import org.springframework.session.web.http.CookieSerializer;
import org.springframework.session.web.http.DefaultCookieSerializer;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Puts the filters in order: content policy, caller, CSRF, access. */
@Configuration(proxyBeanMethods = false)
class WebSecurity implements WebMvcConfigurer {
    static {
        SpringDocUtils.getConfig().addRequestWrapperToIgnore(Caller.class);
    }

    @Bean
    SecurityFilterChain filters(
            HttpSecurity http,
            Access access,
            Accounts accounts,
            PasswordCheck passwords,
            ApiTokens tokens,
            CsrfTokenRepository csrfTokens,
            OpenIdLogin openId) {
        http.addFilterBefore(new ContentPolicy(), HeaderWriterFilter.class)
                .addFilterBefore(new CallerFilter(accounts, passwords, tokens), CsrfFilter.class)
                .headers(headers -> headers.referrerPolicy(r -> r.policy(ReferrerPolicy.SAME_ORIGIN)))
                .csrf(csrf -> csrf.spa()
                        .csrfTokenRepository(csrfTokens)
                        .ignoringRequestMatchers(CallerFilter::bringsCredentials)
                        // It reads no cookie and sets none.
                        .ignoringRequestMatchers("/api/v1/join"))
                .authorizeHttpRequests(requests -> requests
                        // These only continue a request that has been decided.
                        .dispatcherTypeMatchers(DispatcherType.ASYNC, DispatcherType.FORWARD, DispatcherType.ERROR)
                        .permitAll()
                        .anyRequest()
                        .access(access))
                .exceptionHandling(errors ->
                        errors.authenticationEntryPoint(Denials::answer).accessDeniedHandler(Denials::answer))
                .requestCache(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable);
        openId.addTo(http);
        return http.build();
    }

    /** In a cookie, so that a script in an old tab finds the token of a newer login. */
    @Bean
    CsrfTokenRepository csrfTokens(PublicUrl publicUrl) {
        CookieCsrfTokenRepository repository = CookieCsrfTokenRepository.withHttpOnlyFalse();
        repository.setCookieCustomizer(cookie -> {
            cookie.sameSite("Lax");
            if (publicUrl.isHttps()) {
                cookie.secure(true);
            }
        });
        return repository;
    }

    /** HttpOnly and SameSite=Lax; Secure on HTTPS, also when a proxy ends the TLS. */
    @Bean
    CookieSerializer sessionCookie(PublicUrl publicUrl) {
        DefaultCookieSerializer cookie = new DefaultCookieSerializer();
        cookie.setCookieName("APML_SESSION");
        if (publicUrl.isHttps()) {
            cookie.setUseSecureCookie(true);
        }
        return cookie;
    }

    /** Makes two requests that set one session attribute at once both succeed. */
    @Bean
    PostgreSqlJdbcIndexedSessionRepositoryCustomizer sessionUpserts() {
        return new PostgreSqlJdbcIndexedSessionRepositoryCustomizer();
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(new HandlerMethodArgumentResolver() {
            @Override
            public boolean supportsParameter(MethodParameter parameter) {
                return parameter.getParameterType() == Caller.class;
            }

            @Override
            public @Nullable Object resolveArgument(
                    MethodParameter parameter,
                    @Nullable ModelAndViewContainer container,
                    NativeWebRequest request,
                    @Nullable WebDataBinderFactory binders) {
                return request.getAttribute(Caller.ATTRIBUTE, RequestAttributes.SCOPE_REQUEST);
            }
        });
    }
}
