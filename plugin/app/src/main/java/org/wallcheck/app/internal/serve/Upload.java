package org.wallcheck.app.internal.serve;

import com.sun.net.httpserver.Headers;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.fileupload.MultipartStream;
import org.apache.commons.fileupload.ParameterParser;
import org.apache.commons.fileupload.util.LimitedInputStream;

/** Reads a multipart form, and puts its files on disk under names of our own. */
final class Upload {
    private static final int MOST_PARTS = 64;
    private static final int LONGEST_FIELD = 200;
    private static final int LONGEST_NAME = 120;
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int PART_HEADER_BYTES = 4096;

    /** Room for the form's own boundaries and fields, so that a file of just the limit gets in. */
    private static final int FORM_BYTES = 1 << 14;

    private final byte[] boundary;
    private final long limit;
    private final List<Submission.Stored> files = new ArrayList<>();
    private final Map<String, String> fields = new LinkedHashMap<>();

    /** Refuses what the headers already show to be unusable. */
    Upload(Headers headers, long limit) throws Refusal {
        this.limit = limit;
        Map<String, String> type = parameters(Objects.requireNonNullElse(headers.getFirst("Content-Type"), ""));
        String mark = type.get("boundary");
        if (!type.containsKey("multipart/form-data") || mark == null || mark.length() > LONGEST_FIELD) {
            throw new Refusal(415, "Send a multipart form, as in: curl -F model=@house.ifc");
        }
        boundary = mark.getBytes(StandardCharsets.ISO_8859_1);
        String length = headers.getFirst("Content-Length");
        if (length != null && Long.parseLong(length) > limit + FORM_BYTES) {
            throw tooLarge();
        }
    }

    Submission receive(InputStream body, Path folder) throws Refusal {
        try {
            InputStream capped = new Capped(body, limit + FORM_BYTES);
            MultipartStream parts = new MultipartStream(capped, boundary, BUFFER_BYTES, null);
            parts.setHeaderEncoding("UTF-8");
            parts.setPartHeaderSizeMax(PART_HEADER_BYTES);
            int count = 0;
            for (boolean more = parts.skipPreamble(); more; more = parts.readBoundary()) {
                if (++count > MOST_PARTS) {
                    throw new Refusal(400, "The form has more than " + MOST_PARTS + " parts.");
                }
                part(parts, folder.resolve(Integer.toString(count)));
            }
            // Until its last byte is read, the server counts the request as still arriving and may time it out.
            capped.transferTo(OutputStream.nullOutputStream());
        } catch (Overflow e) {
            throw tooLarge();
        } catch (MultipartStream.MalformedStreamException e) {
            throw new Refusal(400, "The upload was cut short or is not a well-formed multipart form.");
        } catch (IOException e) {
            throw new Refusal(
                    500, "The upload could not be stored: the connection broke, or the server's disk is full.");
        }
        return Submission.of(files, fields);
    }

    private void part(MultipartStream parts, Path file) throws IOException, Refusal {
        Map<String, String> disposition = parameters(parts.readHeaders()
                .lines()
                .filter(line -> line.toLowerCase(Locale.ROOT).startsWith("content-disposition:"))
                .findFirst()
                .orElse(""));
        String field = Objects.requireNonNullElse(disposition.get("name"), "");
        String fileName = disposition.get("filename");
        try (OutputStream out = Files.newOutputStream(file)) {
            parts.readBodyData(out);
        }
        if (Submission.FILE_FIELDS.contains(field)) {
            // A browser sends an empty, nameless part for a file that was not chosen.
            if (fileName != null || Files.size(file) > 0) {
                files.add(new Submission.Stored(field, baseName(fileName == null ? field : fileName), file));
            }
        } else if (Files.size(file) > LONGEST_FIELD) {
            throw new Refusal(400, "The field \"" + field + "\" is too long. Files go in model, settings or previous.");
        } else {
            fields.put(field, new String(Files.readAllBytes(file), StandardCharsets.UTF_8).strip());
        }
    }

    private Refusal tooLarge() {
        return new Refusal(
                413,
                "The upload is larger than " + limit / Limits.MEGABYTE
                        + " MB. Send it as .ifczip, or start the server with a higher --max-upload.");
    }

    private static String baseName(String sent) {
        String name = sent.substring(Math.max(sent.lastIndexOf('/'), sent.lastIndexOf('\\')) + 1)
                .replace("%22", "\"")
                .replaceAll("\\p{Cntrl}", "_");
        return name.isBlank() ? "model.ifc" : name.substring(Math.max(0, name.length() - LONGEST_NAME));
    }

    private static Map<String, String> parameters(String header) {
        ParameterParser parser = new ParameterParser();
        parser.setLowerCaseNames(true);
        return parser.parse(header, ';');
    }

    /** Unchecked, since the parser turns some IOExceptions into its own. */
    private static final class Overflow extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private static final class Capped extends LimitedInputStream {
        Capped(InputStream in, long limit) {
            super(in, limit);
        }

        @Override
        protected void raiseError(long limit, long count) {
            throw new Overflow();
        }
    }
}
