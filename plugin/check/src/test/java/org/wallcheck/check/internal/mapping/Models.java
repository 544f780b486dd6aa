package org.wallcheck.check.internal.mapping;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.wallcheck.check.Input;
import org.wallcheck.check.Request;
import org.wallcheck.check.Wallcheck;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.check.internal.settings.SettingsReader;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.WallResult;
import org.wallcheck.ifc.IfcModel;
import org.wallcheck.ifc.IfcReader;
import org.wallcheck.ifc.IfcSource;
import org.wallcheck.ifc.ReadOptions;
import org.wallcheck.testkit.BuildingDraft;

/** Maps and checks drafts, or STEP text that a test has edited. */
final class Models {
    private Models() {}

    static String text(BuildingDraft draft) {
        return new String(draft.bytes(), StandardCharsets.UTF_8);
    }

    /** Returns the model with more entities. */
    static String with(String model, String lines) {
        int end = model.lastIndexOf("ENDSEC;");
        return model.substring(0, end) + lines + "\n" + model.substring(end);
    }

    /** Returns the number, such as #12, of the first entity whose line has this text. */
    static String number(String model, String text) {
        String line =
                model.lines().filter(one -> one.contains(text)).findFirst().orElseThrow();
        return line.substring(0, line.indexOf('='));
    }

    /** Returns the model with the element of this name as another entity. */
    static String as(String model, String name, String entity) {
        return model.replaceAll("=IFC(?:WALL|SLAB|BEAM|COLUMN)\\(('[^']*',[^,]*,'" + name + "')", "=" + entity + "($1");
    }

    static Mapped map(String toml, String... texts) throws Exception {
        List<IfcModel> models = new ArrayList<>();
        for (String text : texts) {
            models.add(IfcReader.read(
                    new IfcSource(models.size() + ".ifc", text.getBytes(StandardCharsets.UTF_8)), ReadOptions.DEFAULT));
        }
        return Mapper.map(
                models,
                new SettingsReader(true)
                        .read("s.toml", toml.getBytes(StandardCharsets.UTF_8))
                        .settings(),
                null);
    }

    static Result check(String toml, String... texts) throws WallcheckException {
        Request.Builder request = Request.builder().settings(Input.of("s.toml", toml.getBytes(StandardCharsets.UTF_8)));
        for (int i = 0; i < texts.length; i++) {
            request.model(Input.of(i + ".ifc", texts[i].getBytes(StandardCharsets.UTF_8)));
        }
        return Wallcheck.check(request.build()).result();
    }

    static Wall wall(Mapped mapped, String name) {
        return mapped.building().walls().stream()
                .filter(wall -> wall.id().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static Slab slab(Mapped mapped, String name) {
        return mapped.building().slabs().stream()
                .filter(slab -> slab.id().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static WallResult wall(Result result, String name) {
        return result.walls().stream()
                .filter(wall -> wall.id().name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
