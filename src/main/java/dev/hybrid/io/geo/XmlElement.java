package dev.hybrid.io.geo;

import dev.hybrid.io.text.TextFile;
import dev.hybrid.io.text.Tokens;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An element of an XML file, by its local name. No document type is read, and so no entity. */
public record XmlElement(
        String name, int line, Map<String, String> attributes, StringBuilder content, List<XmlElement> children) {
    private static final int MAX_DEPTH = 100;
    private static final Pattern START = Pattern.compile("\\s*+<(\\?xml|!--|!DOCTYPE|gpx|kml)");

    public static boolean startsIn(TextFile file) {
        return START.matcher(file.text()).lookingAt();
    }

    /** Tracks are left out, since they are long and hold no stops. */
    public static XmlElement parse(TextFile file) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        String text = file.text().stripLeading();
        int skipped = (int) file.text()
                .substring(0, file.text().length() - text.length())
                .chars()
                .filter(letter -> letter == '\n')
                .count();
        if (hasDocumentType(text)) {
            throw file.error(
                    "it has a DOCTYPE, which is not read since it can name other files. Remove that declaration.");
        }
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(text));
            reader.nextTag();
            return read(reader, skipped, 0);
        } catch (XMLStreamException e) {
            throw file.error(
                    skipped
                            + (e.getLocation() == null
                                    ? 1
                                    : Math.max(1, e.getLocation().getLineNumber())),
                    "this is not valid XML: "
                            + Tokens.quote(String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""))
                            + ". Check that the file is whole.");
        }
    }

    /** It can stand only before the root. Later on, as in a description's HTML, the word is mere text. */
    private static boolean hasDocumentType(String text) {
        int at = text.indexOf('<');
        while (at >= 0 && (text.startsWith("<?", at) || text.startsWith("<!--", at))) {
            int end = text.startsWith("<?", at) ? text.indexOf("?>", at + 2) : text.indexOf("-->", at + 4);
            at = end < 0 ? -1 : text.indexOf('<', end);
        }
        return text.startsWith("<!DOCTYPE", at);
    }

    private static XmlElement read(XMLStreamReader reader, int skipped, int depth) throws XMLStreamException {
        if (depth > MAX_DEPTH) {
            throw new XMLStreamException("its elements nest too deeply", reader.getLocation());
        }
        Map<String, String> attributes = new HashMap<>();
        for (int at = 0; at < reader.getAttributeCount(); at++) {
            attributes.put(reader.getAttributeLocalName(at), reader.getAttributeValue(at));
        }
        String name = reader.getLocalName().substring(reader.getLocalName().indexOf(':') + 1);
        XmlElement element = new XmlElement(
                name,
                skipped + reader.getLocation().getLineNumber(),
                attributes,
                new StringBuilder(0),
                new ArrayList<>(0));
        for (int event = reader.next(); event != XMLStreamConstants.END_ELEMENT; event = reader.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                XmlElement child = read(reader, skipped, depth + 1);
                if (!name.equals("trkseg")) {
                    element.children.add(child);
                }
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                element.content.append(name.equals("trkseg") ? "" : reader.getText());
            }
        }
        return element;
    }

    public String text() {
        return content.toString().strip();
    }

    /** The text of its first child with this name; empty if there is none. */
    public String text(String child) {
        return children.stream()
                .filter(one -> one.name.equals(child))
                .findFirst()
                .map(XmlElement::text)
                .orElse("");
    }

    public String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    /** The elements with this name, at any depth below it. */
    public List<XmlElement> all(String wanted) {
        return below().filter(one -> one.name.equals(wanted)).toList();
    }

    Stream<XmlElement> below() {
        return children.stream().flatMap(child -> Stream.concat(Stream.of(child), child.below()));
    }
}
