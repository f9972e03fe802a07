package org.shearline.report.template;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An XML element, or with an empty name a stretch of text. */
record Node(String name, Map<String, String> attributes, List<Node> children, String text) {
    /** The attribute in which traced markup names its template and line. */
    static final String ORIGIN = "written-at";

    /** Reads a run of elements as the children of one. */
    static Node parse(String markup) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        Deque<String> origins = new ArrayDeque<>();
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(wrapped(markup)));
            reader.nextTag();
            return element(reader, origins);
        } catch (XMLStreamException e) {
            String reason = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
            throw new MarkupException("markup that is not well formed: " + reason)
                    .from(Objects.requireNonNullElse(origins.peek(), ""));
        }
    }

    /** Adds a root. A character that XML cannot hold becomes an element, so that the fonts' check can name it. */
    private static String wrapped(String markup) {
        StringBuilder xml = new StringBuilder(markup.length() + 16).append("<part>");
        int copied = 0;
        for (int i = 0; i < markup.length(); ) {
            int c = markup.codePointAt(i);
            boolean control = c < ' ' && c != '\n' && c != '\r' && c != '\t';
            if (control || c == 0xFFFE || c == 0xFFFF || (c >= 0xD800 && c <= 0xDFFF)) {
                xml.append(markup.substring(copied, i) + "<char code=\"" + c + "\"/>");
                copied = i + 1;
            }
            i += Character.charCount(c);
        }
        return xml.append(markup.substring(copied)).append("</part>").toString();
    }

    private static Node element(XMLStreamReader reader, Deque<String> origins) throws XMLStreamException {
        Map<String, String> attributes = reader.getAttributeCount() == 0 ? Map.of() : new HashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
        }
        Node node = new Node(reader.getLocalName(), attributes, new ArrayList<>(), "");
        // The last tag to be opened is the nearest to a fault in the XML.
        origins.push(node.origin());
        for (int event = reader.next(); event != XMLStreamConstants.END_ELEMENT; event = reader.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                Node child = element(reader, origins);
                if (child.name.equals("char")) {
                    node.addText(String.valueOf((char) child.whole("code", ' ')));
                } else {
                    node.children.add(child);
                }
            } else if (event == XMLStreamConstants.CHARACTERS) {
                node.addText(reader.getText());
            }
        }
        return node;
    }

    private void addText(String more) {
        int last = children.size() - 1;
        String before = last >= 0 && children.get(last).isText() ? children.remove(last).text : "";
        children.add(new Node("", Map.of(), List.of(), before + more));
    }

    String origin() {
        return string(ORIGIN);
    }

    /** What a reader makes of this node. A fault that has no nearer place is placed here. */
    <T> T read(Function<Node, T> reader) {
        try {
            return reader.apply(this);
        } catch (MarkupException e) {
            throw e.from(origin());
        }
    }

    boolean isText() {
        return name.isEmpty();
    }

    /** The children, in a place where there may be no text. */
    List<Node> elements() {
        String nearest = origin();
        for (Node child : children) {
            nearest = child.isText() ? nearest : child.origin();
            if (!child.text.isBlank()) {
                throw new MarkupException("the text \"" + child.text.strip() + "\" outside a paragraph or a cell")
                        .from(nearest);
            }
        }
        return children.stream().filter(child -> !child.isText()).toList();
    }

    /** The children, each of which must have one of the names. */
    List<Node> elements(Set<String> allowed) {
        List<Node> elements = elements();
        for (Node child : elements) {
            if (!allowed.contains(child.name)) {
                throw new MarkupException("<" + child.name + "> within <" + name + ">").from(child.origin());
            }
        }
        return elements;
    }

    String string(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    boolean flag(String attribute) {
        return string(attribute).equals("true");
    }

    int whole(String attribute, int otherwise) {
        String value = string(attribute);
        try {
            return value.isEmpty() ? otherwise : Integer.parseUnsignedInt(value);
        } catch (NumberFormatException e) {
            throw invalid(attribute, "a whole number");
        }
    }

    <E extends Enum<E>> E choice(String attribute, E otherwise) {
        String value = string(attribute).toUpperCase(Locale.ROOT);
        try {
            return value.isEmpty() ? otherwise : Enum.valueOf(otherwise.getDeclaringClass(), value);
        } catch (IllegalArgumentException e) {
            String choices = Arrays.toString(otherwise.getDeclaringClass().getEnumConstants());
            throw invalid(attribute, "one of " + choices.toLowerCase(Locale.ROOT));
        }
    }

    MarkupException invalid(String attribute, String expected) {
        return new MarkupException(
                        "<" + name + " " + attribute + "=\"" + string(attribute) + "\">, where it must be " + expected)
                .from(origin());
    }
}
