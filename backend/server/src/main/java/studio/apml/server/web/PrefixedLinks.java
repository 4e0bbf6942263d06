package studio.apml.server.web;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.dialect.AbstractProcessorDialect;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.processor.element.AbstractAttributeTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.templatemode.TemplateMode;

/** Puts the {@link PathPrefix} on each link of a page, however its template wrote it, once it has been worked out. */
@Component
class PrefixedLinks extends AbstractProcessorDialect {
    PrefixedLinks() {
        super("Prefixed links", null, StandardDialect.PROCESSOR_PRECEDENCE + 1);
    }

    @Override
    public Set<IProcessor> getProcessors(String dialectPrefix) {
        return Stream.of("href", "src", "action", "formaction").map(Link::new).collect(Collectors.toSet());
    }

    private static final class Link extends AbstractAttributeTagProcessor {
        Link(String attribute) {
            super(TemplateMode.HTML, null, null, false, attribute, false, 0, false);
        }

        @Override
        protected void doProcess(
                ITemplateContext context,
                IProcessableElementTag tag,
                AttributeName name,
                String unescaped,
                IElementTagStructureHandler element) {
            String escaped = tag.getAttributeValue(name);
            if (escaped != null && context.getVariable(PathPrefix.ATTRIBUTE) instanceof String prefix) {
                element.setAttribute(name.getAttributeName(), PathPrefix.addTo(escaped, prefix));
            }
        }
    }
}
