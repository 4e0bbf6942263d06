package studio.apml.server.web;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.filter.ShallowEtagHeaderFilter;

@Configuration(proxyBeanMethods = false)
class WebConfiguration {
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
