package org.wallcheck.check.internal.run;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.wallcheck.ifc.IfcModel;

/** The SHA-256 of each model's IFC text, as sha256sum prints it for a file that is not zipped. */
public final class Checksums {
    private Checksums() {}

    public static List<String> of(List<IfcModel> models) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            return models.stream()
                    .map(model -> HexFormat.of()
                            .formatHex(digest.digest(model.source().bytes())))
                    .toList();
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
