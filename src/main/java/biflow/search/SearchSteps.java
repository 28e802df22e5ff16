package biflow.search;

/** The steps of the search with their scratch space, which one optimizer reuses for every trial. */
final class SearchSteps {
  private final FlowTally tally = new FlowTally();
  final SplitMix64 random = new SplitMix64();
  final Mover flatMover = new FlatMover(tally);
  final Mover treeMover = new TreeMover(tally);
  final LocalMoving moving = new LocalMoving(random);
  final Contraction contraction = new Contraction(tally);
  final GroupMoving groups = new GroupMoving(moving, new Clustering(random, tally), contraction);
}
