package biflow.search;

/** The steps of the search with their scratch space, which one optimizer reuses for every trial. */
final class Toolkit {
  private final FlowTally tally = new FlowTally();
  final Dice dice = new Dice();
  final Mover flatMover = new FlatMover(tally);
  final Mover treeMover = new TreeMover(tally);
  final LocalMoving moving = new LocalMoving(dice);
  final Contraction contraction = new Contraction(tally);
  final GroupMoving groups = new GroupMoving(moving, new Clustering(dice, tally), contraction);
}
