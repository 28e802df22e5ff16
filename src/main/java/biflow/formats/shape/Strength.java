package biflow.formats.shape;

/** How much a rule's evidence counts, the strongest first. */
enum Strength {
  /** An option says so. */
  GIVEN,
  CERTAIN,
  STRONG,
  LIKELY,
  WEAK,
  /** Better than asking, when nothing else speaks. */
  FALLBACK
}
