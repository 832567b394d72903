package org.sirsim.internal.io;

import javax.xml.stream.XMLInputFactory;

/** Sets up Java's own XML parser for files from anywhere. */
public final class XmlParsers {
    private XmlParsers() {}

    /** Returns a factory whose readers follow no DTD or external entity, and stop at elements nested deeper than this. */
    public static XMLInputFactory toDepth(int deepest) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", deepest);
        // With no DTD the only entities are escapes like &amp;, of which a large file may have any number. Java 24
        // and later would limit them.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        return factory;
    }
}
