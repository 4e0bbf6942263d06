package studio.apml.server.web;

import java.math.BigDecimal;
import java.util.Set;
import org.springframework.stereotype.Component;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.module.SimpleModule;

/**
 * Refuses 1.5 where JSON must have a whole number; Jackson would read it as 1. Its own switch for this would refuse 2.0
 * too, which many tools write for 2.
 */
@Component
public final class WholeNumbers extends SimpleModule {
    private static final long serialVersionUID = 1L;
    private static final Set<Class<?>> TYPES = Set.of(int.class, Integer.class, long.class, Long.class);

    public WholeNumbers() {
        setDeserializerModifier(new Guarding());
    }

    private static final class Guarding extends ValueDeserializerModifier {
        private static final long serialVersionUID = 1L;

        @Override
        public ValueDeserializer<?> modifyDeserializer(
                DeserializationConfig config, BeanDescription.Supplier type, ValueDeserializer<?> standard) {
            return TYPES.contains(type.getBeanClass()) ? new Guarded(standard) : standard;
        }
    }

    private static final class Guarded extends DelegatingDeserializer {
        Guarded(ValueDeserializer<?> standard) {
            super(standard);
        }

        @Override
        protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> standard) {
            return new Guarded(standard);
        }

        @Override
        public Object deserialize(JsonParser parser, DeserializationContext context) {
            if (parser.hasToken(JsonToken.VALUE_NUMBER_FLOAT) && hasFraction(parser.getDecimalValue())) {
                return context.reportInputMismatch(this, "Not a whole number");
            }
            return super.deserialize(parser, context);
        }

        private static boolean hasFraction(BigDecimal number) {
            return number.stripTrailingZeros().scale() > 0;
        }
    }
}
