package bfplab.io.workbook;

import bfplab.io.text.Xml;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The XML parts in a workbook's archive. Elements go by their local names, which Strict and ordinary files share. */
record Parts(ZipFile archive) {
    private static final long LARGEST_PART = 1L << 30;
    private static final Pattern DIGIT = Pattern.compile("\\d");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** Is shown each start of an element, and may read on to that element's end. */
    interface Visitor {
        void start(String element, XMLStreamReader xml) throws XMLStreamException;
    }

    /** A link from one part to another. Its kind is the last word of its type, such as {@code worksheet}. */
    record Link(String id, String kind, String part) {}

    /** A part that is missing has no elements. */
    void visit(String part, Visitor visitor) throws IOException, XMLStreamException {
        ZipEntry entry = archive.getEntry(part);
        if (entry == null) {
            return;
        }
        if (entry.getSize() > LARGEST_PART) {
            throw Workbook.tooLarge();
        }
        try (InputStream in = archive.getInputStream(entry)) {
            XMLStreamReader xml = Xml.factory().createXMLStreamReader(in);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    visitor.start(xml.getLocalName(), xml);
                }
            }
        }
    }

    /** The links of a part, or of the whole archive for an empty name. */
    List<Link> links(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        List<Link> links = new ArrayList<>();
        visit(folder + "_rels/" + part.substring(folder.length()) + ".rels", (element, xml) -> {
            String type = attribute(xml, "Type");
            String target = attribute(xml, "Target");
            String path =
                    target.startsWith("/") ? target.substring(1) : (folder + target).replaceAll("[^/]+/\\.\\./", "");
            links.add(new Link(attribute(xml, "Id"), type.substring(type.lastIndexOf('/') + 1), path));
        });
        return links;
    }

    /** Empty if the element has none of that name. */
    static String attribute(XMLStreamReader xml, String name) {
        return Objects.toString(xml.getAttributeValue(null, name), "");
    }

    static boolean flag(XMLStreamReader xml, String name) {
        return Set.of("1", "true").contains(attribute(xml, name));
    }

    /** Reads a text element to its end. Its pieces are joined, and the readings that stand above Japanese words are left out. */
    static String richText(XMLStreamReader xml) throws XMLStreamException {
        String element = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean isReading = false;
        boolean isRaised = false;
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals(element)) {
            if (xml.hasName() && xml.getLocalName().equals("rPh")) {
                isReading = xml.isStartElement();
            } else if (xml.isStartElement() && xml.getLocalName().equals("vertAlign")) {
                isRaised = attribute(xml, "val").equals("superscript");
            } else if (xml.isStartElement() && xml.getLocalName().equals("t") && !isReading) {
                text.append(isRaised ? raised(xml.getElementText()) : xml.getElementText());
                isRaised = false;
            }
        }
        return unescaped(text.toString());
    }

    /** The mark of a footnote must not become a digit of the number before it. */
    private static String raised(String text) {
        return DIGIT.matcher(text)
                .replaceAll(digit -> String.valueOf("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(Integer.parseInt(digit.group()))));
    }

    /** On one line, and with escapes such as {@code _x000D_} undone. */
    static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))))
                .replaceAll("\\R+", " ");
    }
}
