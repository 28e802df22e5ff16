package biflow.report;

import static biflow.report.Labels.decimal;
import static java.nio.charset.StandardCharsets.UTF_8;

import biflow.landscape.Landscape;
import biflow.landscape.PointResult;
import biflow.mapequation.Mode;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Score;
import java.io.IOException;
import java.io.OutputStream;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** landscape.svg: one journal column wide, in the paper's colours, with no text from the input. */
final class LandscapeFigure {
  private static final String BLUE = "#0072b2";
  private static final String ORANGE = "#d55e00";
  private static final String INK = "#222222";
  private static final double LEFT = 58;
  private static final double RIGHT = 328;
  private static final double PANEL_HEIGHT = 135;
  private static final double UPPER_TOP = 38;
  private static final double LOWER_TOP = 191;
  private static final double LEGEND_Y = 376;
  private static final double LOGARITHMIC_FROM_RATIO = 20;

  private final Landscape landscape;
  private final Axis information;
  private final StringBuilder svg = new StringBuilder();

  private LandscapeFigure(Landscape landscape) {
    this.landscape = landscape;
    List<NodeTypeMemory> memories = landscape.settings().memories();
    double low = memories.get(0).information();
    double high = memories.get(memories.size() - 1).information();
    information = high - low > 1e-4 ? Axis.linear(low, high) : Axis.linear(0, 1);
  }

  static void write(Landscape landscape, OutputStream out) throws IOException {
    out.write(new LandscapeFigure(landscape).draw().getBytes(UTF_8));
    out.flush();
  }

