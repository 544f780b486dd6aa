package org.wallcheck.check.internal.run;

import java.time.Instant;
import java.util.List;
import org.wallcheck.check.internal.settings.TitleBlock;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.result.Result;
import org.wallcheck.ifc.IfcElement;
import org.wallcheck.ifc.IfcModel;

/**
 * What every writer reads.
 *
 * @param checksums of the models, in their order
 * @param elements indexed by the key of each element's identity
 * @param version Wallcheck's own
 */
public record CheckedBuilding(
        String projectName,
        List<IfcModel> models,
        List<String> checksums,
        List<IfcElement> elements,
        Building building,
        Basis basis,
        Result result,
        String version,
        Instant time,
        Marks marks,
        TitleBlock titleBlock,
        Advice advice) {

    /** Takes a result that has no marks, and of which nothing is asked. */
    public CheckedBuilding(
            String projectName,
            List<IfcModel> models,
            List<IfcElement> elements,
            Building building,
            Basis basis,
            Result result,
            String version,
            Instant time) {
        this(
                projectName,
                models,
                Checksums.of(models),
                elements,
                building,
                basis,
                result,
                version,
                time,
                Marks.NONE,
                TitleBlock.NONE,
                Advice.NONE);
    }

    public CheckedBuilding with(Advice given) {
        return new CheckedBuilding(
                projectName,
                models,
                checksums,
                elements,
                building,
                basis,
                result,
                version,
                time,
                marks,
                titleBlock,
                given);
    }

    public IfcElement element(Identity id) {
        return elements.get(id.key());
    }
}
