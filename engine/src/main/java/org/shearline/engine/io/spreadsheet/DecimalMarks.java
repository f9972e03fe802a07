package org.shearline.engine.io.spreadsheet;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;

/** Tells when the three digits after a point or a comma could be read two ways, going by the rest of the file. */
record DecimalMarks(boolean commaIsDecimal) {
    private static final Pattern DECIMAL_COMMA = decimal(",");
    private static final Pattern DECIMAL_POINT = decimal("\\.");
    private static final Pattern THREE_DIGITS = Pattern.compile("(?<![\\d.,])[1-9]\\d{0,2}[.,]\\d{3}(?!\\d)");

    /** Nobody gives thousandths of a pound, so these are thousands more likely than not, whatever the file shows. */
    private static final Pattern THOUSANDTHS =
            Pattern.compile("(?i)[1-9]\\d{0,2}\\.\\d{3}\\W*(?:#|lb|pound|plf|psi|n\\b|newton).*");

    private static Pattern decimal(String mark) {
        return Pattern.compile("(?<![\\d.,])0" + mark + "\\d|\\d" + mark + "(?:\\d{1,2}|\\d{4,})(?!\\d)");
    }

    /** Spreadsheets part cells with semicolons in the countries where a comma is the decimal mark. */
    static DecimalMarks of(List<String> numbers, char separator) {
        return new DecimalMarks(numbers.stream().anyMatch(DECIMAL_COMMA.asPredicate())
                || (separator == ';' && numbers.stream().noneMatch(DECIMAL_POINT.asPredicate())));
    }

    /** The number has its unit with it. */
    boolean isAmbiguous(String number) {
        String plain = Normalizer.normalize(number, Normalizer.Form.NFKC);
        return (commaIsDecimal && THREE_DIGITS.matcher(plain).find())
                || THOUSANDTHS.matcher(plain).matches();
    }
}
