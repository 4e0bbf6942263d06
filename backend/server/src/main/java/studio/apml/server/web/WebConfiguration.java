package studio.apml.server.web;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpStatus;
import org.springframework.web.filter.RelativeRedirectFilter;
import org.springframework.web.filter.ShallowEtagHeaderFilter;

@Configuration(proxyBeanMethods = false)
class WebConfiguration {
    /**
     * Behind a proxy, the scheme, host and port that the server sees may not be the browser's. Tomcat's own setting
     * for this does not cover HTTP/1.0, which nginx speaks. The filter comes after {@link PathPrefix}, which so sees
     * every redirect as a header.
     */
    @Bean
    FilterRegistrationBean<RelativeRedirectFilter> relativeRedirects() {
        RelativeRedirectFilter filter = new RelativeRedirectFilter();
        filter.setRedirectStatus(HttpStatus.FOUND);
        FilterRegistrationBean<RelativeRedirectFilter> registration = new FilterRegistrationBean<>(filter);
        registration.setOrder(PathPrefix.ORDER + 1);
        return registration;
    }

    @Bean
    ShallowEtagHeaderFilter assetTags() {
        ShallowEtagHeaderFilter filter = new ShallowEtagHeaderFilter() {
            // The container would match a pattern against the path with its prefix.
            @Override
            protected boolean shouldNotFilter(HttpServletRequest request) {
                return !request.getRequestURI().startsWith("/assets/");
            }
        };
        // Tomcat does not compress a response that has a strong tag.
        filter.setWriteWeakETag(true);
        return filter;
    }
}
