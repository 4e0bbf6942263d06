package studio.apml.core.chart.drawing;

import java.util.LinkedHashMap;
import java.util.Map;

/** What a group stands for: its {@code data-} attributes, and the text that shows under the pointer. */
public record Tag(Map<String, String> data, String tooltip) {
    public static Tag of(String kind) {
        return new Tag(Map.of("kind", kind), "");
    }

    public static Tag of(String kind, String id) {
        return of(kind).with("id", id);
    }

    public Tag with(String name, Object value) {
        Map<String, String> more = new LinkedHashMap<>(data);
        more.put(name, value.toString());
        return new Tag(more, tooltip);
    }

    public Tag flag(String name, boolean set) {
        return set ? with(name, "") : this;
    }

    public Tag saying(String text) {
        return new Tag(data, text);
    }
}
