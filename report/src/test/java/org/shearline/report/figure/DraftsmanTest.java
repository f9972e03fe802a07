package org.shearline.report.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shearline.api.calc.Shape;
import org.shearline.report.Samples;
import org.shearline.report.ink.Area;
import org.shearline.report.ink.Box;
import org.shearline.report.ink.Canvas;
import org.shearline.report.ink.Font;
import org.shearline.report.ink.Outline;
import org.shearline.report.ink.Spot;

class DraftsmanTest {
    private static final double WIDTH = 503;

    @ParameterizedTest
    @CsvSource({"3, 10, 0", "100, 8, 13", "20, 9, 2", "12, 20, 6", "300, 8, 40"})
    void everyLabelIsDrawnApartFromTheOthersAndWithinTheFigure(double length, double height, int openings) {
        List<Area> labels = new ArrayList<>();
        Box figure = Draftsman.draw(
                Samples.elevation(length, height, openings),
                WIDTH,
                text -> Font.regular(7.4).set(text.toString()).over((page, area) -> labels.add(area)));
        Canvas canvas = mock(Canvas.class);
        doAnswer(call -> {
                    call.<Runnable>getArgument(1).run();
                    labels.add(turned(labels.remove(labels.size() - 1), call.getArgument(0)));
                    return null;
                })
                .when(canvas)
                .turned(any(), any());
        figure.paint(canvas, 0, 0);

        // A segment has a tag, a label, two ties and a dimension; an opening has a dimension; eight labels stand alone.
        assertThat(labels).hasSize(5 * (openings + 1) + openings + 8);
        Area bounds = new Area(0, -figure.ascent(), WIDTH, figure.descent()).grown(0.02);
        for (int i = 0; i < labels.size(); i++) {
            Area label = labels.get(i);
            assertThat(bounds.with(label)).isEqualTo(bounds);
            assertThat(labels.subList(0, i)).noneMatch(label::overlaps);
        }
    }

    private static Area turned(Area area, Spot pivot) {
        return Area.between(
                pivot.moved(area.top() - pivot.y(), pivot.x() - area.left()),
                pivot.moved(area.bottom() - pivot.y(), pivot.x() - area.right()));
    }

    @Test
    void crowdedDimensionsAboveADrawingNeverDropOntoTheirLine() {
        List<Double> stations =
                IntStream.rangeClosed(0, 36).mapToObj(i -> i * 0.9144).toList();
        List<Area> labels = new ArrayList<>();
        List<Outline> lines = new ArrayList<>();
        Canvas canvas = mock(Canvas.class);
        doAnswer(call -> lines.add(call.getArgument(0))).when(canvas).stroke(any(), any());
        Draftsman.draw(
                        List.of(new Shape.Dimensions(Shape.Side.UP, stations)),
                        WIDTH,
                        text -> Font.regular(7.4).set(text.toString()).over((page, area) -> labels.add(area)))
                .paint(canvas, 0, 0);

        Outline longest = Collections.max(
                lines,
                Comparator.comparingDouble(
                        line -> line.spots().get(1).x() - line.spots().get(0).x()));
        assertThat(labels)
                .hasSize(36)
                .allMatch(label -> label.bottom() < longest.spots().get(0).y());
    }

    @Test
    void bothDirectionsHaveOneScale() {
        Area area = Projection.fitting(
                        List.of(Shape.Region.box(1, 2, 7, 5, Shape.Fill.TINT)), 20, 480, text -> Box.EMPTY)
                .area();
        assertThat(area.width() / area.height()).isCloseTo(2, within(1e-9));
    }

    @Test
    void dimensionsAreInFeetAndInches() {
        List<String> labels = new ArrayList<>();
        Draftsman.draw(
                List.of(new Shape.Dimensions(Shape.Side.DOWN, List.of(0.0, 1.3716, 1.3716, 4.4196))), WIDTH, text -> {
                    labels.add(text.toString());
                    return Font.regular(7).set(text.toString());
                });
        assertThat(labels).containsExactly("4'-6\"", "10'-0\"");
    }
}
