package bfplab.io.figure;

import bfplab.io.text.TextFiles;
import bfplab.problem.InvalidInputException;
import java.io.StringReader;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Finds the scenario in an SVG. No entity is expanded, and nothing outside the file is read. */
final class SvgMetadata {
    static final String ID = "bfp-lab-scenario";

    private SvgMetadata() {}

    static Optional<String> read(byte[] bytes) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(
                    new StringReader(TextFiles.decode(bytes).text()));
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT && ID.equals(xml.getAttributeValue(null, "id"))) {
                    return Optional.of(xml.getElementText());
                }
            }
            return Optional.empty();
        } catch (XMLStreamException fault) {
            throw new InvalidInputException(
                    "",
                    "This is no scenario, and no SVG that can be read. Open another copy, or export it again.",
                    fault);
        }
    }
}
