package org.shearline.api.math;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.shearline.api.math.MathNode.Amount;
import org.shearline.api.math.MathNode.Fence;
import org.shearline.api.math.MathNode.Fraction;
import org.shearline.api.math.MathNode.Row;
import org.shearline.api.math.MathNode.Sign;
import org.shearline.api.math.MathNode.Word;
import org.shearline.api.math.Term.Applied;
import org.shearline.api.math.Term.Operand;

/** Turns a formula into what is seen. Every bracket comes from the shape of the tree. */
final class Typesetter {
    private final boolean symbolic;
    private final int digits;

    private Typesetter(boolean symbolic, int digits) {
        this.symbolic = symbolic;
        this.digits = digits;
    }

    static MathNode symbols(Term term) {
        return new Typesetter(true, Numbers.USUAL_DIGITS).set(term);
    }

    static MathNode numbers(Term term, int digits) {
        return new Typesetter(false, digits).set(term);
    }

    private MathNode set(Term term) {
        if (term instanceof Operand operand) {
            Symbol symbol = operand.symbol();
            return symbolic && symbol != null
                    ? symbol.typeset()
                    : new Amount(
                            Numbers.text(operand.printed(digits)),
                            operand.unit().printed());
        }
        Applied applied = (Applied) term;
        List<Term> terms = applied.terms();
        Term first = terms.get(0);
        return switch (applied.operator()) {
            case SUM -> sum(terms);
            case NEGATE -> new Row(List.of(new Word(Numbers.MINUS), afterSign(first)));
            case PRODUCT -> product(terms);
            case QUOTIENT -> new Fraction(set(first), set(terms.get(1)));
            case POWER -> new MathNode.Power(base(first), set(terms.get(1)));
            case ROOT -> new MathNode.Root(set(first));
            case MIN, MAX, SIN, COS -> function(applied.operator().name().toLowerCase(Locale.ROOT), terms);
            case ABS -> new Fence("|", set(first), "|");
            case FLOOR -> new Fence("⌊", set(first), "⌋");
            case CEILING -> new Fence("⌈", set(first), "⌉");
        };
    }

    private MathNode sum(List<Term> terms) {
        List<MathNode> parts = new ArrayList<>();
        parts.add(set(terms.get(0)));
        for (Term term : terms.subList(1, terms.size())) {
            boolean subtracted = is(term, Operator.NEGATE);
            parts.add(new Sign(subtracted ? Numbers.MINUS : "+"));
            parts.add(afterSign(subtracted ? ((Applied) term).terms().get(0) : term));
        }
        return new Row(parts);
    }

    private MathNode product(List<Term> terms) {
        List<MathNode> parts = new ArrayList<>();
        for (Term term : terms) {
            MathNode factor = afterSign(term);
            if (!parts.isEmpty()) {
                boolean implied = symbolic && !startsWithNumber(factor);
                parts.add(new Sign(implied ? "" : "×"));
            }
            parts.add(factor);
        }
        return new Row(parts);
    }

    private MathNode function(String name, List<Term> arguments) {
        List<MathNode> parts = new ArrayList<>();
        for (Term argument : arguments) {
            if (!parts.isEmpty()) {
                parts.add(new Sign(","));
            }
            parts.add(set(argument));
        }
        return new Row(List.of(new Word(name), bracketed(new Row(parts))));
    }

    private MathNode afterSign(Term term) {
        MathNode node = set(term);
        return is(term, Operator.SUM) || is(term, Operator.NEGATE) || isNegative(node) ? bracketed(node) : node;
    }

    private MathNode base(Term term) {
        MathNode node = set(term);
        boolean hasUnit = node instanceof Amount amount && !amount.unit().isEmpty();
        return term instanceof Applied || hasUnit || isNegative(node) ? bracketed(node) : node;
    }

    private static boolean startsWithNumber(MathNode node) {
        return node instanceof Amount || (node instanceof MathNode.Power power && power.base() instanceof Amount);
    }

    private static boolean isNegative(MathNode node) {
        return node instanceof Amount amount && amount.number().startsWith(Numbers.MINUS);
    }

    private static boolean is(Term term, Operator operator) {
        return term instanceof Applied applied && applied.operator() == operator;
    }

    private static MathNode bracketed(MathNode node) {
        return new Fence("(", node, ")");
    }
}
