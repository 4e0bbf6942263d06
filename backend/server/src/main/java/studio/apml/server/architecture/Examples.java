package studio.apml.server.architecture;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.ResourcePatternResolver;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import studio.apml.server.web.Refusal;

/** The models of examples/, the shortest first. The first sentence of a model's opening comment describes it. */
@Component
class Examples {
    record Example(String id, String title, String description, String source) {}

    private final List<Example> all = new ArrayList<>();

    Examples(ResourcePatternResolver resources) throws IOException {
        for (Resource file : resources.getResources("classpath*:examples/*.pmodel")) {
            String id = StringUtils.stripFilenameExtension(Objects.requireNonNull(file.getFilename()));
            String source = Sources.decode(file.getContentAsByteArray());
            all.add(new Example(id, StringUtils.capitalize(id.replace('-', ' ')), description(source), source));
        }
        all.sort(Comparator.comparingInt(example -> example.source().length()));
    }

    private static String description(String source) {
        String comment = source.lines()
                .takeWhile(line -> line.startsWith("//"))
                .map(line -> line.substring(2).strip())
                .collect(Collectors.joining(" "));
        int end = comment.indexOf(". ");
        return end < 0 ? comment : comment.substring(0, end + 1);
    }

    List<Example> all() {
        return all;
    }

    Example get(String id) {
        return all.stream()
                .filter(example -> example.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("There is no such example."));
    }
}
