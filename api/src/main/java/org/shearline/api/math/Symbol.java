package org.shearline.api.math;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shearline.api.units.Measure;

/** A letter with an optional subscript, what it stands for, and the kind of value that it takes. */
public final class Symbol {
    private final String letter;
    private final String subscript;
    private final String index;
    private final String meaning;
    private final Measure measure;

    private Symbol(String letter, String subscript, String index, String meaning, Measure measure) {
        this.letter = letter;
        this.subscript = subscript;
        this.index = index;
        this.meaning = meaning;
        this.measure = measure;
    }

    /**
     * Makes a symbol.
     *
     * @param spelling the letter, then an underscore and the subscript if there is one, as in {@code v_max}
     * @param meaning its entry in the report's list of symbols
     */
    public static Symbol of(String spelling, Measure measure, String meaning) {
        int split = spelling.indexOf('_');
        return split < 0
                ? new Symbol(spelling, "", "", meaning, measure)
                : new Symbol(spelling.substring(0, split), spelling.substring(split + 1), "", meaning, measure);
    }

    /** The symbol for one of several like things: b becomes b₃. */
    public Symbol at(int number) {
        return at(Integer.toString(number));
    }

    /** The symbol for one of several like things, told apart by a short label. */
    public Symbol at(String label) {
        return new Symbol(letter, subscript, label, meaning, measure);
    }

    /** The symbol without its index, as the list of symbols shows it. */
    public Symbol general() {
        return index.isEmpty() ? this : at("");
    }

    /** What the symbol stands for. */
    public String meaning() {
        return meaning;
    }

    /** The kind of value that the symbol takes. */
    public Measure measure() {
        return measure;
    }

    /** The symbol, ready to set. A leading Σ stands upright. */
    public MathNode typeset() {
        boolean summed = letter.length() > 1 && letter.startsWith("Σ");
        MathNode base = summed
                ? new MathNode.Row(List.of(new MathNode.Word("Σ"), new MathNode.Letter(letter.substring(1))))
                : new MathNode.Letter(letter);
        String below = below();
        return below.isEmpty() ? base : new MathNode.Subscript(base, new MathNode.Word(below));
    }

    private String below() {
        return subscript.isEmpty() || index.isEmpty() ? subscript + index : subscript + "," + index;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Symbol that
                && letter.equals(that.letter)
                && below().equals(that.below())
                && meaning.equals(that.meaning)
                && measure == that.measure;
    }

    @Override
    public int hashCode() {
        return Objects.hash(letter, below(), meaning);
    }

    /** The spelling, such as {@code v_max,2}. */
    @Override
    public String toString() {
        return below().isEmpty() ? letter : letter + "_" + below();
    }
}
