package org.wallcheck.ifc.internal.step;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Parses numbers straight from the bytes, to within a unit in the last place. */
final class Numbers {
    private static final int EXACT_POWERS = 22;
    private static final double[] POWERS = new double[EXACT_POWERS + 1];
    private static final long MANTISSA_LIMIT = Long.MAX_VALUE / 10 - 9;

    static {
        POWERS[0] = 1;
        for (int i = 1; i < POWERS.length; i++) {
            POWERS[i] = POWERS[i - 1] * 10;
        }
    }

    private final byte[] text;
    private int position;

    private Numbers(byte[] text, int position) {
        this.text = text;
        this.position = position;
    }

    /** Returns the numbers in a stretch of text, or null if it holds anything that a list of numbers cannot. */
    static double @Nullable [] between(byte[] text, int from, int to) {
        return new Numbers(text, from).until(to);
    }

    private double @Nullable [] until(int to) {
        double[] found = new double[3];
        int count = 0;
        while (position < to) {
            int c = text[position];
            if (c == ',' || c == '(' || c == ')') {
                position++;
            } else if (Tokens.isDigit(c) || c == '-' || c == '+' || c == '.') {
                if (count == found.length) {
                    found = Arrays.copyOf(found, 2 * count);
                }
                found[count] = next();
                if (!Double.isFinite(found[count++])) {
                    return null;
                }
            } else if (!skipOther(c)) {
                return null;
            }
        }
        return count == found.length ? found : Arrays.copyOf(found, count);
    }

    private boolean skipOther(int c) {
        int from = position;
        if (c == '#' || Tokens.isWord(text, from, "IFC")) {
            do {
                advance();
            } while (Tokens.isDigit(peek()) || Tokens.isLetter(peek()));
        } else {
            position = Tokens.skipBlank(text, from);
        }
        return position > from;
    }

    private double next() {
        boolean negative = sign();
        long mantissa = 0;
        int exponent = 0;
        boolean fraction = false;
        boolean digits = false;
        int p = position;
        for (; p < text.length; p++) {
            int c = text[p];
            if (c >= '0' && c <= '9') {
                digits = true;
                if (mantissa < MANTISSA_LIMIT) {
                    mantissa = mantissa * 10 + (c - '0');
                    exponent -= fraction ? 1 : 0;
                } else {
                    exponent += fraction ? 0 : 1;
                }
            } else if (c == '.' && !fraction) {
                fraction = true;
            } else if (!Tokens.isBreak(c)) {
                break;
            }
        }
        position = p;
        if ((peek() | 0x20) == 'e') {
            exponent += exponent();
        }
        position = Tokens.skipBlank(text, position);
        if (!digits || (peek() != ',' && peek() != ')')) {
            return Double.NaN;
        }
        int size = Math.abs(exponent);
        double power = size <= EXACT_POWERS ? POWERS[size] : StrictMath.pow(10, size);
        double value = exponent < 0 ? mantissa / power : mantissa * power;
        return negative ? -value : value;
    }

    private int exponent() {
        advance();
        boolean negative = sign();
        int value = 0;
        while (Tokens.isDigit(peek())) {
            value = Math.min(value * 10 + (peek() - '0'), 9999);
            advance();
        }
        return negative ? -value : value;
    }

    private boolean sign() {
        int c = peek();
        if (c == '-' || c == '+') {
            advance();
        }
        return c == '-';
    }

    private int peek() {
        return Tokens.at(text, position);
    }

    private void advance() {
        position = Tokens.skipBreaks(text, position + 1);
    }
}
