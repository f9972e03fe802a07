package org.shearline.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.shearline.api.calc.Text;
import org.shearline.api.math.MathNode;
import org.shearline.report.doc.Block;
import org.shearline.report.doc.Inline;
import org.shearline.report.ink.Box;
import org.shearline.report.ink.Raster;
import org.shearline.report.ink.Repertoire;
import org.shearline.report.layout.FigureLayout;

/** A web page in the writing. It has no pages, so what names or breaks one is left out. */
public final class WebPage {
    /** The width of a Letter page's text, so that a figure is laid out as it is in print. */
    private static final double FIGURE_WIDTH = 520;

    private static final double FIGURE_MARGIN = 4;
    private static final int DEEPEST_HEADING = 6;

    /** Should anything ever slip into the page as markup, the browser still runs and fetches nothing. */
    private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

    private final Markup out = new Markup();
    private final MathMl math = new MathMl(out);
    private final Repertoire repertoire = new Repertoire();
    private boolean inList;

    public WebPage(String title, String program) {
        out.open("html", "lang", "en-US");
        out.element("head", () -> {
            out.empty("meta", "charset", "utf-8");
            out.empty("meta", "http-equiv", "Content-Security-Policy", "content", POLICY);
            out.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
            out.empty("meta", "name", "generator", "content", program);
            out.leaf("title", title);
            // Without an icon of its own, a browser asks the site for one.
            out.empty("link", "rel", "icon", "href", "data:,");
            out.leaf("style", styleSheet());
        });
        out.open("body");
        out.open("main");
    }

