package org.wallcheck.check.internal.bcf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Assumptions;
import org.w3c.dom.NodeList;
import org.wallcheck.check.IssueCounts;
import org.xml.sax.InputSource;

/** A written file, read and edited with the JDK's tools rather than ours. */
final class Bcf {
    private static final Map<String, String> SCHEMAS = Map.of(
            "markup.bcf",
            "markup.xsd",
            ".bcfv",
            "visinfo.xsd",
            "bcf.version",
            "version.xsd",
            "project.bcfp",
            "project.xsd",
            "extensions.xml",
            "extensions.xsd",
            "documents.xml",
            "documents.xsd");

    final byte[] bytes;
    final IssueCounts counts;
    final Map<String, byte[]> files = new LinkedHashMap<>();

    Bcf(byte[] bytes, IssueCounts counts) throws IOException {
        this.bytes = bytes;
        this.counts = counts;
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                files.put(entry.getName(), in.readAllBytes());
            }
        }
    }

    List<String> topics() {
        return files.keySet().stream()
                .filter(path -> path.endsWith("/markup.bcf"))
                .map(path -> path.substring(0, 36))
                .toList();
    }

    String first() {
        return topics().get(0);
    }

    List<String> markup(String topic, String xpath) throws Exception {
        return values(topic + "/markup.bcf", xpath);
    }

    List<String> values(String path, String xpath) throws Exception {
        InputSource source = new InputSource(new ByteArrayInputStream(files.get(path)));
        NodeList nodes =
                (NodeList) XPathFactory.newInstance().newXPath().evaluate(xpath, source, XPathConstants.NODESET);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
    }

    Bcf put(String path, String text) {
        files.put(path, text.getBytes(StandardCharsets.UTF_8));
        return this;
    }

    Bcf edit(String path, String regex, String replacement) {
        String text = new String(files.get(path), StandardCharsets.UTF_8);
        assertThat(text).containsPattern(regex);
        return put(path, text.replaceFirst(regex, replacement));
    }

    byte[] saved() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return out.toByteArray();
    }

    /** Skips the rest of the test where buildingSMART's schemas are not at hand. */
    void assertValid(String version) throws Exception {
        Path folder = Path.of(System.getProperty("wallcheck.shared", ""), "schemas", "bcf-" + version);
        Assumptions.assumeTrue(Files.isDirectory(folder), "the BCF schemas are absent");
        SchemaFactory factory = SchemaFactory.newDefaultInstance();
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            for (Map.Entry<String, String> kind : SCHEMAS.entrySet()) {
                Path schema = folder.resolve(kind.getValue());
                if (file.getKey().endsWith(kind.getKey()) && Files.exists(schema)) {
                    factory.newSchema(schema.toFile()).newValidator().validate(source(file.getValue(), folder));
                }
            }
        }
        if (version.equals("2.1")) {
            for (String topic : topics()) {
                factory.newSchema(source(files.get("extensions.xsd"), folder))
                        .newValidator()
                        .validate(source(files.get(topic + "/markup.bcf"), folder));
            }
        }
    }

    private static StreamSource source(byte[] content, Path folder) {
        return new StreamSource(
                new ByteArrayInputStream(content),
                folder.resolve("given").toUri().toString());
    }
}
