package org.wallcheck.check.internal.bcf;

import java.util.Locale;
import java.util.UUID;
import java.util.zip.CRC32;

/**
 * Name-based GUIDs (RFC 9562, version 8). Viewers that save a BCF file drop what they do not know but keep GUIDs, so ours
 * say by themselves that they are ours: they end in a 30-bit tag and a 32-bit checksum of the rest.
 */
final class Guids {
    static final int TAG_MASK = (1 << 30) - 1;

    /** Ends the third group of a topic's GUID, except in version 0.1, which keyed some topics on their words. */
    private static final long KEYED_ON_CAUSE = 0xCA5;

    private static final long THIRD_GROUP = 0xFFF;

    private Guids() {}

    /** Returns a GUID that {@link #isOurs} recognises. */
    static String ours(String name, int tag) {
        return signed(versioned(hash(name)), tag);
    }

    /** Returns a GUID that {@link #isKeyedOnCause} recognises too. */
    static String topic(String name, int tag) {
        return signed((versioned(hash(name)) & ~THIRD_GROUP) | KEYED_ON_CAUSE, tag);
    }

    static boolean isKeyedOnCause(String guid) {
        return (UUID.fromString(guid).getMostSignificantBits() & THIRD_GROUP) == KEYED_ON_CAUSE;
    }

    private static String signed(long high, int tag) {
        long low = 1L << 63 | (long) (tag & TAG_MASK) << 32;
        return new UUID(high, low | checksum(high, low)).toString();
    }

    /** Returns a GUID for something of somebody else's that lacks a valid one. */
    static String theirs(String name) {
        return new UUID(versioned(hash(name)), 1L << 63 | hash("theirs " + name) >>> 2).toString();
    }

    /** Returns a GUID in lower case and without braces, or else one made from what stands in its place. */
    static String valid(String text, String ifMissing) {
        String guid = text.strip().toLowerCase(Locale.ROOT).replace("{", "").replace("}", "");
        return guid.matches("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}")
                ? guid
                : theirs(guid.isEmpty() ? ifMissing : guid);
    }

    static boolean isOurs(String guid) {
        UUID uuid = UUID.fromString(guid);
        long low = uuid.getLeastSignificantBits();
        return (low & 0xFFFFFFFFL) == checksum(uuid.getMostSignificantBits(), low & ~0xFFFFFFFFL);
    }

    static int tag(String guid) {
        return (int) (UUID.fromString(guid).getLeastSignificantBits() >>> 32) & TAG_MASK;
    }

    /** Returns whether a GlobalId has the form that the BCF schemas demand. */
    static boolean isGlobalId(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > 'z' || !(Character.isLetterOrDigit(c) || c == '_' || c == '$')) {
                return false;
            }
        }
        return text.length() == 22;
    }

    // FNV-1a. A MessageDigest would load the security providers, which takes longer than a snapshot.
    static long hash(String text) {
        long hash = 0xCBF29CE484222325L;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * 0x100000001B3L;
        }
        return mix(hash);
    }

    static int hash(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return (int) crc.getValue();
    }

    private static long versioned(long bits) {
        return (bits & ~0xF000L) | 0x8000L;
    }

    private static long checksum(long high, long low) {
        return mix(mix(high + 0x57A11C4ECL) ^ low) >>> 32;
    }

    // The finaliser of SplitMix64.
    private static long mix(long bits) {
        long mixed = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }
}
