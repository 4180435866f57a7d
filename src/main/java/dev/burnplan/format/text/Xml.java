package dev.burnplan.format.text;

import dev.burnplan.mission.InputException;
import java.io.Reader;
import java.io.StringReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Streams the elements of XML. A document type is refused, so no entity is expanded and no other file is opened. */
public final class Xml {

    /** CCSDS messages nest seven levels. */
    private static final int MAX_DEPTH = 32;

    /** More of an element's text is not kept. */
    private static final int LONGEST_TEXT = 1000;

    /** The end of an element, with the text that came since the last tag. */
    public record Element(String name, String text, int line) {}

    private final String file;
    private final XMLStreamReader reader;
    private int depth;

    public Xml(String file, Reader text) {
        this.file = file;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try {
            reader = factory.createXMLStreamReader(text);
        } catch (XMLStreamException e) {
            throw invalid(e);
        }
    }

    /** Refuses a text that must not be handed to another parser. */
    public static void check(String file, String text) {
        Xml xml = new Xml(file, new StringReader(text));
        while (xml.next() != null) {
            // Reading is the check.
        }
    }

    /** Refuses a document type before any parser sees it: the JDK's prints to the terminal when one is cut short. */
    public static void refuseDocumentType(String file, String text) {
        if (text.contains("<!DOCTYPE")) {
            throw new InputException(file + ": XML with a DOCTYPE or entities is not read; remove them");
        }
    }

    /** Returns the next element to end, or null after the last. */
    public @Nullable Element next() {
        StringBuilder text = new StringBuilder();
        try {
            while (reader.hasNext()) {
                int event = reader.next();
                int line = reader.getLocation().getLineNumber();
                if (event == XMLStreamConstants.DTD) {
                    refuseDocumentType(file, "<!DOCTYPE");
                } else if (event == XMLStreamConstants.START_ELEMENT) {
                    text.setLength(0);
                    if (++depth > MAX_DEPTH) {
                        throw new InputException(
                                file + ":" + line + ": nested deeper than the limit of " + MAX_DEPTH + " levels");
                    }
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    depth--;
                    String name = reader.getLocalName();
                    return new Element(
                            name.substring(name.indexOf(':') + 1),
                            text.toString().strip(),
                            line);
                } else if (reader.isCharacters() && text.length() < LONGEST_TEXT) {
                    text.append(reader.getText());
                }
            }
            return null;
        } catch (XMLStreamException e) {
            throw invalid(e);
        }
    }

    private InputException invalid(XMLStreamException failure) {
        int line = failure.getLocation() == null ? 1 : failure.getLocation().getLineNumber();
        String cause = String.valueOf(failure.getMessage()).replaceFirst("(?s).*Message: ", "");
        return new InputException(file + ":" + line + ": not valid XML: " + cause, failure);
    }
}
