package org.shearline.report.template;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.shearline.api.calc.Figure;
import org.shearline.api.math.MathNode;
import org.shearline.api.math.Symbol;
import org.shearline.api.units.Measure;
import org.shearline.report.doc.Block;
import org.shearline.report.doc.Inline;
import org.shearline.report.issue.Issue;
import org.shearline.report.view.Inserts;

/** The vocabulary that templates write. */
final class MarkupReader {
    /** A new line and the indent around it, which count as one space. */
    private static final Pattern FOLD = Pattern.compile("[ \\t]*+\\n\\s*+");

    private final Inserts inserts;
    private final Optional<Issue> issue;

    MarkupReader(Inserts inserts, Optional<Issue> issue) {
        this.issue = issue;
        this.inserts = inserts;
    }

    List<Block> blocks(Node parent) {
        return parent.elements().stream().map(node -> node.read(this::block)).toList();
    }

    private Block block(Node node) {
        return switch (node.name()) {
            case "heading" -> new Block.Heading(Math.max(1, node.whole("level", 1)), node.string("id"), plain(node));
            case "p" ->
                new Block.Paragraph(
                        node.choice("role", Block.Role.BODY),
                        node.choice("align", Block.Align.LEFT),
                        node.string("marker"),
                        node.flag("keep"),
                        inlines(node));
            case "step" -> step(node);
            case "table" -> grid(node);
            case "figure" -> new Block.Drawing(insert(node, Figure.class), inserts.notation());
            case "aside" -> new Block.Aside(blocks(node));
            case "seal" ->
                new Block.Seal(
                        issue.orElseThrow(
                                () -> new MarkupException("<seal>, which has no place in what is for instruction")),
                        inlines(node));
            case "logo" -> new Block.Logo(issue.flatMap(Issue::logo));
            case "space" -> new Block.Space(node.whole("height", 0));
            case "page-break" -> new Block.PageBreak();
            default -> throw new MarkupException("<" + node.name() + ">, which is not a kind of block");
        };
    }

    private Block step(Node node) {
        List<Inline> title = new ArrayList<>();
        List<Inline> source = new ArrayList<>();
        for (Node child : node.elements(Set.of("title", "source"))) {
            (child.name().equals("title") ? title : source).addAll(inlines(child));
        }
        return new Block.Equation(
                title,
                source,
                node.string("number"),
                insert(node, Inserts.Working.class).members(),
                node.flag("keep"));
    }

    private Block grid(Node node) {
        List<Block.Column> columns = new ArrayList<>();
        List<Block.Row> head = new ArrayList<>();
        List<Block.Row> rows = new ArrayList<>();
        for (Node child : node.elements(Set.of("column", "head", "row"))) {
            if (child.name().equals("column")) {
                columns.add(new Block.Column(
                        child.choice("align", Block.Align.LEFT), child.whole("width", 0), child.flag("grow")));
            } else {
                (child.name().equals("head") ? head : rows).add(row(child, columns.size()));
            }
        }
        return new Block.Grid(node.choice("rules", Block.Rules.BOOK), columns, head, rows);
    }

    private Block.Row row(Node node, int columns) {
        List<Block.Cell> cells = node.elements(Set.of("cell")).stream()
                .map(cell -> new Block.Cell(Math.max(1, cell.whole("span", 1)), cell.whole("indent", 0), inlines(cell)))
                .toList();
        if (cells.stream().mapToLong(Block.Cell::span).sum() > columns) {
            throw new MarkupException("a row with more cells than its table's " + columns + " columns")
                    .from(node.origin());
        }
        return new Block.Row(node.string("id"), node.string("to"), node.flag("joined"), cells);
    }

    private List<Inline> inlines(Node parent) {
        return parent.children().stream().map(node -> node.read(this::inline)).toList();
    }

    private Inline inline(Node node) {
        return switch (node.name()) {
            case "" -> new Inline.Words(folded(node.text()));
            case "math" -> new Inline.Formula(insert(node, MathNode.class));
            case "symbol" ->
                new Inline.Formula(Symbol.of(plain(node), Measure.FACTOR, "").typeset());
            case "b" -> new Inline.Styled(Inline.Style.BOLD, inlines(node));
            case "i" -> new Inline.Styled(Inline.Style.ITALIC, inlines(node));
            case "small" -> new Inline.Styled(Inline.Style.SMALL, inlines(node));
            case "flag" -> new Inline.Styled(Inline.Style.FLAG, inlines(node));
            case "alarm" -> new Inline.Styled(Inline.Style.ALARM, inlines(node));
            case "br" -> Inline.Field.LINE_BREAK;
            case "sheet" -> node.string("of").isEmpty() ? Inline.Field.SHEET : new Inline.SheetOf(node.string("of"));
            case "sheet-count" -> Inline.Field.SHEET_COUNT;
            case "subject" -> Inline.Field.SUBJECT;
            default -> throw new MarkupException("<" + node.name() + ">, which cannot stand in a line of text");
        };
    }

    private static String plain(Node node) {
        if (!node.children().stream().allMatch(Node::isText)) {
            throw new MarkupException("markup within <" + node.name() + ">, which takes only words");
        }
        return folded(node.children().stream().map(Node::text).collect(Collectors.joining()))
                .strip();
    }

    private static String folded(String text) {
        return text.indexOf('\n') < 0 ? text : FOLD.matcher(text).replaceAll(" ");
    }

    private <T> T insert(Node node, Class<T> kind) {
        return inserts.get(node.whole("ref", -1), kind)
                .orElseThrow(() -> node.invalid("ref", "a number that the report gave for it"));
    }
}
