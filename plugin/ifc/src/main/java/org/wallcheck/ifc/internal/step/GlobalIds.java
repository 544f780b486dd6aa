package org.wallcheck.ifc.internal.step;

/** GlobalIds that follow from a text, so that the same input gives the same ids. */
public final class GlobalIds {
    private static final String DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";

    private GlobalIds() {}

    /** Returns 128 bits of hash as 22 digits. They guard no secret, and a digest's provider is slow to load. */
    public static String of(String seed) {
        long high = 0x6a09e667f3bcc908L;
        long low = 0x3c6ef372fe94f82bL;
        for (int i = 0; i < seed.length(); i++) {
            high = mix(high + seed.charAt(i));
            low = mix(low ^ high);
        }
        char[] digits = new char[22];
        for (int i = digits.length - 1; i >= 0; i--) {
            digits[i] = DIGITS.charAt((int) (low & 63));
            low = (low >>> 6) | (high << 58);
            high >>>= 6;
        }
        return new String(digits);
    }

    private static long mix(long value) {
        long mixed = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        return mixed ^ (mixed >>> 31);
    }
}
