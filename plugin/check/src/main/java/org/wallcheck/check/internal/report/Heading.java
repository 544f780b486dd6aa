package org.wallcheck.check.internal.report;

import java.util.List;
import java.util.stream.IntStream;
import org.wallcheck.check.internal.run.CheckedBuilding;
import org.wallcheck.check.internal.settings.TitleBlock;
import org.wallcheck.ifc.IfcModel;

/** The title block: whose calculation this is, and of which files. */
record Heading(CheckedBuilding checked) {
    /** One of the files that were checked. */
    record Model(IfcModel model, String checksum) {
        String file() {
            return model.source().fileName();
        }

        String schema() {
            return model.schema();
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
        return IntStream.range(0, checked.models().size())
                .mapToObj(file -> new Model(
                        checked.models().get(file), checked.checksums().get(file)))
                .toList();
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
