package org.wallcheck.engine.result;

/**
 * One line of a calculation, such as {@code "N_Rd = Φ·t·f_d = {2}·{0}·{2} = {1} kN/m"}. Each {@code {n}} takes the next
 * value, to n decimals. The template is a constant, so a large building's formulas cost only their numbers.
 */
public record Formula(String template, double... values) {
    /** The sign, the 19 digits of a long, a point and a leading zero. */
    private static final int LONGEST_NUMBER = 22;

    /** Returns the line with its numbers put in. */
    public String text() {
        char[] line = new char[template.length() + LONGEST_NUMBER * values.length];
        int length = 0;
        int done = 0;
        for (double value : values) {
            int open = template.indexOf('{', done);
            template.getChars(done, open, line, length);
            length = put(value, template.charAt(open + 1) - '0', line, length + open - done);
            done = open + 3;
        }
        template.getChars(done, template.length(), line, length);
        return new String(line, 0, length + template.length() - done);
    }

    /** Returns the last value, which is what the line works out. */
    public double result() {
        return values[values.length - 1];
    }

    /** Returns a number to the given decimals, with a point in every locale. */
    public static String number(double value, int decimals) {
        char[] digits = new char[LONGEST_NUMBER + Math.max(0, decimals)];
        return new String(digits, 0, put(value, decimals, digits, 0));
    }

    /** Returns a utilisation as every output shows it: a bare failure gets a third decimal, so that it never reads 1.00. */
    public static String utilisation(double value) {
        if (value >= Check.NO_RESISTANCE) {
            return "∞";
        }
        return value > 1 + 1e-9 && value < 1.0095 ? number(Math.max(value, 1.001), 3) : number(value, 2);
    }

    /** Writes a number and returns where it ends. String.format is far slower, and a large building prints millions. */
    private static int put(double value, int decimals, char[] line, int start) {
        if (!Double.isFinite(value)) {
            String word = Double.isNaN(value) ? "undefined" : value < 0 ? "-∞" : "∞";
            word.getChars(0, word.length(), line, start);
            return start + word.length();
        }
        long scale = 1;
        for (int i = 0; i < decimals; i++) {
            scale *= 10;
        }
        long scaled = Math.round(Math.abs(value) * scale);
        int end = start;
        if (value < 0 && scaled != 0) {
            line[end++] = '-';
        }
        String digits = Long.toString(scaled);
        for (int place = Math.max(digits.length(), decimals + 1); place > 0; place--) {
            if (place == decimals) {
                line[end++] = '.';
            }
            line[end++] = place > digits.length() ? '0' : digits.charAt(digits.length() - place);
        }
        return end;
    }
}
