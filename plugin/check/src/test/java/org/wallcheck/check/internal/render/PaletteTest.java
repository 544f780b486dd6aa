package org.wallcheck.check.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PaletteTest {
    private final Palette palette = new Palette();

    private int shown(int colour) {
        int at = 3 * Byte.toUnsignedInt(palette.entry(colour));
        byte[] bytes = palette.bytes();
        return Byte.toUnsignedInt(bytes[at]) << 16
                | Byte.toUnsignedInt(bytes[at + 1]) << 8
                | Byte.toUnsignedInt(bytes[at + 2]);
    }

    @Test
    void facesKeepCloseShadesApartAndEdgesBorrowThem() {
        palette.reserve(0x808080);
        palette.reserve(0x828282);

        assertThat(shown(0x808080)).isEqualTo(0x808080);
        assertThat(shown(0x828282)).isEqualTo(0x828282);
        assertThat(shown(0x858585)).isEqualTo(0x828282);
        assertThat(shown(0)).isZero();
    }

    @Test
    void aFullPaletteGivesTheNearestEntry() {
        for (int i = 0; i < 256; i++) {
            palette.reserve((i / 16 * 17) << 16 | (i % 16 * 17) << 8);
        }

        assertThat(shown(0xFEFE80)).isEqualTo(0xFFFF00);
        assertThat(palette.bytes()).hasSize(3 * 256);
    }
}