  private String draw() {
    svg.append(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <svg xmlns="http://www.w3.org/2000/svg" width="86mm" height="98mm" viewBox="0 0 340 388" \
        font-family="Helvetica, Arial, sans-serif" font-size="10.5" fill="#222222">
        <title>Extra compression and effective module size against node-type information</title>
        <rect width="340" height="388" fill="#ffffff"/>
        """);
    drawPanel(
        UPPER_TOP, compressionAxis(), "Extra compression (bits)", Score::extraCompression, BLUE);
    drawPanel(
        LOWER_TOP, sizeAxis(), "Effective module size (nodes)", Score::effectiveModuleSize, ORANGE);
    drawInformationAxes();
    drawLegend();
    return svg.append("</svg>\n").toString();
  }

  private Axis compressionAxis() {
    DoubleSummaryStatistics saved = extent(Score::extraCompression);
    return saved.getMax() - saved.getMin() > 1e-3
        ? Axis.linear(saved.getMin(), saved.getMax())
        : Axis.linear(0, saved.getMax() > 1e-6 ? saved.getMax() : 1);
  }

  private Axis sizeAxis() {
    DoubleSummaryStatistics sizes = extent(Score::effectiveModuleSize);
    return sizes.getCount() > 0 && sizes.getMax() > LOGARITHMIC_FROM_RATIO * sizes.getMin()
        ? Axis.logarithmic(sizes.getMin(), sizes.getMax())
        : Axis.linear(0, Math.max(1, sizes.getMax()));
  }

  private DoubleSummaryStatistics extent(ToDoubleFunction<Score> measure) {
    return landscape.points().stream()
        .map(PointResult::score)
        .mapToDouble(measure)
        .summaryStatistics();
  }

  private void drawPanel(
      double top, Axis axis, String title, ToDoubleFunction<Score> measure, String colour) {
    double bottom = top + PANEL_HEIGHT;
    for (double tick : axis.ticks()) {
      double y = bottom - PANEL_HEIGHT * axis.share(tick);
      line(LEFT, y, RIGHT, y, "#e4e4e4");
      line(LEFT - 3, y, LEFT, y, INK);
      text(LEFT - 5, y + 3.6, "end", tick >= 1e6 ? decimal(tick / 1e6, 3) + "M" : decimal(tick, 7));
    }
    line(LEFT, top, LEFT, bottom, INK);
    line(LEFT, bottom, RIGHT, bottom, INK);
    for (double tick : information.ticks()) {
      line(x(tick), bottom, x(tick), bottom + 3, INK);
    }
    svg.append(
        "<text transform=\"translate(12 %s) rotate(-90)\" text-anchor=\"middle\">%s</text>\n"
            .formatted(length(top + PANEL_HEIGHT / 2), title));
    // The hierarchical curve goes on top where the two coincide.
    for (Mode mode : List.of(Mode.TWO_LEVEL, Mode.HIERARCHICAL)) {
      List<Mark> marks =
          landscape.points().stream()
              .filter(result -> result.point().mode() == mode)
              .map(
                  result ->
                      new Mark(
                          x(result.point().memory().information()),
                          bottom
                              - PANEL_HEIGHT * axis.share(measure.applyAsDouble(result.score()))))
              .toList();
      curve(marks, marks, mode, colour);
    }
  }

  private void drawInformationAxes() {
    double bottom = LOWER_TOP + PANEL_HEIGHT;
    line(LEFT, UPPER_TOP, RIGHT, UPPER_TOP, INK);
    for (double tick : information.ticks()) {
      double alpha = NodeTypeMemory.ofInformation(Math.min(1, tick)).alpha();
      text(x(tick), bottom + 14, "middle", decimal(tick, 5));
      line(x(tick), UPPER_TOP - 3, x(tick), UPPER_TOP, INK);
      text(x(tick), UPPER_TOP - 7, "middle", decimal(alpha, 3));
    }
    double middle = (LEFT + RIGHT) / 2;
    text(middle, bottom + 29, "middle", "Node-type information I (bits)");
    text(middle, UPPER_TOP - 22, "middle", "Flipping rate α");
  }

  private void drawLegend() {
    List<Mode> modes = landscape.settings().modes();
    double x = (LEFT + RIGHT) / 2 - 50 * modes.size();
    for (Mode mode : modes) {
      List<Mark> ends = List.of(new Mark(x, LEGEND_Y), new Mark(x + 28, LEGEND_Y));
      curve(ends, List.of(new Mark(x + 14, LEGEND_Y)), mode, INK);
      text(x + 33, LEGEND_Y + 3.6, "start", mode.label());
      x += 110;
    }
  }

  private record Mark(double x, double y) {}

  private void curve(List<Mark> corners, List<Mark> dots, Mode mode, String colour) {
    if (corners.isEmpty()) {
      return;
    }
    boolean solid = mode == Mode.HIERARCHICAL;
    svg.append("<polyline fill=\"none\" stroke-width=\"1.3\" stroke=\"").append(colour);
    svg.append(solid ? "\" points=\"" : "\" stroke-dasharray=\"4 2.5\" points=\"");
    for (Mark corner : corners) {
      svg.append(length(corner.x())).append(',').append(length(corner.y())).append(' ');
    }
    svg.append("\"/>\n");
    for (Mark dot : dots) {
      svg.append(
          "<circle cx=\"%s\" cy=\"%s\" r=\"1.8\" stroke-width=\"0.9\" stroke=\"%s\" fill=\"%s\"/>\n"
              .formatted(length(dot.x()), length(dot.y()), colour, solid ? colour : "#ffffff"));
    }
  }

  private double x(double bits) {
    return LEFT + (RIGHT - LEFT) * information.share(bits);
  }

  private void line(double x1, double y1, double x2, double y2, String colour) {
    svg.append(
        "<path d=\"M%s %sL%s %s\" stroke=\"%s\" stroke-width=\"0.6\"/>\n"
            .formatted(length(x1), length(y1), length(x2), length(y2), colour));
  }

  private void text(double x, double y, String anchor, String content) {
    svg.append(
        "<text x=\"%s\" y=\"%s\" text-anchor=\"%s\">%s</text>\n"
            .formatted(length(x), length(y), anchor, content));
  }

  private static String length(double value) {
    return decimal(value, 2);
  }
}
