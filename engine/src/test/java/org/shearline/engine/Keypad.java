package org.shearline.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Keys in a printed line as a reader would, leaving out the units. It shares no code with the typesetter. */
final class Keypad {
    private final String text;
    private int at;

    private Keypad(String text) {
        this.text = text;
    }

    static double evaluate(String printed) {
        Keypad keypad = new Keypad(printed.replaceAll("(?<=\\d) [a-zA-Z][a-zA-Z·²/]*", "")
                .replaceAll("(?<=\\d),(?=\\d)", "")
                .replace(" ", ""));
        double value = keypad.sum();
        assertThat(keypad.at).as(printed).isEqualTo(keypad.text.length());
        return value;
    }

    private boolean takes(String token) {
        boolean next = text.startsWith(token, at);
        at += next ? token.length() : 0;
        return next;
    }

    private double sum() {
        double value = product();
        while (true) {
            if (takes("+")) {
                value += product();
            } else if (takes("−")) {
                value -= product();
            } else {
                return value;
            }
        }
    }

    private double product() {
        double value = power();
        while (true) {
            if (takes("×")) {
                value *= power();
            } else if (takes("/")) {
                value /= power();
            } else {
                return value;
            }
        }
    }

    private double power() {
        if (takes("−")) {
            return -power();
        }
        double base = operand();
        return takes("^") ? Math.pow(base, power()) : base;
    }

    private double operand() {
        if (takes("min(")) {
            return Collections.min(arguments());
        } else if (takes("max(")) {
            return Collections.max(arguments());
        } else if (takes("cos(")) {
            return Math.cos(Math.toRadians(upTo(")")));
        } else if (takes("sin(")) {
            return Math.sin(Math.toRadians(upTo(")")));
        } else if (takes("√(")) {
            return Math.sqrt(upTo(")"));
        } else if (takes("(")) {
            return upTo(")");
        } else if (takes("|")) {
            return Math.abs(upTo("|"));
        } else if (takes("⌊")) {
            return Math.floor(upTo("⌋") + 1e-9);
        } else if (takes("⌈")) {
            return Math.ceil(upTo("⌉") - 1e-9);
        }
        int start = at;
        while (at < text.length() && (Character.isDigit(text.charAt(at)) || text.charAt(at) == '.')) {
            at++;
        }
        assertThat(at).as(text).isGreaterThan(start);
        return Double.parseDouble(text.substring(start, at));
    }

    private List<Double> arguments() {
        List<Double> values = new ArrayList<>();
        do {
            values.add(sum());
        } while (takes(","));
        assertThat(takes(")")).as(text).isTrue();
        return values;
    }

    private double upTo(String closing) {
        double value = sum();
        assertThat(takes(closing)).as(text).isTrue();
        return value;
    }
}
