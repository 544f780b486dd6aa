package org.wallcheck.app.internal.serve;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/** A multipart form, as curl -F sends it. */
final class Form {
    static final String TYPE = "multipart/form-data; boundary=----form";

    private final ByteArrayOutputStream parts = new ByteArrayOutputStream();

    /** The shed with its settings. */
    static Form shed(String modelName) {
        return new Form()
                .file("model", modelName, Fixtures.shed().bytes())
                .file("settings", "shed.toml", utf8(Fixtures.SHED_SETTINGS));
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    Form field(String name, String value) {
        return part("name=\"" + name + "\"", utf8(value));
    }

    Form file(String field, String name, byte[] content) {
        return part("name=\"" + field + "\"; filename=\"" + name + "\"", content);
    }

    byte[] bytes() {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        whole.writeBytes(parts.toByteArray());
        whole.writeBytes(utf8("------form--\r\n"));
        return whole.toByteArray();
    }

    private Form part(String disposition, byte[] content) {
        parts.writeBytes(utf8("------form\r\nContent-Disposition: form-data; " + disposition + "\r\n\r\n"));
        parts.writeBytes(content);
        parts.writeBytes(utf8("\r\n"));
        return this;
    }
}
