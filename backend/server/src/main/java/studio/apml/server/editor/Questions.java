package studio.apml.server.editor;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.RecordComponent;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import studio.apml.core.Analysis;
import studio.apml.core.edit.Edit;
import studio.apml.server.architecture.Analyses;
import studio.apml.server.web.Refusal;
import studio.apml.server.web.Uploads;
import studio.apml.server.web.WholeNumbers;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.EnumNamingStrategies;
import tools.jackson.databind.json.JsonMapper;

/** Reads what the editor asks. The core's edits are bound by their simple names, so a new one needs no code here. */
@Component
class Questions {
    private static final JsonMapper JSON = JsonMapper.builder()
            .addModule(new WholeNumbers())
            .addMixIn(Edit.class, NamedByOp.class)
            .registerSubtypes(Edit.class.getPermittedSubclasses())
            .enumNamingStrategy(EnumNamingStrategies.LOWER_CAMEL_CASE)
            .build();

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "op")
    private interface NamedByOp {}

    private final Analyses analyses;

    Questions(Analyses analyses) {
        this.analyses = analyses;
    }

    /** The text is taken as it is: decoding it like a file could shift the browser's offsets. */
    Analysis analyse(String source) {
        if (source.length() > Uploads.MAX_BYTES) {
            throw Uploads.tooLarge();
        }
        return analyses.of(source);
    }

    <T extends Record> T read(InputStream body, Class<T> type) throws IOException {
        try {
            T question = JSON.readValue(body, type);
            requirePresent(question, "$");
            return question;
        } catch (JacksonException failure) {
            throw Uploads.badJson(failure);
        }
    }

    /** Jackson leaves null where a member is missing, whatever the record's types say. */
    private static void requirePresent(@Nullable Object value, String path) {
        if (value == null) {
            throw Refusal.badRequest("bad-json", "The JSON has no value at " + path + ".");
        } else if (value instanceof List<?> list) {
            list.forEach(item -> requirePresent(item, path + "[]"));
        } else if (value instanceof Record record) {
            for (RecordComponent component : record.getClass().getRecordComponents()) {
                if (!component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                    requirePresent(valueOf(component, record), path + "." + component.getName());
                }
            }
        }
    }

    private static @Nullable Object valueOf(RecordComponent component, Record record) {
        try {
            return component.getAccessor().invoke(record);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
