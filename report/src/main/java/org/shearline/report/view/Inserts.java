package org.shearline.report.view;

import freemarker.core.TemplateXMLOutputModel;
import freemarker.core.XMLOutputFormat;
import freemarker.template.TemplateModelException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.shearline.api.calc.Text;
import org.shearline.api.math.MathNode;
import org.shearline.api.math.Notation;
import org.shearline.api.math.Variable;

/** Formulas and figures pass through a template by number, and are fetched from here when its markup is read. */
public final class Inserts {
    private final Notation notation;
    private final List<Object> held;

    public Inserts(Notation notation) {
        this(notation, new ArrayList<>());
    }

    private Inserts(Notation notation, List<Object> held) {
        this.notation = notation;
        this.held = held;
    }

    /** The members of a worked equation. */
    public record Working(List<MathNode> members) {}

    /** What was given a number, if it is of this kind. */
    public <T> Optional<T> get(int number, Class<T> kind) {
        return number >= 0 && number < held.size()
                ? Optional.of(held.get(number)).filter(kind::isInstance).map(kind::cast)
                : Optional.empty();
    }

    /** Does some work, and then lets go of all that it added. */
    public <T> T briefly(Supplier<T> work) {
        int before = held.size();
        T result = work.get();
        held.subList(before, held.size()).clear();
        return result;
    }

    /** Inserts with the same numbers, for a calculation in other units. */
    public Inserts in(Notation other) {
        return new Inserts(other, held);
    }

    public Notation notation() {
        return notation;
    }

    int hold(Object insert) {
        held.add(insert);
        return held.size() - 1;
    }

    TemplateXMLOutputModel math(MathNode node) {
        return markup(tag(node));
    }

    /** A symbol and its value, which stay on one line. */
    TemplateXMLOutputModel equation(Variable variable, MathNode.Amount value) {
        return math(new MathNode.Row(List.of(variable.symbol().typeset(), new MathNode.Sign("="), value)));
    }

    TemplateXMLOutputModel text(Text text) {
        return markup(source(text));
    }

    /** The parts of a text that blank lines divide. */
    List<TemplateXMLOutputModel> paragraphs(Text text) {
        return Arrays.stream(source(text).split("(?>\\R)(?:\\h*+(?>\\R))++", -1))
                .filter(paragraph -> !paragraph.isBlank())
                .map(Inserts::markup)
                .toList();
    }

    private String source(Text text) {
        StringBuilder source = new StringBuilder();
        for (Text.Run run : text.runs(notation)) {
            source.append(
                    run instanceof Text.Words words
                            ? XMLOutputFormat.INSTANCE.escapePlainText(words.text())
                            : tag(((Text.Inline) run).math()));
        }
        return source.toString();
    }

    private String tag(MathNode node) {
        return "<math ref=\"" + hold(node) + "\"/>";
    }

    private static TemplateXMLOutputModel markup(String source) {
        try {
            return XMLOutputFormat.INSTANCE.fromMarkup(source);
        } catch (TemplateModelException e) {
            throw new IllegalStateException(e);
        }
    }
}
