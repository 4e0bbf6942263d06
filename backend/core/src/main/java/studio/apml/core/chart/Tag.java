package studio.apml.core.chart;

import java.util.LinkedHashMap;
import java.util.Map;

/** What a group stands for: its {@code data-} attributes, and the text that shows under the pointer. */
record Tag(Map<String, String> data, String tooltip) {
    static Tag of(String kind) {
        return new Tag(Map.of("kind", kind), "");
    }

    static Tag of(String kind, String id) {
        return of(kind).with("id", id);
    }

    Tag with(String name, Object value) {
        Map<String, String> more = new LinkedHashMap<>(data);
        more.put(name, value.toString());
        return new Tag(more, tooltip);
    }

    Tag flag(String name, boolean set) {
        return set ? with(name, "") : this;
    }

    Tag saying(String text) {
        return new Tag(data, text);
    }
}
