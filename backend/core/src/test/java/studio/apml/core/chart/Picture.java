package studio.apml.core.chart;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** An SVG element as an XML parser reads it. */
record Picture(Element element) {
    static Picture of(Svg svg) {
        try {
            return new Picture(DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(svg.text().getBytes(StandardCharsets.UTF_8)))
                    .getDocumentElement());
        } catch (IOException | ParserConfigurationException | SAXException malformed) {
            throw new AssertionError(svg.text(), malformed);
        }
    }

    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Picture.class.getResourceAsStream("/charts/" + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    List<Picture> all(String tag) {
        NodeList nodes = element.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(index -> new Picture((Element) nodes.item(index)))
                .toList();
    }

    List<Picture> groups(String kind) {
        return all("g").stream()
                .filter(group -> group.data("kind").equals(kind))
                .toList();
    }

    List<String> ids(String kind) {
        return groups(kind).stream().map(group -> group.data("id")).toList();
    }

    Picture group(String kind, String id) {
        return groups(kind).get(ids(kind).indexOf(id));
    }

    List<Picture> parts(String className) {
        return all("*").stream()
                .filter(part ->
                        List.of(part.element.getAttribute("class").split(" ")).contains(className))
                .toList();
    }

    String data(String name) {
        return element.getAttribute("data-" + name);
    }

    boolean is(String flag) {
        return element.hasAttribute("data-" + flag);
    }

    int number(String attribute) {
        return Integer.parseInt(element.getAttribute(attribute));
    }

    /** Its lines of text. */
    String words() {
        return all("text").stream().map(text -> text.element.getTextContent()).collect(Collectors.joining("\n"));
    }
}
