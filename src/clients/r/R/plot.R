plot.biflow <- function(x, which = c("landscape", "roles"), ...) {
  switch(match.arg(which),
    landscape = plot_landscape(x$landscape, x$null, ...),
    roles = plot_roles(as.data.frame(x), ...)
  )
  invisible(x)
}

# The report's colours and line styles.
blue <- "#0072b2"
orange <- "#d55e00"
line_types <- c(hierarchical = "solid", "two-level" = "dashed")

plot_landscape <- function(points, null, ...) {
  old <- graphics::par(mar = c(4.1, 4.1, 3.1, 4.1))
  on.exit(graphics::par(old))
  null <- null[null$mode == null$mode[1], ]
  band <- c(
    null$null_mean - 2 * null$null_standard_deviation,
    rev(null$null_mean + 2 * null$null_standard_deviation)
  )
  draw_frame(
    range(points$information),
    range(0, points$extra_compression, null$extra_compression, band),
    list(xlab = "node-type information I (bits)", ylab = ""), ...
  )
  graphics::polygon(c(null$information, rev(null$information)), band, col = "grey85", border = NA)
  # The test has its own search, and under degrees no weights, so this is not the blue curve.
  graphics::lines(as.numeric(null$information), null$extra_compression, col = "grey50", lty = 3)
  draw_curves(points, "extra_compression", blue)
  label_axis(2, "extra compression (bits)", blue)
  modes <- unique(points$mode)
  graphics::legend("bottom", modes,
    lty = line_types[modes], bty = "n", horiz = TRUE, inset = c(0, 0.98), xpd = TRUE
  )
  graphics::plot.window(graphics::par("usr")[1:2], range(points$effective_module_size),
    log = "y", xaxs = "i"
  )
  draw_curves(points, "effective_module_size", orange)
  graphics::axis(4)
  label_axis(4, "effective module size (nodes)", orange)
}

label_axis <- function(side, text, colour) {
  graphics::mtext(text, side, line = 2.5, col = colour, cex = graphics::par("cex"))
}

draw_curves <- function(points, column, colour) {
  for (rows in split(points, points$mode)) {
    graphics::lines(rows$information, rows[[column]],
      type = "o", pch = 20, lty = line_types[[rows$mode[1]]], col = colour
    )
  }
}

plot_roles <- function(nodes, ...) {
  limits <- c(c = 0.62, z = 2.5)
  draw_frame(
    0:1, range(nodes$z, 0, limits[["z"]], na.rm = TRUE),
    list(xlab = "c: links among modules", ylab = "z: links within the module"), ...
  )
  graphics::abline(v = limits[["c"]], h = limits[["z"]], col = "grey60", lty = "dotted")
  side <- match(nodes$side, c("left", "right"))
  graphics::points(nodes$c, nodes$z, pch = c(1, 0)[side], col = c(blue, orange)[side])
  graphics::legend("topright", c("left", "right"), pch = c(1, 0), col = c(blue, orange), bty = "n")
}

draw_frame <- function(across, up, defaults, ...) {
  do.call(plot, c(list(across, up, type = "n"), utils::modifyList(defaults, list(...))))
}
