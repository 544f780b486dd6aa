package org.wallcheck.check.internal.report;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.wallcheck.check.internal.run.CheckedBuilding;
import org.wallcheck.check.internal.settings.TitleBlock;
import org.wallcheck.ifc.IfcModel;

/** The title block: whose calculation this is, and of which files. */
record Heading(CheckedBuilding checked) {
    /** One of the files that were checked. */
    record Model(IfcModel model) {
        String file() {
            return model.source().fileName();
        }

        String schema() {
            return model.schema();
        }

        /** Returns the SHA-256 of the IFC text, as sha256sum prints it for a file that is not zipped. */
        String checksum() throws NoSuchAlgorithmException {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256")
                            .digest(model.source().bytes()));
        }
    }

    String project() {
        String name = titleBlock().project().isBlank()
                ? checked.projectName()
                : titleBlock().project();
        return name.isBlank() ? "Unnamed project" : name;
    }

    TitleBlock titleBlock() {
        return checked.titleBlock();
    }

    List<Model> models() {
        return checked.models().stream().map(Model::new).toList();
    }

    String annex() {
        return checked.basis().annex();
    }

    String time() {
        String time = checked.time().toString();
        return time.substring(0, 10) + " " + time.substring(11, 16) + " UTC";
    }

    String version() {
        return checked.version();
    }
}
