package org.wallcheck.check.internal.bcf;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import javax.imageio.ImageIO;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wallcheck.engine.model.Side;

/** Holds each snapshot against the camera and the planes that are written beside it. */
class ViewpointTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 6_500_000})
    void theSnapshotShowsTheMemberWhereTheWrittenCameraSeesIt(double far) throws Exception {
        Bcf bcf = new Site().from(far).outside(Side.LEFT).failing("A", 0, 14).write("3.0");
        assertThat(vector(bcf, "CameraViewPoint").getY()).isBetween(far + 2, far + 15);
        double face = far + 0.1;
        for (double x : new double[] {2.05, 3.95}) {
            assertThat(pixel(bcf, Vector3D.of(far + x, face, 2.25))).matches(ViewpointTest::isRed);
            assertThat(pixel(bcf, Vector3D.of(far + x, face, 2.15))).matches(rgb -> !isRed(rgb));
        }
        assertThat(pixel(bcf, Vector3D.of(far + 1.95, face, 2.5))).matches(rgb -> !isRed(rgb));
    }

    @Test
    void anInnerWallIsSeenFromItsOpenSideWithWhatHidesItCutAway() throws Exception {
        Bcf bcf = new Site()
                .failing("A", 0, 14)
                .sound("Close", -0.4)
                .sound("Across a corridor", 1.2)
                .write("2.1");
        assertThat(vector(bcf, "CameraViewPoint").getY()).isGreaterThan(1.3);
        assertThat(vector(bcf, "ClippingPlane[1]/Direction").getY()).isEqualTo(1);
        assertThat(vector(bcf, "ClippingPlane[1]/Location").getY()).isStrictlyBetween(0.1, 1.1);
        assertThat(pixel(bcf, Vector3D.of(3, 0.1, 2.3))).matches(ViewpointTest::isRed);
    }

    @Test
    void aLeafOnTheFaceIsHidden() throws Exception {
        Bcf bcf = new Site()
                .failing("Core", 0, 14)
                .sound("Outer leaf", -0.2)
                .sound("Inner leaf", 0.2)
                .write("2.1");
        assertThat(bcf.values(bcf.first() + "/viewpoint.bcfv", "//Exceptions//@IfcGuid"))
                .containsExactly(Site.guid("A", 1));
        assertThat(pixel(bcf, Vector3D.of(3, -0.1, 2.3))).matches(ViewpointTest::isRed);
    }

    @Test
    void topicsThatShareAStoreysViewEachColourTheirOwnWalls() throws Exception {
        Bcf bcf = new Site()
                .failing("A", 0, 14)
                .unchecked("B", 3, "No strength")
                .failing("C", 6, 12)
                .unchecked("D", 9, "No strength")
                .write("2.1");
        String failing = bcf.topics().get(0) + "/storey";
        String unchecked = bcf.topics().get(1) + "/storey";
        assertThat(vector(bcf, failing + ".bcfv", "CameraViewPoint"))
                .isEqualTo(vector(bcf, unchecked + ".bcfv", "CameraViewPoint"));
        for (int wall = 0; wall < 4; wall++) {
            Vector3D top = Vector3D.of(3, 3 * wall, Site.HEIGHT - 0.03);
            int first = pixel(bcf, failing + ".bcfv", failing + ".png", top);
            int second = pixel(bcf, unchecked + ".bcfv", unchecked + ".png", top);
            assertThat(isRed(first)).isEqualTo(wall % 2 == 0);
            assertThat(isYellow(second)).isEqualTo(wall % 2 == 1);
            assertThat(isYellow(first) || isRed(second)).isFalse();
        }
    }

    private static boolean isRed(int rgb) {
        return (rgb >> 16 & 0xFF) > 2 * (rgb >> 8 & 0xFF);
    }

    private static boolean isYellow(int rgb) {
        return !isRed(rgb) && (rgb >> 8 & 0xFF) > 2 * (rgb & 0xFF);
    }

    private static int pixel(Bcf bcf, Vector3D point) throws Exception {
        return pixel(bcf, bcf.first() + "/viewpoint.bcfv", bcf.first() + "/snapshot.png", point);
    }

    private static int pixel(Bcf bcf, String view, String snapshot, Vector3D point) throws Exception {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(bcf.files.get(snapshot)));
        Vector3D ahead = vector(bcf, view, "CameraDirection");
        Vector3D up = vector(bcf, view, "CameraUpVector");
        Vector3D offset = point.subtract(vector(bcf, view, "CameraViewPoint"));
        double degrees = Double.parseDouble(bcf.values(view, "//FieldOfView").get(0));
        double scale = image.getHeight() / 2.0 / Math.tan(Math.toRadians(degrees / 2)) / offset.dot(ahead);
        return image.getRGB((int) (image.getWidth() / 2.0 + scale * offset.dot(ahead.cross(up))), (int)
                (image.getHeight() / 2.0 - scale * offset.dot(up)));
    }

    private static Vector3D vector(Bcf bcf, String element) throws Exception {
        return vector(bcf, bcf.first() + "/viewpoint.bcfv", element);
    }

    private static Vector3D vector(Bcf bcf, String view, String element) throws Exception {
        return Vector3D.of(bcf.values(view, "//" + element + "/*").stream()
                .mapToDouble(Double::parseDouble)
                .toArray());
    }
}
