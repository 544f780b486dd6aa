package org.wallcheck.check.internal.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.model.WallShape;
import org.wallcheck.testkit.BuildingDraft;

/** Brick walls 8 m long whose cross-section is no rectangle. */
class OddSectionsTest {
    private static final double[] LEFT_LEAF = {0.05, 0, 0.15, 0, 0.15, 3, 0.05, 3};
    private static final double[] RIGHT_LEAF = {-0.15, 0, -0.05, 0, -0.05, 3, -0.15, 3};

    /** Takes the y and z of each corner of each solid's section, in m. */
    private static Wall wall(String settings, double[]... sections) throws Exception {
        BuildingDraft draft = new BuildingDraft("House");
        draft.storey("Ground", 0).wall("W", 0, 0, 8, 0).material("Brick");
        StringBuilder lines = new StringBuilder("""
                #9001=IFCCARTESIANPOINT((0.,0.,0.));
                #9002=IFCDIRECTION((1.,0.,0.));
                #9003=IFCDIRECTION((0.,1.,0.));
                #9004=IFCDIRECTION((0.,0.,1.));
                #9005=IFCAXIS2PLACEMENT3D(#9001,#9002,#9003);
                """);
        StringJoiner solids = new StringJoiner(",");
        int next = 9100;
        for (double[] section : sections) {
            StringJoiner ring = new StringJoiner(",");
            for (int i = 0; i <= section.length; i += 2) {
                int at = i % section.length;
                lines.append("#%d=IFCCARTESIANPOINT((%s,%s));\n".formatted(next, section[at], section[at + 1]));
                ring.add("#" + next++);
            }
            lines.append("#%d=IFCPOLYLINE((%s));\n".formatted(next, ring));
            lines.append("#%d=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#%d);\n".formatted(next + 1, next));
            lines.append("#%d=IFCEXTRUDEDAREASOLID(#%d,#9005,#9004,8.);\n".formatted(next + 2, next + 1));
            solids.add("#" + (next + 2));
            next += 3;
        }
        String model = Models.text(draft).replaceAll("('Body','SweptSolid',\\()#\\d+", "$1" + solids);
        return Models.wall(Models.map(settings, Models.with(model, lines.toString())), "W");
    }

    @Test
    void twoLeavesWithNoLayersAreNotOneSolidWall() throws Exception {
        assertThat(wall("", LEFT_LEAF, RIGHT_LEAF).shape().cause().is(MappingCause.HOLLOW))
                .isTrue();
    }

    @Test
    void theCoreSettlesIt() throws Exception {
        Wall wall = wall("[[walls]]\nname = \"W\"\ncore_thickness = 0.1\n", LEFT_LEAF, RIGHT_LEAF);
        assertThat(wall.shape().cause()).isNull();
        assertThat(wall.core().thickness()).isEqualTo(0.1);
    }

    @Test
    void aKneeWallThatIsCutToItsRoofIsSolid() throws Exception {
        assertThat(wall("", new double[] {-0.15, 0, 0.15, 0, 0.15, 0.6, -0.15, 0.3})
                        .shape()
                        .cause())
                .isNull();
    }

    @Test
    void aTaperedWallKeepsOnlyItsLeastThickness() throws Exception {
        WallShape shape =
                wall("", new double[] {-0.06, 0, 0.06, 0, 0.2, 3, -0.2, 3}).shape();
        double lost =
                shape.recesses().stream().mapToDouble(WallShape.Recess::depth).sum();
        assertThat(shape.thickness() - lost).isCloseTo(0.12, within(1e-6));
    }
}