    /** It is escaped like any text, so it may hold no quotation mark, ampersand or angle bracket. */
    private static String styleSheet() {
        try (InputStream in = Objects.requireNonNull(WebPage.class.getResourceAsStream("page.css"), "page.css")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void add(Block block) {
        list(block instanceof Block.Paragraph paragraph && !paragraph.marker().isEmpty());
        if (block instanceof Block.Heading heading) {
            out.leaf("h" + Math.min(DEEPEST_HEADING, heading.level() + 1), heading.text(), "id", heading.id());
        } else if (block instanceof Block.Paragraph paragraph) {
            paragraph(paragraph);
        } else if (block instanceof Block.Equation equation) {
            equation(equation);
        } else if (block instanceof Block.Grid grid) {
            out.element("div", () -> table(grid), "class", "wide");
        } else if (block instanceof Block.Drawing drawing) {
            figure(drawing);
        } else if (block instanceof Block.Aside aside) {
            out.element("div", () -> addAll(aside.content()), "class", "aside", "role", "note");
        } else if (block instanceof Block.Seal seal && !seal.content().isEmpty()) {
            out.element("p", () -> inlines(seal.content()), "class", "seal");
        } else if (block instanceof Block.Logo logo) {
            logo.image().ifPresent(this::logo);
        } else if (block instanceof Block.Space space) {
            out.leaf("div", "", "style", "height:" + SvgCanvas.number(space.height()) + "pt");
        } else if (block instanceof Block.PageBreak) {
            out.leaf("div", "", "class", "break");
        }
        out.text("\n");
    }

    /** The whole page, with these blocks at its foot. */
    public String finish(List<Block> footer) {
        list(false);
        out.close("main");
        out.element("footer", () -> addAll(footer));
        out.close("body");
        out.close("html");
        repertoire.requireComplete();
        return "<!DOCTYPE html>\n" + out + "\n";
    }

    private void addAll(List<Block> blocks) {
        blocks.forEach(this::add);
        list(false);
    }

    private void list(boolean wanted) {
        if (wanted && !inList) {
            out.open("ul");
        } else if (inList && !wanted) {
            out.close("ul");
        }
        inList = wanted;
    }

    private void paragraph(Block.Paragraph paragraph) {
        String name = paragraph.role() == Block.Role.TITLE ? "h1" : "p";
        out.element(
                inList ? "li" : name,
                () -> inlines(paragraph.content()),
                "class",
                word(paragraph.role()) + " " + word(paragraph.align()),
                "data-marker",
                paragraph.marker());
    }

    private void equation(Block.Equation step) {
        out.open("div", "class", step.title().isEmpty() ? "step untitled" : "step");
        out.element("div", () -> inlines(step.title()), "class", "what");
        out.element("div", () -> math.worked(step.members()), "class", "working");
        out.element("div", () -> inlines(step.source()), "class", "source");
        out.leaf("div", step.number(), "class", "number");
        out.close("div");
    }

    private void table(Block.Grid grid) {
        boolean fills = grid.columns().stream().anyMatch(Block.Column::grows);
        out.open("table", "class", word(grid.rules()) + (fills ? " fills" : ""));
        out.element(
                "colgroup",
                () -> grid.columns()
                        .forEach(column -> out.empty(
                                "col",
                                "style",
                                column.width() > 0 && !column.grows()
                                        ? "width:" + SvgCanvas.number(column.width() / 9) + "em"
                                        : "")));
        if (!grid.head().isEmpty()) {
            out.element("thead", () -> grid.head().forEach(row -> row(row, grid, true)));
        }
        out.element("tbody", () -> grid.rows().forEach(row -> row(row, grid, false)));
        out.close("table");
    }

    private void row(Block.Row row, Block.Grid grid, boolean heading) {
        out.open("tr", "id", row.id(), "class", row.joined() ? "joined" : "");
        int column = 0;
        for (Block.Cell cell : row.cells()) {
            Runnable content = () -> inlines(cell.content());
            boolean link = column == 0 && !row.target().isEmpty();
            out.element(
                    heading ? "th" : "td",
                    link ? () -> out.element("a", content, "href", "#" + row.target()) : content,
                    "class",
                    cell.span() > 1 ? "left" : word(grid.columns().get(column).align()),
                    "scope",
                    heading ? "col" : "",
                    "colspan",
                    cell.span() > 1 ? Integer.toString(cell.span()) : "",
                    "style",
                    cell.indent() > 0 ? "padding-left:" + cell.indent() * 1.5 + "em" : "");
            column += cell.span();
        }
        if (column < grid.columns().size()) {
            out.leaf("td", "", "colspan", Integer.toString(grid.columns().size() - column));
        }
        out.close("tr");
    }

    private void figure(Block.Drawing drawing) {
        Box box = FigureLayout.draw(drawing, FIGURE_WIDTH, repertoire);
        String caption = drawing.figure().caption().linear(drawing.notation());
        String size = SvgCanvas.number(FIGURE_WIDTH + 2 * FIGURE_MARGIN) + " "
                + SvgCanvas.number(box.height() + 2 * FIGURE_MARGIN);
        out.open("figure");
        out.element(
                "svg",
                () -> box.paint(new SvgCanvas(out), FIGURE_MARGIN, FIGURE_MARGIN + box.ascent()),
                "xmlns",
                "http://www.w3.org/2000/svg",
                "viewBox",
                "0 0 " + size,
                "role",
                "img",
                "aria-label",
                caption.isEmpty() ? "A dimensioned drawing" : caption);
        out.element(
                "figcaption",
                () -> drawing.figure()
                        .caption()
                        .runs(drawing.notation())
                        .forEach(run -> inline(
                                run instanceof Text.Words words
                                        ? new Inline.Words(words.text())
                                        : new Inline.Formula(((Text.Inline) run).math()))));
        out.close("figure");
    }

    private void logo(Raster image) {
        String data = Base64.getEncoder().encodeToString(image.picture().bytes());
        out.empty(
                "img",
                "class",
                "logo",
                "alt",
                "Logo",
                "src",
                "data:image/" + (image.isPng() ? "png" : "jpeg") + ";base64," + data);
    }

    private void inlines(List<Inline> content) {
        content.forEach(this::inline);
    }

    private void inline(Inline inline) {
        if (inline instanceof Inline.Words words) {
            out.text(words.text());
        } else if (inline instanceof Inline.Formula formula) {
            if (formula.node() instanceof MathNode.Amount amount) {
                out.leaf("span", amount.linear(), "class", "amount");
            } else {
                math.inline(formula.node());
            }
        } else if (inline instanceof Inline.Styled styled) {
            String name = switch (styled.style()) {
                case BOLD -> "b";
                case ITALIC -> "i";
                case SMALL -> "small";
                case FLAG, ALARM -> "strong";
            };
            out.element(
                    name, () -> inlines(styled.content()), "class", name.equals("strong") ? word(styled.style()) : "");
        } else if (inline == Inline.Field.LINE_BREAK) {
            out.empty("br");
        }
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
