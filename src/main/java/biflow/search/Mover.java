package biflow.search;

/** Moves one item to the best place that it can find. */
interface Mover {
  /** A place that draws less than this share of an item's flow is seldom its best. */
  double SLIGHT_SHARE = 0.1;

  /** Such a place is passed over if it also draws this much less than the item's own module. */
  double WEAKER_THAN_HOME = 0.3;

  /**
   * Without contrast, an item all but never moves if no more than this share of its flow strays.
   */
  double STRAY_SHARE = 0.3;

  /** Moves the item if some other place changes the cost by less than {@code allowance}. */
  boolean move(Solution solution, int item, double allowance);

  /**
   * Whether to leave an item where it is without pricing any move, because its own module draws
   * most of its flow. With contrast it takes more, since standing apart is cheaper.
   */
  static boolean isAnchored(double homeFlow, double wordRate, CostFunction objective) {
    return homeFlow
            >= (1 - STRAY_SHARE * (1 - objective.contrast() * objective.contrast())) * wordRate
        && !objective.partsNeighbours();
  }

  /**
   * Whether to skip a module without pricing it, which spares a hub most of its candidates. A small
   * module that belongs with a large item will come to it instead.
   */
  static boolean isLongShot(
      double flow, double homeFlow, double boundary, double wordRate, ModuleTree tree, int module) {
    return flow < SLIGHT_SHARE * boundary
        && (flow < WEAKER_THAN_HOME * homeFlow || tree.use(module) < wordRate);
  }
}
