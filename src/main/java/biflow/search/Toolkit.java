package biflow.search;

/** The steps of the search with their scratch space, which one optimizer reuses for every trial. */
final class Toolkit {
  private final FlowTally tally = new FlowTally();
  final Dice dice = new Dice();
  final MoveQueue queue = new MoveQueue(dice);
  final FlatMover flatMover = new FlatMover(queue, tally);
  final TreeMover treeMover = new TreeMover(queue, tally);
  final Clustering clustering = new Clustering(dice, tally);
  final Contraction contraction = new Contraction(tally);
}
