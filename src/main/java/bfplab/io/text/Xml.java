package bfplab.io.text;

import javax.xml.stream.XMLInputFactory;

/** Reads XML from files that we do not trust. */
public final class Xml {
    private Xml() {}

    /** Its readers expand no entity, and read nothing outside the file. */
    public static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory;
    }
}
