package org.shearline.engine.io.schema;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A roof's rise over its run: a number, or a pitch as the trade writes it, such as 4.5/12, 14/12 or 6:12. */
final class Pitch extends Single<Double> {
    private static final Factor RANGE = Factor.from(0.001, 5);
    private static final Pattern RISE_AND_RUN =
            Pattern.compile("(\\d{1,4}(?:\\.\\d{1,6})?)\\h*[/:]\\h*([1-9]\\d{0,3})");

    @Override
    public String wanted() {
        return RANGE.wanted() + ", or a pitch such as 4/12";
    }

    @Override
    Double parse(Node.Scalar typed) throws BadValue {
        String text = typed.text().strip();
        Matcher pitch = RISE_AND_RUN.matcher(text);
        if (pitch.matches()) {
            return Double.parseDouble(pitch.group(1)) / Double.parseDouble(pitch.group(2));
        }
        // Read as a mixed number, 4 1/2 would be a slope twelve times as steep as was meant.
        if (text.contains("/")) {
            throw new BadValue("is not a rise and a run; give " + wanted());
        }
        return RANGE.parse(typed);
    }

    @Override
    void require(Double value) throws BadValue {
        RANGE.require(value);
    }

    @Override
    public Double standIn() {
        return RANGE.standIn();
    }

    @Override
    public Node write(Double value) {
        return RANGE.write(value);
    }

    @Override
    public List<Node.Entry> describe() {
        return RANGE.describe();
    }
}
