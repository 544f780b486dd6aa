package org.wallcheck.check.internal.bcf;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.wallcheck.check.internal.xml.Xml;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Parses the parts of a BCF file, with no DTD and so no entity that could reach outside it. */
final class XmlReader {
    private static final String DEEPEST = "64";

    private final SAXParser parser;

    XmlReader() {
        try {
            // The JDK's own parser, whatever else a server has on its class path.
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setNamespaceAware(true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            parser = factory.newSAXParser();
            parser.setProperty("jdk.xml.maxElementDepth", DEEPEST);
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("The JDK's XML parser cannot be set up", e);
        }
    }

    Xml read(String path, byte[] bytes) throws IOException {
        Tree tree = new Tree();
        try {
            parser.parse(new ByteArrayInputStream(bytes), tree);
        } catch (SAXException | IOException e) {
            String line = e instanceof SAXParseException fault ? " at line " + fault.getLineNumber() : "";
            throw Archive.unusable(path + " is not well-formed XML" + line + ": " + e.getMessage());
        }
        return tree.document.children().get(0);
    }

    private static final class Tree extends DefaultHandler {
        private final Xml document = new Xml("");
        private final Deque<Xml> open = new ArrayDeque<>(List.of(document));
        private final StringBuilder text = new StringBuilder();

        @Override
        public void startElement(String uri, String name, String qualified, Attributes attributes) {
            Xml element = new Xml(name);
            for (int i = 0; i < attributes.getLength(); i++) {
                if (attributes.getURI(i).isEmpty()) {
                    element.attribute(attributes.getLocalName(i), attributes.getValue(i));
                }
            }
            open.element().children().add(element);
            open.push(element);
            text.setLength(0);
        }

        @Override
        public void characters(char[] characters, int start, int length) {
            text.append(characters, start, length);
        }

        @Override
        public void endElement(String uri, String name, String qualified) {
            Xml element = open.pop();
            if (element.children().isEmpty()) {
                element.text(text.toString());
            }
            text.setLength(0);
        }
    }
}
