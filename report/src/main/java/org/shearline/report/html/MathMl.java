package org.shearline.report.html;

import java.util.ArrayList;
import java.util.List;
import org.shearline.api.math.MathNode;

/** Writes formulas as presentation MathML. */
final class MathMl {
    private static final String NAMESPACE = "http://www.w3.org/1998/Math/MathML";
    private static final String INVISIBLE_TIMES = "\u2062";
    private static final String THIN = "0.17em";

    private final Markup out;

    MathMl(Markup out) {
        this.out = out;
    }

    /** A formula within a line of text. */
    void inline(MathNode formula) {
        out.element("math", () -> node(formula), "xmlns", NAMESPACE, "alttext", formula.linear());
    }

    /** A worked equation. A browser breaks no line within a formula, so each term that may start a line is its own. */
    void worked(List<MathNode> members) {
        for (int i = 0; i < members.size(); i++) {
            List<MathNode> term = new ArrayList<>(i == 0 ? List.of() : List.of(new MathNode.Sign("=")));
            String role = i == members.size() - 1 ? "result" : "";
            out.open("span", "class", role);
            for (MathNode part : members.get(i) instanceof MathNode.Row row ? row.parts() : List.of(members.get(i))) {
                if (part instanceof MathNode.Sign sign
                        && (sign.text().equals("+") || sign.text().equals("−"))) {
                    display(term);
                    term = new ArrayList<>();
                }
                term.add(part);
            }
            display(term);
            out.close("span");
        }
    }

    private void display(List<MathNode> parts) {
        MathNode row = new MathNode.Row(parts);
        out.element(
                "math",
                () -> node(row),
                "xmlns",
                NAMESPACE,
                "displaystyle",
                "true",
                "alttext",
                row.linear().strip());
    }

    private void node(MathNode node) {
        if (node instanceof MathNode.Letter letter) {
            out.leaf("mi", letter.text(), "mathvariant", "normal", "class", "letter");
        } else if (node instanceof MathNode.Word word) {
            out.leaf("mtext", word.text());
        } else if (node instanceof MathNode.Amount amount) {
            amount(amount);
        } else if (node instanceof MathNode.Sign sign) {
            boolean implied = sign.text().isEmpty();
            out.leaf("mo", implied ? INVISIBLE_TIMES : sign.text(), "form", "infix", "rspace", implied ? THIN : "");
        } else if (node instanceof MathNode.Row row) {
            around("mrow", row.parts());
        } else if (node instanceof MathNode.Fraction fraction) {
            around("mfrac", List.of(fraction.numerator(), fraction.denominator()));
        } else if (node instanceof MathNode.Root root) {
            around("msqrt", List.of(root.radicand()));
        } else if (node instanceof MathNode.Subscript subscript) {
            around("msub", List.of(subscript.base(), subscript.below()));
        } else if (node instanceof MathNode.Power power) {
            around("msup", List.of(power.base(), power.exponent()));
        } else if (node instanceof MathNode.Fence fence) {
            out.element("mrow", () -> {
                out.leaf("mo", fence.open(), "form", "prefix");
                node(fence.body());
                out.leaf("mo", fence.close(), "form", "postfix");
            });
        }
    }

    private void amount(MathNode.Amount amount) {
        out.element("mrow", () -> {
            out.leaf("mn", amount.number());
            if (!amount.unit().isEmpty()) {
                out.leaf("mtext", "\u00A0" + amount.unit());
            }
        });
    }

    private void around(String name, List<MathNode> children) {
        out.element(name, () -> children.forEach(this::node));
    }
}
