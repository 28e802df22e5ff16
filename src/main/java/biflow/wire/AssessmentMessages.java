package biflow.wire;

import biflow.assessment.Assessment;
import biflow.assessment.ModuleSummary;
import biflow.assessment.NodeMeasures;
import biflow.assessment.Structure;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.v1.NodeMeasures.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Cuts an assessment into messages, and puts it together again exactly. */
public final class AssessmentMessages {
  // A node takes at most 38 bytes, a module 90, and a candidate or a null row 220: under 3 MiB.
  private static final int NODES_PER_PIECE = 40_000;
  private static final int MODULES_PER_PIECE = 10_000;
  private static final int ROWS_PER_PIECE = 1_000;

  private AssessmentMessages() {}

  /** One piece or more. */
  public static List<biflow.v1.Assessment> encode(Assessment assessment) {
    Partition recommended = assessment.recommended();
    List<biflow.v1.Assessment> pieces = new ArrayList<>();
    boolean continues = true;
    for (int index = 0; continues; index++) {
      var piece = index == 0 ? singleFields(assessment) : biflow.v1.Assessment.newBuilder();
      int nodesEnd = end(index, NODES_PER_PIECE, recommended.nodeCount());
      for (int node = index * NODES_PER_PIECE; node < nodesEnd; node++) {
        addNode(piece, assessment, node);
      }
      for (ModuleSummary module : slice(assessment.modules(), index, MODULES_PER_PIECE)) {
        piece.addModules(encode(module)).getRecommendedBuilder().addParentOfModule(Partition.ROOT);
      }
      slice(assessment.candidates(), index, ROWS_PER_PIECE)
          .forEach(candidate -> piece.addCandidates(EvidenceMessages.encode(candidate)));
      slice(assessment.nullRows(), index, ROWS_PER_PIECE)
          .forEach(row -> piece.addNullRows(EvidenceMessages.encode(row)));
      boolean partitionContinues =
          nodesEnd < recommended.nodeCount()
              || (index + 1L) * MODULES_PER_PIECE < assessment.modules().size();
      int rows = Math.max(assessment.candidates().size(), assessment.nullRows().size());
      continues = partitionContinues || (index + 1L) * ROWS_PER_PIECE < rows;
      piece.getRecommendedBuilder().setContinues(partitionContinues);
      pieces.add(piece.setContinues(continues).build());
    }
    return pieces;
  }

  /** Takes all the pieces in order. */
  public static Assessment decode(List<biflow.v1.Assessment> pieces, Network network) {
    if (pieces.isEmpty() || pieces.get(pieces.size() - 1).getContinues()) {
      throw new InvalidFieldException("assessment", "lacks its last piece; it was cut off");
    }
    PartitionAssembler recommended = new PartitionAssembler(network);
    pieces.forEach(piece -> recommended.add(piece.getRecommended()));
    biflow.v1.Assessment first = pieces.get(0);
    return new Assessment(
        EvidenceMessages.decode("assessment.structure", first.getStructure(), Structure.class),
        first.getTooSmallToTell(),
        first.getExplanation(),
        EvidenceMessages.decode(first.getHeldOut()),
        first.hasDegreeCheck()
            ? Optional.of(EvidenceMessages.decode(first.getDegreeCheck()))
            : Optional.empty(),
        recommended.build(),
        EvidenceMessages.decode(first.getSource()),
        first.getBarberModularity(),
        new NodeMeasures(
            column(pieces, biflow.v1.NodeMeasures::getFlowList),
            column(pieces, biflow.v1.NodeMeasures::getConfidenceList),
            column(pieces, biflow.v1.NodeMeasures::getZList),
            column(pieces, biflow.v1.NodeMeasures::getCList)),
        rows(pieces, biflow.v1.Assessment::getModulesList, AssessmentMessages::decode),
        rows(pieces, biflow.v1.Assessment::getCandidatesList, EvidenceMessages::decode),
        rows(pieces, biflow.v1.Assessment::getNullRowsList, EvidenceMessages::decode));
  }

  private static biflow.v1.Assessment.Builder singleFields(Assessment assessment) {
    var piece =
        biflow.v1.Assessment.newBuilder()
            .setStructure(biflow.v1.Assessment.Structure.valueOf(assessment.structure().name()))
            .setTooSmallToTell(assessment.tooSmallToTell())
            .setExplanation(assessment.explanation())
            .setHeldOut(EvidenceMessages.encode(assessment.heldOut()))
            .setSource(EvidenceMessages.encode(assessment.source()))
            .setBarberModularity(assessment.barberModularity())
            .setModuleCount(assessment.moduleCount())
            .setLoneNodeCount(assessment.loneNodeCount());
    assessment.degreeCheck().map(EvidenceMessages::encode).ifPresent(piece::setDegreeCheck);
    piece.getRecommendedBuilder().addParentOfModule(Partition.NONE);
    return piece;
  }

  private static void addNode(biflow.v1.Assessment.Builder piece, Assessment assessment, int node) {
    int module = assessment.recommended().moduleOf(node);
    NodeMeasures nodes = assessment.nodes();
    piece.getRecommendedBuilder().addModuleOfNode(module);
    piece
        .getNodesBuilder()
        .addConfidence(nodes.confidence(node))
        .addZ(nodes.z(node).orElse(Double.NaN))
        .addC(nodes.c(node))
        .addRole(
            module == Partition.NONE
                ? Role.ROLE_UNSPECIFIED
                : Role.valueOf(nodes.role(node).name()))
        .addFlow(nodes.flow(node));
  }

  private static biflow.v1.ModuleSummary encode(ModuleSummary module) {
    return biflow.v1.ModuleSummary.newBuilder()
        .setModule(module.module())
        .setLeftNodes(module.leftNodes())
        .setRightNodes(module.rightNodes())
        .setFlow(module.flow())
        .setInsideShare(module.insideShare())
        .setConfidence(module.confidence())
        .addAllMainLeftNodes(module.mainLeftNodes())
        .addAllMainRightNodes(module.mainRightNodes())
        .build();
  }

  private static ModuleSummary decode(biflow.v1.ModuleSummary module) {
    return new ModuleSummary(
        module.getModule(),
        module.getLeftNodes(),
        module.getRightNodes(),
        module.getFlow(),
        module.getInsideShare(),
        module.getConfidence(),
        module.getMainLeftNodesList(),
        module.getMainRightNodesList());
  }

  private static int end(int piece, int perPiece, int size) {
    return (int) Math.min(size, (piece + 1L) * perPiece);
  }

  private static <T> List<T> slice(List<T> all, int piece, int perPiece) {
    return all.subList(end(piece - 1, perPiece, all.size()), end(piece, perPiece, all.size()));
  }

  private static double[] column(
      List<biflow.v1.Assessment> pieces, Function<biflow.v1.NodeMeasures, List<Double>> values) {
    return pieces.stream()
        .flatMap(piece -> values.apply(piece.getNodes()).stream())
        .mapToDouble(Double::doubleValue)
        .toArray();
  }

  private static <M, T> List<T> rows(
      List<biflow.v1.Assessment> pieces,
      Function<biflow.v1.Assessment, List<M>> messages,
      Function<M, T> decode) {
    return pieces.stream().flatMap(piece -> messages.apply(piece).stream()).map(decode).toList();
  }
}
