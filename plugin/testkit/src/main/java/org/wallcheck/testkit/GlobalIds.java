package org.wallcheck.testkit;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.UUID;

/** GlobalIds that depend on nothing but a name, so that revisions and exports of a building share them. */
final class GlobalIds {
    private static final String DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";

    private GlobalIds() {}

    static String of(String key) {
        UUID uuid = UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8));
        byte[] bytes = ByteBuffer.allocate(16)
                .putLong(uuid.getMostSignificantBits())
                .putLong(uuid.getLeastSignificantBits())
                .array();
        BigInteger bits = new BigInteger(1, bytes);
        StringBuilder id = new StringBuilder();
        for (int shift = 126; shift >= 0; shift -= 6) {
            id.append(DIGITS.charAt(bits.shiftRight(shift).intValue() & 63));
        }
        return id.toString();
    }
}
