package org.wallcheck.check.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class RasterTest {
    private static final int RED = 0xCC0000;

    /** A slab around a round hole is cut into such slivers. */
    @Test
    void sliversThinnerThanASampleLeaveNoSpecks() throws IOException {
        Raster raster = new Raster();
        int slivers = 5000;
        for (int i = 0; i < slivers; i++) {
            double from = -2 + 4.0 * i / slivers;
            double to = -2 + 4.0 * (i + 1) / slivers;
            raster.fill(
                    new double[] {from, -1, 5, to, -1, 5, to + 0.3, 1, 5, from + 0.3, 1, 5},
                    4,
                    new Raster.Face(0, 1, 0, 0, -1, -5));
        }
        raster.finish();
        int half = Raster.HEIGHT / 5;
        int[] middle = ImageIO.read(new ByteArrayInputStream(raster.png(new int[] {RED})))
                .getRGB(Raster.WIDTH / 2 - half, Raster.HEIGHT / 2 - half, 2 * half, 2 * half, null, 0, 2 * half);
        assertThat(Arrays.stream(middle).distinct()).containsExactly(0xFF000000 | RED);
    }
}
